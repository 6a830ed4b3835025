"""From a model to a frontier search."""
