"""Every good Numberlink instance of a board."""
