"""Measures speed beside stock SHACL validators. Run with `make bench`; needs Linux or macOS."""
