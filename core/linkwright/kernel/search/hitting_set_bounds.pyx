"""Branch and bound for a hitting set of at most 128 elements whose costs stay under caps.

Unlike a general solver it takes new sets in mid-search, so that one tree makes the whole proof.
A small dense dual simplex suggests prices for the sets. Any prices give a valid bound, and the bound is
worked out afresh from them, so rounding in the simplex can cost time but never an answer.
"""

cimport cython
from libc.math cimport INFINITY, fabs
from libc.stdint cimport int64_t
from libc.string cimport memcpy
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.search.hitting_set_masks cimport (
    WIDTH,
    Mask,
    but_first,
    first,
    from_int,
    has,
    only,
    size_of,
    to_int,
)

cdef enum:  # Kinds of inequality. From CAP on, the kind also says which cap.
    HIT = 0
    AT_LEAST = 1
    AT_MOST = 2
    CAP = 3

cdef enum:
    NO_ELEMENT = -1
    MOST_PIVOTS = 300
    SHORTLIST = 6

cdef double SLACK = 1e-5, SMALLEST_PIVOT = 1e-6, FAR = 1e5


cdef struct Inequality:
    int kind
    Mask elements
    double bound


cdef struct Column:
    # An inequality that is tight, its price, and how the point moves as it slackens.
    Inequality tight
    double price
    double shift[WIDTH]


cdef struct Node:
    Mask on, free
    size_t sets_seen
    int width, branched_on
    double cost, cost_before, moved_by
    double point[WIDTH]
    Column columns[WIDTH]


cdef struct Candidate:
    Inequality inequality
    float shortfall


cdef inline void consider(Candidate* shortlist, Mask members, double least, float shortfall) noexcept nogil:
    cdef int i = SHORTLIST - 1
    if shortfall > shortlist[i].shortfall:
        while i and shortfall > shortlist[i - 1].shortfall:
            shortlist[i] = shortlist[i - 1]
            i -= 1
        shortlist[i] = Candidate(Inequality(HIT, members, least), shortfall)


