"""Numberlink in links, files and text."""

from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Runs, hex_number
from linkwright.vocabulary.codes.spelling import Spelling

CODES = Codes(
    Pzpr(("numlin", "numberlink"), Runs(Spelling({"{n}": hex_number()})), Spelling({"{n}": "{n}"})),
    Penpa("numberlink", Spelling({"{text}": "{text}"})),
    paired=True,
    numeric=True,
)
