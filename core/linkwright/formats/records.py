"""Puzzle records: one JSON object for each puzzle, on a board or on any graph."""

import json
import re
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from linkwright.boards import Cell, Edge, Vertex, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_depth, check_length, numbered_lines, parse_json
from linkwright.formats.reading import Outcome, Reading, attempt, quoted
from linkwright.formats.regions import with_plain_names
from linkwright.formats.tokens import checked, genre_spelled, plain
from linkwright.genres import FILL, GENRES, genre_named, model_of
from linkwright.model import EMPTY, GraphPuzzle, Puzzle

COMMON_FIELDS = {"id", "genre", "rules", "fill"}
BOARD_FIELDS = COMMON_FIELDS | {"grid", "tiling", "title", "author", "notes", "regions", "stray_borders"}
GRAPH_FIELDS = COMMON_FIELDS | {"edges", "pairs", "hints"}
NEAR_MISSES = {
    "rule": "rules",
    "variant": "rules",
    "region": "regions",
    "rooms": "regions",
    "areas": "regions",
}
NOT_A_RECORD = 'a puzzle record is a JSON object with "genre" and "grid"'
SIZE_FIELDS = {"rows": 0, "height": 0, "cols": 1, "columns": 1, "width": 1}


def record(puzzle: Puzzle | GraphPuzzle) -> dict[str, Any]:
    """The puzzle as JSON data. Fields that hold their default are left out, and its own fields come last."""
    fields: dict[str, Any] = {"id": puzzle.id, "genre": puzzle.genre}
    if isinstance(puzzle, GraphPuzzle):
        fields["edges"] = list(map(list, puzzle.edges))
        fields["pairs"] = list(map(list, puzzle.pairs))
        fields["hints"] = [{"edges": list(map(list, edges)), "count": count} for edges, count in puzzle.hints]
    else:
        fields["grid"] = list(map(list, puzzle.grid))
        fields["tiling"] = "" if puzzle.tiling == "square" else puzzle.tiling
        fields["title"], fields["author"] = puzzle.title, puzzle.author
        fields["regions"] = list(map(list, puzzle.regions))
        fields["stray_borders"] = [list(map(list, pair)) for pair in sorted(puzzle.stray_borders)]
        fields["notes"] = puzzle.notes
    fields["rules"] = sorted(puzzle.rules)
    fields = {name: value for name, value in fields.items() if value or name == "edges"}
    return fields | {name: json.loads(value) for name, value in puzzle.extra if name not in fields}


def own_fields(fields: dict[str, Any], known: Container[str] = ()) -> tuple[tuple[str, str], ...]:
    own = tuple((name, json.dumps(value)) for name, value in fields.items() if name not in known)
    for _, value in own:
        check_depth("[[[[" + value)  # as deep as it will lie in a document
    return own


def read_lines(text: str, genre: str | None) -> Iterator[Outcome]:
    """JSON Lines."""
    for number, line in numbered_lines(text):
        if line and not line.isspace() and not line.lstrip().startswith(("#", "//")):
            yield attempt(f"line {number}", _read_line, line, genre)


def _read_line(line: str, genre: str | None) -> Reading:
    check_length(len(line), MAX_PUZZLE_TEXT, "the record")
    return read_record(parsed(line.strip()), genre)


def parsed(text: str) -> Any:
    """JSON, or a record as Python prints it."""
    if re.match(r"\s*+(?:\[\s*+)?\{\s*+'", text) and len(text) < MAX_PUZZLE_TEXT:
        import ast

        check_depth(text.replace("(", "[").replace(")", "]"))
        with suppress(ValueError, TypeError, SyntaxError, MemoryError, RecursionError):
            text = json.dumps(ast.literal_eval(text.strip()))
    return parse_json(text)


