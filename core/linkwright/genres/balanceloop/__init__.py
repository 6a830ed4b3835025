"""Balance Loop."""
