"""Boards that people type, or keep in a spreadsheet."""
