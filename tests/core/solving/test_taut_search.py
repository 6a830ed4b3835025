"""The search for taut solutions against exact counts, on boards too large for brute force."""

from random import Random

import pytest

import linkwright as lw
from linkwright.genres import model_of
from linkwright.kernel.search.taut_paths import TautSearch
from linkwright.solving import Search
from linkwright.solving.links.routes import rerouted
from linkwright.solving.links.views import views_of
from linkwright.solving.sweeps.planning import count_given


def tangle(rng):
    """The ends of random lines that never touch themselves. Most such boards have very few solutions."""
    blank = lw.Puzzle.blank("numberlink", rng.randint(2, 7), rng.randint(3, 8))
    blank = blank.with_tokens(dict.fromkeys(rng.sample(blank.board.cells, rng.choice([0, 0, 2])), "#"))
    near, free, ends = blank.board.neighbours, set(blank.board.cells), []
    for start in rng.sample(sorted(free), len(free)):
        line = [start] if start in free else []
        while line and (
            onward := [c for c in near(line[-1]) if c in free - {*line} and not {*near(c)} & {*line[:-1]}]
        ):
            line.append(rng.choice(onward))
        if len(line) > 2 or (len(line) == 2 and not ends):
            free -= set(line)
            ends += [line[0], line[-1]]
    if ends and rng.random() < 0.2:
        ends[0], ends[-1] = ends[-1], ends[0]
    return blank.with_tokens({cell: str(i // 2 + 1) for i, cell in enumerate(ends)})


def found_by(view, **options):
    search = TautSearch(view.grid, **options)
    found = list(view.solutions(search, 10**9, lw.Budget()))
    assert search.finished
    return found


@pytest.mark.parametrize("seed", range(4))
def test_every_view_gives_the_verdict_of_the_exact_count(seed):
    rng, budget, met = Random(seed), lw.Budget(), set()
    for _ in range(100):
        model = model_of(puzzle := tangle(rng))
        graph, pairs = model.graph, model.topology.pairs
        known = Search(model).probe(budget)
        truth = min(2, 0 if known is None else count_given(model, known, budget))
        met.add(truth)
        assert len(lw.solve(puzzle).solutions) == truth, puzzle
        for view in views_of(graph, pairs):
            found = found_by(view)
            assert all(map(model.accepts, found)), puzzle
            movable = (
                len(found) == 1 and next(rerouted(graph, pairs, found[0], set(), budget), None) is not None
            )
            assert min(2, len(found) + movable) == truth, puzzle
    assert met == {0, 1, 2}


def test_a_guess_finds_just_the_solutions_with_few_empty_cells():
    rng = Random(9)
    for _ in range(60):
        model = model_of(tangle(rng))
        for view in views_of(model.graph, model.topology.pairs):
            least_edges = len(model.graph.vertices) - len(model.topology.pairs) - 3
            expected = {lines for lines in found_by(view) if len(lines) >= least_edges}
            assert set(found_by(view, spare_cells=3)) == expected


def test_a_sample_estimates_the_whole_search():
    blank = lw.Puzzle.blank("numberlink", 12, 12)
    cells = Random(2).sample([(r, c) for r in range(2, 10) for c in range(2, 10)], 12)
    model = model_of(blank.with_tokens({cell: str(i // 2 + 1) for i, cell in enumerate(cells)}))
    view = views_of(model.graph, model.topology.pairs)[0]
    whole, trial = TautSearch(view.grid), TautSearch(view.grid, sample=64)
    for search in (whole, trial):
        while search.run(lw.Budget(), 10**9):
            pass
    assert 2 * trial.steps < whole.steps
    assert trial.estimate == pytest.approx(whole.steps, rel=0.5)


def test_a_board_of_the_largest_size_is_decided():
    wide = lw.Puzzle.blank("numberlink", 200, 200).with_tokens({(0, 0): "1", (0, 2): "1"})
    assert lw.solve(wide).verdict == "multiple"