def read_record(fields: Any, genre: str | None) -> Reading:
    if not isinstance(fields, dict):
        raise PuzzleError(NOT_A_RECORD)
    fields = {_field_name(name, fields): value for name, value in fields.items()}
    if fields.keys().isdisjoint(("genre", "grid", "edges")):
        raise PuzzleError(NOT_A_RECORD)
    if "edges" in fields and "grid" not in fields:
        return Reading(_graph_puzzle(fields, genre))

    def read_as(name: str | None) -> Reading:
        puzzle = board_puzzle(fields, name)
        if name != genre and "regions" in dict(puzzle.extra):
            raise PuzzleError("the record has regions")
        return Reading(with_plain_names(checked(puzzle)), tuple(_doubts(fields, puzzle)))

    if "grid" in fields and not (fields.get("genre") or genre):
        from linkwright.formats.guessing import only_fit

        return only_fit(read_as, "the record names no genre")
    return read_as(genre)


def _field_name(name: str, fields: Container[str]) -> str:
    """A spreadsheet's heading, such as "Grid ", is the field of that name."""
    folded = name.strip().lower()
    return folded if folded in BOARD_FIELDS and folded not in fields else name


def _doubts(fields: dict[str, Any], puzzle: Puzzle) -> Iterator[str]:
    """Fields of the record's own that seem to say something about the puzzle."""
    genre, size = GENRES[puzzle.genre], (puzzle.rows, puzzle.cols)
    for name, _ in puzzle.extra:
        value = fields[name]
        if name in NEAR_MISSES and NEAR_MISSES[name] not in fields and value:
            yield f'the field "{name}" has no effect; is "{NEAR_MISSES[name]}" meant?'
        elif name in genre.optional_rules and value and name not in puzzle.rules:
            yield f'the field "{name}" has no effect; a rule is named in "rules"'
        elif name == "regions" and value:
            yield f'the field "regions" has no effect, since {genre.title} has none'
        elif name in SIZE_FIELDS and type(value) is int and value != size[SIZE_FIELDS[name]]:
            yield f'the field "{name}" says {quoted(value)}, but the grid is {size[0]}x{size[1]}'
    if genre.has_regions and not puzzle.regions:
        yield 'the record has no "regions", so the whole board is one'


def board_puzzle(fields: Any, genre: str | None = None) -> Puzzle:
    """The puzzle of a record with a grid. Its tokens are not yet checked."""
    if not isinstance(fields, dict):
        raise PuzzleError(NOT_A_RECORD)
    name = _genre(fields, genre)
    has_regions = genre_named(name).has_regions
    # Such a field is the record's own if it cannot be ours.
    foreign = set() if has_regions else {"regions", "stray_borders"}
    foreign |= set() if isinstance(fields.get("notes", ""), str) else {"notes"}
    puzzle = Puzzle(
        name,
        _grid(fields, "grid"),
        tiling=_text(fields, "tiling")[:40].lower() or "square",
        rules=_rules(fields),
        title=_text(fields, "title"),
        author=_text(fields, "author"),
        id=_text(fields, "id"),
        regions=_grid(fields, "regions") if has_regions and fields.get("regions") else (),
        notes="" if "notes" in foreign else _text(fields, "notes"),
        extra=own_fields(fields, BOARD_FIELDS - foreign),
    )
    if has_regions and fields.get("stray_borders"):
        pairs = vertex_pairs(fields["stray_borders"], '"stray_borders"')
        if not all(pair in puzzle.board.centres.edge_index for pair in pairs):
            raise PuzzleError('each of the "stray_borders" must be two neighbouring cells')
        puzzle = replace(puzzle, stray_borders=frozenset(pairs))
    return puzzle


def _text(fields: dict[str, Any], name: str) -> str:
    value = fields.get(name)
    if isinstance(value, list | dict | bool):
        raise PuzzleError(f'"{name}" must be text')
    return "" if value is None else str(value).encode("utf-8", "replace").decode()


def _genre(fields: dict[str, Any], genre: str | None) -> str:
    name = _text(fields, "genre") or genre
    if not name:
        raise PuzzleError('the record has no "genre"')
    return name if name in GENRES else genre_spelled(name) or name


