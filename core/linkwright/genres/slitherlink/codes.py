"""Slitherlink in links, files and text."""

from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Runs
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import FILL

NUMBERS = {digit: digit for digit in "01234"}
PZPR = Pzpr(
    ("slither", "slitherlink"),
    Runs(Spelling(NUMBERS | {"?": "."}), takes_gaps=True),
    Spelling(NUMBERS | {"?": "-"}),
    flags={"f": FILL},
    version="pzprv3.1",
    before_lines="0",
)

CODES = Codes(
    (PZPR,),
    Penpa("slitherlink", Spelling(NUMBERS | {"?": "?"}), tool="edgex"),
    kanpen=Spelling(NUMBERS | {"?": "5"}),
    numeric=True,
)
