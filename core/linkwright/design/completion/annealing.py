"""Filling a loop's layout: the kernel anneals against a stand-in, and the judge's rulings tune that."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import accumulate
from math import inf
from random import Random

from linkwright.design.completion.choices import Choices
from linkwright.design.completion.geometry import geometry_of
from linkwright.design.completion.judging import Judge, Ruling
from linkwright.design.completion.layouts import Lines
from linkwright.design.completion.propagators import Lessons, StandIn
from linkwright.design.completion.wishes import WAYS, Fill, kinds_of
from linkwright.design.completion.witnesses import Witness, Witnesses
from linkwright.kernel.budget import Budget
from linkwright.kernel.filling.clue_moves import ClueChanger
from linkwright.kernel.filling.draft import Draft
from linkwright.kernel.filling.loop_moves import Router
from linkwright.model import EMPTY, Count
from linkwright.play import Level
from linkwright.play.rulebooks import TECHNIQUES, rulebook_for
from linkwright.solving.search import TooManyConflicts
from linkwright.vocabulary.filling import Method
from linkwright.vocabulary.techniques.rulebook import Rung

ROUNDS = (0, 1, 2, 3, 4, 6, 9, 14, 30)
"""The ladder of how far a stand-in follows a supposition."""
FIRST_STEP = 5
"""On that ladder, when any level will do."""
LARGE = 150
"""Cells. On a larger board, knowing inside from outside pays for itself."""
STARTING_CONFLICTS = 2000
# Costs and temperatures are in undecided edges.
SHARE_WEIGHT, LENGTH_WEIGHT, CLUE_WEIGHT, SPACING_WEIGHT = 20, 1.5, 10, 4
CLUMP_WEIGHT = 12  # clues that take cells settle a loop most easily side by side
CLUE_TEMPERATURE, LOOP_TEMPERATURE, POLISH_TEMPERATURE = 2, 2, 1.5
# These are numbers of windows, for each cell.
CLUE_PATIENCE, LOOP_PATIENCE, SHAPING, THINNING = 0.5, 1, 0.5, 2
THINNER = 0.97
"""A draft that stays too easy keeps this share of its clues."""
SQUEEZE_WEIGHT, SQUEEZE_TEMPERATURE, SQUEEZE_HALVING = 40, 1, 100
"""On 100 cells: what a clue beyond the wished number costs, and the idle windows that halve that cost."""


def aim(low: float = -inf, high: float = inf, weight: float = 0) -> dict[str, float]:
    return {"low": low, "high": high, "weight": weight}


def spacing_aim(count: int | None, weight: float = SPACING_WEIGHT) -> dict[str, float]:
    return aim() if count is None else aim(count, count, weight)


def _numbered_kinds(
    tokens: Collection[str], shares: Mapping[str, float]
) -> tuple[dict[str, list[int]], list[float]]:
    """Each token's kinds, and the share of each. A clue is of one kind, and perhaps of one way as well."""
    ways = {kind: share for kind, share in shares.items() if kind in WAYS.values()}
    others = {kind: share for kind, share in shares.items() if kind not in ways}
    kinds: dict[str, list[int]] = {token: [] for token in tokens}
    wanted: list[float] = []
    for group in (others, ways) if ways else (others,):
        numbers = {kind: number for number, kind in enumerate(group, len(wanted))}
        total = max(1.0, sum(group.values()))
        wanted += [*(share / total for share in group.values()), 1 - sum(group.values()) / total]
        for token in kinds.keys() - {EMPTY}:
            found = (numbers[kind] for kind in kinds_of(token) if kind in numbers)
            kinds[token].append(next(found, len(wanted) - 1))
    return kinds, wanted


