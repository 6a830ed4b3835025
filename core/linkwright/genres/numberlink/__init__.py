"""Numberlink."""
