"""All that a rule over a few variables implies, worked out once for every partial assignment."""

MOST_MEMBERS = 8
cdef int[9] DIGITS = [1, 3, 9, 27, 81, 243, 729, 2187, 6561]


cdef vector[int] _sums(list weights):
    """For each code, the sum over its members of the first weight if off, or the second if on."""
    cdef vector[int] sums = vector[int](DIGITS[len(weights)])
    cdef int code, off, on, digit = 1
    for off, on in weights:
        for code in range(digit):
            sums[digit + code], sums[2 * digit + code] = sums[code] + off, sums[code] + on
        digit *= 3
    return sums


cdef class Pattern:
    def __init__(self, int size, allowed=None, parts=(), int premises=0):
        """Allows the bit masks in `allowed`, or else those that all the `parts` allow.

        A part is (positions among the members, Pattern), and must also be a rule in its own right:
        the whole says nothing while a part still has something to say.
        It never decides the members in the mask `premises`.
        """
        if size > MOST_MEMBERS:
            raise ValueError(f"a pattern has at most {MOST_MEMBERS} members, not {size}")
        cdef int code, digit, i, known, full = (1 << size) - 1
        cdef vector[uint16_t] agreed = vector[uint16_t](DIGITS[size])
        cdef vector[char] busy = vector[char](DIGITS[size])
        cdef vector[int] ones = _sums([(0, 1 << i) for i in range(size)])
        cdef vector[int] knowns = _sums([(1 << i, 1 << i) for i in range(size)]), projected
        cdef Pattern part
        for members, part in parts:
            digits = {member: DIGITS[i] for i, member in enumerate(members)}
            projected = _sums([(digits.get(i, 0), 2 * digits.get(i, 0)) for i in range(size)])
            for code in range(DIGITS[size]):
                busy[code] |= part.implied[projected[code]] != 0
        self.size = size
        self.implied.resize(DIGITS[size])
        self.news.resize(DIGITS[size])
        for code in range(DIGITS[size] - 1, -1, -1):
            known, digit = knowns[code], 1
            if known != full:
                i = known
                while i & 1:  # the first member that is unknown
                    i, digit = i >> 1, 3 * digit
                agreed[code] = agreed[code + digit] & agreed[code + 2 * digit]
            elif busy[code] or allowed is not None and ones[code] not in allowed:
                agreed[code] = BROKEN
            else:
                agreed[code] = ones[code] | (full ^ ones[code]) << 8
            known |= premises
            self.implied[code] = BROKEN if agreed[code] == BROKEN else agreed[code] & ~(known | known << 8)
            if not busy[code]:
                self.news[code] = self.implied[code]
