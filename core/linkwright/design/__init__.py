"""From a solution to the puzzles that have it: clue sets, trimming, repairs and secret messages."""
