"""The best clues to keep, found as a hitting set."""
