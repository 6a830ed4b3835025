"""Which cells of a draft are open, and which tokens each may take."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from linkwright.boards import Cell, Lattice, cell_name
from linkwright.boards.motions import orbits
from linkwright.design.completion.wishes import WAYS, Wishes
from linkwright.errors import PuzzleError
from linkwright.genres import Parts, genre_named, validate
from linkwright.model import EMPTY, Puzzle
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.vocabulary.filling import Filling, Method
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.tokens import parts_of

FILLINGS = Parts[Filling]("filling")
Lines = frozenset[int]


@dataclass(frozen=True)
class Layout:
    puzzle: Puzzle
    """The draft, with a slot in each cell that must get a clue."""
    wishes: Wishes
    slots: tuple[Cell, ...]
    optional: tuple[tuple[Cell, ...], ...]
    """Groups of empty cells that may get clues, all together or not at all."""
    lines: Lines
    crosses: Lines

    @cached_property
    def genre(self) -> Genre:
        return genre_named(self.puzzle.genre)

    @cached_property
    def filling(self) -> Filling:
        return FILLINGS[self.puzzle.genre]

    @cached_property
    def lattice(self) -> Lattice:
        return self.genre.lattice(self.puzzle.board)

    @cached_property
    def open_cells(self) -> tuple[Cell, ...]:
        return (*self.slots, *(cell for orbit in self.optional for cell in orbit))

    @cached_property
    def given(self) -> Mapping[Cell, str]:
        return {cell: token for cell, token in self.puzzle.tokens().items() if token != self.genre.slot}

    def tokens_at(self, cell: Cell) -> list[str]:
        return list(filter(self.wishes.allows, self.genre.tokens_at(self.puzzle, cell)))

    def cells_at(self, edges: Collection[int]) -> set[Cell]:
        named = self.lattice.named(edges)
        return set().union(*(map(self.puzzle.board.cells_beside, named) if self.genre.on_corners else named))


def clue_kinds(draft: Puzzle) -> list[str]:
    """The kinds of clue that Complete could be told to avoid on this board: signs, numbers, then ways."""
    if FILLINGS[draft.genre].method is Method.PAIR_ENDS:
        return []
    genre = genre_named(draft.genre)
    tokens = dict.fromkeys(token for cell in draft.board.cells for token in genre.tokens_at(draft, cell))
    parts = list(map(parts_of, tokens))
    numbers = sorted({part.number for part in parts if part.number is not None})
    ways = [name for way, name in WAYS.items() if any(part.way == way for part in parts)]
    return [*dict.fromkeys(part.sign for part in parts if part.sign), *map(str, numbers), *ways]


def layout_of(draft: Puzzle, wishes: Wishes) -> Layout:
    """Raises PuzzleError for wishes that make no sense for this draft."""
    validate(draft)
    genre, board = genre_named(draft.genre), draft.board
    _check_kinds(draft, wishes)
    _check_technique(draft, wishes)
    if wishes.area is not None:
        if stray := [(r, c) for r, c in wishes.area if not (0 <= r < draft.rows and 0 <= c < draft.cols)]:
            raise PuzzleError(f"the area reaches {cell_name(max(stray))}, which is off the board")
        redone = [
            cell for cell, token in draft.tokens().items() if cell in wishes.area and token != genre.slot
        ]
        draft = draft.with_tokens(
            dict.fromkeys(redone, genre.slot if genre.slot and not wishes.add else EMPTY)
        )
    lines, crosses = map(genre.lattice(board).numbered, (wishes.lines, wishes.crosses))
    if both := lines & crosses:
        raise PuzzleError(f"the edge {genre.lattice(board).edges[min(both)]} is both a line and a cross")
    slots = [cell for cell, token in draft.tokens().items() if token == genre.slot]
    optional = []
    if wishes.add or (wishes.area is not None and genre.slot is None):
        for orbit, needed in _addable(draft, wishes):
            if needed:
                slots += orbit
            else:
                optional.append(orbit)
    filler = genre.slot or genre.tokens_at(draft, slots[0])[0] if slots else EMPTY
    draft = draft.with_tokens(dict.fromkeys(slots, filler))
    return Layout(draft, wishes, tuple(sorted(slots)), tuple(optional), lines, crosses)


def _addable(draft: Puzzle, wishes: Wishes) -> Iterator[tuple[tuple[Cell, ...], bool]]:
    """The empty cells of each orbit, and whether a clue in the rest of it calls for theirs."""
    groups, taken = orbits(draft.board, wishes.symmetry), draft.tokens()
    if groups is None:
        raise PuzzleError(f"this board has no {wishes.symmetry} symmetry, so its clues cannot have it")
    free = {cell for cell in draft.board.cells if cell not in taken}
    if wishes.area is not None:
        free &= wishes.area
    if genre_named(
        draft.genre
    ).numbers_regions:  # one number each, in the first cell that the symmetry allows
        bare = {draft.region_at(cell) for cell in free} - set(map(draft.region_at, taken))
        for orbit in sorted(groups, key=taken.keys().isdisjoint):
            names = [draft.region_at(cell) for cell in orbit if cell not in taken]
            if bare.issuperset(names) and len(set(names)) == len(names) and free >= {*orbit} - taken.keys():
                bare.difference_update(names)
            else:
                free.difference_update(orbit)
    for orbit in groups:
        empty = tuple(cell for cell in orbit if cell not in taken)
        if empty and free.issuperset(empty):
            yield empty, len(empty) < len(orbit)


def _check_kinds(draft: Puzzle, wishes: Wishes) -> None:
    if named := wishes.avoid | wishes.only | {kind for kind, _ in wishes.shares}:
        genre, known = genre_named(draft.genre), clue_kinds(draft)
        if not known:
            raise PuzzleError(f"a {genre.title} has no kinds of clue to choose among")
        if odd := [kind for kind in named if kind not in known and not genre.is_token(kind, draft.board)]:
            kinds = ", ".join(known)
            raise PuzzleError(f"unknown kind of clue {min(odd)[:20]!r}; on this board the kinds are {kinds}")


def _check_technique(draft: Puzzle, wishes: Wishes) -> None:
    if wishes.technique is None:
        return
    known = {name: known for name, known in TECHNIQUES[draft.genre].named.items() if not known.routine}
    if wishes.technique not in known:
        raise PuzzleError(
            f"unknown technique {wishes.technique[:40]!r}; the techniques are {', '.join(known)}"
        )
    level = known[wishes.technique].level
    if wishes.level is not None and wishes.level.rank < level.rank:
        raise PuzzleError(f"a puzzle that needs {wishes.technique} is at least {level}, not {wishes.level}")
