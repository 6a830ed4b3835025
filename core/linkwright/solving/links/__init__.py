"""The searches and arguments for lines that join pairs."""
