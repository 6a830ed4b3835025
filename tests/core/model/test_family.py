import pickle
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from math import comb
from random import Random

import pytest
from dd import autoref

from linkwright.errors import OutOfBudget
from linkwright.kernel.budget import Budget
from linkwright.model.family import Family

SEEDS = range(60)


def random_sets(rng, variables):
    share = rng.random()
    return {frozenset(v for v in variables if rng.random() < share) for _ in range(rng.choice([0, 1, 5, 40]))}


def random_family(rng):
    variables = rng.sample("abcdefgh", rng.randint(0, 8))
    sets = random_sets(rng, variables)
    return Family.of(variables, sets), sets


def power_set(size):
    children = [0, 1, *range(1, size + 1)]
    return Family.from_nodes(range(size), [size, size, *range(size)[::-1]], children, children, size + 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_reads_like_a_set_of_sets(seed):
    rng = Random(seed)
    family, sets = random_family(rng)
    assert Counter(family) == Counter(sets) == Counter(family.shuffled(rng))
    assert (family.count(), bool(family)) == (len(sets), bool(sets))
    assert [family.nth(i) for i in range(len(sets))] == list(family)
    assert family.sizes() == Counter(map(len, sets))
    assert family.frequencies() == {v: sum(v in s for s in sets) for v in family.variables}
    for other in random_sets(rng, "abcdefghz") | sets:
        assert (other in family) == (other in sets)
    assert pickle.loads(pickle.dumps(family)) == family
    with pytest.raises(IndexError):
        family.nth(len(sets))


@pytest.mark.parametrize("seed", SEEDS)
def test_algebra_across_different_variables_and_orders(seed):
    rng = Random(seed)
    (f, a), (g, b) = random_family(rng), random_family(rng)
    assert (set(f | g), set(f & g), set(f - g)) == (a | b, a & b, a - b)
    assert (f == g) == (a == b)
    assert (f | g) - (g - f) == f


@pytest.mark.parametrize("seed", SEEDS)
def test_filters(seed):
    rng = Random(seed)
    family, sets = random_family(rng)
    some = frozenset(rng.sample("abcdefgh", rng.randint(0, 3)))
    assert set(family.including(some)) == {s for s in sets if some <= s}
    assert set(family.excluding(some)) == {s for s in sets if not some & s}
    assert Counter(family.projected(some)) == Counter({s & some for s in sets})
    least, most = rng.randint(-1, 4), rng.randint(-1, 9)
    assert set(family.sized(least, most)) == {s for s in sets if least <= len(s) <= most}
    assert set(family.minimal()) == {s for s in sets if not any(t < s for t in sets)}
    groups = [set(family.variables[0::3]), set(family.variables[1::4]) - set(family.variables[0::3])]
    assert set(family.tied(groups)) == {s for s in sets if all(g <= s or not g & s for g in groups)}


@pytest.mark.parametrize("seed", SEEDS)
def test_cheapest_first(seed):
    rng = Random(seed)
    family, sets = random_family(rng)
    weights = {v: rng.randint(-3, 5) for v in family.variables}
    cost = {s: sum(map(weights.get, s)) for s in sets}
    listed = list(family.cheapest_first(weights))
    assert Counter(listed) == Counter(sets)
    assert [cost[s] for s in listed] == sorted(cost.values())
    assert set(family.cheapest(weights)) == {s for s in sets if cost[s] == min(cost.values())}


@pytest.mark.parametrize("seed", range(20))
def test_agrees_with_dd(seed):
    rng = Random(seed)
    bdd = autoref.BDD()
    bdd.declare(*rng.sample("abcdefgh", 8))
    f, g = (Family.of("abcdefgh", random_sets(rng, "abcdefgh")) for _ in range(2))
    u, v = f.to_dd(bdd), g.to_dd(bdd)
    assert bdd.count(u, 8) == f.count()
    assert ((f | g).to_dd(bdd), (f & g).to_dd(bdd), (f - g).to_dd(bdd)) == (u | v, u & v, u & ~v)
    assert set(Family.from_dd(u, "abcdefgh")) == set(f)
    assert Family.from_dd(~u, "abcdefghi").count() == 2 * (256 - f.count())


def test_a_function_of_other_variables_is_refused():
    bdd = autoref.BDD()
    bdd.declare("a", "b")
    with pytest.raises(ValueError, match="depends on a"):
        Family.from_dd(bdd.add_expr("a & b"), "b")


def test_numbers_outgrow_machine_words():
    family = power_set(300)
    assert family.count() == 2**300
    assert family.sizes() == {size: comb(300, size) for size in range(301)}
    half = family.sized(150, 150)
    assert half.count() == comb(300, 150)
    assert set(half.frequencies().values()) == {comb(299, 149)}
    for index in (0, 2**64 - 1, 2**64, 2**128, 3**180, 2**300 - 1):
        assert sum(1 << 299 - v for v in family.nth(index)) == index
    assert half.nth(half.count() - 1) == frozenset(range(150))


def test_sampling_is_uniform():
    family, rng = Family.of("abc", ["", "a", "ab", "ac", "abc"]), Random(1)
    drawn = Counter(family.sample(rng) for _ in range(5000))
    assert len(drawn) == 5
    assert all(900 < times < 1100 for times in drawn.values())


def test_deep_diagrams_fit_a_small_stack():
    depth = 80_400
    evens, most, everything = (frozenset(range(*r)) for r in ((0, depth, 2), (depth - 1,), (depth,)))

    def work():
        f, g = Family.of(range(depth), [evens, most]), Family.of(range(depth), [most, everything])
        both = f | g
        assert (set(both), set(f & g), set(f - g)) == ({evens, most, everything}, {most}, {evens})
        assert set(both.minimal()) == set(both.sized(1, depth // 2)) == {evens}
        assert both.sizes() == {depth // 2: 1, depth - 1: 1, depth: 1}
        assert both.frequencies()[depth - 1] == 1
        assert next(both.cheapest_first({1: -1, depth - 1: 1})) == most
        assert both.projected(range(1, depth, 2)).count() == 3
        assert both.nth(2) == everything
        assert power_set(30_000).including([7]).count() == 2**29_999

    usual = threading.stack_size(256 * 1024)
    try:
        with ThreadPoolExecutor(1) as pool:
            pool.submit(work).result()
    finally:
        threading.stack_size(usual)


def test_threads_share_a_family():
    family = power_set(120)
    with ThreadPoolExecutor(4) as pool:
        counts = list(pool.map(lambda size: family.sized(size, size).minimal().count(), range(40)))
    assert counts == [comb(120, size) for size in range(40)]


def test_listing_is_lazy():
    family = power_set(200)
    assert len(set(islice(family, 50))) == len(set(islice(family.shuffled(Random(0)), 50))) == 50
    lightest = islice(family.cheapest_first(dict.fromkeys(range(200), 1)), 202)
    assert [len(members) for members in lightest] == [0, *[1] * 200, 2]


@pytest.mark.parametrize(("limit", "cause"), [({"memory": 1 << 20}, "memory"), ({"seconds": 0.02}, "time")])
def test_a_budget_ends_a_blow_up(limit, cause):
    with pytest.raises(OutOfBudget) as stop:
        power_set(100).tied([(i, 99 - i) for i in range(50)], Budget(**limit))
    assert stop.value.cause == cause


@pytest.mark.parametrize(
    "nodes",
    [
        ([1, 1, 0], [0, 1, 0], [0, 1, 2], 2),
        ([1, 1, 0], [0, 1, 1], [0, 1, 0], 2),
        ([1, 1, 1], [0, 1, 0], [0, 1, 1], 2),
        ([1, 1], [0, 1], [0, 1], 2),
    ],
)
def test_unsound_nodes_are_refused(nodes):
    with pytest.raises(ValueError, match="not a zero-suppressed diagram"):
        Family.from_nodes("a", *nodes)
