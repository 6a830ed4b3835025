"""The parts of a sheet or a book, each as pages, and the order that they come in."""
