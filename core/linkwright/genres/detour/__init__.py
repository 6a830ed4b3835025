"""Detour."""
