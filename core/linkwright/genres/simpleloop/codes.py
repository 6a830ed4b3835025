"""Simple Loop in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Packed
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import BLOCKED

CODES = Codes(
    Pzpr(("simpleloop",), Packed((EMPTY, BLOCKED), 5, optional=True), Spelling({BLOCKED: "*"})),
    Penpa("simple loop", Spelling({BLOCKED: "■"})),
    Spelling({BLOCKED: ("1", "■"), EMPTY: "0"}),
)
