"""From the diagram of all drawings to the clue sets that leave just one (the paper's section 7).

A rival's difference set holds the clues that it breaks. A clue set is good when it hits them all.
"""

from libc.stdint cimport uint32_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

import numpy as np

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.store cimport (
    EMPTY_SET,
    MINIMAL_UNION,
    NO_SETS,
    NOT_CONTAINING,
    UNION,
    Node,
    Store,
    mixed,
)

cdef enum:
    BROKEN = 0
    FIRST_COLLECTION = 1 << 20


cdef cppclass Reading:
    # One clue's automaton reads one variable.
    int slot
    int clue_level  # where the clue stands in the difference sets, if this is its last variable; else -1
    vector[int] following  # the next state, at 2 * state + value


cdef class Watchers:
    """The joint states of the clues that the sweep has begun and not finished, numbered at each level."""

    cdef vector[Reading] readings
    cdef vector[string] states, next_states
    cdef unordered_map[string, int] numbers
    cdef vector[int] following
    cdef vector[vector[int]] broken  # the clues that each move ends and breaks, deepest first

    def __init__(self, int slots):
        self.next_states.push_back(bytes(slots * sizeof(int)))

    cdef int enter(self, readings) except -1:
        self.readings.resize(len(readings))
        for i, (slot, clue_level, following) in enumerate(readings):
            self.readings[i].slot, self.readings[i].clue_level = slot, clue_level
            self.readings[i].following = following
        with nogil:
            self.states.swap(self.next_states)
            self.next_states.clear()
            self.numbers.clear()
            self.following.assign(2 * self.states.size(), -1)
            self.broken.clear()
            self.broken.resize(2 * self.states.size())
        return 0

    cdef size_t bytes_held(self) noexcept nogil:
        return (self.states.size() + 2 * self.next_states.size()) * (self.states[0].size() + 100)

    cdef int after(self, int move) except -1 nogil:
        if self.following[move] >= 0:
            return self.following[move]
        cdef string state = self.states[move // 2]
        cdef int* slots = <int*>&state[0]
        cdef Reading* reading
        cdef size_t i
        for i in range(self.readings.size()):
            reading = &self.readings[i]
            slots[reading.slot] = reading.following[2 * slots[reading.slot] + move % 2]
            if reading.clue_level >= 0:
                if slots[reading.slot] == BROKEN:
                    self.broken[move].push_back(reading.clue_level)
                slots[reading.slot] = 0
        if not self.numbers.count(state):
            self.numbers[state] = self.next_states.size()
            self.next_states.push_back(state)
        self.following[move] = self.numbers[state]
        return self.following[move]


cdef struct Place:
    int node, watchers


cdef class Layer:
    """The places that rivals reach at one level, each with the least sets of clues broken on the way."""

    cdef vector[Place] places
    cdef vector[int] families
    cdef vector[int] slots

    cdef int reset(self, size_t most) except -1 nogil:
        cdef size_t count = 16
        while count < most + most // 2:
            count *= 2
        self.places.clear()
        self.families.clear()
        self.slots.assign(count, -1)
        return 0

    cdef int find(self, Place place) except -1 nogil:
        cdef uint32_t mask = self.slots.size() - 1, at = mixed(place.node, place.watchers, 0) & mask
        cdef Place* known
        while self.slots[at] >= 0:
            known = &self.places[self.slots[at]]
            if known.node == place.node and known.watchers == place.watchers:
                return self.slots[at]
            at = (at + 1) & mask
        self.slots[at] = self.places.size()
        self.places.push_back(place)
        self.families.push_back(NO_SETS)
        return self.slots[at]


cdef class Sweep:
    """Follows every drawing at once, a variable at a time, beside the wanted one."""

    cdef const int[::1] level, low, high
    cdef Store store
    cdef Watchers watchers
    cdef Layer layer, coming
    cdef Place wanted
    cdef int found, collect_at

    def __init__(self, drawings, int slots, int clues, Budget budget):
        self.level, self.low, self.high, root = drawings
        self.store, self.watchers = Store(clues, budget), Watchers(slots)
        self.layer, self.coming = Layer(), Layer()
        self.wanted = Place(root, 0)
        self.collect_at = FIRST_COLLECTION

    cdef inline int child(self, int node, int at, int value) noexcept nogil:
        if self.level[node] > at:
            return NO_SETS if value else node
        return self.high[node] if value else self.low[node]

    cdef int follow(self, Place place, int family, int at, int value) except -1 nogil:
        cdef int node = self.child(place.node, at, value), move = 2 * place.watchers + value
        cdef size_t i
        self.store.tick()
        if node == NO_SETS:
            return 0
        cdef int index = self.coming.find(Place(node, self.watchers.after(move)))
        for i in range(self.watchers.broken[move].size()):
            family = self.store.node(self.watchers.broken[move][i], NO_SETS, family)
        self.coming.families[index] = self.store.apply(MINIMAL_UNION, self.coming.families[index], family)
        return 0

    cdef int step(self, int at, int wanted_value) except -1 nogil:
        cdef size_t i, count = self.layer.places.size()
        cdef int value, index, family, rejoined
        self.store.other_bytes = 100 * count + self.watchers.bytes_held()
        self.store.budget.afford(self.store.bytes_held())
        self.coming.reset(2 * count + 2)
        for i in range(count):
            for value in range(2):
                self.follow(self.layer.places[i], self.layer.families[i], at, value)
        self.follow(self.wanted, EMPTY_SET, at, not wanted_value)
        self.wanted.node = self.child(self.wanted.node, at, wanted_value)
        self.wanted.watchers = self.watchers.after(2 * self.wanted.watchers + wanted_value)

        # A rival that rejoins the wanted drawing can end like it, and outdoes all that broke more clues.
        index = self.coming.find(self.wanted)
        rejoined = self.coming.families[index]
        self.found = self.store.apply(MINIMAL_UNION, self.found, rejoined)
        self.layer.places.clear()
        self.layer.families.clear()
        for i in range(self.coming.places.size()):
            family = self.store.apply(NOT_CONTAINING, self.coming.families[i], rejoined)
            if family != NO_SETS:
                self.layer.places.push_back(self.coming.places[i])
                self.layer.families.push_back(family)

        if self.store.size > self.collect_at:
            self.layer.families.push_back(self.found)
            self.store.keep_only(self.layer.families.data(), self.layer.families.size())
            self.found = self.layer.families.back()
            self.layer.families.pop_back()
            self.collect_at = max(3 * self.store.size, FIRST_COLLECTION)
        return 0


def differences(drawings, wanted, readings, int slots, int clues, Budget budget):
    """The minimal difference sets. Each level of `drawings` has its value in `wanted`, and its `readings`.

    A reading is (slot, clue level or -1, next states). An automaton starts in state 0 and is broken if it
    ends there. A clue that ends later must have a smaller level.
    """
    cdef Sweep sweep = Sweep(drawings, slots, clues, budget)
    cdef int at, value
    for at, value in enumerate(wanted):
        budget.report("Comparing rival solutions", at, len(wanted))
        sweep.watchers.enter(readings[at])
        with nogil:
            sweep.step(at, value)
    return sweep.store.export(sweep.found)


def hitting_sets(differences, int required, Budget budget):
    """The sets that meet every one of these minimal sets, below `required` new levels that all of them hold.

    What is left to hit, kept minimal, names a node of the result uniquely, so no reduction is needed.
    """
    cdef int levels = differences[0][NO_SETS], at, child, total = 0, collect_at = FIRST_COLLECTION
    cdef Store store = Store(levels, budget)
    cdef vector[int] tasks = [store.load(differences)], numbers
    cdef Node task
    cdef vector[vector[int]] children = vector[vector[int]](levels)
    cdef size_t i
    if tasks[0] == EMPTY_SET:
        return Store(levels + required, budget).export(NO_SETS)
    for at in range(levels):
        budget.report("Collecting the good clue sets", at, levels)
        with nogil:
            total += tasks.size()
            store.other_bytes = (2 * <size_t>total + 4 * tasks.size() + store.size) * sizeof(int)
            children[at].reserve(2 * tasks.size())
            for i in range(tasks.size()):
                if store.nodes[tasks[i]].level > at:
                    children[at].push_back(tasks[i])
                    children[at].push_back(tasks[i])
                else:
                    task = store.nodes[tasks[i]]
                    child = store.apply(NOT_CONTAINING, task.low, task.high)
                    children[at].push_back(store.apply(UNION, child, task.high))
                    children[at].push_back(task.low)
            numbers.assign(store.size, -1)
            tasks.clear()
            for i in range(children[at].size()):
                store.tick()
                child = children[at][i]
                if numbers[child] < 0 and child != EMPTY_SET:
                    numbers[child] = tasks.size()
                    tasks.push_back(child)
                children[at][i] = numbers[child]
            if store.size > collect_at:
                store.keep_only(tasks.data(), tasks.size())
                collect_at = max(2 * store.size, FIRST_COLLECTION)
    store = None
    budget.afford(5 * sizeof(int) * <size_t>total)
    arrays = np.empty((3, 2 + total + required), np.int32)
    cdef int[:, ::1] out = arrays
    cdef int node = 2, first_below = EMPTY_SET
    with nogil:
        for i in range(2):
            out[0, i], out[1, i], out[2, i] = levels + required, i, i
        for at in range(levels - 1, -1, -1):
            for i in range(children[at].size() // 2):
                if i % 65536 == 0:
                    budget.poll()
                child = children[at][2 * i]
                out[0, node] = at + required
                out[1, node] = NO_SETS if child < 0 else first_below + child
                out[2, node] = first_below + children[at][2 * i + 1]
                node += 1
            first_below = node - children[at].size() // 2
        for at in range(required - 1, -1, -1):
            out[0, node], out[1, node], out[2, node] = at, NO_SETS, node - 1
            node += 1
    return arrays[0], arrays[1], arrays[2], node - 1
