"""Frontier search that counts, by blocks of states rather than state by state.

A stage is a run of steps that touches about half of the frontier while the other half rests. The counts are
kept in matrices, with a row for each state of the busy half and a column for each state of the resting half.
So the steps are followed only once for each row, which gives a list of sums of rows. That list is then run on
a few columns at a time, within the cache, and the results go to the matrices of the next stage, whose resting
half is taken from this one's busy half. Only halves are ever hashed, and they number about the square root of
the states.
"""

cimport cython
from libc.math cimport ceil, log2
from libc.stdint cimport uint8_t, uint16_t, uint64_t
from libc.string cimport memcpy, memmove, memset
from libcpp.algorithm cimport sort
from libcpp.atomic cimport atomic
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.records cimport Records
from linkwright.kernel.sweeps.halves cimport Resting, join, split
from linkwright.kernel.sweeps.states cimport (
    LARGE_BYTES,
    Words,
    copy_words,
    prefetch,
    release,
    reserve,
    return_freed_memory,
)
from linkwright.kernel.sweeps.step cimport MATE, Decision, advance, is_accepted, read_decision

from linkwright.errors import OutOfBudget
from linkwright.kernel.sweeps.crew import Crew

cdef extern from *:
    """
    #include <atomic>
    static inline void lock(uint64_t* word) {
        while (((std::atomic<uint64_t>*)word)->exchange(1, std::memory_order_acquire)) {}
    }
    static inline void unlock(uint64_t* word) {
        ((std::atomic<uint64_t>*)word)->store(0, std::memory_order_release);
    }
    """
    void lock(uint64_t* word) noexcept nogil
    void unlock(uint64_t* word) noexcept nogil

cdef enum:
    # A count is a row of digits, each in a word of its own. The spare bits let most sums skip the carries.
    DIGIT_BITS = 56
    MOST_TERMS = 1 << 63 - DIGIT_BITS
    TABLE_WORDS = 48 << 10  # what a thread works on at once
    FEWEST_WORDS = 32  # in a row of that table, or else the list of sums costs more than the sums
    ROWS_FOR_A_THREAD = 1000
    CELLS_FOR_A_THREAD = 30000
    MOST_ROWS = 1 << 29
    NOWHERE = -1

cdef uint64_t DIGIT_MASK = (<uint64_t>1 << DIGIT_BITS) - 1


cdef struct Sum:
    int target, first, second  # registers, which are the rows of a thread's table
    bint carries


cdef struct Register:
    int users
    int terms  # how many digits have been added up since the last carry
    double growth  # how many of the stage's first counts it may hold


cdef cppclass Bundle:
    # Finished rows that differ only in the half that rests next. Each column sends them all to one row.
    vector[pair[int, int]] members  # the next column, and the register
    vector[int] targets  # for each column, the next row or NOWHERE
    double growth


cdef cppclass Block:
    vector[uint64_t] rows, columns  # their halves
    size_t row_count, column_count
    size_t start  # in the matrix, where a row is a lock and then the counts
    vector[Sum] sums
    vector[int] register_of  # for each finished row
    vector[double] growths
    int registers, lanes
    vector[Bundle] bundles


