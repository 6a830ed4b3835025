"""Sheets and pictures, for the command line and the window alike. Nothing here needs a display."""
