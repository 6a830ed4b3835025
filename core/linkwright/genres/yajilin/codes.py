"""Yajilin in links, files and text."""

from string import ascii_lowercase

from linkwright.vocabulary.codes import TYPED_ARROWS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import ARROW_ITEMS, NO_ARROW_ITEMS, Runs
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.genre import BLOCKED

CODES = Codes(
    Pzpr(
        ("yajilin", "yajirin"),
        Runs(Spelling({"{n}{way}": ARROW_ITEMS, BLOCKED: (*NO_ARROW_ITEMS, "+")}), ascii_lowercase),
        Spelling({"{n}{way}": "{way:1423},{n}", BLOCKED: ("0,-", "#", "{way:1423},-", "0,{n}")}),
        refused_flags={"o": "shaded cells lie outside the loop"},
        idle_flags="b",
        before_lines=".",
    ),
    Penpa(
        "yajilin",
        Spelling(
            {"{n}{way}": ("{n}{way:↑→↓←}", "■{n}{way:↑→↓←}"), BLOCKED: ("?", "■", "{n}", "■{n}", "{text}")}
        ),
        tool="yajilin",
    ),
    Spelling({"{n}{way}": TYPED_ARROWS, BLOCKED: ("@", "?")}),
)
