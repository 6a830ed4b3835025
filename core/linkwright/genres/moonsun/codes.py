"""Moon or Sun in links, files and text."""

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import Packed
from linkwright.vocabulary.codes.spelling import Spelling

PZPR = Pzpr(
    ("moonsun",),
    Packed((EMPTY, "s", "m"), 3),
    Spelling({"s": "1", "m": "2", "?": "-"}),
    version="pzprv3.2",
    after_lines="0",
)

CODES = Codes(
    (PZPR,),
    Penpa("moon or sun", Spelling({"s": ("☀", "○"), "m": "☾", "?": "?"})),
    typed=Spelling({"s": ("sun", "o", "○", "☀", "☼", "🌞"), "m": ("moon", "☾", "☽", "🌙")}),
)
