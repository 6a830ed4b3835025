"""How the lines of any Numberlink instance can cross the frontier, a vertex at a time.

A shape is the paper's mate function, blind to where the numbers stand. Any solution can be shortened into one
whose lines never run beside themselves, so shapes that are seen to do so are left out. A candidate has
covered every vertex so far, and remembers which lines have touched; a rival need do neither.
"""

cimport cython
from libc.stdint cimport uint16_t, uint32_t

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.records cimport Records

from linkwright.errors import OutOfBudget

WIDEST = MOST_SLOTS

cdef enum Kind:
    LOOSE  # a piece of line with no number yet, or a vertex with no line
    OPEN  # it comes from a number whose partner is still to be placed
    TWIN  # two pieces that come from the two numbers of a pair, and so must meet
    DONE

cdef enum:
    WORDS = (MOST_SLOTS + 1) // 2


cdef struct Shape:
    # For each slot, which holds a vertex not yet passed:
    uint8_t degree[MOST_SLOTS]
    uint8_t line[MOST_SLOTS]
    # For each line, named after one of its slots:
    uint8_t kind[MOST_SLOTS]
    uint8_t source[MOST_SLOTS]
    uint16_t apart[MOST_SLOTS]


cdef union Packed:
    uint32_t slots[2 * WORDS]
    uint64_t words[WORDS]


@cython.final
cdef class Stepper:
    """Lists the moves of shapes at one vertex."""

    cdef int slots, words, here, role
    cdef vector[int] later
    cdef vector[int] adjacent  # for each slot, the bits of the slots next to it in the graph
    cdef Records candidates, rivals
    cdef Table* table
    cdef int max_pairs, pairs
    cdef vector[uint8_t] fewest[2]  # for each child, the fewest pairs that must have begun to reach it

    cdef size_t bytes_held(self) noexcept nogil:
        return bytes_of(self.table) + 2 * (self.candidates.bytes_held() + self.rivals.bytes_held())

    cdef int unpack(self, const uint64_t* words, Shape* shape, int* open_lines) noexcept nogil:
        """Returns the number of open ends."""
        cdef Packed packed
        cdef int slot, ends = 0
        for slot in range(self.words):
            packed.words[slot] = words[slot]
        for slot in range(self.slots):
            shape.degree[slot], shape.kind[slot] = packed.slots[slot] & 3, packed.slots[slot] >> 2 & 3
            shape.line[slot], shape.apart[slot] = packed.slots[slot] >> 4 & 15 ^ slot, packed.slots[slot] >> 8
            if shape.kind[slot] == OPEN:
                shape.source[slot], open_lines[ends] = ends, slot
                ends += 1
        return ends

    cdef int expand(self, const uint64_t* words, int pairs) except -1 nogil:
        cdef Shape before, shape
        cdef int open_lines[MOST_SLOTS]
        cdef int letter, ends = self.unpack(words, &before, open_lines), line = before.line[self.here]
        for letter in range(SECOND + self.slots):
            self.table.starts.push_back(self.table.moves.size())
            if letter >= SECOND + ends or (letter != BLANK and before.degree[self.here] == 2):
                continue
            shape, self.pairs = before, pairs + (letter == FIRST)
            if self.pairs > self.max_pairs:
                continue
            if letter == FIRST and shape.kind[line] == LOOSE:
                shape.kind[line], shape.source[line] = OPEN, ends
            elif letter >= SECOND and open_lines[letter - SECOND] == line:
                shape.kind[line] = DONE
            elif letter >= SECOND and self.merge(&shape, line, open_lines[letter - SECOND]):
                shape.kind[line] = TWIN
            elif letter != BLANK:
                continue
            shape.degree[self.here] += letter != BLANK
            if shape.degree[self.here] == 0:
                self.leave(&shape, 0)
            self.draw(&shape, 0, 0)
        return 0

    cdef int draw(self, Shape* shape, size_t first, int drawn) except -1 nogil:
        """Tries every way to bring the vertex to two lines, a number counting as one."""
        cdef Shape onward
        cdef size_t i
        cdef int slot, line = shape.line[self.here]
        if shape.degree[self.here] == 2:
            return self.leave(shape, drawn)
        for i in range(first, self.later.size()):
            slot = self.later[i]
            if shape.degree[slot] == 2:
                continue
            onward = shape[0]
            if onward.line[slot] == line and onward.kind[line] == TWIN:
                onward.kind[line] = DONE
            elif not self.merge(&onward, line, onward.line[slot]):
                continue
            onward.degree[slot] += 1
            onward.degree[self.here] += 1
            self.draw(&onward, i + 1, drawn | 1 << slot)
        return 0

    cdef bint merge(self, Shape* shape, int line, int other) noexcept nogil:
        cdef int slot
        if line == other or shape.apart[line] >> other & 1:
            return False
        if shape.kind[other] != LOOSE:
            if shape.kind[line] != LOOSE:
                return False
            shape.kind[line], shape.source[line] = shape.kind[other], shape.source[other]
        shape.apart[line] |= shape.apart[other]
        for slot in range(self.slots):
            if shape.line[slot] == other:
                shape.line[slot] = line
            shape.apart[slot] |= (shape.apart[slot] >> other & 1) << line
        return True

    cdef int leave(self, Shape* drawing, int drawn) except -1 nogil:
        """Records the move, unless a line now runs beside itself."""
        cdef Shape shape = drawing[0]
        cdef int names[MOST_SLOTS]
        cdef int slot, other, line = shape.line[self.here], ends = 0
        cdef bint covered = shape.degree[self.here] == 2
        cdef Move move
        for slot in self.later:
            if covered and not drawn >> slot & 1:
                if shape.line[slot] == line:
                    return 0
                shape.apart[line] |= 1 << shape.line[slot]
                shape.apart[shape.line[slot]] |= 1 << line
        for slot in range(self.slots):
            names[slot] = -1
        move.sources = 0
        for slot in range(self.slots):
            if slot == self.here:
                continue
            line = shape.line[slot]
            for other in range(slot):
                if self.adjacent[slot] >> other & 1 and shape.line[other] == line:
                    if shape.kind[line] == LOOSE or shape.degree[slot] + shape.degree[other] > 2:
                        return 0
            if shape.degree[slot] < 2 and names[line] < 0:
                names[line] = slot
                if shape.kind[line] == OPEN:
                    move.sources |= <uint64_t>shape.source[line] << LABEL_BITS * ends
                    ends += 1
        move.child[RIVAL] = self.number(&shape, names, RIVAL)
        move.child[CANDIDATE] = -1
        if covered and self.role == CANDIDATE:
            move.child[CANDIDATE] = self.number(&shape, names, CANDIDATE)
        self.table.moves.push_back(move)
        return 0

    cdef int number(self, Shape* shape, int* names, int role) except -1 nogil:
        """Packs a shape so that equal ones are equal. `names` has each unfinished line's first end."""
        cdef Packed packed
        cdef int slot, line, other, number
        for slot in range(self.words):
            packed.words[slot] = 0
        for slot in range(self.slots):
            line = shape.line[slot]
            if slot == self.here:
                continue
            packed.slots[slot] = shape.degree[slot]
            if names[line] < 0 or (role == RIVAL and shape.degree[slot] == 2):
                packed.slots[slot] |= DONE << 2
            elif names[line] != slot:
                packed.slots[slot] |= (names[line] ^ slot) << 4
            else:
                packed.slots[slot] |= shape.kind[line] << 2
                for other in range(self.slots if role == CANDIDATE else 0):
                    if shape.apart[line] >> other & 1 and names[other] >= 0:
                        if shape.kind[line] == LOOSE or shape.kind[other] == LOOSE:
                            packed.slots[slot] |= 256 << names[other]
        if role == RIVAL:
            number = self.rivals.number(packed.words, self.words)
        else:
            number = self.candidates.number(packed.words, self.words)
        if number == <int>self.fewest[role].size():
            self.fewest[role].push_back(NEVER)
        self.fewest[role][number] = min(self.fewest[role][number], self.pairs)
        return number


