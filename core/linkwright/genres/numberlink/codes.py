"""Numberlink in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import NUMBER_ITEMS, NUMBER_WORDS
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import FILL

ARUKONE = Pzpr(
    ("arukone",),
    NUMBER_ITEMS,
    Spelling({"{n}": "{n:A}", "?": "-"}),
    rules=frozenset({FILL}),
    flags={"e": FILL},
    flag_lines={"": "passallcell", "e": "dontpassallcell"},
)

CODES = Codes(
    (Pzpr(("numlin", "numberlink"), NUMBER_ITEMS, NUMBER_WORDS), ARUKONE),
    Penpa("numberlink", Spelling({"{text}": "{text}"})),
    kanpen=Spelling({EMPTY: "0", "{n}": "{n}", "?": "-1"}),
    rare=r"\?",
    paired=True,
    numeric=True,
)
