"""Slitherlink: numbers, dots, and the patterns of numbers that solvers know by name."""

from collections.abc import Mapping
from functools import lru_cache, partial
from itertools import combinations
from typing import ClassVar

from linkwright.boards import Board, Cell, Point
from linkwright.genres.slitherlink.handbook import HANDBOOK
from linkwright.model import OneLoop
from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_points, passage
from linkwright.vocabulary.techniques.rulebook import Argument, Entry, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import Table, counting, fixed, together
from linkwright.vocabulary.techniques.wording import Facts, because, either, some, spelt
from linkwright.vocabulary.tokens import UNDECIDED

REMEMBERED = 4096
"""A batch of puzzles, or one hint after another, asks for the same numbers in the same cells."""
TOP, RIGHT, BOTTOM, LEFT = range(4)
TELLING_PAIRS = {(1, 1), (1, 3), (3, 1), (2, 3), (3, 2)}
"""Other neighbours seldom say more than each does alone."""

say_adjacent_threes = either(
    "adjacent-threes",
    "Two 3s side by side always have a line between them and one beyond each, and the middle line turns.",
    "Two 3s side by side need a line between them and one beyond each, and these cannot have that.",
)
say_threes_of_a_ring = because(
    "adjacent-threes", "Two 3s side by side always have a line on the far side of each"
)
say_diagonal_threes = either(
    "diagonal-threes",
    "Two 3s that touch at a corner share that dot, so each has lines on its two far sides.",
    "Two 3s that touch at a corner need lines on their far sides, and these cannot have them.",
)
say_distant_threes = because(
    "diagonal-threes", "Two 3s on a diagonal with only 2s between them have lines on their far sides"
)


class SlitherlinkTechniques(Techniques):
    handbook = HANDBOOK
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 0, 6, 60)
    faults: ClassVar[Mapping[str, str]] = {"number": "This number cannot have the right count of lines."}

    def write(self, book: Rulebook) -> None:
        board = book.puzzle.board
        numbers = {cell: int(token) for cell, token in book.puzzle.tokens().items() if token != UNDECIDED}
        add_points(book, visited=FILL in book.puzzle.rules, noun="dot")
        entries: list[Entry] = []
        for cell, number in numbers.items():
            entries += of_one_number(board, cell, number)
            if board.square and number:
                entries += with_neighbours(book, board, numbers, cell)
        book.extend(entries)


@lru_cache(maxsize=REMEMBERED)
def of_one_number(board: Board, cell: Cell, number: int) -> list[Entry]:
    count, sides = counting(board.sides[cell], number), board.tiling.sides
    entries: list[Entry] = [(Argument(partial(say_number, number, sides), (cell,)), count, Rung.SINGLE)]
    dots = {
        point: passage(board.corners, point) for point in board.tiling.corners(cell) if 0 < number < sides
    }
    rungs = {point: Rung.PATTERN if len(dot.variables) == 2 else Rung.COMBINED for point, dot in dots.items()}
    for point, dot in dots.items():
        say = partial(say_number_and_dot, number, count.variables, dot.variables)
        entries.append((Argument(say, (cell,), (point,)), together(count, dot), rungs[point]))
    for p, q in combinations(dots, 2) if number == 2 and board.square else ():
        rung = min(rungs[p], rungs[q])
        argument = Argument(partial(say_two, rung is Rung.PATTERN, (dots[p], dots[q])), (cell,), (p, q))
        entries.append((argument, together(count, dots[p], dots[q]), rung))
    return entries


@lru_cache(maxsize=REMEMBERED)
def of_two_numbers(board: Board, cells: tuple[Cell, Cell], pair: tuple[int, int]) -> list[Entry]:
    counts = [counting(board.sides[cell], number) for cell, number in zip(cells, pair, strict=True)]
    points = shared_dots(board, *cells)
    say = partial(say_neighbours, pair, len(points) == 1)
    return [
        (Argument(say, cells, (point,)), together(*counts, passage(board.corners, point)), Rung.COMBINED)
        for point in points
    ]


def shared_dots(board: Board, first: Cell, second: Cell) -> list[Point]:
    return sorted(set(board.tiling.corners(first)).intersection(board.tiling.corners(second)))


def with_neighbours(book: Rulebook, board: Board, numbers: Mapping[Cell, int], cell: Cell) -> list[Entry]:
    (r, c), number, entries = cell, numbers[cell], list[Entry]()
    for other in (r, c + 1), (r + 1, c), (r + 1, c - 1), (r + 1, c + 1):
        pair = number, numbers.get(other, 0)
        if pair in TELLING_PAIRS:
            entries += of_two_numbers(board, (cell, other), pair)
        elif pair == (3, 3) and (other[0] == r or other[1] == c):
            entries.append(of_adjacent_threes(book, cell, other))
    if number == 3:
        entries += of_diagonal_threes(board, numbers, cell, -1) + of_diagonal_threes(board, numbers, cell, 1)
    return entries


