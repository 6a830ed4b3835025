"""Moon or Sun."""
