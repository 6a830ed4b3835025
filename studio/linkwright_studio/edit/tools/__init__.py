"""What the mouse and the keys do on the board in Edit."""
