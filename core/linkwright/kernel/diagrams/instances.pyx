"""The diagram of all good Numberlink instances (the paper's Algorithm 3, turned inside out).

The paper keeps, for each mate function, the instances that reach it. Here a state is the set of shapes that
the first part of an instance reaches, so instances that behave alike are followed once. A shape stays a
candidate while one drawing alone reaches it. Where the open numbers stand is put back in only at the end.

A member of a state is a role, a shape, and an order: the label of each of the shape's open ends.
"""

cimport cython
from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.store cimport EMPTY_SET, NO_SETS, Store
from linkwright.kernel.diagrams.records cimport Records
from linkwright.kernel.diagrams.frontier_shapes cimport (
    BLANK,
    CANDIDATE,
    FIRST,
    LABEL_BITS,
    MOST_SLOTS,
    ORDER_BITS,
    RIVAL,
    SECOND,
    SHAPE_BITS,
    Move,
    Shapes,
    Table,
)

cdef uint64_t ORDER_MASK = (<uint64_t>1 << ORDER_BITS) - 1


cdef struct Arc:
    int target, letter
    uint64_t labels  # for each label of the target, the label that it had before


cdef cppclass Level:
    vector[Arc] arcs
    vector[uint32_t] starts


cdef struct Arrival:
    uint64_t member  # as a rival
    int candidate  # its shape as a candidate, or -1
    int earlier  # the last arrival at the same shape, or -1


cdef inline uint64_t member_of(uint64_t role, uint64_t shape, uint64_t order) noexcept nogil:
    return (role << SHAPE_BITS | shape) << ORDER_BITS | order


cdef inline int shape_of(uint64_t member) noexcept nogil:
    return member >> ORDER_BITS & (1 << SHAPE_BITS) - 1


cdef inline int role_of(uint64_t member) noexcept nogil:
    return member >> ORDER_BITS + SHAPE_BITS


cdef inline uint64_t label_at(uint64_t labels, int place) noexcept nogil:
    return labels >> LABEL_BITS * place & (1 << LABEL_BITS) - 1


cdef inline uint64_t looked_up(uint64_t labels, uint64_t places, int count) noexcept nogil:
    cdef uint64_t found = 0
    cdef int i
    for i in range(count):
        found |= label_at(labels, label_at(places, i)) << LABEL_BITS * i
    return found


cdef inline int open_after(int letter, int open_before) noexcept nogil:
    return open_before + (letter == FIRST) - (letter >= SECOND)


