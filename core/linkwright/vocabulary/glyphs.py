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
    """A circle that the line passes through. `black` is None while its colour is open."""

    black: bool | None
    text: str = ""


@dataclass(frozen=True)
class Sun:
    pass


@dataclass(frozen=True)
class Moon:
    pass


@dataclass(frozen=True)
class RegionNumber:
    """A small number in the corner of a cell, which leaves room for the line."""

    text: str


@dataclass(frozen=True)
class Wall:
    """A framed cell that lines avoid: white, black or grey, and perhaps with a number pointing some way."""

    colour: str
    text: str = ""
    way: str = ""


@dataclass(frozen=True)
class Arrow:
    """A number pointing n, e, s or w, in a cell that lines avoid."""

    text: str
    way: str


@dataclass(frozen=True)
class Block:
    """A cell that lines avoid. A `solid` one is inked in; another is tinted, to tell it from shading."""

    solid: bool
    text: str = ""


Glyph: TypeAlias = Text | Label | Pearl | Sun | Moon | RegionNumber | Wall | Arrow | Block
