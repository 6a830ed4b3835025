"""Puzzle records: one JSON object for each puzzle, on a board or on any graph."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from linkwright.boards import Edge, Vertex, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_length, numbered_lines, parse_json
from linkwright.formats.reading import Outcome, Reading, attempt, quoted
from linkwright.formats.tokens import checked
from linkwright.genres import FILL, GENRES, model_of
from linkwright.model import EMPTY, GraphPuzzle, Puzzle


def record(puzzle: Puzzle | GraphPuzzle) -> dict[str, Any]:
    """The puzzle as JSON data. Fields that hold their default are left out."""
    fields: dict[str, Any] = {"id": puzzle.id, "genre": puzzle.genre}
    if isinstance(puzzle, GraphPuzzle):
        fields["edges"] = list(map(list, puzzle.edges))
        fields["pairs"] = list(map(list, puzzle.pairs))
        fields["hints"] = [{"edges": list(map(list, edges)), "count": count} for edges, count in puzzle.hints]
    else:
        fields["grid"] = list(map(list, puzzle.grid))
        fields["tiling"] = "" if puzzle.tiling == "square" else puzzle.tiling
        fields["title"], fields["author"] = puzzle.title, puzzle.author
    fields["rules"] = sorted(puzzle.rules)
    return {name: value for name, value in fields.items() if value or name == "edges"}


def read_lines(text: str, genre: str | None) -> Iterator[Outcome]:
    """JSON Lines."""
    for number, line in numbered_lines(text):
        if line and not line.isspace() and not line.lstrip().startswith(("#", "//")):
            yield attempt(f"line {number}", _read_line, line, genre)


def _read_line(line: str, genre: str | None) -> Reading:
    check_length(len(line), MAX_PUZZLE_TEXT, "the record")
    return read_record(parse_json(line.strip()), genre)


def read_record(fields: Any, genre: str | None) -> Reading:
    if isinstance(fields, dict) and "edges" in fields and "grid" not in fields:
        return Reading(_graph_puzzle(fields, genre))
    if isinstance(fields, dict) and "grid" in fields and not (fields.get("genre") or genre):
        from linkwright.formats.guessing import only_fit

        return only_fit(
            lambda name: Reading(checked(board_puzzle(fields, name))), "the record names no genre"
        )
    return Reading(checked(board_puzzle(fields, genre)))


def board_puzzle(fields: Any, genre: str | None = None) -> Puzzle:
    """The puzzle of a record with a grid. Its tokens are not yet checked."""
    if not isinstance(fields, dict):
        raise PuzzleError('a puzzle record is a JSON object with "genre" and "grid"')
    return Puzzle(
        _genre(fields, genre),
        _grid(fields.get("grid")),
        tiling=_text(fields, "tiling")[:40].lower() or "square",
        rules=_rules(fields),
        title=_text(fields, "title"),
        author=_text(fields, "author"),
        id=_text(fields, "id"),
    )


def _text(fields: dict[str, Any], name: str) -> str:
    value = fields.get(name)
    if isinstance(value, list | dict | bool):
        raise PuzzleError(f'"{name}" must be text')
    return "" if value is None else str(value).encode("utf-8", "replace").decode()


def _genre(fields: dict[str, Any], genre: str | None) -> str:
    name = _text(fields, "genre") or genre
    if not name:
        raise PuzzleError('the record has no "genre"')
    folded = name if name in GENRES else re.sub(r"[\s_-]", "", name).lower()
    return folded if folded in GENRES else name


def _rules(fields: dict[str, Any]) -> frozenset[str]:
    rules = fields.get("rules") or []
    if not isinstance(rules, list) or not all(isinstance(rule, str) for rule in rules):
        raise PuzzleError('"rules" must be a list of names, such as ["fill"]')
    if fields.get("fill") not in (None, True, False):
        raise PuzzleError('"fill" must be true or false')
    return frozenset([*rules, FILL] if fields.get("fill") else rules)


def _grid(rows: Any) -> list[list[str]]:
    if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
        raise PuzzleError('"grid" must be a list of rows, each a list of tokens')
    check_size(len(rows), len(rows[0]) if rows else 0)
    if set(map(type, chain(*rows))) == {str}:
        return rows
    return [[_token(value, r, c) for c, value in enumerate(row)] for r, row in enumerate(rows)]


def _token(value: Any, row: int, col: int) -> str:
    if isinstance(value, list | dict | bool):
        raise PuzzleError(f"the token at {cell_name((row, col))} must be text")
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
