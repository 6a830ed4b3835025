"""Frontier search that builds the diagram, a level at a time (the paper's Algorithms 1, 2, 4 and 5).

States are spread by hash over one shard for each thread. A level takes two rounds: every thread expands
its own shard and posts the children that belong to others, then every thread takes in its post.
"""

from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memset
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.sweeps.step cimport MATE, Decision, Step, advance, code_t, is_accepted, read_decision
from linkwright.kernel.sweeps.states cimport (
    LARGE_BYTES,
    Index,
    Words,
    clear_index,
    copy_words,
    hash_words,
    prefetch,
    release,
    reserve,
    return_freed_memory,
    same_words,
)

from linkwright.errors import OutOfBudget
from linkwright.kernel.sweeps.crew import Crew

cdef enum:
    SHARD_BITS = 3
    MOST_SHARDS = 8
    MOST_RECORDS = 1 << 28
    BATCH = 128
    STATES_FOR_A_THREAD = 8000
    NO_ARC = 0  # any other arc is (record + 1) << SHARD_BITS | shard


cdef struct Shard:
    Words parents
    Words children
    size_t child_count
    Index index
    Words batch  # messages: the hash, the state's words, then the arc's number
    Words post[MOST_SHARDS]
    char padding[64]  # keeps two threads off one cache line


