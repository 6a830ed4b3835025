"""The words in which a genre describes itself. The layers above act on those descriptions."""

from linkwright.vocabulary.glyphs import (
    Arrow,
    Block,
    Glyph,
    Label,
    Moon,
    Pearl,
    RegionNumber,
    Sun,
    Text,
    Wall,
)
from linkwright.vocabulary.tokens import TokenParts, parts_of

__all__ = [
    "Arrow",
    "Block",
    "Glyph",
    "Label",
    "Moon",
    "Pearl",
    "RegionNumber",
    "Sun",
    "Text",
    "TokenParts",
    "Wall",
    "parts_of",
]
