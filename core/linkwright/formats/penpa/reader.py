"""Reads a Penpa+ link as a puzzle of one genre. Whatever else it shows is named in a warning."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import combinations
from urllib.parse import unquote

from linkwright.boards import STEPS, Cell, Motion, cell_name
from linkwright.boards.board import step
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import parse_json
from linkwright.formats.guessing import only_fit
from linkwright.formats.penpa.drawing import Drawing, Marks, drawn_members
from linkwright.formats.penpa.packing import DAMAGED, ESCAPES, FRAME, Numbering, expanded, inflated
from linkwright.formats.pzpr import puzzlink
from linkwright.formats.reading import ANSWER_LEFT_OUT, CellFault, Reading, Warnings, quoted, some
from linkwright.formats.regions import enclosed
from linkwright.formats.tokens import CODES, checked, genre_spelled
from linkwright.genres import BLOCKED, GENRES
from linkwright.model import EMPTY, REMOVED, Puzzle

PLAIN_TAGS = ("classic", "loop")
"""Tags that add no rule."""


def read_link(link: str, genre: str | None) -> Reading:
    found = re.search(r"(?:^|[?#&]|&amp;)p=([^&]*)", link)
    if not found:
        raise PuzzleError("the Penpa+ link holds no puzzle: it has no p= part")
    if found[1].startswith("http"):
        inner = link[found.start(1) :]
        return puzzlink.read_link(inner if "?" in inner else unquote(inner))
    lines = expanded(inflated(unquote(found[1]))).split("\n", 18)
    header = lines[0].split(",", 22) + [""] * 22
    if header[0] != "square":
        kind = "first format" if header[0].isdigit() else f"{quoted(header[0])} grid"
        raise PuzzleError(f"Penpa's {kind} is not supported, only its square grid")
    if len(lines) < 6 or not all(re.fullmatch("[0-9]{1,12}", side) for side in header[1:3]):
        raise PuzzleError(f"{DAMAGED}: it has no board")
    lines += [""] * 12
    numbering = Numbering(int(header[2]), int(header[1]))
    drawing = Drawing(numbering, parse_json(lines[3]), parse_json(lines[5]), _view(*header[4:7]))
    _note_extras(header, lines, drawing.warnings)
    stated = _tagged_genre(lines[17], genre, drawing.warnings)

    def read_as(name: str) -> Reading:
        warnings = Warnings()
        puzzle = _with_header(_puzzle(drawing, name, warnings), header, warnings)
        return Reading(
            checked(puzzle), tuple(dict.fromkeys(drawing.warnings.sentences() + warnings.sentences()))
        )

    return read_as(stated) if stated else _guessed(drawing, read_as)


def _view(degrees: str, across: str, down: str) -> Motion:
    """Penpa+ turns the board clockwise, and then mirrors it."""
    if not re.fullmatch("-?(0|90|180|270|360)|", degrees):
        raise PuzzleError(f"the Penpa+ board is turned by {quoted(degrees)} degrees, which is no right angle")
    mirrored = (across == "-1") != (down == "-1")
    return Motion(int(degrees or 0) * (-1 if mirrored else 1) + 180 * (down == "-1"), mirrored)


def _note_extras(header: list[str], lines: list[str], warnings: Warnings) -> None:
    """Damage to these parts is not worth refusing the puzzle for."""
    with suppress(PuzzleError):
        if drawn_members(parse_json(lines[4])):
            warnings.add(ANSWER_LEFT_OUT)
    with suppress(PuzzleError):
        if lines[13] in ("1", "true", '"true"') and drawn_members(parse_json(lines[14])):
            warnings.add("custom colours were left out")
    with suppress(PuzzleError):
        if isinstance(image := parse_json(inflated(header[21])), dict) and image.get("url"):
            warnings.add("the background picture was left out")


def _tagged_genre(line: str, genre: str | None, warnings: Warnings) -> str | None:
    listed = parse_json(line) if line.startswith("[") else []
    tags = {str(tag): genre_spelled(str(tag)) for tag in listed[:50] if tag not in PLAIN_TAGS}
    ours = set(filter(None, tags.values()))
    if tags and not ours and not genre:
        raise PuzzleError(f"the Penpa+ link is tagged {quoted(next(iter(tags)))}, which is another genre")
    chosen = ours.pop() if len(ours) == 1 else genre
    if others := [quoted(tag) for tag, name in tags.items() if not name or name != chosen]:
        warnings.add(f"the link is tagged {some(others)}; only one genre's usual rules were read")
    return chosen


def _guessed(drawing: Drawing, read_as: Callable[[str], Reading]) -> Reading:
    has_arrows = any(marks.arrow for marks in drawing.marks.values())
    texts = [marks.text for marks in drawing.marks.values() if marks.text]
    only_shading = bool(drawing.marks) and all(m.shade and not m.symbol for m in drawing.marks.values())

    def plausibly(name: str) -> Reading:
        if GENRES[name].has_arrows and texts and not has_arrows:  # or any board with numbers would fit
            raise PuzzleError("the Penpa+ link has no genre tag, and its clues fit no genre")
        if not texts and only_shading and "■" not in CODES[name].penpa.marks.pattern:
            raise PuzzleError("the Penpa+ link has no genre tag, and only shading")
        reading = read_as(name)
        if GENRES[name].has_regions and len(getattr(reading.puzzle, "region_cells", ())) < 2:
            raise PuzzleError("the Penpa+ link has no genre tag, and no regions")
        return reading

    return only_fit(plausibly, "the Penpa+ link has no genre tag", texts, always_warn=True)


def _with_header(puzzle: Puzzle, header: list[str], warnings: Warnings) -> Puzzle:
    """A text of rules is understood only if we wrote it."""
    title, author, source, text = (part.replace("%2C", ",").strip() for part in header[15:19])
    for letter, escape in ESCAPES.items():
        text = text.replace(escape, letter)
    genre = GENRES[puzzle.genre]
    choices = (rules for size in range(4) for rules in combinations(genre.optional_rules, size))
    rules = next((rules for rules in choices if genre.rules_text(rules) == text), None)
    if text and rules is None:
        shown = repr(text if len(text) <= 120 else text[:117] + "...")
        warnings.add(f"the usual rules apply; the link's own are only kept as notes: {shown}")
    return replace(
        puzzle,
        title=title.removeprefix("Title:").strip(),
        author=author.removeprefix("Author:").strip(),
        rules=frozenset(rules or ()),
        notes=text if rules is None else "",
        extra=(("source", json.dumps(source)),) if source else (),
    )


def _puzzle(drawing: Drawing, name: str, warnings: Warnings) -> Puzzle:
    genre, marked = GENRES[name], dict(drawing.marks)
    if FRAME in CODES[name].penpa.marks.pattern:
        marked |= _framed(drawing)
    tokens = {cell: _token(marks, name, cell, warnings) for cell, marks in sorted(marked.items())}
    puzzle = Puzzle.blank(name, drawing.rows, drawing.cols).with_tokens(tokens)
    if genre.has_regions:
        return enclosed(puzzle, drawing.sides)
    # Authors outline the board and the cells that lines avoid, which says nothing more.
    outlined = {cell for cell, token in tokens.items() if token != EMPTY}
    if any(
        genre.on_corners or all(drawing.holds(c) and c not in outlined for c in side)
        for side in drawing.sides
    ):
        warnings.add("lines drawn on the problem were left out")
    return puzzle


def _framed(drawing: Drawing) -> dict[Cell, Marks]:
    """Unshaded clues, where a white cell in a frame is one even with nothing written in it."""

    def is_framed(cell: Cell) -> bool:
        beside = [other for way in STEPS if drawing.holds(other := step(cell, way))]
        is_closed = all((min(cell, other), max(cell, other)) in drawing.sides for other in beside)
        return is_closed and any(other not in drawing.marks for other in beside)

    framed = {}
    for cell in filter(drawing.holds, set(drawing.marks).union(*drawing.sides)):
        marks = drawing.marks.get(cell, Marks())
        if not marks.shade and (marks.text or marks.arrow or marks.is_blank_clue or is_framed(cell)):
            framed[cell] = replace(marks, shade=FRAME)
    return framed


def _token(marks: Marks, name: str, cell: Cell, warnings: Warnings) -> str:
    genre, spelling = GENRES[name], CODES[name].penpa.marks
    has_blocks, text = BLOCKED in spelling.table, marks.text
    if genre.numbers_regions and not text:
        text = marks.small
    elif marks.small:
        warnings.add("small numbers in the corners of cells were left out", cell, shown=marks.small)
    shown = marks.symbol + text + marks.arrow
    if FRAME in spelling.pattern:
        shown = marks.shade + shown
    elif marks.shade and has_blocks:
        shown = shown or "■"
    elif marks.shade and not marks.missing:
        warnings.add("shading was left out", cell)
    if not shown:
        return EMPTY if not marks.missing else BLOCKED if has_blocks else REMOVED
    found = spelling.read(shown)
    if not found or marks.symbol not in spelling.pattern or (marks.arrow and not genre.has_arrows):
        advice = f"it is no {genre.title} clue"
        raise CellFault(f"unknown mark {quoted(shown)} at {cell_name(cell)}", cell, shown, advice)
    if marks.missing and not genre.clues_take_cells:
        warnings.add("a cell that was cut out of the board holds a clue, and was put back", cell)
    warnings.dropped(found[1], cell, shown)
    return found[0]