def _rules(fields: dict[str, Any]) -> frozenset[str]:
    rules = fields.get("rules") or []
    if isinstance(rules, str):
        rules = rules.replace(",", " ").split()
    if not isinstance(rules, list) or not all(isinstance(rule, str) for rule in rules):
        raise PuzzleError('"rules" must be a list of names, such as ["fill"]')
    if fields.get("fill") not in (None, True, False):
        raise PuzzleError('"fill" must be true or false')
    return frozenset(plain(rule).strip().lower() for rule in rules) | (
        {FILL} if fields.get("fill") else set()
    )


def _grid(fields: dict[str, Any], name: str) -> list[list[str]]:
    """Rows of tokens. A row may also be one text, with blanks between its cells or a character for each."""
    rows = fields.get(name)
    if isinstance(rows, str) and "\n" in rows:
        rows = rows.strip("\n").split("\n")
    if isinstance(rows, list) and len(rows) > 1 and all(isinstance(row, str) for row in rows):
        words = [row.replace(",", " ").split() for row in rows]
        is_spaced = len(words[0]) > 1 and all(row.split() == row.split(" ") for row in rows)
        rows = words if is_spaced and len(set(map(len, words))) == 1 else list(map(list, rows))
    if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
        raise PuzzleError(f'"{name}" must be a list of rows, each a list of tokens')
    check_size(len(rows), len(rows[0]) if rows else 0)
    if set(map(type, chain(*rows))) == {str}:
        return rows
    return [[_token(value, name, (r, c)) for c, value in enumerate(row)] for r, row in enumerate(rows)]


def _token(value: Any, name: str, cell: Cell) -> str:
    if isinstance(value, list | dict):
        raise PuzzleError(f'"{name}" has a token for each cell, and that at {cell_name(cell)} must be text')
    return EMPTY if value is None else str(value)


def _graph_puzzle(fields: dict[str, Any], genre: str | None) -> GraphPuzzle:
    hints = fields.get("hints", [])
    if not isinstance(hints, list):
        raise PuzzleError('"hints" must be a list')
    puzzle = GraphPuzzle(
        _genre(fields, genre),
        vertex_pairs(fields["edges"], '"edges"'),
        pairs=vertex_pairs(fields.get("pairs", []), '"pairs"'),
        hints=tuple(_hint(hint, number) for number, hint in enumerate(hints, 1)),
        rules=_rules(fields),
        id=_text(fields, "id"),
        extra=own_fields(fields, GRAPH_FIELDS),
    )
    if len(set(map(type, chain(*puzzle.edges)))) > 1:
        raise PuzzleError("the vertices must be all names, all numbers or all points")
    model_of(puzzle)
    return puzzle


def _hint(hint: Any, number: int) -> tuple[tuple[Edge, ...], int]:
    if not isinstance(hint, dict) or type(hint.get("count")) is not int:
        raise PuzzleError(f'hint {number} must be an object with "edges" and a whole number "count"')
    edges = vertex_pairs(hint.get("edges"), f'"edges" of hint {number}')
    if not 0 <= hint["count"] <= len(edges):
        raise PuzzleError(f"hint {number} counts {quoted(hint['count'])} of its {len(edges)} edges")
    return edges, hint["count"]


def vertex_pairs(pairs: Any, name: str) -> tuple[Edge, ...]:
    if not isinstance(pairs, list):
        raise PuzzleError(f"{name} must be a list of pairs")
    for number, pair in enumerate(pairs, 1):
        if not isinstance(pair, list) or len(pair) != 2:
            raise PuzzleError(f"item {number} of {name} must be a list of two vertices")
    return tuple((vertex(p, name), vertex(q, name)) for p, q in pairs)


def vertex(value: Any, name: str) -> Vertex:
    if type(value) is int or (type(value) is str and value.isprintable()):
        return value
    if isinstance(value, list) and all(type(part) is int for part in value):
        return tuple(value)
    raise PuzzleError(f"{quoted(value)} in {name} is not a name, a whole number or a point")
