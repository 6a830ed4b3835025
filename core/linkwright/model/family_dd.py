"""Conversion between our diagrams and the Boolean functions of the dd package.

A level that a diagram skips is absent from its sets; a variable that a function skips is free.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from linkwright.kernel.diagrams.algebra import Diagram


def to_function(diagram: Diagram, names: Sequence[str], bdd: Any) -> Any:
    _check_distinct(names)
    bdd.declare(*names)
    level, low, high = (array.tolist() for array in diagram[:3])
    ladders = [[bdd.false], [bdd.true]]  # each node's function from its own level, then from those above

    def seen_from(top: int, node: int) -> Any:
        ladder = ladders[node]
        while len(ladder) <= level[node] - top:
            ladder.append(bdd.ite(bdd.var(names[level[node] - len(ladder)]), bdd.false, ladder[-1]))
        return ladder[level[node] - top]

    for at, without, within in zip(level[2:], low[2:], high[2:], strict=True):
        ladders.append([bdd.ite(bdd.var(names[at]), seen_from(at + 1, within), seen_from(at + 1, without))])
    return seen_from(0, diagram[3])


def from_function(
    function: Any, variables: Sequence[Any], name: Callable[[Any], str]
) -> tuple[list[Any], list[int], list[int], list[int], int]:
    """The variables in the manager's order, then the level, low and high of each node, and the root."""
    bdd = function.bdd
    declared = bdd.var_levels
    order = sorted(variables, key=lambda variable: declared.get(name(variable), len(declared)))
    names = [name(variable) for variable in order]
    _check_distinct(names)

    def halves(f: Any, variable: str) -> tuple[Any, Any]:
        if f.var != variable:
            return f, f
        return (~f.low, ~f.high) if f.negated else (f.low, f.high)

    layers, reached = [], {function}
    for variable in names:
        layers.append({f: halves(f, variable) for f in reached})
        reached = {half for pair in layers[-1].values() for half in pair}
    if strangers := {f.var for f in reached} - {None}:
        raise ValueError(f"the function depends on {min(strangers)}, which is not among the variables")

    nodes = [(len(order), 0, 0), (len(order), 1, 1)]
    number = {bdd.false: 0, bdd.true: 1}
    for at in reversed(range(len(order))):
        below, number = number, {}
        for f, (without, within) in layers.pop().items():
            number[f] = len(nodes) if below[within] else below[without]
            if below[within]:
                nodes.append((at, below[without], below[within]))
    level, low, high = map(list, zip(*nodes, strict=True))
    return order, level, low, high, number[function]


def _check_distinct(names: Sequence[str]) -> None:
    if len(set(names)) != len(names):
        raise ValueError("two variables have the same name")