class Annealing:
    def __init__(self, choices: Choices, judge: Judge, rng: Random, budget: Budget) -> None:
        self._choices, self._judge, self._rng, self._budget = choices, judge, rng, budget
        self._layout = layout = choices.layout
        self._wishes, self._filling, board = layout.wishes, layout.filling, layout.puzzle.board
        self._geometry = geometry_of(board, layout.lattice)
        self._size = len(board.cells)
        self._reach = TECHNIQUES[layout.puzzle.genre].reach_in(layout.puzzle)
        self._lessons = Lessons(choices)
        self._by_clues = self._filling.method is Method.CHANGE_CLUES and not (
            layout.optional or layout.lines or layout.crosses
        )
        level = self._wishes.level
        if level is None:
            self._solver = StandIn(choices, self._geometry, Rung.SINGLE, sides=self._size > LARGE)
            self._step = FIRST_STEP
        else:
            self._solver, self._step = self._stand_in(level)
            self._read_samples()
        self._novice, self._novice_step = None, 0
        if level is not None and level.rank:
            self._novice, self._novice_step = self._stand_in(list(Level)[level.rank - 1])
        clues = self._wishes.clues
        self._wished = clues - len(layout.given) if layout.optional and clues is not None else None
        """How many of the open cells should get a clue, if the setter cares."""
        self._draft = self._new_draft()
        self._rounds = self._setbacks = 0
        self.trouble: Sequence[int] = ()
        """The edges that the most promising failure left open."""

    def _stand_in(self, level: Level) -> tuple[StandIn, int]:
        top_rung, longest = self._reach[level]
        step = max(step for step, rounds in enumerate(ROUNDS) if rounds <= min(longest, 14))
        if self._size > 2 * LARGE:  # among so many chains, the longest is longer
            step = max(step - 2, min(step, 3))
        return StandIn(self._choices, self._geometry, top_rung, top_rung >= Rung.WHOLE_BOARD), step

    def _read_samples(self) -> None:
        """Shows the stand-ins the techniques of each option, among neighbours like itself."""
        choices = self._choices
        clues = [[i for i in options if choices.options[i].token != EMPTY] for options in choices.ranges]
        if self._filling.takes_cells:  # only a free cell shows what holds while it is free
            clues = clues[: len(self._layout.slots)]
        for turn in range(min(6, max(map(len, clues), default=1))):
            sample = choices.filled([options[turn % len(options)] for options in clues if options])
            self._lessons.read(rulebook_for(sample, True, self._budget))

    def _new_draft(self) -> Draft:
        choices, geometry, wishes = self._choices, self._geometry, self._wishes
        shares = dict(wishes.shares)
        if not (shares or wishes.avoid or wishes.only) and geometry.board.square:
            shares = dict(self._filling.shares)
        kinds, wanted = _numbered_kinds({option.token for option in choices.options}, shares)
        draft = Draft(
            geometry.places,
            self._solver.spots[: choices.frame.variable_count],
            [geometry.spot[cell] for cell in choices.cells],
            [0, *accumulate(map(len, choices.ranges))],
            [kinds[option.token] for option in choices.options],
            wanted,
            geometry.in_line,
            self._rng.getrandbits(64),
        )
        draft.solver = self._solver.kernel
        points = len(geometry.lattice.vertices)
        if wishes.length is None:
            draft.length = aim(self._filling.length * points, weight=LENGTH_WEIGHT)
        else:
            draft.length = aim(wishes.length * points - 1, wishes.length * points + 1, LENGTH_WEIGHT)
        if wishes.turns is not None:
            draft.bends = aim(wishes.turns - 0.01, wishes.turns + 0.01, points / 2)
        self._aim_at_spacing(draft)
        return draft

    def _aim_at_spacing(self, draft: Draft) -> None:
        geometry, wishes = self._geometry, self._wishes
        rim, again = list(map(geometry.board.on_rim, geometry.board.cells)), self._filling.rim_pairs - 1
        beside = [
            others + again * [other for other in others if rim[here] and rim[other]]
            for here, others in enumerate(geometry.beside)
        ]
        draft.set_neighbours(beside, geometry.corners, {geometry.spot[c] for c in self._layout.given}, rim)
        draft.touching = spacing_aim(
            wishes.touching, CLUMP_WEIGHT if self._filling.takes_cells else SPACING_WEIGHT
        )
        draft.cornering, draft.rim = spacing_aim(wishes.cornering), spacing_aim(wishes.rim)
        draft.alike = aim(wishes.alike or 0, weight=SPACING_WEIGHT)

    @cached_property
    def _witnesses(self) -> Witnesses:
        return Witnesses(self._choices, self._rng, self._budget)

    @cached_property
    def _router(self) -> Router:
        choices, layout = self._choices, self._layout
        rules = StandIn(choices, self._geometry, Rung.SINGLE, sides=False)
        rules.add(choices.steering)
        rules.add([Count((edge,), 1, 1, "line") for edge in layout.lines])
        rules.add([Count((edge,), 0, 0, "cross") for edge in layout.crosses])
        images = self._geometry.images(self._wishes.symmetry if layout.optional else "none")
        return Router(self._draft, rules.kernel, set(choices.presence.values()), images)

    def round(self) -> Fill | None:
        """One go at a fill, from a fresh start."""
        self._rounds += 1
        self._tune()
        self._draft.shortfall, self._draft.novice = aim(), None
        self._draft.share_weight = SHARE_WEIGHT * 0.5**self._setbacks
        self._draft.shortest = 0.85 * self._judge.worth.least
        if not (self._change_clues() if self._by_clues and self._rounds % 4 else self._move_loop()):
            if self._draft.undecided() and not 0 < len(self.trouble) <= len(self._draft.undecided()):
                self.trouble = self._draft.undecided()
            self._step = min(self._step + 1, len(ROUNDS) - 1) if self._wishes.level is None else self._step
            self._judge.worth.relent()
            self._setbacks += 1
            return None
        self._polish()
        covers = self._wished is not None and self._filling.takes_cells  # the clues alone shorten the loop
        if not (covers or self._judge.worth.admits(self._lines())):
            self._judge.worth.relent()
            return None
        return self._settle()

    def _windows(self, for_each_cell: float) -> int:
        return 1 + int(for_each_cell * self._size)

    def _thinning(self) -> int:
        """Suppositions on a large board make each window dear."""
        dear = self._size > LARGE and ROUNDS[self._step] > 0
        return self._windows(THINNING * (LARGE / self._size if dear else 1)) + (0 if dear else 300)

    def _tune(self) -> None:
        for stand_in, step in (self._solver, self._step), (self._novice, self._novice_step):
            if stand_in is not None:
                stand_in.study(self._lessons.all)
                stand_in.suppose(ROUNDS[step])

    def _lines(self) -> Lines:
        edges = len(self._geometry.lattice.edges)
        return Lines(variable for variable in self._draft.on() if variable < edges)

    def _change_clues(self) -> bool:
        if self._rounds % 4 == 1 or self._size <= LARGE:
            self._draft.start([-1] * len(self._choices.cells))
        patience = self._windows(CLUE_PATIENCE) + 60
        return ClueChanger(self._draft).solve(patience, CLUE_TEMPERATURE, self._budget)

    def _move_loop(self) -> bool:
        if (start := self._start()) is None:
            return False
        draft, wanted = self._draft, self._filling.density * self._size - len(self._layout.given)
        draft.start(start.chosen, start.on)
        draft.clues = aim(wanted, wanted, 1 if self._layout.optional else 0)
        if self._wished is not None:
            draft.clues = aim(self._wished, self._wished, CLUE_WEIGHT)
        self._router.shape(self._windows(SHAPING), 1, self._budget)
        self._judge.worth.could_reach(self._lines())
        if self._wished is not None and self._squeeze(self._wished):
            return True
        draft.clues = aim(high=wanted, weight=0.5 if self._layout.optional else 0)
        return self._router.solve(self._windows(LOOP_PATIENCE) + 100, LOOP_TEMPERATURE, self._budget)

    def _squeeze(self, clues: int) -> bool:
        """Solves with about so many clues, and allows more only while that fails.

        It does without suppositions, which are slowest where they get nowhere.
        """
        self._solver.suppose(0)
        scale = min(1, 100 / self._size)
        self._draft.clues = aim(clues, clues, max(1.5 * CLUE_WEIGHT, SQUEEZE_WEIGHT * scale))
        halving = SQUEEZE_HALVING * max(0.1, scale**1.3)
        patience = int(5 * halving) + 100
        solved = self._router.solve(patience, SQUEEZE_TEMPERATURE, self._budget, 0.5 ** (1 / halving))
        if solved:
            self._draft.clues = aim(clues, clues, CLUE_WEIGHT)
            self._router.polish(self._windows(1) + 200, POLISH_TEMPERATURE, self._budget)
        self._tune()
        return solved

    def _start(self) -> Witness | None:
        """A solution near a winding loop, through a few edges picked at random if that can be."""
        lattice, rng = self._geometry.lattice, self._rng
        for picked in (4, 2, 1, 0):
            with suppress(TooManyConflicts):
                drawn = rng.sample(range(len(lattice.edges)), min(picked, len(lattice.edges)))
                if found := self._witnesses.find(
                    STARTING_CONFLICTS * self._rounds, lattice.winding_loop, drawn
                ):
                    return found
        return None

    def _polish(self) -> None:
        """Thins the clues, and brings the solution nearer to the wishes."""
        draft, wishes, layout = self._draft, self._wishes, self._layout
        if self._wished is not None:
            draft.clues = aim(self._wished, self._wished, CLUE_WEIGHT)
            if self._puzzle_the_novice() or ROUNDS[self._step]:
                windows = self._windows(min(1, LARGE / self._size))
                self._router.polish(windows, POLISH_TEMPERATURE, self._budget)
        elif layout.optional:
            draft.clues = aim(high=0, weight=CLUE_WEIGHT)
            self._router.polish(self._thinning(), POLISH_TEMPERATURE, self._budget)
        elif wishes.length or wishes.turns or wishes.shares or not self._judge.worth.admits(self._lines()):
            self._router.polish(self._size // 2 + 100, 0.5, self._budget)

    def _puzzle_the_novice(self) -> bool:
        """From now on it costs that the level below gets far."""
        if self._novice:
            self._draft.novice = self._novice.kernel
            self._draft.shortfall = aim(len(self._geometry.lattice.edges) / 4, weight=0.5)
        return self._novice is not None

    def _rule(self) -> Ruling:
        ruling = self._judge.rule(self._choices.filled(self._draft.options()), self._lines())
        if ruling.book and not ruling.fill and self._wishes.level:
            self._lessons.read(ruling.book)
        return ruling

    def _mend(self, ruling: Ruling, more: int) -> Ruling:
        """Tries a change where the level is stuck, with so many more clues if they are counted."""
        draft = self._draft
        before, clues = (draft.options(), draft.on()), draft.clue_count
        if self._wished is not None:
            draft.clues = aim(clues + more, clues + 4 * more, CLUE_WEIGHT)
        self._router.polish(2, 4, self._budget, ruling.trouble)
        other = self._rule()
        if (len(other.trouble), draft.clue_count) <= (len(ruling.trouble), clues):
            return other
        draft.start(*before)
        return ruling

    def _settle(self) -> Fill | None:
        """Changes a draft that the stand-in can finish, until it is of the level."""
        draft, ruling = self._draft, self._rule()
        for turn in range(10 + self._size // 20):
            if ruling.fill:
                break
            self._tune()
            if ruling.trouble:
                ruling = self._mend(ruling, more=turn % 2)
                continue
            if ruling.too_easy and self._novice:
                if draft.novice is not None:
                    self._novice_step = min(self._novice_step + 1, max(0, self._step - 1))
                    self._tune()
                self._puzzle_the_novice()
                if self._wished is not None and turn:
                    draft.clues = aim(high=int(THINNER * draft.clue_count), weight=CLUE_WEIGHT)
            self._router.polish(self._size // 8 + 1, 2, self._budget)
            ruling = self._rule()
        if ruling.trouble:
            self._step = max(self._step - 1, 0)
        elif ruling.too_easy:
            self._step = min(self._step + 1, len(ROUNDS) - 1)
        return ruling.fill
