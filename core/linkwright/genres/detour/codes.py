"""Detour in links, files and text."""

from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import NUMBER_ITEMS, NUMBER_WORDS
from linkwright.vocabulary.codes.spelling import Spelling

CODES = Codes(
    (Pzpr(("detour",), NUMBER_ITEMS, NUMBER_WORDS, version="pzprv3.2", after_lines="0"),),
    Penpa("detour", Spelling({"{n}": "{n}", "?": "?"}), in_corners=True),
)
