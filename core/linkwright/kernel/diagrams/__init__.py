"""Zero-suppressed decision diagrams, and the families that are built from them."""
