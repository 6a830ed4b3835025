from dataclasses import replace
from threading import Timer

import pytest

import linkwright as lw
from linkwright.boards import board_of
from linkwright.genres import model_of
from linkwright.solving import Search

HUGE = lw.Puzzle.blank("slitherlink", 30, 30)


def cause_of(job):
    with pytest.raises(lw.OutOfBudget) as stop:
        job()
    return stop.value.cause


def test_a_count_stops_at_each_limit():
    assert cause_of(lambda: lw.count(HUGE, lw.Budget(0.2))) == "time"
    lattice = board_of(20, 20).centres
    assert (
        cause_of(lambda: lw.count_subgraphs(lattice, "cycles", budget=lw.Budget(memory=2 << 20))) == "memory"
    )
    assert cause_of(lambda: lw.subgraphs(lattice, "cycles", budget=lw.Budget(memory=2 << 20))) == "memory"


def test_another_thread_cancels_a_sweep():
    budget = lw.Budget()
    Timer(0.1, budget.cancel).start()
    assert (
        cause_of(lambda: lw.count_subgraphs(board_of(30, 30).centres, "cycles", budget=budget)) == "cancelled"
    )


def test_a_spent_budget_is_unknown_and_never_none():
    budget = lw.Budget()
    budget.cancel()
    for puzzle in (HUGE, lw.Puzzle("numberlink", ["1--", "---", "--1"])):
        assert lw.solve(puzzle, budget) == lw.Answer(lw.Verdict.UNKNOWN, (), "Cancelled.")


def test_a_part_ends_with_its_whole():
    whole = lw.Budget(memory=100)
    part = whole.part(60, memory=200)
    whole.cancel()
    assert (cause_of(part.check), part.memory) == ("cancelled", 100)


def test_a_sweep_reports_its_progress():
    seen = []
    budget = lw.Budget(on_progress=lambda _, done, total: seen.append((done, total)))
    lw.count_subgraphs(board_of(3, 3).centres, "cycles", budget=budget)
    assert len(seen) > 3 and seen == sorted(set(seen)) and {total for _, total in seen} == {12}


def test_a_sparse_draft_gets_its_verdict_without_a_diagram():
    assert lw.solve(HUGE.with_tokens({(3, 3): "3"}), lw.Budget(memory=20 << 20)).verdict == "multiple"


def test_chessboard_parity_is_seen_with_its_reason():
    pair = lw.Puzzle.blank("numberlink", 16, 16).with_tokens({(0, 0): "1", (15, 15): "1"})
    for puzzle in (lw.Puzzle.blank("simpleloop", 17, 17), replace(pair, rules={"fill"})):
        answer = lw.solve(puzzle, lw.Budget(20))
        assert answer.verdict == "none"
        assert "chessboard" in answer.reason


@pytest.mark.parametrize("tiling", ["square", "hexagon"])
def test_pairs_that_alternate_around_the_rim_are_seen_to_cross(tiling):
    blank = lw.Puzzle.blank("numberlink", 40, 40, tiling=tiling)
    crossing = blank.with_tokens({(0, 9): "1", (39, 20): "1", (12, 0): "2", (30, 39): "2"})
    answer = lw.solve(crossing, lw.Budget(20))
    assert answer.verdict == "none"
    assert "would cross" in answer.reason
    assert lw.solve(crossing.with_tokens({(30, 39): "-", (30, 38): "2"})).verdict == "multiple"


def test_building_a_search_heeds_the_budget():
    model = model_of(lw.Puzzle.blank("simpleloop", 60, 60))
    assert cause_of(lambda: Search(model, budget=lw.Budget(0))) == "time"
    assert cause_of(lambda: Search(model, budget=lw.Budget(memory=1 << 20))) == "memory"


def test_a_counter_that_would_not_fit_is_never_built():
    one_region = lw.Puzzle.blank("detour", 60, 60).with_tokens({(0, 0): "3000"})
    assert lw.solve(one_region, lw.Budget(memory=50 << 20)).reason == "The memory limit was reached."


def test_a_budget_that_watches_the_process_sees_memory_that_nobody_declared():
    budget = lw.Budget(60, memory=20 << 20)
    budget.watch_process()
    hoard = []

    def grow():
        while True:
            hoard.extend(b"x" * (1 << 20) for _ in range(len(hoard) < 300))
            budget.part().check()

    assert cause_of(grow) == "memory"
