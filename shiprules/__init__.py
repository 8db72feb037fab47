"""Check vessels against the rules of the Russian Maritime Register of Shipping."""
