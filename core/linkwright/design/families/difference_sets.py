"""Every minimal difference set of a solution: the least sets of clues that some rival breaks."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from linkwright.boards import Lattice
from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams.clue_sets import differences
from linkwright.model import Clue, Constraint, Model
from linkwright.model.family import Family
from linkwright.solving.sweeps.automata import BROKEN, automaton
from linkwright.solving.sweeps.planning import diagram, with_other_variables
from linkwright.solving.sweeps.running import assign_slots


def clue_automaton(rules: Sequence[Constraint], rank: Mapping[int, int]) -> Iterator[tuple[int, list[int]]]:
    """For each step that a clue reads, a table from 2 * state + value to its next state.

    It starts in state 0, which after the first step means that one of its rules is broken.
    """
    steps: dict[int, list[tuple[int, Sequence[int]]]] = {}
    for number, rule in enumerate(rules):
        for variable, table in zip(*automaton(rule, rank, frozenset()), strict=True):
            steps.setdefault(rank[variable], []).append((number, table))

    def after(codes: tuple[int, ...] | None, step: int, value: int) -> tuple[int, ...] | None:
        if codes is None:
            return None
        onward = list(codes)
        for number, table in steps[step]:
            onward[number] = table[2 * codes[number] + value]
        return None if BROKEN in onward else tuple(onward)

    states: Collection[tuple[int, ...] | None] = [(0,) * len(rules)]
    for step in sorted(steps):
        numbers: dict[tuple[int, ...] | None, int] = {None: 0}
        moves = (after(codes, step, value) for codes in states for value in (0, 1))
        yield step, [numbers.setdefault(codes, len(numbers)) for codes in moves]
        states = numbers


def diagonal_order(model: Model) -> list[int] | None:
    """For a board as tall as it is wide, where only the middle diagonal is as long as a row."""
    graph = model.graph
    if not (isinstance(graph, Lattice) and graph.square):
        return None
    rows, cols = ({point[axis] for point in graph.vertices} for axis in (0, 1))
    if len(rows) != len(cols) or len(graph.vertices) != len(rows) * len(cols):
        return None
    places = [[(r + c, r) for r, c in edge] for edge in graph.edges]
    return with_other_variables(model, sorted(range(len(places)), key=places.__getitem__))


def difference_sets(
    model: Model,
    lines: frozenset[int],
    candidates: Collection[Clue],
    required: Collection[Clue],
    budget: Budget,
) -> Family:
    """Over the candidates, for the rivals that fit the required clues. The lines must solve the model."""
    drawings = diagram(model.keeping(required), budget, diagonal_order(model))
    rank = {variable: step for step, variable in enumerate(drawings.variables)}
    rules: dict[Clue, list[Constraint]] = {clue: [] for clue in candidates}
    for rule in model.constraints:
        if rule.clue in rules:
            rules[rule.clue].append(rule)
    automata = {clue: list(clue_automaton(some, rank)) for clue, some in rules.items()}
    spans = {clue: (tables[0][0], tables[-1][0]) for clue, tables in automata.items() if tables}
    slots, slot_count = assign_slots(spans, 0)
    clues = sorted(candidates, key=lambda clue: spans.get(clue, (-1, -1))[::-1], reverse=True)

    readings: list[list[tuple[int, int, list[int]]]] = [[] for _ in rank]
    for level, clue in reversed(list(enumerate(clues))):
        for step, table in automata[clue]:
            readings[step].append((slots[clue], level if step == spans[clue][1] else -1, table))
    on = model.completed(lines)
    wanted = [variable in on for variable in rank]
    return Family(clues, differences(drawings.diagram, wanted, readings, slot_count, len(clues), budget))
