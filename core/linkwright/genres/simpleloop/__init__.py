"""Simple Loop."""
