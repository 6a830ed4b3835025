# One step of the frontier search: what deciding a variable does to a state.
#
# A state is a row of small codes: a flag, then a slot for each vertex on the frontier and for each
# constraint that is partly decided. A free slot holds zero, so equivalent states are equal.

from libc.stdint cimport uint8_t, uint16_t, uint64_t
from libcpp.vector cimport vector

ctypedef fused code_t:
    uint8_t
    uint16_t

cdef enum:
    ONE_LOOP = 0
    MANY_LOOPS = 1
    LINKS = 2
    MATCHINGS = 3

cdef enum:
    FLAG = 0  # the slot that says a loop has closed, or with MANY_LOOPS that an edge is drawn
    UNTOUCHED = 0
    FULL = 1
    MATE = 2  # MATE + s: a path's end, whose other end is in slot s. Past those: an end tied to a label.

cdef enum:
    STAYS = 0
    LAST_EDGE_NEXT = 1
    LEAVES = 2


cdef struct End:
    int slot
    int entry  # the code with which the vertex joins the frontier at this step, or UNTOUCHED
    int fate


cdef struct Tally:
    int slot
    int* onward  # the next code for each code and value, or -1 where the constraint breaks


cdef struct Step:
    int topology
    int first_label
    bint is_edge
    bint may_be_off
    End ends[2]
    int tally_count
    Tally* tallies


cdef cppclass Decision:
    # A step, and the tables that it points into.
    Step step
    vector[Tally] tallies
    vector[vector[int]] tables


cdef inline int read_decision(Decision* decision, int topology, int first_label, written) except -1:
    """`written` is a Step of solving/sweeps/stages.py."""
    cdef Step* step = &decision.step
    cdef size_t i
    ends, step.may_be_off, tallies = written
    step.topology, step.first_label, step.is_edge = topology, first_label, bool(ends)
    for i, end in enumerate(ends):
        step.ends[i].slot, step.ends[i].entry, step.ends[i].fate = end
    decision.tables.resize(len(tallies))
    decision.tallies.resize(len(tallies))
    for i in range(decision.tallies.size()):
        decision.tallies[i].slot, decision.tables[i] = tallies[i]
        decision.tallies[i].onward = decision.tables[i].data()
    step.tally_count, step.tallies = decision.tallies.size(), decision.tallies.data()
    return 0


cdef inline bint is_accepted(int topology, const uint64_t* state, bint wide) noexcept nogil:
    """After the last step. A loop must have been drawn."""
    return topology > MANY_LOOPS or ((<uint16_t*>state)[FLAG] if wide else (<uint8_t*>state)[FLAG])


cdef inline bint close_loop(const Step* step, code_t* state) noexcept nogil:
    cdef int slot
    state[step.ends[0].slot] = state[step.ends[1].slot] = FULL
    for slot in range(1, step.first_label - MATE):
        if state[slot] > FULL:
            return False
        state[slot] = UNTOUCHED
    state[FLAG] = True
    return True


cdef inline bint draw_edge(const Step* step, code_t* state) noexcept nogil:
    cdef int u = step.ends[0].slot, v = step.ends[1].slot
    cdef int far_u = state[u], far_v = state[v]
    if far_u == FULL or far_v == FULL:
        return False
    if step.topology == MANY_LOOPS:
        state[u] = FULL if far_u else MATE
        state[v] = FULL if far_v else MATE
        state[FLAG] = True
        return True
    if state[FLAG]:
        return False
    if far_u == MATE + v:
        return step.topology == ONE_LOOP and close_loop(step, state)
    far_u = far_u if far_u else MATE + u
    far_v = far_v if far_v else MATE + v
    state[u] = state[v] = FULL
    if far_u < step.first_label:
        state[far_u - MATE] = far_v
    if far_v < step.first_label:
        state[far_v - MATE] = far_u
    return far_u == far_v or far_u < step.first_label or far_v < step.first_label


cdef inline bint settle(const Step* step, const End* end, code_t* state) noexcept nogil:
    cdef int code = state[end.slot]
    if end.fate == LEAVES:
        if code > FULL:
            if step.topology != MATCHINGS:
                return False
            if code < step.first_label:
                state[code - MATE] = step.first_label
        state[end.slot] = UNTOUCHED
    elif end.fate == LAST_EDGE_NEXT and code == UNTOUCHED and step.topology != MATCHINGS:
        state[end.slot] = FULL  # one edge alone cannot pass through it
    return True


cdef inline bint advance(const Step* step, code_t* state, bint value) noexcept nogil:
    """Decides the step's variable in place. False if no solution can follow."""
    cdef int i, code
    for i in range(step.tally_count):
        code = step.tallies[i].onward[2 * state[step.tallies[i].slot] + value]
        if code < 0:
            return False
        state[step.tallies[i].slot] = code
    if not step.is_edge:
        return True
    if step.ends[0].entry:
        state[step.ends[0].slot] = step.ends[0].entry
    if step.ends[1].entry:
        state[step.ends[1].slot] = step.ends[1].entry
    if value and not draw_edge(step, state):
        return False
    return settle(step, &step.ends[0], state) and settle(step, &step.ends[1], state)
