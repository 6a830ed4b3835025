"""Double Back in links, files and text."""

from linkwright.vocabulary.codes import TYPED_BLOCKS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import BLOCK_ITEMS
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.tokens import BLOCKED

CODES = Codes(
    (Pzpr(("doubleback",), BLOCK_ITEMS, Spelling({BLOCKED: "*"}), version="pzprv3.2", after_lines="0"),),
    Penpa("double back", Spelling({BLOCKED: "■"})),
    typed=Spelling({BLOCKED: TYPED_BLOCKS}),
    drawn=Spelling({BLOCKED: "X"}),
)