def of_adjacent_threes(book: Rulebook, first: Cell, second: Cell) -> Entry:
    board, model = book.puzzle.board, book.model
    near, far = board.sides[first], board.sides[second]
    back, forth = (LEFT, RIGHT) if first[0] == second[0] else (TOP, BOTTOM)
    at_dots = (edge for point in shared_dots(board, first, second) for edge in book.lattice.edges_at(point))
    onward = tuple(edge for edge in at_dots if edge not in near + far)
    ring = set(near) ^ set(far)
    if isinstance(model.topology, OneLoop) and not all(rule.holds(ring) for rule in model.constraints):
        say, lines = say_adjacent_threes, [near[back], near[forth], far[forth]]
    else:
        say, lines = say_threes_of_a_ring, [near[back], far[forth]]
    return Argument(say, (first, second)), fixed(tuple(lines), onward), Rung.PATTERN


def of_diagonal_threes(board: Board, numbers: Mapping[Cell, int], first: Cell, right: int) -> list[Entry]:
    cells = [first]
    while len(cells) == 1 or numbers.get(cells[-1]) == 2:
        cells.append((cells[-1][0] + 1, cells[-1][1] + right))
    if numbers.get(cells[-1]) != 3:
        return []
    upper, lower = board.sides[first], board.sides[cells[-1]]
    back, forth = (LEFT, RIGHT) if right > 0 else (RIGHT, LEFT)
    table = fixed((upper[TOP], upper[back], lower[BOTTOM], lower[forth]))
    if len(cells) == 2:
        return [(Argument(say_diagonal_threes, tuple(cells)), table, Rung.PATTERN)]
    return [(Argument(say_distant_threes, tuple(cells)), table, Rung.COMBINED)]


def say_number(number: int, sides: int, facts: Facts) -> tuple[str, str]:
    lines, crosses = facts.old_lines, facts.old_crosses
    if facts.broken:
        trouble = f"has {some(lines, 'line')}" if lines > number else "has too few sides left for its lines"
        return "number", f"This {number} {trouble}."
    if not facts.reasons:
        return "number", f"{'Every' if number else 'No'} side of this {number} is a line."
    if facts.lines:
        had, mark, marks = some(crosses, "cross", "crosses"), "line", "lines"
    else:
        had, mark, marks = "its line" if number == 1 else f"its {spelt(number)} lines", "cross", "crosses"
    count = len(facts.decided)
    which = "other" if count + len(facts.reasons) == sides else "remaining"
    rest = f"its last side is a {mark}" if count == 1 else f"its {which} {spelt(count)} sides are {marks}"
    return "number", f"This {number} already has {had}, so {rest}."


def say_number_and_dot(
    number: int, sides: tuple[int, ...], dot: tuple[int, ...], facts: Facts
) -> tuple[str, str]:
    outward = [edge for edge in dot if edge not in sides]
    known = facts.known(outward)
    if len(known) == len(outward) and not any(known):
        place = "is hemmed in at this dot" if outward else "is in a corner"
        return "corner", facts.conclude(f"This {number} {place}, where it has both sides or neither")
    if any(known):
        if len(known) == len(outward):
            premise = f"The line at this dot has to go on along just one side of this {number}"
        else:
            premise = f"A line already reaches this dot and leaves this {number} at most one side there"
        return "incoming-line", facts.conclude(premise)
    far = [edge for edge in sides if edge not in dot]
    most = number - sum(facts.known(far))
    least = most - (len(far) - len(facts.known(far)))
    share = "exactly one" if least == most == 1 else "at least one" if least >= 1 else "at most one"
    premise = f"This {number} takes {share} of its two sides at this dot"
    if share != "at most one" and facts.lines:
        premise += ", and that line has to go on"
    return "outgoing-line", facts.conclude(premise)


def say_two(cornered: bool, dots: tuple[Table, Table], facts: Facts) -> tuple[str, str]:
    if cornered and not facts.reasons:
        return "corner", "Whichever way the line passes a 2 in a corner, it goes on along the wall."
    if cornered:
        premise = (
            "The line passes a 2 in a corner on its two outer sides or its two inner ones, and then goes on"
        )
        return "corner", facts.conclude(premise)
    if set(dots[0].variables).isdisjoint(dots[1].variables):
        premise = (
            "This 2 shares its two lines between these opposite dots, and what one gets settles the other"
        )
        return "across-a-two", facts.conclude(premise)
    if facts.broken:
        return "around-a-two", "This 2 cannot get its lines in any way that suits both of these dots."
    return "around-a-two", f"Whichever way the line runs past this 2 and these two dots, {facts.outcome}."


def say_neighbours(pair: tuple[int, int], diagonal: bool, facts: Facts) -> tuple[str, str]:
    low, high = sorted(pair)
    both = f"These two {low}s" if low == high else f"This {high} and this {low}"
    if diagonal:
        premise = f"{both} meet at one dot, where what one takes limits the other"
        return "diagonal-numbers", facts.conclude(premise)
    premise = f"{both} share a side, and a line through this dot has to suit them both"
    return "adjacent-numbers", facts.conclude(premise)


TECHNIQUES = SlitherlinkTechniques()
