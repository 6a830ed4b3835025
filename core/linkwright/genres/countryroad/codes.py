"""Country Road in links, files and text."""

from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import NUMBER_ITEMS, NUMBER_WORDS
from linkwright.vocabulary.codes.spelling import Spelling

PZPR = Pzpr(
    ("country",),
    NUMBER_ITEMS,
    NUMBER_WORDS,
    refused_flags={"e": "regions need not be visited"},
    flag_lines={"": "", "e": "country_empty"},
    version="pzprv3.2",
    after_lines="0",
)

CODES = Codes((PZPR,), Penpa("country road", Spelling({"{n}": "{n}", "?": "?"}), tool="lineox"))
