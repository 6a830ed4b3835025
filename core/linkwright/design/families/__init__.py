"""Every clue set that makes a drawn solution unique."""
