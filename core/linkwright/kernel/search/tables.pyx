"""Works out a rule's table once, for every solver that has such a rule."""

from linkwright.kernel.bits cimport bit_count, lowest_bit


cdef class Table:
    def __init__(self, int width, patterns):
        """Bit i of an allowed pattern is variable i."""
        cdef vector[char] allowed
        if not 0 <= width <= WIDEST:
            raise ValueError(f"a table cannot have {width} variables")
        self.width = width
        allowed.resize(1 << width)
        for pattern in patterns:
            allowed[pattern & (1 << width) - 1] = True
        self.find_parts(allowed)
        self.tabulate()

    cdef int find_parts(self, vector[char]& allowed) except -1:
        cdef vector[char] fits
        cdef int size, mask, bits, patterns = allowed.size()
        cdef size_t part
        for size in range(self.width + 1):
            for mask in range(patterns):
                if bit_count(mask) != size:
                    continue
                fits.assign(patterns, False)
                for bits in range(patterns):
                    fits[bits & mask] |= allowed[bits]
                for bits in range(patterns):
                    if bits & ~mask or fits[bits]:
                        continue
                    for part in range(self.part_masks.size()):
                        if not self.part_masks[part] & (~mask | bits ^ self.part_bits[part]):
                            break
                    else:
                        self.part_masks.push_back(mask)
                        self.part_bits.push_back(bits)
        return 0

    cdef int tabulate(self) except -1:
        """The smallest part that applies is the cause, so the larger ones are written first."""
        cdef int state, digits, i, known, bits, mask, missing, states = 1
        cdef uint16_t* causes
        cdef int part
        for _ in range(self.width):
            states *= 3
        self.follows.resize(states)
        self.causes.resize(states * (self.width + 1))
        for state in range(states):
            causes, digits, known, bits = &self.causes[state * (self.width + 1)], state, 0, 0
            for i in range(self.width):
                known |= (digits % 3 > 0) << i
                bits |= (digits % 3 == 1) << i
                digits //= 3
            for part in range(<int>self.part_masks.size() - 1, -1, -1):
                mask = self.part_masks[part]
                missing = mask & ~known
                if (bits ^ self.part_bits[part]) & mask & known or missing & (missing - 1):
                    continue
                if missing:
                    self.follows[state] |= missing << OFF_SHIFT if self.part_bits[part] & missing else missing
                    causes[lowest_bit(missing)] = mask & known
                else:
                    self.follows[state] |= BROKEN
                    causes[self.width] = mask
        return 0
