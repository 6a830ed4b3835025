"""Searches for one solution at a time: clause learning, disjoint paths and hitting sets."""
