"""0-1 integer programs, solved by HiGHS in a thread so that a budget can end them at once."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from math import ceil, inf, isfinite
from threading import Event, Thread
from typing import Any, NamedTuple

from linkwright.errors import OutOfBudget
from linkwright.kernel.budget import Budget

POLL_SECONDS = 0.02
TOLERANCE = 1e-4
TRUSTED = frozenset({"kOptimal", "kInfeasible", "kTimeLimit"})
"""After any other status, such as a failed run, the solver's bound and solution mean nothing."""


class ProgramFailed(OutOfBudget):
    """HiGHS gave up. As when time ends, the question is still open."""

    def __str__(self) -> str:
        return f"the integer program failed ({self.cause})"


class Row(NamedTuple):
    """low <= the sum of coefficient * variable <= high"""

    coefficients: Mapping[int, int]
    low: float = -inf
    high: float = inf


class Outcome(NamedTuple):
    """The cheapest choice found, if any. No choice costs less than `bound`, which is inf if none exists."""

    chosen: frozenset[int] | None
    bound: float


def _whole(bound: float) -> float:
    return ceil(bound - TOLERANCE) if isfinite(bound) else -inf


def _loaded(costs: Sequence[int], rows: Sequence[Row], seconds: float) -> Any:
    import highspy

    library: Any = highspy  # only some of its versions have type hints
    program = library.HighsLp()
    program.num_col_, program.num_row_ = len(costs), len(rows)
    program.col_cost_, program.col_lower_, program.col_upper_ = costs, [0] * len(costs), [1] * len(costs)
    program.integrality_ = [library.HighsVarType.kInteger] * len(costs)
    program.row_lower_, program.row_upper_ = [row.low for row in rows], [row.high for row in rows]
    starts = [0]
    for row in rows:
        starts.append(starts[-1] + len(row.coefficients))
    matrix = program.a_matrix_
    matrix.format_, matrix.start_ = library.MatrixFormat.kRowwise, starts
    matrix.index_ = [variable for row in rows for variable in row.coefficients]
    matrix.value_ = [value for row in rows for value in row.coefficients.values()]
    highs = library.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": float(seconds)}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.passModel(program)
    return highs


def cheapest(
    costs: Sequence[int],
    rows: Sequence[Row],
    budget: Budget,
    seconds: float = inf,
    on_bound: Callable[[float], object] | None = None,
) -> Outcome:
    """Minimises the cost. After `seconds` it gives what it has; when the budget ends it raises."""
    budget.check()
    if not costs:
        return Outcome(frozenset(), 0) if all(r.low <= 0 <= r.high for r in rows) else Outcome(None, inf)
    highs = _loaded(costs, rows, min(seconds, budget.seconds_left))
    abandoned, finished, bound = Event(), Event(), -inf
    returned: list[Any] = []

    def checkpoint(event: Any) -> None:
        nonlocal bound
        bound = _whole(event.data_out.mip_dual_bound)
        event.interrupt(abandoned.is_set())

    def run() -> None:
        try:
            with suppress(MemoryError):
                returned.append(highs.run())
        finally:
            finished.set()

    highs.cbMipInterrupt.subscribe(checkpoint)
    Thread(target=run, name="integer program").start()
    try:
        while not finished.wait(POLL_SECONDS):
            budget.check()
            if on_bound is not None:
                on_bound(bound)
    finally:
        abandoned.set()
    status = highs.getModelStatus().name
    if not returned or status == "kMemoryLimit":
        raise OutOfBudget("memory")
    if returned[0].name == "kError" or status not in TRUSTED:
        raise ProgramFailed(status)
    if status == "kInfeasible":
        return Outcome(None, inf)
    if status == "kTimeLimit" and seconds == inf:  # HiGHS saw the budget end first
        raise OutOfBudget("time")
    solution = highs.getSolution()
    chosen = frozenset(variable for variable, value in enumerate(solution.col_value) if value > 0.5)
    return Outcome(chosen if solution.value_valid else None, _whole(highs.getInfo().mip_dual_bound))