cdef class Sweep:
    """Feed it every step with `decide`, then ask for the `reduced` diagram."""

    cdef Budget budget
    cdef object crew
    cdef Shard shards[MOST_SHARDS]
    cdef size_t first_parent[MOST_SHARDS + 1]
    cdef Decision decision
    cdef bint wide
    cdef int topology, first_label, width, shard_count, parent_shards
    cdef size_t held
    cdef vector[Words] arcs
    cdef vector[vector[size_t]] shard_starts
    cdef Words nodes
    cdef Words numbers[2]

    def __init__(self, int topology, int vertex_slots, int slots, int top_code, Budget budget):
        """Slot 0 is the flag, and the `vertex_slots` come next; no code may pass `top_code`."""
        if top_code > 0xFFFF:
            raise OutOfBudget("memory")
        self.budget, self.crew = budget, Crew(MOST_SHARDS)
        self.wide = top_code > 0xFF
        self.width = (slots * (2 if self.wide else 1) + 7) // 8
        self.shard_count = 1
        self.topology, self.first_label = topology, MATE + 1 + vertex_slots
        cdef Shard* root = &self.shards[0]
        reserve(&root.children, self.width, &self.held, budget)
        memset(root.children.data, 0, 8 * self.width)
        root.child_count = 1

    def __dealloc__(self):
        self.free_all()

    def close(self):
        """Gives the memory back at once, whoever still refers to the sweep."""
        self.crew.close()
        cdef bint large = self.held > LARGE_BYTES
        with nogil:
            self.free_all()
            if large:
                return_freed_memory()

    cdef void free_all(self) noexcept nogil:
        cdef size_t level
        self.free_shards()
        for level in range(self.arcs.size()):
            release(&self.arcs[level])
        release(&self.nodes)
        release(&self.numbers[0])
        release(&self.numbers[1])

    cdef void free_shards(self) noexcept nogil:
        cdef int shard, other
        for shard in range(MOST_SHARDS):
            self.free_words(&self.shards[shard].parents)
            self.free_words(&self.shards[shard].children)
            self.free_words(&self.shards[shard].index.memory)
            self.free_words(&self.shards[shard].batch)
            for other in range(MOST_SHARDS):
                self.free_words(&self.shards[shard].post[other])

    cdef void free_words(self, Words* words) noexcept nogil:
        self.held -= 8 * words.capacity
        release(words)

    def decide(self, step):
        read_decision(&self.decision, self.topology, self.first_label, step)
        self.turn_level()
        self.crew.run(self.expand, max(self.parent_shards, self.shard_count))
        if max(self.parent_shards, self.shard_count) > 1:
            self.crew.run(self.merge_posted, self.shard_count)

    cdef turn_level(self):
        cdef int i
        cdef Shard* shard
        self.parent_shards = self.shard_count
        for i in range(MOST_SHARDS):
            shard = &self.shards[i]
            shard.parents, shard.children = shard.children, shard.parents
            self.first_parent[i + 1] = self.first_parent[i] + shard.child_count
            shard.child_count = 0
        cdef size_t parents = self.first_parent[MOST_SHARDS]
        cdef int busy_threads = parents // STATES_FOR_A_THREAD
        self.shard_count = max(1, min(self.budget.threads, MOST_SHARDS, busy_threads))
        self.shard_starts.push_back([self.first_parent[i] for i in range(MOST_SHARDS + 1)])
        self.arcs.push_back(Words(NULL, 0, 0))
        reserve(&self.arcs.back(), parents, &self.held, self.budget)

    def expand(self, int me):
        cdef Shard* shard = &self.shards[me]
        cdef size_t start = 0, count = self.first_parent[me + 1] - self.first_parent[me]
        cdef size_t expected = self.first_parent[MOST_SHARDS] * 5 // (4 * self.shard_count)
        cdef int other
        with nogil:
            for other in range(MOST_SHARDS):
                shard.post[other].size = 0
            if me < self.shard_count:
                clear_index(&shard.index, expected, &self.held, self.budget)
            reserve(&shard.batch, 2 * BATCH * self.message_size(), &self.held, self.budget)
            while start < count:
                if start % (16 * BATCH) == 0:
                    self.budget.poll()
                if self.wide:
                    write_messages(self, me, start, min(start + BATCH, count), <uint16_t*>NULL)
                else:
                    write_messages(self, me, start, min(start + BATCH, count), <uint8_t*>NULL)
                self.route_messages(me)
                if me < self.shard_count:
                    self.merge(me, shard.batch.data, shard.batch.size)
                start += BATCH

    def merge_posted(self, int me):
        cdef int sender
        cdef size_t start, chunk = 16 * BATCH * self.message_size()
        cdef Words* post
        with nogil:
            for sender in range(self.parent_shards):
                post = &self.shards[sender].post[me]
                start = 0
                while start < post.size:
                    self.budget.poll()
                    self.merge(me, post.data + start, min(chunk, post.size - start))
                    start += chunk

    cdef inline int message_size(self) noexcept nogil:
        return self.width + 2

    cdef int route_messages(self, int me) except -1 nogil:
        """Hashes the batch, and posts the messages that belong to other shards."""
        cdef Shard* shard = &self.shards[me]
        cdef Words* boxes[MOST_SHARDS]
        cdef Words* box
        cdef uint64_t* message = shard.batch.data
        cdef uint64_t* end = message + shard.batch.size
        cdef uint64_t* target
        cdef int i, size = self.message_size(), width = self.width
        cdef uint64_t shard_count = self.shard_count
        if shard_count == 1 and me == 0:
            while message != end:
                message[0] = hash_words(message + 1, width)
                prefetch(shard.index.slots + (message[0] & shard.index.mask))
                message += size
            return 0
        for i in range(self.shard_count):
            boxes[i] = &shard.batch if i == me else &shard.post[i]
            if i != me:
                reserve(boxes[i], boxes[i].size + shard.batch.size, &self.held, self.budget)
        shard.batch.size = 0
        while message != end:
            message[0] = hash_words(message + 1, width)
            box = boxes[(message[0] >> 40) * shard_count >> 24]
            target = box.data + box.size
            box.size += size
            copy_words(target, message, size)
            message += size
        return 0

    cdef int merge(self, int me, uint64_t* message, size_t words) except -1 nogil:
        """Merges messages into the shard's children."""
        cdef Shard* shard = &self.shards[me]
        cdef int size = self.message_size(), width = self.width
        cdef uint64_t* end = message + words
        cdef size_t place, number, count = shard.child_count, most = count + words // size
        cdef uint32_t* arcs = <uint32_t*>self.arcs.back().data
        reserve(&shard.children, most * width, &self.held, self.budget)
        if 3 * most > 2 * shard.index.mask:
            self.grow_index(shard, most)
        cdef uint32_t* slots = shard.index.slots
        cdef size_t mask = shard.index.mask
        cdef uint64_t* records = shard.children.data
        while message != end:
            if end - message > 16 * size:
                prefetch(slots + (message[16 * size] & mask))
                prefetch(records + <size_t>slots[message[8 * size] & mask] * width - width)
            place = message[0] & mask
            while True:
                number = slots[place]
                if number == 0:
                    copy_words(records + count * width, message + 1, width)
                    count += 1
                    slots[place] = number = count
                    break
                if same_words(records + (number - 1) * width, message + 1, width):
                    break
                place = (place + 1) & mask
            arcs[message[1 + width]] = number << SHARD_BITS | me
            message += size
        shard.child_count = count
        return 0

    cdef int grow_index(self, Shard* shard, size_t records) except -1 nogil:
        cdef size_t number, place
        if records >= MOST_RECORDS:
            raise OutOfBudget("memory")
        clear_index(&shard.index, records, &self.held, self.budget)
        for number in range(shard.child_count):
            if number % 4096 == 0:
                self.budget.poll()
            place = hash_words(shard.children.data + number * self.width, self.width)
            while shard.index.slots[place & shard.index.mask]:
                place += 1
            shard.index.slots[place & shard.index.mask] = number + 1
        return 0

    def reduced(self):
        """The reduced diagram: its root, and a level, low and high for each node, as int32 in one buffer."""
        cdef int shard, level = self.arcs.size()
        cdef size_t number
        cdef vector[size_t] starts = [0]
        cdef uint32_t* node
        for shard in range(MOST_SHARDS):
            starts.push_back(starts.back() + self.shards[shard].child_count)
        self.shard_starts.push_back(starts)
        reserve(&self.numbers[level & 1], starts.back() + 1, &self.held, self.budget)
        for shard in range(self.shard_count):
            for number in range(self.shards[shard].child_count):
                (<uint32_t*>self.numbers[level & 1].data)[starts[shard] + number] = is_accepted(
                    self.topology, self.shards[shard].children.data + number * self.width, self.wide
                )
        with nogil:
            self.free_shards()
            reserve(&self.nodes, 3, &self.held, self.budget)
            node = <uint32_t*>self.nodes.data
            node[0] = node[3] = level
            node[1] = node[2] = 0
            node[4] = node[5] = 1
            self.nodes.size = 2
            while level:
                level -= 1
                self.reduce_level(level)
                self.free_words(&self.arcs[level])
        root = (<uint32_t*>self.numbers[0].data)[0]
        # Without a typed view in the module, a bare cast does not compile against the shared runtime.
        cdef uint32_t[:, :] nodes = <uint32_t[:self.nodes.size, :3]><uint32_t*>self.nodes.data
        return root, nodes

    cdef int reduce_level(self, int level) except -1 nogil:
        """Gives each state of a level its node: none if its high arc leads nowhere, else a shared one."""
        cdef size_t state, place, count = self.shard_starts[level].back()
        cdef size_t* starts = self.shard_starts[level + 1].data()
        cdef Index* index = &self.shards[0].index
        cdef uint32_t children[2]
        cdef uint32_t arc
        cdef uint64_t key
        cdef int value
        reserve(&self.numbers[level & 1], count // 2 + 1, &self.held, self.budget)
        reserve(&self.nodes, 3 * (self.nodes.size + count) // 2 + 1, &self.held, self.budget)
        clear_index(index, count, &self.held, self.budget)
        cdef uint32_t* arcs = <uint32_t*>self.arcs[level].data
        cdef uint32_t* below = <uint32_t*>self.numbers[~level & 1].data
        cdef uint32_t* numbers = <uint32_t*>self.numbers[level & 1].data
        cdef uint32_t* nodes = <uint32_t*>self.nodes.data
        cdef uint32_t* node
        for state in range(count):
            if state % 4096 == 0:
                self.budget.poll()
            for value in range(2):
                arc = arcs[2 * state + value]
                children[value] = arc and below[starts[arc % MOST_SHARDS] + (arc >> SHARD_BITS) - 1]
            numbers[state] = children[0]
            if children[1] == 0:
                continue
            key = <uint64_t>children[0] << 32 | children[1]
            place = hash_words(&key, 1) & index.mask
            while index.slots[place]:
                node = nodes + 3 * <size_t>index.slots[place]
                if node[1] == children[0] and node[2] == children[1]:
                    break
                place = (place + 1) & index.mask
            else:
                node = nodes + 3 * self.nodes.size
                node[0], node[1], node[2] = level, children[0], children[1]
                index.slots[place] = self.nodes.size
                self.nodes.size += 1
            numbers[state] = index.slots[place]
        return 0


cdef void write_messages(Sweep sweep, int me, size_t start, size_t stop, code_t* code_type) noexcept nogil:
    """Fills the shard's batch with the children of some of its parents."""
    cdef Shard* shard = &sweep.shards[me]
    cdef Step step = sweep.decision.step
    cdef int value, width = sweep.width, size = sweep.message_size()
    cdef uint64_t* message = shard.batch.data
    cdef uint64_t* parent = shard.parents.data + start * width
    cdef size_t number, first = sweep.first_parent[me]
    memset(sweep.arcs.back().data + first + start, NO_ARC, 8 * (stop - start))
    for number in range(start, stop):
        for value in range(not step.may_be_off, 2):
            message[size - 1] = 2 * (first + number) + value
            copy_words(message + 1, parent, width)
            if advance(&step, <code_t*>(message + 1), value):
                message += size
        parent += width
    shard.batch.size = message - shard.batch.data
