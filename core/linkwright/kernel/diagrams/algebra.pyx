"""Diagrams made from diagrams. Each call has a store of its own, so any number of threads may call."""

from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.store cimport (
    AT_LEAST,
    AT_MOST,
    ATTACH,
    DIFFERENCE,
    EMPTY_SET,
    INTERSECTION,
    MATCHING,
    NO_SETS,
    NOT_CONTAINING,
    TIED,
    UNION,
    Node,
    Store,
)

OPERATIONS = {"|": UNION, "&": INTERSECTION, "-": DIFFERENCE}


cdef Store store_for(diagram, Budget budget):
    return Store(diagram[0][NO_SETS], budget)


cdef vector[int] terminals(Store store, int root):
    """Room for what becomes of each node of a diagram. The terminals stay as they are."""
    cdef vector[int] results
    store.other_bytes += root * sizeof(int)
    with nogil:
        results.resize(root + 2)
    results[EMPTY_SET] = EMPTY_SET
    return results


def combined(str sign, first, second, Budget budget):
    cdef Store store = store_for(first, budget)
    cdef int operation = OPERATIONS[sign], f = store.load(first), g = store.load(second)
    with nogil:
        f = store.apply(operation, f, g)
    return store.export(f)


def listed(int levels, sets, Budget budget):
    """The diagram of these sets, each a list of levels in falling order."""
    cdef Store store = Store(levels, budget)
    cdef int root = NO_SETS, chain, level
    cdef vector[int] members
    for members in sets:
        with nogil:
            chain = EMPTY_SET
            for level in members:
                chain = store.node(level, NO_SETS, chain)
            root = store.apply(UNION, root, chain)
    return store.export(root)


def restricted(diagram, vector[int] wanted, vector[int] unwanted, Budget budget):
    """The sets that hold every wanted level and no unwanted one."""
    cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
    cdef int n, at, without, within, root = diagram[3]
    cdef Store store = store_for(diagram, budget)
    cdef vector[int] results = terminals(store, root)
    cdef vector[int] wanted_above = vector[int](store.levels + 1)
    cdef vector[char] barred = vector[char](store.levels)
    with nogil:
        for at in wanted:
            wanted_above[at + 1] = 1
        for at in unwanted:
            barred[at] = True
        for at in range(store.levels):
            wanted_above[at + 1] += wanted_above[at]
        for n in range(2, root + 1):
            store.tick()
            at, without, within = level[n], NO_SETS, NO_SETS
            if wanted_above[level[low[n]]] == wanted_above[at]:
                without = results[low[n]]
            if wanted_above[level[high[n]]] == wanted_above[at + 1] and not barred[at]:
                within = results[high[n]]
            results[n] = store.node(at, without, within)
    return store.export(NO_SETS if wanted_above[level[root]] else results[root])


def moved(diagram, vector[int] places, int levels, Budget budget):
    """Each level goes to its own new place among `levels`, or is left out of the sets if that is -1."""
    cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
    cdef int n, place, without, within, root = diagram[3]
    cdef Store store = Store(levels, budget)
    cdef vector[int] results = terminals(store, root)
    with nogil:
        for n in range(2, root + 1):
            store.tick()
            place, without, within = places[level[n]], results[low[n]], results[high[n]]
            if 0 <= place < min(store.nodes[without].level, store.nodes[within].level):
                results[n] = store.node(place, without, within)
            else:
                if place >= 0:
                    within = store.apply(ATTACH, within, place)
                results[n] = store.apply(UNION, without, within)
    return store.export(results[root])


def satisfying(diagram, condition, vector[int] places, Budget budget):
    """The sets whose part on these rising levels is in `condition`, which has just those levels."""
    cdef const int[::1] level = condition[0], low = condition[1], high = condition[2]
    cdef int n, root = condition[3]
    cdef Store store = store_for(diagram, budget)
    cdef int sets = store.load(diagram)
    cdef vector[int] results = terminals(store, root)
    with nogil:
        store.read.resize(store.levels)
        for n in places:
            store.read[n] = True
        for n in range(2, root + 1):
            results[n] = store.node(places[level[n]], results[low[n]], results[high[n]])
        sets = store.apply(MATCHING, sets, results[root])
    return store.export(sets)


def minimal(diagram, bint upward_closed, Budget budget):
    """A set with a node's level is minimal if the rest of it is, and holds no set of the low child."""
    cdef Store store = store_for(diagram, budget)
    cdef int n, within, root = store.load(diagram)
    cdef vector[int] results = terminals(store, root)
    cdef Node node
    # If the high child has every set of the low one, its minimal sets can hold those only by being them.
    cdef int pruning = DIFFERENCE if upward_closed else NOT_CONTAINING
    with nogil:
        for n in range(2, root + 1):
            node = store.nodes[n]
            within = store.apply(pruning, results[node.high], results[node.low])
            results[n] = store.node(node.level, results[node.low], within)
    return store.export(results[root])


def sized(diagram, int least, int most, Budget budget):
    cdef Store store = store_for(diagram, budget)
    cdef int root = store.load(diagram)
    with nogil:
        root = store.apply(AT_LEAST, store.apply(AT_MOST, root, most), least)
    return store.export(root)


def tied(diagram, groups, Budget budget):
    """The sets that hold all or none of each group. Groups are disjoint lists of rising levels."""
    cdef Store store = store_for(diagram, budget)
    cdef int root = store.load(diagram)
    store.next_tied.assign(store.levels, -1)
    store.follows.resize(store.levels)
    for group in groups:
        for earlier, later in zip(group, group[1:]):
            store.next_tied[earlier], store.follows[later] = later, True
    with nogil:
        root = store.apply(TIED, root, EMPTY_SET)
    return store.export(root)


def cheapest(diagram, const double[::1] weights, const double[::1] costs, Budget budget):
    """The sets of least weight, given the least weight below each node."""
    cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
    cdef int n, root = diagram[3]
    cdef Store store = store_for(diagram, budget)
    cdef vector[int] results = terminals(store, root)
    cdef vector[char] needed
    with nogil:
        needed.resize(root + 1)
        needed[root] = True
        for n in range(root, 1, -1):
            store.tick()
            if needed[n]:
                needed[low[n]] |= costs[low[n]] == costs[n]
                needed[high[n]] |= costs[high[n]] + weights[level[n]] == costs[n]
        for n in range(2, root + 1):
            store.tick()
            if needed[n]:
                results[n] = store.node(
                    level[n],
                    results[low[n]] if costs[low[n]] == costs[n] else NO_SETS,
                    results[high[n]] if costs[high[n]] + weights[level[n]] == costs[n] else NO_SETS,
                )
    return store.export(results[root])