@cython.final
cdef class BlockCounter:
    """Feed it every step, a stage at a time, with `decide`. The last stage must leave nothing resting."""

    cdef Budget budget
    cdef object crew
    cdef int topology, first_label, slots, width, digits, next_digits
    cdef bint wide
    cdef vector[Decision] steps
    cdef Resting resting, next_resting
    cdef vector[Block] blocks, next_blocks
    cdef Words matrix, next_matrix
    cdef vector[size_t] row_starts  # in the next matrix
    cdef vector[pair[int, int]] tiles  # a block, and the first of a few of its columns
    cdef vector[uint64_t] top_digits  # for each thread, all the highest digits that it wrote, or-ed
    cdef atomic[size_t] claimed, listed  # tasks taken by the threads; bytes that the blocks' lists hold
    cdef size_t held

    def __init__(self, int topology, int vertex_slots, int slots, int top_code, Budget budget):
        """Slot 0 is the flag, and the `vertex_slots` come next; no code may pass `top_code`."""
        if top_code > 0xFFFF:
            raise OutOfBudget("memory")
        self.budget, self.crew = budget, Crew(budget.threads)
        self.topology, self.first_label, self.slots = topology, MATE + 1 + vertex_slots, slots
        self.wide = top_code > 0xFF
        self.width = (slots * (2 if self.wide else 1) + 7) // 8
        self.blocks.resize(1)
        cdef Block* root = &self.blocks[0]
        root.rows.resize(self.width)
        root.columns.resize(self.width)
        root.row_count = root.column_count = self.digits = 1
        reserve(&self.matrix, 2, &self.held, budget)
        self.matrix.data[1] = 1
        self.top_digits.push_back(1)

    def __dealloc__(self):
        release(&self.matrix)
        release(&self.next_matrix)

    def close(self):
        """Gives the memory back at once, whoever still refers to the counter."""
        self.crew.close()
        with nogil:
            self.blocks.clear()
            self.next_blocks.clear()
            release(&self.matrix)
            release(&self.next_matrix)
            if self.held + self.listed.load() > LARGE_BYTES:
                return_freed_memory()

    def decide(self, steps, vertices, tallies):
        """Runs steps that touch no resting slot. Then these slots rest, of which none rested before."""
        cdef size_t i, rows = 0, cells = 0
        self.steps.resize(len(steps))
        for i in range(self.steps.size()):
            read_decision(&self.steps[i], self.topology, self.first_label, steps[i])
        self.next_resting.vertices, self.next_resting.tallies = vertices, tallies
        self.next_resting.holds.assign(self.slots, False)
        for i in vertices:
            self.next_resting.holds[i] = True
        for i in range(self.blocks.size()):
            rows += self.blocks[i].row_count
            cells += self.blocks[i].row_count * self.blocks[i].column_count
        self.listed.store(8 * self.width * rows)
        self.share(self.list_sums, rows // ROWS_FOR_A_THREAD)
        self.regroup()
        self.share(self.clear_matrix, cells // CELLS_FOR_A_THREAD)
        self.top_digits.assign(self.budget.threads, 0)
        self.share(self.run_tiles, cells // CELLS_FOR_A_THREAD)
        self.blocks.swap(self.next_blocks)
        self.matrix, self.next_matrix = self.next_matrix, self.matrix
        self.resting, self.digits = self.next_resting, self.next_digits

    def count(self):
        cdef size_t i, row
        cdef int digit
        cdef uint64_t* state
        cdef uint64_t* digits
        total = 0
        for i in range(self.blocks.size()):
            for row in range(self.blocks[i].row_count):
                state = &self.blocks[i].rows[row * self.width]
                digits = self.matrix.data + self.blocks[i].start + row * (1 + self.digits) + 1
                if is_accepted(self.topology, state, self.wide):
                    for digit in range(self.digits):
                        total += int(digits[digit]) << DIGIT_BITS * digit
        return total

    cdef share(self, work, size_t busy_threads):
        self.claimed.store(0)
        self.crew.run(work, max(1, min(<size_t>self.budget.threads, busy_threads)))

    cdef int afford(self, size_t passing_bytes) except -1 nogil:
        self.budget.poll()
        return self.budget.afford(self.held + self.listed.load() + passing_bytes)

    cdef bint any_count(
        self, Block* block, size_t row, size_t column, size_t rows, size_t columns
    ) noexcept nogil:
        """Whether this part of a block has a count above 0. Not every row occurs with every column."""
        cdef size_t i, _row, stride = 1 + block.column_count * self.digits
        cdef uint64_t* counts = self.matrix.data + block.start + row * stride + 1 + column * self.digits
        for _row in range(rows):
            for i in range(columns * self.digits):
                if counts[i]:
                    return True
            counts += stride
        return False

    def list_sums(self, _thread):
        cdef Tracer tracer = Tracer()
        cdef size_t task = self.claimed.fetch_add(1)
        tracer.counter, tracer.children = self, Records()
        with nogil:
            while task < self.blocks.size():
                tracer.trace(&self.blocks[task])
                task = self.claimed.fetch_add(1)

    cdef regroup(self):
        """Makes the blocks of the next stage: rows and columns that no bundle connects are kept apart."""
        cdef Grouping grouping = Grouping()
        cdef size_t i, column, room
        cdef Block* block
        grouping.counter = self
        grouping.rows, grouping.columns, grouping.links = Records(), Records(), Records()
        with nogil:
            for i in range(self.blocks.size()):
                grouping.bundle(&self.blocks[i])
            self.next_digits = self.digits_for(grouping.most_growth())
            self.next_matrix.size = grouping.lay_out()
            room = self.next_matrix.capacity
            self.afford(8 * (max(self.next_matrix.size, room) - room))
            reserve(&self.next_matrix, self.next_matrix.size, &self.held, self.budget)
            self.tiles.clear()
            for i in range(self.blocks.size()):
                block, column = &self.blocks[i], 0
                room = max(<int>FEWEST_WORDS, TABLE_WORDS // block.registers)
                block.lanes = min(max(<size_t>1, room // self.next_digits), block.column_count)
                while column < block.column_count and not block.bundles.empty():
                    self.tiles.push_back(pair[int, int](i, column))
                    column += block.lanes

    cdef int digits_for(self, double growth) noexcept nogil:
        """The highest digit may fill its word."""
        cdef uint64_t some, top = 0
        for some in self.top_digits:
            top |= some
        cdef double excess = log2((top + 1.0) * growth) - 63
        return self.digits + (<int>ceil(excess / DIGIT_BITS) if excess > 0 else 0)

    def clear_matrix(self, _thread):
        cdef size_t chunk = 1 << 17, size = self.next_matrix.size, start = self.claimed.fetch_add(chunk)
        with nogil:
            while start < size:
                self.budget.poll()
                memset(self.next_matrix.data + start, 0, 8 * min(chunk, size - start))
                start = self.claimed.fetch_add(chunk)

    def run_tiles(self, int thread):
        cdef vector[uint64_t] table
        cdef size_t words, task = self.claimed.fetch_add(1)
        cdef int column, lanes
        cdef Block* block
        with nogil:
            while task < self.tiles.size():
                block, column = &self.blocks[self.tiles[task].first], self.tiles[task].second
                lanes = min(<size_t>block.lanes, block.column_count - column)
                words = <size_t>block.registers * lanes * self.next_digits
                if words > table.size():
                    self.afford(8 * words * self.budget.threads)
                    table.clear()
                    table.resize(words)
                if words > 1000 or task % 64 == 0:
                    self.budget.poll()
                self.gather(block, column, lanes, table.data())
                add_up(block.sums, lanes, self.next_digits, table.data())
                self.top_digits[thread] |= self.scatter(block, column, lanes, table.data())
                task = self.claimed.fetch_add(1)

    cdef void gather(self, Block* block, size_t column, int lanes, uint64_t* table) noexcept nogil:
        cdef int lane, digits = self.digits, more = self.next_digits
        cdef size_t _row, stride = 1 + block.column_count * digits
        cdef uint64_t* source = self.matrix.data + block.start + 1 + column * digits
        for _row in range(block.row_count):
            for lane in range(0, min(lanes * digits, 64), 8):
                prefetch(source + 8 * stride + lane)
            if more == digits:
                memcpy(table, source, 8 * lanes * digits)
            else:
                memset(table, 0, 8 * lanes * more)
                for lane in range(lanes):
                    memcpy(table + lane * more, source + lane * digits, 8 * digits)
                carry(table, lanes, more)
            source += stride
            table += lanes * more

    cdef uint64_t scatter(self, Block* block, size_t column, int lanes, uint64_t* table) noexcept nogil:
        """Returns the highest digits of the counts that it changed, or-ed."""
        cdef size_t i, digits = self.next_digits
        cdef int lane, target
        cdef uint64_t top = 0
        cdef uint64_t* row
        cdef Bundle* bundle
        for i in range(block.bundles.size()):
            bundle = &block.bundles[i]
            for lane in range(lanes):
                target = bundle.targets[column + lane]
                if target != NOWHERE:
                    row = self.next_matrix.data + self.row_starts[target]
                    lock(row)
                    top |= add_members(bundle, table + lane * digits, lanes * digits, digits, row + 1)
                    unlock(row)
        return top


cdef inline void carry(uint64_t* counts, int lanes, int digits) noexcept nogil:
    cdef int _lane, digit
    for _lane in range(lanes):
        for digit in range(digits - 1):
            counts[digit + 1] += counts[digit] >> DIGIT_BITS
            counts[digit] &= DIGIT_MASK
        counts += digits


cdef void add_up(vector[Sum]& sums, int lanes, int digits, uint64_t* table) noexcept nogil:
    cdef size_t i, size = lanes * digits
    cdef uint64_t* target
    cdef uint64_t* first
    cdef uint64_t* second
    cdef Sum step
    for step in sums:
        target = table + step.target * size
        first, second = table + step.first * size, table + step.second * size
        for i in range(size):
            target[i] = first[i] + second[i]
        if step.carries:
            carry(target, lanes, digits)


cdef inline uint64_t add_members(
    Bundle* bundle, uint64_t* table, size_t stride, size_t digits, uint64_t* row
) noexcept nogil:
    cdef pair[int, int] member
    cdef uint64_t total, top = 0
    cdef uint64_t* source
    cdef uint64_t* target
    cdef size_t digit
    for member in bundle.members:
        target, source, total = row + member.first * digits, table + member.second * stride, 0
        for digit in range(digits - 1):
            total += target[digit] + source[digit]
            target[digit] = total & DIGIT_MASK
            total >>= DIGIT_BITS
        total += target[digits - 1] + source[digits - 1]
        target[digits - 1] = total
        top |= total
    return top


@cython.final
cdef class Tracer:
    """Follows a block's rows through the stage. Rows share a register until something is added to one."""

    cdef BlockCounter counter
    cdef Records children
    cdef vector[Register] registers
    cdef vector[int] spare, coming
    cdef vector[uint64_t] state

    cdef int trace(self, Block* block) except -1 nogil:
        cdef size_t i, width = self.counter.width
        self.registers.assign(block.row_count, Register(1, 1, 1))
        self.spare.clear()
        self.state.resize(self.counter.width)
        for i in range(block.row_count):
            if self.counter.any_count(block, i, 0, 1, block.column_count):
                memmove(&block.rows[block.register_of.size() * width], &block.rows[i * width], 8 * width)
                block.register_of.push_back(i)
            else:
                self.let_go(i)
        for i in range(self.counter.steps.size()):
            self.follow(block, &self.counter.steps[i])
        block.registers = self.registers.size()
        for i in range(block.register_of.size()):
            block.growths.push_back(self.registers[block.register_of[i]].growth)
        self.counter.listed.fetch_add(sizeof(Block) + block.sums.capacity() * sizeof(Sum))
        self.counter.listed.fetch_add(8 * (block.rows.size() + 3 * block.growths.size()))
        return 0

    cdef int follow(self, Block* block, Decision* decision) except -1 nogil:
        cdef int value, child, source, width = self.counter.width
        cdef uint64_t* state = self.state.data()
        cdef bint lives, wide = self.counter.wide
        cdef size_t row
        if block.register_of.size() > MOST_ROWS:
            raise OutOfBudget("memory")
        self.children.clear_for(block.register_of.size())
        self.coming.clear()
        for row in range(block.register_of.size()):
            if row % 4096 == 4095:
                self.counter.afford(
                    2 * self.children.bytes_held()
                    + block.sums.capacity() * sizeof(Sum)
                    + self.registers.capacity() * sizeof(Register)
                )
            source = block.register_of[row]
            for value in range(not decision.step.may_be_off, 2):
                copy_words(state, &block.rows[row * width], width)
                if wide:
                    lives = advance(&decision.step, <uint16_t*>state, value)
                else:
                    lives = advance(&decision.step, <uint8_t*>state, value)
                if not lives:
                    continue
                child = self.children.number(state, width)
                if child == <int>self.coming.size():
                    self.coming.push_back(source)
                    self.registers[source].users += 1
                else:
                    self.coming[child] = self.added(block, self.coming[child], source)
            self.let_go(source)
        block.rows.swap(self.children.words)
        block.register_of.swap(self.coming)
        return 0

    cdef int let_go(self, int number) except -1 nogil:
        self.registers[number].users -= 1
        if self.registers[number].users == 0:
            self.spare.push_back(number)
        return 0

    cdef int added(self, Block* block, int first, int second) except -1 nogil:
        """The register of their sum, which takes the place of the first for one of its users."""
        cdef Register a = self.registers[first], b = self.registers[second]
        cdef bint carries = a.terms + b.terms > MOST_TERMS
        self.let_go(first)
        if self.spare.empty():
            self.spare.push_back(self.registers.size())
            self.registers.push_back(a)
        cdef int target = self.spare.back()
        self.spare.pop_back()
        self.registers[target] = Register(1, 1 if carries else a.terms + b.terms, a.growth + b.growth)
        block.sums.push_back(Sum(target, first, second, carries))
        return target


@cython.final
cdef class Grouping:
    """Finds the rows and columns of the next stage, and which of them belong in one block."""

    cdef BlockCounter counter
    cdef Records rows, columns
    cdef Records links  # what is left of a block's finished rows without the half that rests next
    cdef vector[int] leaders  # a union-find forest over the columns
    cdef vector[int] partners  # for each row, one of its columns
    cdef vector[double] growths  # for each row
    cdef vector[int] occurring  # the columns of the block in hand that hold any count
    cdef vector[uint64_t] state, rest

    cdef int leader(self, int column) noexcept nogil:
        while self.leaders[column] != column:
            self.leaders[column] = self.leaders[self.leaders[column]]
            column = self.leaders[column]
        return column

    cdef void unite(self, int first, int second) noexcept nogil:
        first, second = self.leader(first), self.leader(second)
        self.leaders[max(first, second)] = min(first, second)

    cdef int afford(self) except -1 nogil:
        if max(self.rows.count, self.columns.count) > MOST_ROWS:
            raise OutOfBudget("memory")
        cdef size_t halves = self.rows.bytes_held() + self.columns.bytes_held()
        return self.counter.afford(2 * halves + self.links.bytes_held())

    cdef int bundle(self, Block* block) except -1 nogil:
        cdef int link, column, width = self.counter.width, first_label = self.counter.first_label
        cdef Resting* resting = &self.counter.next_resting
        cdef uint64_t* state
        cdef Bundle* bundle
        cdef size_t row
        self.links.clear()
        for row in range(block.register_of.size()):
            if row % 4096 == 0:
                self.afford()
            state = &block.rows[row * width]
            self.rest.assign(width, 0)
            if self.counter.wide:
                split(resting, first_label, <uint16_t*>state, <uint16_t*>self.rest.data())
            else:
                split(resting, first_label, <uint8_t*>state, <uint8_t*>self.rest.data())
            link, column = self.links.number(state, width), self.columns.number(self.rest.data(), width)
            if column == <int>self.leaders.size():
                self.leaders.push_back(column)
            if link == <int>block.bundles.size():
                block.bundles.resize(link + 1)
                self.counter.listed.fetch_add(sizeof(Bundle) + 48 + block.column_count * sizeof(int))
            bundle = &block.bundles[link]
            bundle.members.push_back(pair[int, int](column, block.register_of[row]))
            bundle.growth = max(bundle.growth, block.growths[row])
            self.unite(column, bundle.members[0].first)
        self.occurring.clear()
        for row in range(block.column_count):
            if self.counter.any_count(block, 0, row, block.row_count, 1):
                self.occurring.push_back(row)
        for link in range(self.links.count):
            if link * block.column_count % 4096 < block.column_count:
                self.afford()
            self.aim(block, &block.bundles[link], self.links.record(link))
        return 0

    cdef int aim(self, Block* block, Bundle* bundle, uint64_t* link) except -1 nogil:
        cdef int row, width = self.counter.width, partner = bundle.members[0].first
        cdef int topology = self.counter.topology, first_label = self.counter.first_label
        cdef Resting* resting = &self.counter.resting
        cdef uint64_t* rest
        cdef size_t column
        cdef bint lives
        bundle.targets.assign(block.column_count, NOWHERE)
        self.state.resize(width)
        for column in self.occurring:
            copy_words(self.state.data(), link, width)
            rest = &block.columns[column * width]
            if self.counter.wide:
                lives = join(resting, topology, first_label, <uint16_t*>self.state.data(), <uint16_t*>rest)
            else:
                lives = join(resting, topology, first_label, <uint8_t*>self.state.data(), <uint8_t*>rest)
            if lives:
                bundle.targets[column] = row = self.rows.number(self.state.data(), width)
                if row == <int>self.partners.size():
                    self.partners.push_back(partner)
                    self.growths.push_back(0)
                self.unite(self.partners[row], partner)
                self.growths[row] += bundle.growth
        return 0

    cdef double most_growth(self) noexcept nogil:
        cdef double growth, most = 1
        for growth in self.growths:
            most = max(most, growth)
        return most

    cdef size_t lay_out(self) except? 0 nogil:
        """Fills the counter's next blocks and `row_starts`. Returns the size of the next matrix."""
        cdef vector[Block]* blocks = &self.counter.next_blocks
        cdef vector[int] block_of = vector[int](self.columns.count, NOWHERE)
        cdef vector[int] places = vector[int](self.columns.count)
        cdef int row, column, number, digits = self.counter.next_digits
        cdef size_t i, j, k, size = 0
        cdef Block* block
        cdef Bundle* bundle
        blocks.clear()
        for row in range(self.rows.count):
            column = self.leader(self.partners[row])
            if block_of[column] == NOWHERE:
                block_of[column] = blocks.size()
                blocks.resize(blocks.size() + 1)
        for column in range(self.columns.count):
            number = block_of[column] = block_of[self.leader(column)]
            if number != NOWHERE:
                block = &blocks[0][number]
                block.columns.insert(
                    block.columns.end(), self.columns.record(column), self.columns.record(column + 1)
                )
                places[column] = block.column_count
                block.column_count += 1
        self.counter.row_starts.resize(self.rows.count)
        cdef size_t* row_starts = self.counter.row_starts.data()
        for row in range(self.rows.count):
            block = &blocks[0][block_of[self.partners[row]]]
            block.rows.insert(block.rows.end(), self.rows.record(row), self.rows.record(row + 1))
            row_starts[row] = block.row_count * (1 + block.column_count * digits)
            block.row_count += 1
        for i in range(blocks.size()):
            block = &blocks[0][i]
            block.start = size
            size += block.row_count * (1 + block.column_count * digits)
        for row in range(self.rows.count):
            row_starts[row] += blocks[0][block_of[self.partners[row]]].start
        for i in range(self.counter.blocks.size()):
            self.counter.budget.poll()
            block = &self.counter.blocks[i]
            for j in range(block.bundles.size()):
                bundle = &block.bundles[j]
                for k in range(bundle.members.size()):
                    bundle.members[k].first = places[bundle.members[k].first]
                sort(bundle.members.begin(), bundle.members.end())
        return size
