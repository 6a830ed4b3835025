# A state cut in two: the slots that rest for some steps, and the others.
#
# Both halves keep the layout of a whole state. In the resting half, a path that leads out of it points at
# its own slot. The other half holds a stub for each such path, in the first resting slots and in their order.
# So it does not say where those paths end, and `advance` can work on it as on a whole state.

from libcpp.vector cimport vector

from linkwright.kernel.sweeps.step cimport FLAG, MATE, ONE_LOOP, code_t


cdef cppclass Resting:
    vector[int] vertices  # in their order along the frontier
    vector[int] tallies
    vector[char] holds  # for every slot


cdef inline bint has_mate(int code, int first_label) noexcept nogil:
    return MATE < code < first_label


cdef inline void split(Resting* resting, int first_label, code_t* state, code_t* rest) noexcept nogil:
    """Moves the resting slots from `state` to `rest`, which must be all zero."""
    cdef int slot, code, stub, stubs = 0
    for slot in resting.tallies:
        rest[slot], state[slot] = state[slot], 0
    for slot in resting.vertices:
        code, state[slot] = state[slot], 0
        if has_mate(code, first_label) and not resting.holds[code - MATE]:
            stub = resting.vertices[stubs]
            stubs += 1
            state[stub], state[code - MATE] = code, MATE + stub
            code = MATE + slot
        rest[slot] = code


cdef inline bint join(
    Resting* resting, int topology, int first_label, code_t* state, code_t* rest
) noexcept nogil:
    """Puts the resting slots back into `state`. False if the loop has closed and left a path among them."""
    cdef int slot, code, place, stub, stubs = 0
    for slot in resting.tallies:
        state[slot] = rest[slot]
    for slot in resting.vertices:
        stubs += rest[slot] == MATE + slot
    for place in range(<int>resting.vertices.size() - 1, -1, -1):  # no stub lies after its own slot
        slot = resting.vertices[place]
        code = rest[slot]
        if code == MATE + slot:
            stubs -= 1
            stub = resting.vertices[stubs]
            code = state[stub]
            if has_mate(code, first_label):
                state[code - MATE] = MATE + slot
        elif topology == ONE_LOOP and state[FLAG] and code >= MATE:
            return False
        state[slot] = code
    return True
