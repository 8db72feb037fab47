"""The web service: pages, JSON API and SPARQL endpoint."""
