"""Merges the documents that the readers give into one validated model."""
