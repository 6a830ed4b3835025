"""Documents and puzzles coming in and going out: files, the clipboard, examples and crash recovery."""
