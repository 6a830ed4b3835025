"""How far the search for instances gets in about half a minute and the default memory."""

from linkwright.design.instances.vertex_order import Route
from linkwright.kernel.diagrams.frontier_shapes import WIDEST

MOST_VERTICES = 256
ANY = MOST_VERTICES // 2

REACH = (
    # At most this many vertices waiting at once, and this many in all: so many pairs.
    (2, MOST_VERTICES, ANY),
    (3, 108, ANY),
    (4, 52, ANY),
    (5, 40, ANY),
    (6, 36, ANY),
    (WIDEST, 20, ANY),
    (4, 60, 6),
    (5, 45, 5),
    (4, MOST_VERTICES, 4),
    (5, 60, 4),
    (6, 48, 4),
    (6, MOST_VERTICES, 3),
    (7, 56, 3),
    (8, 128, 2),
    (9, 81, 2),
)
LARGE_MEMORY, LARGE_REACH = 6 << 30, ((6, 42, ANY),)
"""What a few minutes more can do, for one who has allowed this much."""


def fits_the_kernel(route: Route) -> bool:
    return route.slot_count <= WIDEST


def pairs_in_reach(route: Route, memory: int = 0) -> int:
    width, size = max(route.widths, default=0), len(route.order)
    known = REACH + LARGE_REACH * (memory >= LARGE_MEMORY)
    reach = (pairs for widest, largest, pairs in known if width <= widest and size <= largest)
    return min(max(reach, default=0), size // 2) if fits_the_kernel(route) else 0
