"""Castle Wall in links, files and text."""

from string import ascii_lowercase

from linkwright.model import EMPTY
from linkwright.vocabulary.codes import ANY_TOKEN, ARROW, TYPED_ARROWS, Codes, Penpa, Pzpr
from linkwright.vocabulary.codes.links import ARROW_ITEMS, ARROW_WORD, NO_ARROW_ITEMS, NO_ARROW_WORDS, Runs
from linkwright.vocabulary.codes.spelling import Spelling

DIGITS = {"g": 0, "w": 1, "b": 2}
SHADES = {"g": "▩", "w": "□", "b": "■"}

ITEMS: dict[str, tuple[str, ...]] = {}
WORDS: dict[str, tuple[str, ...]] = {EMPTY: ("0,-1,{n}", "{way:1423},-1,{n}")}
MARKS: dict[str, tuple[str, ...]] = {}
TYPED: dict[str, tuple[str, ...]] = {}
for colour, digit in DIGITS.items():
    arrow, shade = colour + "{n}{way}", SHADES[colour]
    ITEMS[arrow] = tuple(f"{digit}{item}" for item in ARROW_ITEMS)
    ITEMS[colour] = tuple(f"{digit}{item}" for item in NO_ARROW_ITEMS)
    digits = (digit, digit + 4)  # the second is a clue that the solver has ticked off
    WORDS[arrow] = tuple(f"{ARROW_WORD},{last}" for last in digits)
    WORDS[colour] = tuple(f"{word},{last}" for word in NO_ARROW_WORDS for last in digits)
    MARKS[arrow] = (shade + ARROW,)
    MARKS[colour] = tuple(shade + text for text in ("", "?", "{n}", "{way:↑→↓←}"))
    TYPED[arrow] = tuple(colour + spelt for spelt in TYPED_ARROWS)

CODES = Codes(
    (Pzpr(("castle",), Runs(Spelling(ITEMS), ascii_lowercase), Spelling(WORDS)),),
    Penpa("castlewall", Spelling(MARKS)),
    typed=Spelling(TYPED),
    drawn=Spelling({colour + "{n}{way}": colour + "{n}{way:^>v<}" for colour in DIGITS}),
    rare=ANY_TOKEN,
)
