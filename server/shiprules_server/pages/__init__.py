"""The HTML pages: one blueprint for each part of the site."""
