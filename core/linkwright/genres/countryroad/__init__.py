"""Country Road."""
