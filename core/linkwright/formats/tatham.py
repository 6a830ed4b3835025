"""The game IDs and saved games of Loopy and Pearl, from Simon Tatham's Portable Puzzle Collection."""

import re
from collections.abc import Iterator
from string import ascii_lowercase
from urllib.parse import unquote

from linkwright.boards import Cell, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.reading import ANSWER_LEFT_OUT, Outcome, Reading, ambiguous, attempt, quoted
from linkwright.formats.tokens import checked, letters
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.vocabulary.codes.links import with_runs

GAMES = {"loopy": "slitherlink", "pearl": "masyu"}
GRID_TYPES = [
    "square",
    "triangular",
    "honeycomb",
    "snub-square",
    "Cairo",
    "great-hexagonal",
    "octagonal",
    "kites",
    "floret",
    "dodecagonal",
    "great-dodecagonal",
    "Penrose kite/dart",
    "Penrose rhombs",
    "great-great-dodecagonal",
    "kagome",
    "compass-dodecagonal",
]
TILINGS = ("square", "triangle", "hexagon")
"""Ours, by Loopy's number."""
PARAMETERS = re.compile(
    r"(?P<cols>[0-9]{1,12})(?:x(?P<rows>[0-9]{1,12}))?(?:t(?P<type>[0-9]{1,4}))?(?:d[enth])?n?", re.IGNORECASE
)
TRIMMED = "0_"
"""Heads the clues of a triangular grid in the newer layout, which has no triangles that stick out."""


def read_link(link: str, genre: str | None) -> Reading:
    """A game ID, bare or in a web link."""
    game = None
    if page := re.search(r"(\w+)\.html#", link):
        if (game := GAMES.get(page[1].lower())) is None:
            raise PuzzleError(
                f"{quoted(page[1])} is another of Tatham's games; Linkwright reads Loopy and Pearl"
            )
        link = unquote(link[page.end() :])
    head, colon, description = link.partition(":")
    if "#" in head:
        raise PuzzleError(
            "this is a random seed, which only the game can expand: copy the ID from Game > Specific"
        )
    if not colon or not (parameters := PARAMETERS.fullmatch(head)):
        raise PuzzleError(f"{quoted(head)} is not the start of a Loopy or Pearl game ID")
    game = game or _game_of(parameters["type"], description, genre)
    if game == "slitherlink" and head.isupper():
        description = description.lower()
    kind = int(parameters["type"] or 0)
    if kind >= len(TILINGS) or (kind and game == "masyu"):
        name = GRID_TYPES[kind] if kind < len(GRID_TYPES) else f"type {kind}"
        raise PuzzleError(f"Loopy's {name} grid is not supported, only the square, triangular and honeycomb")
    width, rows = int(parameters["cols"]), int(parameters["rows"] or parameters["cols"])
    cols = 2 * width + 1 if TILINGS[kind] == "triangle" and width else width
    check_size(rows, cols)
    trimmed = TILINGS[kind] == "triangle" and description.startswith(TRIMMED)
    order = _face_order(TILINGS[kind], rows, cols, trimmed)
    tokens = _decode(description.removeprefix(TRIMMED) if trimmed else description, game, order)
    outline = Puzzle(game, [[REMOVED] * cols] * rows, tiling=TILINGS[kind])
    return Reading(checked(outline.with_tokens(dict(zip(order, tokens, strict=True)))))


def holds_saved_game(text: str) -> bool:
    return re.search(r"^SAVEFILE:[0-9]+:Simon Tatham", text, re.MULTILINE) is not None


def read_saved_games(text: str) -> Iterator[Outcome]:
    for saved in re.split("^SAVEFILE:", text, flags=re.MULTILINE)[1:]:
        yield attempt("", _read_saved_game, saved)


def _read_saved_game(text: str) -> Reading:
    """Each line is a key, the length of its value, and the value."""
    fields = dict(re.findall(r"^([A-Z]+) *:[0-9]+:(.*?) *$", text, re.MULTILINE))
    if not {"GAME", "DESC"} <= fields.keys() or not (size := fields.get("CPARAMS") or fields.get("PARAMS")):
        raise PuzzleError("the saved game is cut short: it lacks its name, its size or its clues")
    reading = read_link(f"{letters(fields['GAME']) or 'unnamed'}.html#{size}:{fields['DESC']}", None)
    return reading._replace(warnings=(ANSWER_LEFT_OUT,)) if "MOVE" in fields or "SOLVE" in fields else reading


def _game_of(grid_type: str | None, description: str, genre: str | None) -> str:
    if grid_type or re.search("[0-9]", description):
        return "slitherlink"
    if re.search("[BW]", description):
        return "masyu"
    if genre is not None and genre in GAMES.values():
        return genre
    raise ambiguous("the game ID has no clues", list(GAMES.values()))


def _face_order(tiling: str, rows: int, cols: int, trimmed: bool) -> list[Cell]:
    """Our cells, in the order in which the game lists its faces."""
    if tiling != "triangle":
        return [(r, c) for r in range(rows) for c in range(cols)]
    if not trimmed:  # its first triangle points down, as our second does
        return [(r, c) for r in range(rows) for c in range(1, cols)]
    ears = {(rows - 1, 0), (rows - 1, cols - 1)} if rows % 2 else set()
    across = [*range(0, cols, 2), *range(1, cols, 2)]
    return [(r, c) for r in range(rows) for c in across if (r, c) not in ears]


def _decode(description: str, genre: str, order: list[Cell]) -> list[str]:
    tokens: list[str] = []
    for mark in description:
        if len(tokens) >= len(order):
            raise PuzzleError(f"the game ID goes on past the {len(order)} cells of its board")
        if mark in ascii_lowercase:
            tokens += [EMPTY] * (ascii_lowercase.index(mark) + 1)
        elif mark in ("BW" if genre == "masyu" else "0123456789"):
            tokens.append(mark.lower())
        else:
            raise PuzzleError(f"{mark!r} at {cell_name(order[len(tokens)])} is not a clue of this game")
    if len(tokens) != len(order):
        raise PuzzleError(f"the game ID describes {len(tokens)} cells, but its board has {len(order)}")
    return tokens


def write_id(puzzle: Puzzle) -> str:
    rows, cols, tiling = puzzle.rows, puzzle.cols, puzzle.tiling
    width = cols // 2 if tiling == "triangle" else cols
    game, least = ("Loopy", 3) if puzzle.genre == "slitherlink" else ("Pearl", 5)
    if min(rows, width) < least:
        raise PuzzleError(f"{game} needs a board of at least {least}x{7 if tiling == 'triangle' else least}")
    for trimmed in (tiling == "triangle", False):
        order = _face_order(tiling, rows, cols, trimmed)
        if set(order) == set(puzzle.board.cells) and (cols % 2 or tiling != "triangle"):
            kind = f"t{TILINGS.index(tiling)}" if game == "Loopy" else ""
            clues = with_runs((puzzle[cell] for cell in order), str.upper, ascii_lowercase)
            return f"{width}x{rows}{kind}:{TRIMMED * trimmed}{clues}\n"
    raise PuzzleError(f"{game} has no board with this outline")
