"""Koburin."""
