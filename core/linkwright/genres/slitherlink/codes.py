"""Slitherlink in links, files and text."""

from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Runs
from linkwright.vocabulary.codes.spelling import Spelling

NUMBERS = {digit: digit for digit in "01234"}

CODES = Codes(
    Pzpr(
        ("slither", "slitherlink"),
        Runs(Spelling(NUMBERS | {"?": "."}), takes_gaps=True),
        Spelling(NUMBERS | {"?": "-"}),
        refused_flags={"f": "the loop visits every dot"},
        version="pzprv3.1",
        before_lines="0",
    ),
    Penpa("slitherlink", Spelling(NUMBERS | {"?": "?"}), tool="edgex"),
    numeric=True,
)
