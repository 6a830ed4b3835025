"""How `hints` and `instances` describe a catalogue and list its puzzles."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import click

from linkwright import Budget
from linkwright.design import ORDERS, AnyPuzzle, Catalogue, places
from linkwright.errors import OutOfBudget
from linkwright.formats import record
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Reply, complain, digits, emit, one_line
from linkwright_studio.cli.filtering import bundled
from linkwright_studio.cli.text_board import draw

BAR_WIDTH = 30
OPTIONS = (
    click.option("--list", "number", metavar="K", type=click.IntRange(0), default=0, help="List K puzzles."),
    click.option(
        "--order", type=click.Choice(ORDERS), default=ORDERS[0], help="Which puzzles are listed first."
    ),
    click.option("--seed", type=int, default=0, metavar="S", help="Settles the random order."),
    click.option("--heat", is_flag=True, help="Also show how often each cell is filled."),
)


@dataclass(frozen=True)
class Listing:
    number: int
    order: str
    seed: int
    heat: bool

    def with_heat(self, summary: Reply, catalogue: Catalogue[Any], board: AnyPuzzle, budget: Budget) -> Reply:
        """The summary, and the heat map if it was asked for."""
        if not self.heat:
            return summary
        uses, total, names = catalogue.heat(budget), catalogue.count(budget), places(board)
        shares = {place: _share(count, total) for place, count in uses.items()}
        if isinstance(board, Puzzle):
            rows = [[shares.get((r, c), "") for c in range(board.cols)] for r in range(board.rows)]
        else:
            rows = [[name, shares[place]] for name, place in names.items()]
        lines = ("".join(f"{share:>5}" for share in row) for row in rows)
        counts = {name: digits(uses[place]) for name, place in names.items()}
        table = ["", "How often each place is filled:", *lines] if total else []
        return Reply({**summary.fields, "heat": counts}, "\n".join([summary.shown(False), *table]))

    def stream(self, catalogue: Catalogue[Any], name: str, as_json: bool, budget: Budget) -> None:
        if not self.number:
            return
        try:
            puzzles = catalogue.puzzles(self.order, self.seed, budget)
            for number, puzzle in zip(range(1, self.number + 1), puzzles, strict=False):
                budget.check()
                emit(_entry(replace(puzzle, id=f"{name}-{number}")).shown(as_json))
        except OutOfBudget as stop:
            complain(f"warning: the list of {name} is cut short: {stop}")


listing_options = bundled(OPTIONS, Listing, "listing")


def shown(puzzle: AnyPuzzle) -> str:
    if isinstance(puzzle, Puzzle):
        return draw(puzzle)
    lines = [f"{p} with {q}" for p, q in puzzle.pairs]
    lines += [f"{count} of {' '.join(f'{p}-{q}' for p, q in edges)}" for edges, count in puzzle.hints]
    return "\n".join(map(one_line, lines))


def histogram(sizes: Mapping[int, int], heading: str) -> str:
    counts = {size: digits(count, grouped=True) for size, count in sizes.items()}
    width, most = max(map(len, ["puzzles", *counts.values()])), max(sizes.values())
    rows = (
        f"{size:>{len(heading)}}  {counts[size]:>{width}}  {'#' * (count * BAR_WIDTH // most)}".rstrip()
        for size, count in sizes.items()
    )
    return "\n".join([f"{heading}  {'puzzles':>{width}}", *rows])


def by_size(sizes: Mapping[int, int]) -> dict[str, str]:
    return {str(size): digits(count) for size, count in sizes.items()}


def _entry(puzzle: AnyPuzzle) -> Reply:
    return Reply(record(puzzle), lambda: f"\n{one_line(puzzle.id)}\n{shown(puzzle)}")


def _share(count: int, total: int) -> str:
    """Only never is 0%, and only always is 100%."""
    if count in (0, total):
        return "100%" if count else "0%"
    return f"{min(max((200 * count + total) // (2 * total), 1), 99)}%"
