"""How Penpa+ packs a puzzle into its address, and how it numbers the points of a board."""

import base64
import binascii
import re
import zlib
from dataclasses import dataclass

from linkwright.boards import Cell, Point
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_length

ARROWS = "↑←→↓↖↗↙↘"
"""In the order of the digits that stand for them."""
SHADES = {4: "■", 1: "■", 3: "▩", 8: "▩"}
FRAME = "□"
SYMBOLS = {
    ("circle", 1): "○",
    ("circle", 8): "○",
    ("circle", 2): "●",
    ("circle", 5): "◍",
    ("sun_moon", 1): "☀",
    ("sun_moon", 2): "☾",
}
"""By shape and style. Of several colours or styles for one mark, we write the first."""
DAMAGED = "the Penpa+ link is damaged"
WORDS = (
    "9qa Qpu_q Apu_a Ggrid Medit_mode Ssurface Lline ElineE Wwall Ccage Nnumber Ysymbol Pspecial Bboard "
    "Rcommand_redo Ucommand_undo 8command_replay 1numberS Ffreeline 2freelineE Tthermo 3arrows Ddirection "
    "0squareframe 5polygon 4deletelineE 6killercages 7nobulbthermo ___a"
)
CODES = {"zZ": "z", "zO": "null"} | {f"z{word[0]}": f'"{word[1:]}"' for word in WORDS.split()}
CODE = re.compile("|".join(CODES))
ESCAPES = {",": "%2C", "\n": "%2D", "&": "%2E", "=": "%2F"}


def deflated(text: str) -> str:
    return base64.b64encode(zlib.compress(text.encode("utf-8", "replace"), 9, wbits=-15)).decode()


def inflated(payload: str) -> str:
    inflater = zlib.decompressobj(wbits=-15)
    try:
        data = inflater.decompress(base64.b64decode(payload.rstrip("=") + "=="), MAX_PUZZLE_TEXT + 1)
    except (binascii.Error, zlib.error, ValueError):
        raise PuzzleError("the Penpa+ link is damaged or cut short") from None
    check_length(len(data), MAX_PUZZLE_TEXT, "the inflated Penpa+ link")
    if not inflater.eof:
        raise PuzzleError("the Penpa+ link is cut short")
    return data.decode("utf-8", "replace")


def expanded(text: str) -> str:
    return CODE.sub(lambda code: CODES[code[0]], text)


@dataclass(frozen=True)
class Numbering:
    """Penpa+ numbers a canvas that is two cells wider than the board on every side."""

    rows: int
    cols: int

    @property
    def per_kind(self) -> int:
        """Centres come first, then as many corners, then the middles of sides."""
        return (self.rows + 4) * (self.cols + 4)

    def centre(self, cell: Cell) -> int:
        return (cell[0] + 2) * (self.cols + 4) + cell[1] + 2

    def corner(self, dot: Point) -> int:
        return self.per_kind + self.centre((dot[0] - 1, dot[1] - 1))

    def cell(self, point: int) -> Cell:
        row, col = divmod(point, self.cols + 4)
        return row - 2, col - 2