@cython.final
cdef class Reader:
    """Makes the states, a vertex at a time. A state's first word counts its open labels and spare pairs."""

    cdef Shapes shapes
    cdef Budget budget
    cdef bint capped
    cdef int at
    cdef Records states, coming
    cdef vector[Level] levels
    cdef vector[Arrival] arrivals
    cdef vector[int] latest  # for each rival shape, the last arrival at it
    cdef int candidates
    cdef vector[uint64_t] state
    cdef size_t held

    cdef int advance(self) except -1 nogil:
        cdef Level* level = &self.levels[self.at]
        cdef int state, letter
        self.latest.assign(self.shapes.tables[RIVAL][self.at + 1].need.size(), -1)
        for state in range(self.states.count):
            if state % 64 == 0:
                self.budget.poll()
                self.budget.afford(
                    self.held + level.arcs.capacity() * sizeof(Arc) + self.states.bytes_held()
                    + self.coming.bytes_held()
                )
            level.starts.push_back(level.arcs.size())
            for letter in range(SECOND + <int>(self.states.record(state)[0] >> 8)):
                self.read(self.states.record(state), self.states.length(state), letter)
        level.starts.push_back(level.arcs.size())
        level.arcs.shrink_to_fit()
        self.held += level.arcs.size() * sizeof(Arc) + level.starts.capacity() * sizeof(uint32_t)
        return 0

    cdef int read(self, uint64_t* state, size_t length, int letter) except -1 nogil:
        cdef int labels = state[0] >> 8, spare = <int>(state[0] & 255) - (self.capped and letter == FIRST)
        cdef size_t i
        self.candidates = 0
        for i in range(1, length):
            if role_of(state[i]) == RIVAL and not self.candidates:
                break
            self.follow(state[i], letter, labels, spare)
        for i in range(self.arrivals.size()):
            self.latest[shape_of(self.arrivals[i].member)] = -1
        if self.candidates:
            self.add_arc(letter, open_after(letter, labels), spare)
        self.arrivals.clear()
        return 0

    cdef inline int follow(self, uint64_t member, int letter, int labels, int spare) except -1 nogil:
        cdef Table* table = &self.shapes.tables[role_of(member)][self.at]
        cdef uint8_t* rival_need = self.shapes.tables[RIVAL][self.at + 1].need.data()
        cdef uint8_t* candidate_need = self.shapes.tables[CANDIDATE][self.at + 1].need.data()
        cdef uint64_t order = member & ORDER_MASK | <uint64_t>labels << LABEL_BITS * labels
        cdef size_t row = <size_t>shape_of(member) * self.shapes.letters + min(letter, SECOND)
        cdef int i, shape, same, place = 0, ends = open_after(letter, labels)
        cdef Arrival arrival
        cdef Move* move
        while letter >= SECOND and label_at(order, place) != <uint64_t>(letter - SECOND):
            place += 1
        for i in range(table.starts[row + place], table.starts[row + place + 1]):
            move = &table.moves[i]
            shape = move.child[RIVAL]
            if rival_need[shape] > spare:
                continue
            arrival.member = member_of(RIVAL, shape, looked_up(order, move.sources, ends))
            same = arrival.earlier = self.latest[shape]
            while same >= 0 and self.arrivals[same].member != arrival.member:
                same = self.arrivals[same].earlier
            if same >= 0:
                self.candidates -= self.arrivals[same].candidate >= 0
                self.arrivals[same].candidate = -1
                continue
            arrival.candidate = move.child[CANDIDATE]
            if arrival.candidate >= 0 and candidate_need[arrival.candidate] > spare:
                arrival.candidate = -1
            self.candidates += arrival.candidate >= 0
            self.latest[shape] = self.arrivals.size()
            self.arrivals.push_back(arrival)
        return 0

    cdef int add_arc(self, int letter, int labels, int spare) except -1 nogil:
        """Labels are renamed to stand in order in the first candidate, so that more states are equal."""
        cdef uint64_t renamed = 0, first = <uint64_t>-1
        cdef Arrival* arrival
        cdef size_t i
        self.state.resize(1 + self.arrivals.size())
        if self.capped:  # pairs for which there is no room make no difference
            spare = min(spare, (<int>self.levels.size() - self.at - 1 - labels) // 2)
        self.state[0] = labels << 8 | spare
        for i in range(self.arrivals.size()):
            arrival = &self.arrivals[i]
            if arrival.candidate >= 0:
                arrival.member = member_of(CANDIDATE, arrival.candidate, arrival.member & ORDER_MASK)
                first = min(first, arrival.member)
        for i in range(<size_t>labels):
            renamed |= <uint64_t>i << LABEL_BITS * label_at(first, i)
        for i in range(self.arrivals.size()):
            arrival = &self.arrivals[i]
            self.state[1 + i] = arrival.member & ~ORDER_MASK | looked_up(renamed, arrival.member, labels)
        sort(self.state.begin() + 1, self.state.end())
        self.levels[self.at].arcs.push_back(
            Arc(self.coming.number(self.state.data(), self.state.size()), letter, first & ORDER_MASK)
        )
        return 0


cdef int merge_states(vector[Level]& levels, int accepted, Budget budget) except -1:
    """Drops the states that lead to no good instance, and merges those that read alike."""
    cdef Records classes = Records()
    cdef vector[int] below = vector[int](accepted), numbers
    cdef vector[uint64_t] signature
    cdef Level merged
    cdef Arc arc
    cdef size_t at, state, i
    with nogil:
        for at in range(levels.size(), 0, -1):
            classes.clear()
            merged.arcs.clear()
            merged.starts.assign(1, 0)
            numbers.assign(levels[at - 1].starts.size() - 1, -1)
            for state in range(numbers.size()):
                if state % 4096 == 0:
                    budget.poll()
                signature.clear()
                for i in range(levels[at - 1].starts[state], levels[at - 1].starts[state + 1]):
                    arc = levels[at - 1].arcs[i]
                    arc.target = below[arc.target]
                    if arc.target >= 0:
                        merged.arcs.push_back(arc)
                        signature.push_back(<uint64_t>arc.target << 32 | arc.letter)
                        signature.push_back(arc.labels)
                if not signature.empty():
                    numbers[state] = classes.number(signature.data(), signature.size())
                    if numbers[state] + 1 == <int>merged.starts.size():
                        merged.starts.push_back(merged.arcs.size())
                    merged.arcs.resize(merged.starts.back())
            levels[at - 1].arcs.assign(merged.arcs.begin(), merged.arcs.end())
            levels[at - 1].arcs.shrink_to_fit()
            levels[at - 1].starts.swap(merged.starts)
            below.swap(numbers)
    return 0


cdef struct Spot:
    # A state, with the vertex of each open label.
    int state
    uint16_t labels
    uint8_t origins[MOST_SLOTS]

cdef union SpotWords:
    Spot spot
    uint64_t words[3]

cdef struct Branch:
    int child
    short letter  # SECOND + u closes a pair with vertex u
    short is_last


cdef bint falls(const Branch& first, const Branch& second) noexcept nogil:
    """The order in which a chain of nodes is built: FIRST, then the pairs from the deepest up, then BLANK."""
    return second.letter != FIRST and (first.letter == FIRST or first.letter > second.letter)


cdef int branch_out(
    Level* level, int vertex, uint64_t* words, Records coming, vector[Branch]& out
) except -1 nogil:
    cdef SpotWords here, child
    cdef size_t i, first = out.size()
    cdef int label, letter
    cdef Arc* arc
    for i in range(3):
        here.words[i] = words[i]
    here.spot.origins[here.spot.labels] = vertex
    for i in range(level.starts[here.spot.state], level.starts[here.spot.state + 1]):
        arc = &level.arcs[i]
        child.words[0] = child.words[1] = child.words[2] = 0
        child.spot.state, child.spot.labels = arc.target, open_after(arc.letter, here.spot.labels)
        for label in range(child.spot.labels):
            child.spot.origins[label] = here.spot.origins[label_at(arc.labels, label)]
        letter = arc.letter if arc.letter < SECOND else SECOND + here.spot.origins[arc.letter - SECOND]
        out.push_back(Branch(coming.number(child.words, 3), letter, False))
    sort(out.begin() + first, out.end(), falls)
    out.back().is_last = True
    return 0


cdef tuple diagram_of(vector[Level]& levels, Budget budget):
    cdef int vertex, spot, top, blank, filled, vertices = levels.size()
    cdef Store store = Store(vertices * (vertices + 1) // 2, budget)
    cdef Records spots = Records(), coming = Records()
    cdef vector[vector[Branch]] branches = vector[vector[Branch]](vertices)
    cdef vector[int] below = [EMPTY_SET], nodes
    cdef vector[uint64_t] start = [0, 0, 0]
    cdef Branch branch
    if levels[0].arcs.empty():
        return store.export(NO_SETS)
    spots.number(start.data(), 3)
    for vertex in range(vertices):
        budget.report("Collecting the instances", vertex, 2 * vertices)
        with nogil:
            for spot in range(spots.count):
                if spot % 1024 == 0:
                    budget.poll()
                    budget.afford(
                        store.other_bytes + branches[vertex].capacity() * sizeof(Branch) + spots.bytes_held()
                        + coming.bytes_held()
                    )
                branch_out(&levels[vertex], vertex, spots.record(spot), coming, branches[vertex])
            branches[vertex].shrink_to_fit()
            store.other_bytes += branches[vertex].size() * sizeof(Branch)
            spots.clear()
        spots, coming = coming, spots
    spots = coming = None
    for vertex in reversed(range(vertices)):
        budget.report("Collecting the instances", 2 * vertices - vertex - 1, 2 * vertices)
        with nogil:
            top, blank, filled = vertex * (vertex + 1) // 2, NO_SETS, NO_SETS
            nodes.clear()
            for branch in branches[vertex]:
                store.tick()
                if branch.letter == BLANK:
                    blank = below[branch.child]
                elif branch.letter == FIRST:
                    filled = below[branch.child]
                else:
                    filled = store.node(top + 1 + branch.letter - SECOND, filled, below[branch.child])
                if branch.is_last:
                    nodes.push_back(store.node(top, blank, filled))
                    blank = filled = NO_SETS
            store.other_bytes -= branches[vertex].size() * sizeof(Branch)
            branches.pop_back()
            below.swap(nodes)
    return store.export(below[0])


def good_instances(Shapes shapes, Budget budget):
    """For up to 256 vertices. Each has a level for holding a number, then one for each earlier partner."""
    cdef Reader reader = Reader()
    cdef int vertices = shapes.tables[RIVAL].size() - 1
    cdef vector[uint64_t] start = [shapes.max_pairs, member_of(CANDIDATE, 0, 0)]
    reader.shapes, reader.budget, reader.held = shapes, budget, shapes.held
    reader.capped = shapes.max_pairs < vertices // 2
    reader.states, reader.coming = Records(), Records()
    reader.states.number(start.data(), start.size())
    reader.levels.resize(vertices)
    for reader.at in range(vertices):
        budget.report("Testing the instances", reader.at, vertices)
        with nogil:
            reader.advance()
            reader.states.clear()
        reader.states, reader.coming = reader.coming, reader.states
    cdef int accepted = reader.states.count
    reader.states = reader.coming = None
    merge_states(reader.levels, accepted, budget)
    return diagram_of(reader.levels, budget)
