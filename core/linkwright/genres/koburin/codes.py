"""Koburin in links, files and text."""

from linkwright.vocabulary.codes import ANY_TOKEN, TYPED_BLOCKS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Runs
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import SHADES_OUTSIDE
from linkwright.vocabulary.tokens import BLOCKED

NUMBERS = {digit: digit for digit in "01234"}
PZPR = Pzpr(
    ("koburin",),
    Runs(Spelling(NUMBERS | {BLOCKED: "."}), takes_gaps=True),
    Spelling(NUMBERS | {BLOCKED: "-"}),
    flags={"o": SHADES_OUTSIDE},
    refused_flags={"m": "a number counts diagonal neighbours too"},
    idle_flags="b",
    before_lines=".",
)

CODES = Codes(
    (PZPR,),
    Penpa("koburin", Spelling(NUMBERS | {BLOCKED: ("?", "■")}), tool="yajilin"),
    typed=Spelling({BLOCKED: ("?", *TYPED_BLOCKS)}),
    drawn=Spelling({BLOCKED: "X"}),
    rare=ANY_TOKEN,
)