@cython.final
cdef class Shapes:
    """Shape 0 of each role is the start, and after the last vertex the only one."""

    def __init__(self, steps, int slots, int max_pairs, Budget budget):
        """A step is a vertex's slot, the slots of its later neighbours, and then each slot's neighbours."""
        cdef Stepper stepper = Stepper()
        cdef Records parents
        cdef vector[uint64_t] start = vector[uint64_t](WORDS)
        cdef vector[uint8_t] fewest[2]
        cdef int at, role, shape
        stepper.max_pairs = self.max_pairs = max_pairs
        stepper.slots, stepper.words, self.letters = slots, (slots + 1) // 2, SECOND + slots
        stepper.candidates, stepper.rivals = Records(), Records()
        stepper.candidates.number(start.data(), stepper.words)
        stepper.rivals.number(start.data(), stepper.words)
        for role in range(2):
            stepper.fewest[role].push_back(0)
            self.tables[role].resize(len(steps) + 1)
            self.tables[role].back().need.push_back(0)
        for at, (stepper.here, stepper.later, stepper.adjacent) in enumerate(steps):
            budget.report("Tracing the ways that lines can run", at, len(steps))
            levels = stepper.candidates, stepper.rivals
            stepper.candidates, stepper.rivals = Records(), Records()
            for role in range(2):
                fewest[role].swap(stepper.fewest[role])
                stepper.fewest[role].clear()
            for role, parents in enumerate(levels):
                stepper.role, stepper.table = role, &self.tables[role][at]
                if parents.count >> SHAPE_BITS:
                    raise OutOfBudget("memory")
                with nogil:
                    for shape in range(parents.count):
                        if shape % 256 == 0:
                            budget.poll()
                            budget.afford(self.held + stepper.bytes_held())
                        stepper.expand(parents.record(shape), fewest[role][shape])
                    stepper.table.starts.push_back(stepper.table.moves.size())
                    stepper.table.moves.shrink_to_fit()
                    stepper.table.starts.shrink_to_fit()
                self.held += bytes_of(stepper.table)
        for at in reversed(range(len(steps))):
            with nogil:
                budget.poll()
                for role in range(2):
                    find_needs(&self.tables[role][at], self.tables[role][at + 1].need, role, self.letters)


cdef size_t bytes_of(Table* table) noexcept nogil:
    return table.moves.capacity() * sizeof(Move) + table.starts.capacity() * sizeof(int)


cdef int find_needs(Table* table, vector[uint8_t]& after, int role, int letters) except -1 nogil:
    cdef size_t row
    cdef int move, child
    table.need.assign(table.starts.size() // letters, NEVER)
    for row in range(table.starts.size() - 1):
        for move in range(table.starts[row], table.starts[row + 1]):
            child = table.moves[move].child[role]
            if child >= 0 and after[child] + (row % letters == FIRST) < table.need[row // letters]:
                table.need[row // letters] = after[child] + (row % letters == FIRST)
    return 0
