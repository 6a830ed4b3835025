"""Puzzles whose solution spells a word or draws a picture."""
