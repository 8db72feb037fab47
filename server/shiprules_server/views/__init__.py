"""Turns reports and rule books into what the templates show. Nothing here knows of requests."""
