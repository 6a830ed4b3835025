"""Yajilin in links, files and text."""

from string import ascii_lowercase

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import ARROW, TYPED_ARROWS, TYPED_BLOCKS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import ARROW_ITEMS, ARROW_WORD, NO_ARROW_ITEMS, NO_ARROW_WORDS, Runs
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import SHADES_OUTSIDE
from linkwright.vocabulary.tokens import BLOCKED

PZPR = Pzpr(
    ("yajilin", "yajirin"),
    Runs(Spelling({"{n}{way}": ARROW_ITEMS, BLOCKED: (*NO_ARROW_ITEMS, "+")}), ascii_lowercase),
    Spelling({"{n}{way}": ARROW_WORD, BLOCKED: (*NO_ARROW_WORDS, "#")}),
    flags={"o": SHADES_OUTSIDE},
    idle_flags="b",
    before_lines=".",
)
PENPA_MARKS = Spelling({"{n}{way}": ARROW, BLOCKED: ("?", "■", "{n}", "{way:↑→↓←}", "?{way:↑→↓←}", "{text}")})
KANPEN = Spelling(
    {
        "{n}e": "{n+48}",
        "{n}s": "{n+32}",
        "{n}w": "{n+16}",
        "{n}n": "{n}",
        BLOCKED: "-4",
        EMPTY: ("#", "+", "-1", "-2", "-3"),  # the solver's marks
    }
)

CODES = Codes(
    (PZPR,),
    Penpa("yajilin", PENPA_MARKS, tool="yajilin"),
    typed=Spelling({"{n}{way}": TYPED_ARROWS, BLOCKED: ("@", "?", *TYPED_BLOCKS)}),
    drawn=Spelling({"{n}{way}": "{n}{way:^>v<}", BLOCKED: "X"}),
    kanpen=KANPEN,
)
