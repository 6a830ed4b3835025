"""A word as a layout of clues."""

from linkwright.boards import Board, Cell
from linkwright.design.messages.font import GLYPHS, HEIGHT
from linkwright.errors import PuzzleError


def word_cells(word: str, board: Board) -> frozenset[Cell]:
    """The cells of the letters, centred on the board. Lines break at spaces, or else where they must."""
    if not board.square:
        raise PuzzleError("a word needs square cells")
    if not (text := " ".join(word.upper().split())):
        raise PuzzleError("the word is blank")
    if strangers := [character for character in text if character not in GLYPHS]:
        raise PuzzleError(
            f"there is no letter for {strangers[0]!r}; use A to Z, digits and simple punctuation"
        )
    lines = _wrapped(text, board.cols)
    height = (HEIGHT + 1) * len(lines) - 1
    if height > board.rows or max(map(_width, lines)) > board.cols:
        raise PuzzleError(
            f"{text[:40]!r} does not fit a {board.rows}x{board.cols} board; "
            f"on one line it needs {HEIGHT} rows and {_width(text)} columns"
        )
    top = (board.rows - height) // 2
    return frozenset(
        (top + (HEIGHT + 1) * number + r, (board.cols - _width(line)) // 2 + c)
        for number, line in enumerate(lines)
        for r in range(HEIGHT)
        for c, ink in enumerate(_row(line, r))
        if ink == "#"
    )


def _row(text: str, r: int) -> str:
    return ".".join(GLYPHS[character][r] for character in text)


def _width(text: str) -> int:
    return len(_row(text, 0))


def _wrapped(text: str, cols: int) -> list[str]:
    lines = []
    while text:
        end = 1
        while end < len(text) and _width(text[: end + 1]) <= cols:
            end += 1
        if end < len(text) and " " in text[: end + 1]:
            end = text.rindex(" ", 0, end + 1)
        lines.append(text[:end])
        text = text[end:].lstrip()
    return lines
