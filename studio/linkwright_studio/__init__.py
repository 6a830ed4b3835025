"""The Linkwright window and command line."""
