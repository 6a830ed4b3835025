"""How a token looks, said once and without Qt. The painter draws these."""

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Label:
    """One end of a link. Equal numbers share a colour."""

    number: int


@dataclass(frozen=True)
class Pearl:
    black: bool


@dataclass(frozen=True)
class Arrow:
    """A number pointing n, e, s or w, in a cell that lines avoid."""

    text: str
    way: str


@dataclass(frozen=True)
class Block:
    """A cell that lines avoid. A `solid` one is inked in; another is tinted, to tell it from shading."""

    solid: bool


Glyph: TypeAlias = Text | Label | Pearl | Arrow | Block
