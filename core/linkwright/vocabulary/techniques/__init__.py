"""The words for a genre's techniques: tables, sentences and levels."""
