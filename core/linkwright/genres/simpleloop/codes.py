"""Simple Loop in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import TYPED_BLOCKS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import BLOCK_ITEMS
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.tokens import BLOCKED

CODES = Codes(
    (Pzpr(("simpleloop",), BLOCK_ITEMS, Spelling({BLOCKED: "*"})),),
    Penpa("simple loop", Spelling({BLOCKED: "■"})),
    typed=Spelling({BLOCKED: ("1", "true", *TYPED_BLOCKS), EMPTY: ("0", "false")}),
    drawn=Spelling({BLOCKED: "X"}),
)
