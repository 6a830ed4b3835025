"""Regions that the loop passes through a set number of times, and numbers that count within a region."""

from collections.abc import Sequence
from functools import cache, partial

from linkwright.boards import Cell
from linkwright.model.constraints import VISITED
from linkwright.vocabulary.modelling import needs
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import allowing, where
from linkwright.vocabulary.techniques.wording import Facts, because, spelt

QUARTERS = "---- / ---- / ---- / ---- | aabb / aabb / ccdd / ccdd"
EXITS = Technique(
    "region-exits",
    "In and out",
    "Each pass through a region crosses its border twice: no more often, and no less.",
    Level.EASY,
    Example(QUARTERS, "01-02 10-20"),
    "a border crossed too often or too seldom",
)
DOORS = Technique(
    "region-doors",
    "Count the doors",
    "A visited cell with one way into its region must be a door, even before you know where the door leads.",
    Level.MEDIUM,
    Example("---- / ---- / ---- / ---- | aaaa / baaa / bbcc / bbcc", crosses="21-22"),
    "a region with the wrong number of doors",
)
ONCE = (
    EXITS,
    Technique(
        "one-crossing",
        "One line to a neighbour",
        "Two lines between the same two regions would close the loop through them alone.",
        Level.EASY,
        Example(QUARTERS, "01-02"),
        "a loop through two regions only",
    ),
    Technique(
        "no-clipping",
        "No clipped corner",
        "The loop cannot go in and straight out again at one cell, if it has more to do in that region.",
        Level.EASY,
        Example("---- / ---- / ---- / ---- | aabb / aabb / ccdd / ccdd", "00-10 11-12"),
        "a region that is entered twice",
    ),
    DOORS,
)
"""What `add_passes` teaches where each region is passed once. Otherwise it is EXITS and DOORS."""
INNER_LINES = Technique(
    "inner-lines",
    "Lines within a region",
    "Each pass draws one line fewer inside a region than it visits cells there.",
    Level.EASY,
    Example(QUARTERS),
    "a region with the wrong number of lines",
)


def edges_of(book: Rulebook, region: Sequence[Cell]) -> tuple[list[int], dict[Cell, list[int]]]:
    """The open edges within a region, and for each of its cells those that leave it."""
    members, inner = set(region), set()
    exits: dict[Cell, list[int]] = {}
    for cell in region:
        for edge in book.lattice.edges_at(cell):
            if edge in book.walls:
                continue
            if members.issuperset(book.lattice.edges[edge]):
                inner.add(edge)
            else:
                exits.setdefault(cell, []).append(edge)
    return sorted(inner), exits


def add_passes(
    book: Rulebook,
    region: tuple[Cell, ...],
    times: int,
    long_with: Sequence[Cell] = (),
    visits_all: bool = False,
) -> None:
    """`long_with` are clues that show the loop to visit more than one cell of the region."""
    inner, exits = edges_of(book, region)
    crossings = [edge for edges in exits.values() for edge in edges]
    book.add_count(Argument(partial(say_exits, times), cells=region), crossings, 2 * times, Rung.SINGLE)
    doors: list[int] = []
    for cell, edges in exits.items():
        first = book.add_notes(count := min(2, len(edges)))
        doors += range(first, first + count)
        ways_in = [edge for edge in book.lattice.edges_at(cell) if edge in inner]
        visited = book.model.helper_index.get((VISITED, cell))
        test = _doors_fit(len(edges), (2,) if visits_all else (0, 2) if visited is None else ())
        table = where(test, first, first + 1 if count > 1 else None, visited, *edges, *ways_in)
        book.add(Argument(partial(say_door, first), (), (cell,)), table, Rung.COMBINED)
    book.add_count(Argument(partial(say_doors, times), cells=region), doors, 2 * times, Rung.COMBINED)
    if times == 1:
        _add_clipping(book, region, inner, exits, long_with)


@cache
def _doors_fit(exit_count: int, degrees: tuple[int, ...]) -> partial[bool]:
    return partial(doors_fit, exit_count, degrees)


def doors_fit(
    exit_count: int, degrees: tuple[int, ...], once: bool, twice: bool, visited: bool, *lines: bool
) -> bool:
    """The lines that leave the region come first. With no `degrees`, the visit tells how many there are."""
    leaving = sum(lines[:exit_count])
    return sum(lines) in (degrees or (2 * visited,)) and (once, twice) == (leaving > 0, leaving > 1)


