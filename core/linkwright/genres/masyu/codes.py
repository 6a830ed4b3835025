"""Masyu in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Packed
from linkwright.vocabulary.codes.spelling import Spelling

CODES = Codes(
    Pzpr(
        ("mashu", "masyu", "pearl"),
        Packed((EMPTY, "w", "b"), 3),
        Spelling({"w": "1", "b": "2"}),
        refused_flags={"f": "the loop visits every cell"},
    ),
    Penpa("masyu", Spelling({"w": "○", "b": "●"})),
    Spelling({"w": ("1", "○", "◯"), "b": ("2", "●")}),
)
