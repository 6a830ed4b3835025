"""Icons, the style sheet and example puzzles."""
