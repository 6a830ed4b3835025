"""The words in which a genre describes itself. The layers above act on those descriptions."""

from linkwright.vocabulary.glyphs import (
    Arrow as Arrow,
    Block as Block,
    Glyph as Glyph,
    Label as Label,
    Pearl as Pearl,
    Text as Text,
)
