"""The compiled engine. It knows graphs, constraints and diagrams, never a genre."""
