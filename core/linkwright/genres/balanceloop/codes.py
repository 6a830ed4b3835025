"""Balance Loop in links, files and text."""

from linkwright.vocabulary.codes import ANY_TOKEN, TYPED_BLACK, TYPED_WHITE, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Runs, hex_number
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import FILL

PZPR = Pzpr(
    ("balance",),
    Runs(Spelling({"w": "0", "b": "1", "w{n}": hex_number("2n"), "b{n}": hex_number("2n+1")})),
    Spelling({"w": "0,-2", "b": "1,-2", "w{n}": "0,{n}", "b{n}": "1,{n}"}),
    flags={"f": FILL},
)

CODES = Codes(
    (PZPR,),
    Penpa("balanceloop", Spelling({"w": "○", "b": "●", "w{n}": "○{n}", "b{n}": "●{n}", "?": ("◍", "?")})),
    typed=Spelling(
        {
            "w": TYPED_WHITE,
            "b": TYPED_BLACK,
            "w{n}": ("{n}w", *(circle + "{n}" for circle in TYPED_WHITE)),
            "b{n}": ("{n}b", *(circle + "{n}" for circle in TYPED_BLACK)),
        }
    ),
    drawn=Spelling({"w": "O", "b": "@", "w{n}": "O{n}", "b{n}": "@{n}"}),
    rare=ANY_TOKEN,
)