def _add_clipping(
    book: Rulebook,
    region: tuple[Cell, ...],
    inner: list[int],
    exits: dict[Cell, list[int]],
    long_with: Sequence[Cell],
) -> None:
    """A note says that the loop has more to do in the region than one cell."""
    corners = {cell: edges for cell, edges in exits.items() if len(edges) > 1}
    if not (inner and corners):
        return
    long, noted = book.add_notes(1), Argument(say_long, cells=region)
    for edge in inner:
        book.add(noted, where(needs, edge, long), Rung.PATTERN)
    for clue in long_with:
        book.add(noted._replace(clues=(clue,)), allowing((long,), frozenset({1})), Rung.PATTERN)
    for cell, edges in corners.items():
        book.add(Argument(say_clipping, (), (cell,), region), where(leaves_once, long, *edges), Rung.PATTERN)
        visits = (book.model.helper_index.get((VISITED, other)) for other in region if other != cell)
        if known := [visit for visit in visits if visit is not None][:4]:
            table = where(leaves_once_for, *(*known, None, None, None)[:4], *edges, deciding=slice(4, None))
            book.add(Argument(say_clipping, (), (cell,), region), table, Rung.PATTERN)


def leaves_once(long: bool, *exits: bool) -> bool:
    return not long or sum(exits) < 2


def leaves_once_for(*marks: bool) -> bool:
    """Four other cells' visits, then the exits."""
    return leaves_once(any(marks[:4]), *marks[4:])


def add_single_crossings(book: Rulebook) -> None:
    """Where each region is passed once."""
    puzzle = book.puzzle
    between: dict[frozenset[str], list[int]] = {}
    for border in puzzle.partings:
        between.setdefault(frozenset(map(puzzle.region_at, border)), []).append(
            book.lattice.edge_index[border]
        )
    for edges in between.values() if len(puzzle.region_cells) > 2 else ():
        if len(edges) > 1:
            p, q = book.lattice.edges[edges[0]]
            argument = Argument(say_one_crossing, cells=puzzle.region_of(p) + puzzle.region_of(q))
            book.add_count(argument, edges, 0, Rung.PATTERN, most=1)


def add_inner_lines(book: Rulebook, region: tuple[Cell, ...], cells: int, times: int, *clues: Cell) -> None:
    say = partial(say_inner_lines, cells, times)
    book.add_count(Argument(say, clues, cells=region), edges_of(book, region)[0], cells - times, Rung.PATTERN)


def _times(times: int) -> str:
    return "once" if times == 1 else "twice"


def say_exits(times: int, facts: Facts) -> tuple[str, str]:
    opening = f"The loop passes through this region {_times(times)}"
    if facts.broken:
        too_many = facts.old_lines > 2 * times
        return "region-exits", f"{opening}, but crosses its border too {'often' if too_many else 'seldom'}."
    if facts.lines:
        return "region-exits", facts.conclude(f"{opening} and has only {spelt(2 * times)} ways in and out")
    return "region-exits", facts.conclude(f"{opening}, and has its {spelt(2 * times)} ways in and out")


def say_door(first_door: int, facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        counted = facts.old_lines and any(facts.decided.values()) and facts.old_crosses == 0
        sure = any(facts.decided.values()) and not counted
        return "region-doors", "The loop has to cross the border at this cell." if sure else ""
    if facts.broken:
        return "region-doors", "The loop cannot pass this cell with the doors that its region has left."
    doors = [on for variable, on in facts.reasons.items() if variable >= first_door]
    return "region-doors", facts.conclude(
        "The loop crosses the border at this cell" if any(doors) else "This cell can take no more doors"
    )


def say_doors(times: int, facts: Facts) -> tuple[str, str]:
    doors = f"{spelt(2 * times)} doors"
    if facts.broken:
        return "region-doors", f"This region can no longer have exactly {doors}."
    if any(facts.decided.values()):
        return "region-doors", f"This region needs {doors}, and has just enough places left for them."
    return (
        "region-doors",
        f"This region has its {doors}, to go in and out by, so it has no others.",
    )


def say_long(facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        return "no-clipping", ""
    return "no-clipping", facts.conclude("The loop's one pass through this region takes just one cell")


say_clipping = because(
    "no-clipping", "The loop can go in and straight out here only if it visits no other cell of the region"
)
say_one_crossing = because(
    "one-crossing", "A second line between these two regions would close the loop through them alone"
)


def say_inner_lines(cells: int, times: int, facts: Facts) -> tuple[str, str]:
    if cells == times == 1:
        return "inner-lines", facts.conclude("The loop visits just one cell of this region")
    visits = "one cell" if cells == 1 else f"{spelt(cells)} cells"
    lines = "one line" if cells - times == 1 else f"{spelt(max(0, cells - times))} lines"
    passes = "one pass" if times == 1 else "two passes"
    return "inner-lines", facts.conclude(f"Visiting {visits} in {passes} takes {lines} inside this region")