@cython.final
cdef class Proof:
    """Sets of elements are bit masks. `costs[d][e]` is what element e spends of `caps[d]`."""

    cdef vector[vector[int]] costs
    cdef vector[int] caps
    cdef vector[Mask] sets
    cdef vector[Node] waiting
    cdef vector[vector[Mask]] unhit  # for each waiting node, cut down to its free elements
    cdef vector[vector[Inequality]] unmet  # the same for quotas
    cdef int depth, size
    cdef Inequality spare  # one that no pivot could mend
    cdef double spare_price
    cdef double reduced[WIDTH]
    cdef double slopes[WIDTH]
    cdef float byte_sums[16][256]
    # What switching each element off or on has done to the bound so far, for each unit of change.
    cdef double gains[2][WIDTH]
    cdef double trials[2][WIDTH]
    cdef readonly int64_t nodes

    def __init__(self, costs, caps):
        cdef Node* root
        cdef int element
        self.costs, self.caps, self.size = costs, caps, len(costs[0])
        self.waiting.resize(1)
        self.waiting.reserve(self.size + 1)  # a node is large, and is cleared only when the tree gets so deep
        self.unhit.resize(self.size + 1)
        self.unmet.resize(self.size + 1)
        root = &self.waiting[0]
        root.width, root.branched_on = self.size, NO_ELEMENT
        for element, spent in enumerate(zip(*costs)):
            if not any(spent):
                root.on |= only(element)
            elif all([cost <= cap for cost, cap in zip(spent, caps)]):
                root.free |= only(element)
            root.columns[element].tight = Inequality(AT_LEAST, only(element), 0)
            root.columns[element].shift[element] = 1
            root.columns[element].price = self.costs.back()[element]
            if root.free & only(element):  # unequal prices keep the simplex from cycling
                root.columns[element].price += 1e-5 * (1 + element * 37 % 64 / 64.0)
            self.gains[0][element] = self.gains[1][element] = 1
            self.trials[0][element] = self.trials[1][element] = 1

    def add(self, sets):
        """More sets that must be hit."""
        for members in sets:
            self.sets.push_back(from_int(members))

    def add_quotas(self, quotas):
        """Before the start: for some sets, how many of their elements every hitting set is known to hold."""
        for members, least in quotas.items():
            self.unmet[0].push_back(Inequality(HIT, from_int(members), least))

    def advance(self, Budget budget):
        """A hitting set under the caps, or None if none exists. To go on, add a set that it misses."""
        cdef Node* node
        cdef int element
        with nogil:
            while self.depth >= 0:
                budget.poll()
                self.nodes += 1
                node = &self.waiting[self.depth]
                if not self.survives(node):
                    self.depth -= 1
                elif self.unhit[self.depth].empty():
                    break
                else:
                    element = self.best_branch(node)
                    self.branch(node, element)
        return to_int(self.waiting[self.depth].on) if self.depth >= 0 else None

    cdef int survives(self, Node* node) except -1 nogil:
        """Settles what it can at a node. False if no hitting set lies below it."""
        cdef Mask free, rest
        cdef double slack
        cdef int element
        while self.propagate(node):
            if self.unhit[self.depth].empty():
                return True
            self.cut_down_quotas(node)
            self.optimise(node)
            slack = self.caps.back() + SLACK - self.bound(node)
            self.note_gain(node)
            if slack < 0:
                return False
            free = rest = node.free
            while rest:
                element = first(rest)
                rest = but_first(rest)
                if fabs(self.reduced[element]) > slack:
                    node.free ^= only(element)
                    if self.reduced[element] < 0:
                        node.on |= only(element)
            if free == node.free:
                return True
        return False

    cdef int propagate(self, Node* node) except -1 nogil:
        """Takes the last element of any set, and drops those that a cap cannot afford."""
        cdef vector[Mask]* unhit = &self.unhit[self.depth]
        cdef Mask members, rest, before = ~node.free
        cdef size_t i, kept, cap
        cdef int slack
        unhit.insert(unhit.end(), self.sets.begin() + node.sets_seen, self.sets.end())
        node.sets_seen = self.sets.size()
        while before != node.free:
            before, kept = node.free, 0
            for i in range(unhit.size()):
                members = unhit[0][i]
                if members & node.on:
                    continue
                members &= node.free
                if but_first(members):
                    unhit[0][kept] = members
                    kept += 1
                elif members:
                    node.on |= members
                    node.free ^= members
                else:
                    return False
            unhit.resize(kept)
            for cap in range(self.caps.size()):
                slack, rest = self.caps[cap], node.on
                while rest:
                    slack -= self.costs[cap][first(rest)]
                    rest = but_first(rest)
                if slack < 0:
                    return False
                rest = node.free
                while rest:
                    if self.costs[cap][first(rest)] > slack:
                        node.free ^= only(first(rest))
                    rest = but_first(rest)
        return True

    cdef void cut_down_quotas(self, Node* node) noexcept nogil:
        cdef Inequality quota
        cdef size_t kept = 0
        for quota in self.unmet[self.depth]:
            quota.bound -= size_of(quota.elements & node.on)
            quota.elements &= node.free
            if quota.bound > 0:
                self.unmet[self.depth][kept] = quota
                kept += 1
        self.unmet[self.depth].erase(self.unmet[self.depth].begin() + kept, self.unmet[self.depth].end())

    cdef void optimise(self, Node* node) noexcept nogil:
        """Pivots until no inequality is broken, or the cost is past its cap."""
        cdef Inequality broken
        cdef double shortfall
        cdef int _pivot
        for _pivot in range(MOST_PIVOTS):
            self.drop_settled_columns(node)
            if node.cost > self.caps.back() + 0.002:
                return
            shortfall = self.find_broken(node, &broken)
            if shortfall <= SLACK or not self.pivot(node, broken, shortfall):
                return

    cdef void drop_settled_columns(self, Node* node) noexcept nogil:
        cdef Inequality* tight
        cdef int j
        for j in range(node.width - 1, -1, -1):
            tight = &node.columns[j].tight
            if (tight.kind == AT_LEAST or tight.kind == AT_MOST) and not tight.elements & node.free:
                if fabs(tight.bound) == (tight.elements & node.on != 0):
                    node.width -= 1
                    node.columns[j] = node.columns[node.width]

    cdef double find_broken(self, Node* node, Inequality* broken) noexcept nogil:
        """An inequality to pivot on, and how far the point falls short of it."""
        cdef double worst = 0, low, high, spent
        cdef int element
        cdef size_t cap
        for element in range(self.size):
            low, high = has(node.on, element), has(node.on | node.free, element)
            if low - node.point[element] > worst:
                worst = low - node.point[element]
                broken[0] = Inequality(AT_LEAST, only(element), low)
            elif node.point[element] - high > worst:
                worst = node.point[element] - high
                broken[0] = Inequality(AT_MOST, only(element), -high)
        if worst > SLACK:
            return worst
        for cap in range(self.caps.size() - 1):
            spent = 0
            for element in range(self.size):
                spent += self.costs[cap][element] * node.point[element]
            if spent - self.caps[cap] > SLACK:
                broken[0] = Inequality(CAP + cap, 0, -self.caps[cap])
                return spent - self.caps[cap]
        return self.find_unhit(node, broken)

    cdef inline float hits(self, Mask members) noexcept nogil:
        """The point's sum over a set."""
        cdef float total = 0
        cdef int byte
        for byte in range((self.size + 7) // 8):
            total += self.byte_sums[byte][(<unsigned char*>&members)[byte]]
        return total

    cdef double find_unhit(self, Node* node, Inequality* broken) noexcept nogil:
        """Of the sets that the point falls most short in, the one whose pivot raises the cost most."""
        cdef Candidate shortlist[SHORTLIST]
        cdef Inequality quota
        cdef Mask members
        cdef int byte, bit, i, entering
        cdef float hit
        cdef double gain, best_gain = -1, shortfall = 0
        for byte in range((self.size + 7) // 8):
            for bit in range(8):
                hit = node.point[8 * byte + bit]
                for i in range(1 << bit):
                    self.byte_sums[byte][(1 << bit) + i] = self.byte_sums[byte][i] + hit
        for i in range(SHORTLIST):
            shortlist[i] = Candidate(Inequality(HIT, 0, 0), 10 * SLACK)
        for members in self.unhit[self.depth]:
            consider(shortlist, members, 1, 1 - self.hits(members))
        for quota in self.unmet[self.depth]:
            consider(shortlist, quota.elements, quota.bound, quota.bound - self.hits(quota.elements))
        for i in range(SHORTLIST):
            if shortlist[i].inequality.bound:
                entering = self.entering(node, shortlist[i].inequality)
                gain = INFINITY
                if entering >= 0:
                    gain = shortlist[i].shortfall * node.columns[entering].price / self.slopes[entering]
                if gain > best_gain:
                    best_gain, broken[0] = gain, shortlist[i].inequality
        if best_gain >= 0:
            shortfall, members = broken.bound, broken.elements
            while members:
                shortfall -= node.point[first(members)]
                members = but_first(members)
        return shortfall

    cdef int entering(self, Node* node, Inequality broken) noexcept nogil:
        """Fills `slopes`, and gives the column that mends the inequality most cheaply, or -1."""
        cdef int j, element, best = -1
        cdef double weight
        cdef Mask rest = broken.elements
        for j in range(node.width):
            self.slopes[j] = 0
        if broken.kind >= CAP:
            rest = node.free | node.on
        while rest:
            element = first(rest)
            rest = but_first(rest)
            weight = -1 if broken.kind == AT_MOST else 1
            if broken.kind >= CAP:
                weight = -self.costs[broken.kind - CAP][element]
            for j in range(node.width):
                self.slopes[j] += weight * node.columns[j].shift[element]
        for j in range(node.width):
            if self.slopes[j] > SMALLEST_PIVOT and (
                best < 0
                or node.columns[j].price * self.slopes[best] < node.columns[best].price * self.slopes[j]
            ):
                best = j
        return best

    cdef bint pivot(self, Node* node, Inequality broken, double shortfall) noexcept nogil:
        """Makes the inequality tight. If nothing can, it gets a price so high that the bound shows it."""
        cdef int j, i, entering = self.entering(node, broken)
        cdef double shift[WIDTH]
        cdef double slope, price = FAR
        cdef Column* column
        if entering < 0:
            for j in range(node.width):
                node.columns[j].price -= FAR * self.slopes[j]
            self.spare, self.spare_price = broken, FAR
            return False
        column, slope = &node.columns[entering], self.slopes[entering]
        price = max(column.price, 0) / slope
        for i in range(self.size):
            shift[i] = column.shift[i] / slope
            node.point[i] += shortfall * shift[i]
        node.cost += shortfall * price
        for j in range(node.width):
            slope = self.slopes[j]
            if fabs(slope) > 1e-11:
                node.columns[j].price -= slope * price
                for i in range(self.size):
                    node.columns[j].shift[i] -= slope * shift[i]
        column.tight, column.price = broken, price
        memcpy(column.shift, shift, sizeof(shift))
        return True

    cdef double bound(self, Node* node) noexcept nogil:
        """The least that any hitting set below the node can cost. Fills `reduced`."""
        cdef double total = 0
        cdef int j, element
        for element in range(self.size):
            self.reduced[element] = self.costs.back()[element]
        for j in range(node.width):
            total += self.charge(node.columns[j].tight, node.columns[j].price)
        total += self.charge(self.spare, self.spare_price)
        self.spare_price = 0
        for element in range(self.size):
            if has(node.on, element) or has(node.free, element) and self.reduced[element] < 0:
                total += self.reduced[element]
        return total

    cdef double charge(self, Inequality inequality, double price) noexcept nogil:
        cdef Mask rest = inequality.elements
        cdef int element
        if not 0 < price < FAR * FAR or inequality.kind == AT_LEAST or inequality.kind == AT_MOST:
            return 0
        if inequality.kind >= CAP:
            for element in range(self.size):
                self.reduced[element] += price * self.costs[inequality.kind - CAP][element]
        while rest:
            self.reduced[first(rest)] -= price
            rest = but_first(rest)
        return price * inequality.bound

    cdef void note_gain(self, Node* node) noexcept nogil:
        cdef int element = node.branched_on, way
        cdef double gain
        if element != NO_ELEMENT and node.moved_by > 0.01:
            way = has(node.on, element)
            gain = min(node.cost, self.caps.back() + 1) - node.cost_before
            self.gains[way][element] += gain / node.moved_by
            self.trials[way][element] += 1
        node.branched_on = NO_ELEMENT

    cdef int best_branch(self, Node* node) noexcept nogil:
        cdef Mask rest = node.free
        cdef int element, best = first(rest)
        cdef double share, score, best_score = -1
        while rest:
            element = first(rest)
            rest = but_first(rest)
            share = node.point[element]
            score = (1e-3 + share * self.gains[0][element] / self.trials[0][element]) * (
                1e-4 + (1 - share) * self.gains[1][element] / self.trials[1][element]
            )
            if score > best_score:
                best, best_score = element, score
        return best

    cdef int branch(self, Node* node, int element) except -1 nogil:
        """The node waits with the element off, under a copy that has it on."""
        cdef Node* child = node + 1
        self.waiting.resize(max(self.waiting.size(), <size_t>self.depth + 2))
        node.free ^= only(element)
        node.branched_on, node.cost_before, node.moved_by = element, node.cost, node.point[element]
        memcpy(child, node, <char*>&node.columns[node.width] - <char*>node)
        child.on |= only(element)
        child.moved_by = 1 - node.moved_by
        self.unhit[self.depth + 1] = self.unhit[self.depth]
        self.unmet[self.depth + 1] = self.unmet[self.depth]
        self.depth += 1
        return 0
