"""Quotas: how many elements of a small cluster every hitting set must hold.

They are found by solving the cluster alone. With them a proof for 100 clues has a tree some 50 times smaller.
Sets of elements are bit masks.
"""

from collections.abc import Collection
from random import Random

from linkwright.design.rivals import members
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.hitting_set_bounds import Proof

SMALL_SET = 12
"""Clusters grow by sets of up to so many elements."""
FIRST_SIZE, CLUSTERS_FOR_A_SIZE, LARGEST_SHARE = 12, 9, 0.6
NODES_FOR_A_START = 3
"""What it costs to set up a proof."""


class Quotas:
    def __init__(self, element_count: int, rng: Random, budget: Budget) -> None:
        self.least: dict[int, int] = {}
        self._largest, self._rng, self._budget = LARGEST_SHARE * element_count, rng, budget
        self._clusters = self._nodes = 0

    def gather(self, sets: Collection[int], nodes: int) -> None:
        """Tries ever larger clusters, until their proofs have had so many nodes."""
        small, last = [s for s in sets if s.bit_count() <= SMALL_SET], self._nodes + nodes
        while small and self._nodes < last:
            self._clusters += 1
            size = min(FIRST_SIZE + self._clusters / CLUSTERS_FOR_A_SIZE, self._largest)
            self._learn(self._cluster(small, self._rng.uniform(0.8, 1) * size), sets)

    def _cluster(self, small: list[int], size: float) -> list[int]:
        """Elements that many sets share, the outermost last."""
        elements, cluster, chosen = list[int](), 0, self._rng.choice(small)
        while True:
            elements += members(chosen & ~cluster)
            cluster |= chosen
            near = [s for s in small if s & cluster and s & ~cluster]
            if len(elements) >= size or not near:
                return elements
            chosen = min(
                near,
                key=lambda s: ((s & ~cluster).bit_count() + 2 * self._rng.random()) / s.bit_count() ** 0.3,
            )

    def _learn(self, elements: list[int], sets: Collection[int]) -> None:
        """A quota is the stronger, the more elements are left out of it without lowering it."""
        cluster, bits = sum(1 << e for e in elements), {e: 1 << at for at, e in enumerate(elements)}

        def renumbered(masks: Collection[int]) -> dict[int, int]:
            return {sum(map(bits.__getitem__, members(mask))): mask for mask in masks if not mask & ~cluster}

        inner = list(renumbered(sets))
        known = {new: self.least[old] for new, old in renumbered(self.least).items()}

        def can_be_hit(kept: int, most: int) -> bool:
            proof = Proof([[1 if kept & bit else most + 1 for bit in bits.values()]], [most])
            proof.add([s for s in inner if not s & ~kept])
            proof.add_quotas({mask: least for mask, least in known.items() if not mask & ~kept})
            found = proof.advance(self._budget) is not None
            self._nodes += proof.nodes + NODES_FOR_A_START
            return found

        kept, least = sum(bits.values()), max(known.values(), default=1)
        while not can_be_hit(kept, least):
            least += 1
        for bit in reversed(bits.values()):
            if not can_be_hit(kept & ~bit, least - 1):
                kept &= ~bit
        if least > 1:
            self.least[sum(1 << elements[at] for at in members(kept))] = least
