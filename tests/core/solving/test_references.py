import linkwright as lw
from truth import shared_lines


def test_counts_made_by_graphillion():
    cases = [case for case in shared_lines("cases/counts.jsonl") if len(case["grid"]) <= 8]
    assert cases
    for case in cases:
        puzzle = lw.Puzzle(case["genre"], case["grid"], rules=["fill"] * case.get("fill", False))
        assert lw.count(puzzle) == int(case["count"]), case["id"]
