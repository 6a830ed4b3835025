"""Castle Wall."""
