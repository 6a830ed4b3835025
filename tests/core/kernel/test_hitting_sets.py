"""The hitting-set kernels against brute force."""

from random import Random

import pytest

from linkwright import Budget, OutOfBudget
from linkwright.design.trimming.quotas import Quotas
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


def test_all_128_elements_can_be_used():
    ring = [1 << e | 1 << (e + 1) % 128 for e in range(128)]
    for cap, possible in ((64, True), (63, False)):
        proof = Proof([[1] * 128], [cap])
        proof.add(ring)
        assert (proof.advance(Budget()) is not None) == possible


def test_quotas_hold_for_every_hitting_set_and_change_no_answer():
    for seed in range(30):
        rng, size = Random(seed), 12
        sets = {sum(1 << e for e in rng.sample(range(size), rng.randint(2, 3))) for _ in range(40)}
        hitting = [chosen for chosen in range(1 << size) if all(chosen & s for s in sets)]
        quotas = Quotas(size, rng, Budget())
        quotas.gather(sets, 400)
        assert quotas.least
        for mask, least in quotas.least.items():
            assert min((chosen & mask).bit_count() for chosen in hitting) >= least > 1
        fewest = min(map(int.bit_count, hitting))
        for cap in (fewest - 1, fewest):
            proof = Proof([[1] * size], [cap])
            proof.add(sets)
            proof.add_quotas(quotas.least)
            assert (proof.advance(Budget()) in hitting) == (cap == fewest)


def test_a_cancelled_proof_claims_nothing():
    budget = Budget()
    budget.cancel()
    with pytest.raises(OutOfBudget):
        Proof([[1]], [1]).advance(budget)
