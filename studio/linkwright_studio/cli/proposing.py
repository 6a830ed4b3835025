"""How `minimize` and `repair` report a puzzle, or the reason why there is none."""

from collections.abc import Callable
from typing import Any

from linkwright.design import NoGoodSet, NotFound, Proposal
from linkwright.formats import record
from linkwright.genres import model_of
from linkwright.model import Puzzle
from linkwright_studio.cli.common import AnyPuzzle, Reply, digits
from linkwright_studio.cli.text_board import draw

DEFAULT_SECONDS = 120
"""A search for the very best may never end by itself."""


def counted(number: int, noun: str) -> str:
    return f"{digits(number, grouped=True)} {noun}{'' if number == 1 else 's'}"


def proposed(proposal: Proposal[Any], summary: str, **fields: object) -> Reply:
    puzzle = proposal.puzzle
    picture = (
        draw(puzzle) if isinstance(puzzle, Puzzle) else " ".join(f"h{i + 1}" for i in sorted(proposal.chosen))
    )
    proof = {"proved": proposal.proved, "lower_bound": proposal.lower_bound}
    return Reply({**record(puzzle), **fields, **proof}, f"{summary}\n{picture}")


def unless_hopeless(puzzle: AnyPuzzle, attempt: Callable[[], Reply]) -> Reply:
    """That no puzzle will do is an answer too."""
    try:
        return attempt()
    except NoGoodSet as fault:
        verdict = "unknown" if isinstance(fault, NotFound) else "none"
        text = f"{verdict.capitalize()}: {fault}." + (f"\n{draw(puzzle, fault.rival)}" if fault.rival else "")
        rival = [edge for edge in model_of(puzzle).graph.edges if edge in (fault.rival or ())]
        return Reply({"verdict": verdict, "reason": str(fault), "rival": rival or None}, text)
