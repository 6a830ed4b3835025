"""Double Back."""
