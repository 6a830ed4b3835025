import highspy
import pytest

from linkwright import Budget, OutOfBudget
from linkwright.design.trimming.integer_programs import Row, cheapest

TRIANGLE = [Row({a: 1, b: 1}, low=1) for a, b in ((0, 1), (1, 2), (0, 2))]


def test_a_finished_program_proves_its_bound():
    chosen, bound = cheapest([1, 1, 1], TRIANGLE, Budget())
    assert (len(chosen), bound) == (2, 2)


@pytest.mark.parametrize("status", ["kNotset", "kSolveError", "kPresolveError", "kUnknown", "kMemoryLimit"])
def test_a_failed_run_proves_nothing(status, monkeypatch):
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: getattr(highspy.HighsModelStatus, status))
    with pytest.raises(OutOfBudget):
        cheapest([1, 1, 1], TRIANGLE, Budget())


def test_the_end_of_the_budget_is_not_taken_for_no_answer(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kTimeLimit)
    assert cheapest([1, 1, 1], TRIANGLE, Budget(), seconds=60).bound == 2
    with pytest.raises(OutOfBudget, match="time"):
        cheapest([1, 1, 1], TRIANGLE, Budget(60))
