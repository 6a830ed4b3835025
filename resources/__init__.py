"""Icons and example puzzles."""
