"""What goes on which page, and where. Lengths are in millimetres."""
