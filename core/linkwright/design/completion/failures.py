"""The words for a draft that could not be completed."""

from collections.abc import Collection

from linkwright.boards import Cell, cell_name
from linkwright.design.completion.searching import FillSearch
from linkwright.design.completion.wishes import NoFill
from linkwright.errors import OutOfBudget
from linkwright.solving import Verdict

MOST_NAMED = 6


def failure(search: FillSearch, stop: OutOfBudget | None, slots: Collection[Cell]) -> NoFill:
    """A fill is known to exist with these extra `slots`, if there are any."""
    proved = search.finished and search.exact and not search.too_short
    text = _proof(search) if proved else _doubt(search, stop)
    if slots:
        noun = "slot" if search.layout.genre.slot else "clue"
        text += f"; it can be done with {f'a {noun}' if len(slots) == 1 else f'{noun}s'} at {_named(slots)}"
    elif not proved and not search.layout.wishes.add and search.trouble:
        slots = _middle(search)
        text += "".join(f"; a slot at {cell_name(cell)} may help" for cell in slots)
    return NoFill(text, Verdict.NONE if proved else Verdict.UNKNOWN, search.trouble or slots, slots)


def _proof(search: FillSearch) -> str:
    layout, wishes = search.layout, search.layout.wishes
    if search.fault:
        return search.fault
    if not search.solvable:
        kept = "the sketch and the clues" if search.sketch_at_fault else "the clues"
        if not search.trouble:
            return "no solution fits this board" + (", whatever the clues are" if layout.open_cells else "")
        whatever = ", however the draft is filled" if layout.open_cells else ""
        return f"no solution suits {kept} at {_named(search.trouble)}{whatever}"
    wanted = _wanted(search)
    if not layout.open_cells:
        return f"the draft has no slots, and is not {wanted} as it stands"
    other = "other " if wishes.area is not None else ""
    return f"no {other}way to fill the draft gives {wanted}"


def _doubt(search: FillSearch, stop: OutOfBudget | None) -> str:
    if search.finished and search.too_short:
        return (
            "each unique fill has too short a solution to be worth solving, unless you ask for a lower length"
        )
    text = f"no fill that gives {_wanted(search)} was found"
    return f"{text} before {stop}" if stop else text


def _wanted(search: FillSearch) -> str:
    wishes = search.layout.wishes
    needs = f" that needs {wishes.technique}" if wishes.technique else ""
    return f"a unique {f'{wishes.level} ' if wishes.level else ''}puzzle{needs}"


def _named(cells: Collection[Cell]) -> str:
    names = list(map(cell_name, sorted(cells)))
    if len(names) > MOST_NAMED:
        names[MOST_NAMED - 1 :] = [f"{len(names) - MOST_NAMED + 1} more cells"]
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _middle(search: FillSearch) -> list[Cell]:
    """The empty cell with the most trouble round it."""
    trouble, taken = search.trouble, search.layout.puzzle.tokens()

    def trouble_round(cell: Cell) -> int:
        return sum(
            (cell[0] + down, cell[1] + right) in trouble for down in (-1, 0, 1) for right in (-1, 0, 1)
        )

    free = sorted(trouble.difference(taken)) if search.layout.genre.slot else []
    return sorted(free, key=trouble_round, reverse=True)[:1]
