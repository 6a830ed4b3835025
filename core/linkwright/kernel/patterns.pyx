"""All that a rule over a few variables implies, worked out once for every partial assignment."""

MOST_MEMBERS = 8
cdef int[9] DIGITS = [1, 3, 9, 27, 81, 243, 729, 2187, 6561]


cdef class Pattern:
    def __init__(self, int size, allowed=None, parts=(), int premises=0):
        """Allows the bit masks in `allowed`, or else those that all the `parts` allow.

        A part is (positions among the members, Pattern), and must also be a rule in its own right:
        the whole says nothing while a part still has something to say.
        It never decides the members in the mask `premises`.
        """
        if size > MOST_MEMBERS:
            raise ValueError(f"a pattern has at most {MOST_MEMBERS} members, not {size}")
        cdef int code, rest, digit, i, bits, known, full = (1 << size) - 1
        cdef vector[uint16_t] agreed = vector[uint16_t](DIGITS[size])
        cdef vector[char] busy = vector[char](DIGITS[size])
        cdef vector[int] members
        cdef Pattern part
        for members, part in parts:
            for code in range(DIGITS[size]):
                busy[code] |= part.implied[self._project(code, members)] != 0
        self.size = size
        self.implied.resize(DIGITS[size])
        self.news.resize(DIGITS[size])
        for code in range(DIGITS[size] - 1, -1, -1):
            rest, bits, known, digit = code, 0, 0, 1
            for i in range(size):
                known |= (rest % 3 != 0) << i
                bits |= (rest % 3 == 2) << i
                rest //= 3
            if known != full:
                while code // digit % 3:
                    digit *= 3
                agreed[code] = agreed[code + digit] & agreed[code + 2 * digit]
            elif busy[code] or allowed is not None and bits not in allowed:
                agreed[code] = BROKEN
            else:
                agreed[code] = bits | (full ^ bits) << 8
            known |= premises
            self.implied[code] = BROKEN if agreed[code] == BROKEN else agreed[code] & ~(known | known << 8)
            self.news[code] = 0 if busy[code] else self.implied[code]

    cdef int _project(self, int code, const vector[int]& members) noexcept:
        cdef int i, projected = 0
        for i in range(<int>members.size()):
            projected += code // DIGITS[members[i]] % 3 * DIGITS[i]
        return projected
