"""The hitting-set kernels against brute force."""

from random import Random

import pytest

from linkwright import Budget, OutOfBudget
from linkwright.kernel.search.hitting_set_bounds import Proof
from linkwright.kernel.search.hitting_sets import Cover


def random_problem(rng):
    size = rng.randint(1, 11)
    costs = [[rng.choice([0, 1, 1, 1, 2]) for _ in range(size)] for _ in range(rng.randint(1, 3))]
    caps = [rng.randint(0, size) for _ in costs]
    sets = [
        sum(1 << e for e in rng.sample(range(size), rng.randint(1, min(4, size)))) for _ in range(2 * size)
    ]

    def fits(chosen):
        spent = (sum(cost for e, cost in enumerate(row) if chosen >> e & 1) for row in costs)
        return all(chosen & s for s in sets) and all(map(int.__le__, spent, caps))

    return costs, caps, sets, fits, any(map(fits, range(1 << size)))


def test_a_proof_fed_one_set_at_a_time_agrees_with_brute_force():
    outcomes = set()
    for seed in range(400):
        costs, caps, sets, fits, possible = random_problem(Random(seed))
        proof = Proof(costs, caps)
        while (chosen := proof.advance(Budget())) is not None and not fits(chosen):
            proof.add([next(s for s in sets if not s & chosen)])
        assert (chosen is not None) == possible, seed
        outcomes.add(possible)
    assert outcomes == {True, False}


def test_local_search_finds_a_set_just_where_there_is_one():
    for seed in range(200):
        costs, caps, sets, fits, possible = random_problem(Random(seed))
        cover = Cover(costs, caps, 0, seed)
        cover.add(sets)
        chosen = cover.walk(2000, Budget())
        assert fits(chosen) if possible else chosen is None, seed


def test_all_64_elements_can_be_used():
    ring = [1 << e | 1 << (e + 1) % 64 for e in range(64)]
    for cap, possible in ((32, True), (31, False)):
        proof = Proof([[1] * 64], [cap])
        proof.add(ring)
        assert (proof.advance(Budget()) is not None) == possible


def test_a_cancelled_proof_claims_nothing():
    budget = Budget()
    budget.cancel()
    with pytest.raises(OutOfBudget):
        Proof([[1]], [1]).advance(budget)
