"""Masyu in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import TYPED_BLACK, TYPED_WHITE, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Packed
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import FILL

PZPR = Pzpr(
    ("mashu", "masyu", "pearl"),
    Packed((EMPTY, "w", "b"), 3),
    Spelling({"w": "1", "b": "2", "?": "-"}),
    flags={"f": FILL},
)

CODES = Codes(
    (PZPR,),
    Penpa("masyu", Spelling({"w": "○", "b": "●", "?": ("◍", "?", "○?", "◍?")})),
    typed=Spelling({"w": ("1", *TYPED_WHITE), "b": ("2", *TYPED_BLACK)}),
    drawn=Spelling({"w": "O", "b": "@"}),
    kanpen=Spelling({EMPTY: "0", "w": "1", "b": "2", "?": "3"}),
    rare=r"\?",
)
