"""Files in, RDF out. Internal: the public API is the `shiprules` package."""
