"""The `shiprules` command."""
