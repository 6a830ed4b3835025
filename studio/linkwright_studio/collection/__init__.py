"""The Collection panel: the document's puzzles as thumbnails, with their verdicts and difficulty."""

from linkwright_studio.collection.panel import CollectionPanel

__all__ = ["CollectionPanel"]
