"""One row of a plan: what to make, and how many."""

from dataclasses import dataclass

from linkwright.boards import Cell
from linkwright.errors import PuzzleError
from linkwright.generating import AUTO, Request, Style
from linkwright.play import Level

STYLES = {Style.PATTERNED: "Patterned", Style.FEWEST_CLUES: "Fewest clues"}
_LEVELS = tuple(Level)
LEVELS: dict[str, tuple[Level, ...]] = {level.capitalize(): (level,) for level in _LEVELS} | {
    f"{low.capitalize()} to {high}": _LEVELS[low.rank : high.rank + 1]
    for low in _LEVELS
    for high in _LEVELS[low.rank + 1 :]
}
"""Each level, then each run of levels."""


@dataclass(frozen=True)
class Row:
    """Unlike a `Request` it is not checked, so it can hold whatever the form shows."""

    genre: str
    rows: int
    cols: int
    tiling: str
    removed: frozenset[Cell]
    rules: frozenset[str]
    levels: str = "Medium"
    number: int = 4
    style: str = Style.PATTERNED
    symmetry: str = AUTO
    theme: str = ""
    layout: frozenset[Cell] = frozenset()
    word: str | None = None
    """Empty while a word is wanted and not yet typed."""
    technique: str = ""

    def requests(self) -> list[tuple[Request, int]]:
        """A run of levels shares the number evenly, and the easier ones take what is over.

        Raises PuzzleError. It is for a job to call, since checking a large board takes time.
        """
        if self.word == "":
            raise PuzzleError("type the word that the clues should spell")
        levels = LEVELS[self.levels]
        each, over = divmod(self.number, len(levels))
        return [(self._request(level), each + (place < over)) for place, level in enumerate(levels)]

    def _request(self, level: Level) -> Request:
        return Request(
            *(self.genre, self.rows, self.cols, level, self.symmetry, self.tiling, self.removed, self.rules),
            style=Style(self.style),
            theme=self.theme,
            layout=self.layout,
            word=self.word or "",
            technique=self.technique,
        )


def requests_of(rows: list[Row]) -> list[tuple[int, Request, int]]:
    """Each request with the index of its row and how many. An error names its row."""
    requests = []
    for index, row in enumerate(rows):
        try:
            requests += [(index, request, number) for request, number in row.requests() if number]
        except PuzzleError as fault:
            raise PuzzleError(f"row {index + 1}: {fault}" if len(rows) > 1 else str(fault)) from None
    return requests
