"""Pages, and the blocks of text and pictures that flow down them."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from linkwright_studio.sheets.layout.frame import Box, Frame

if TYPE_CHECKING:
    from linkwright_studio.sheets.drawing.surface import Surface


class Block(NamedTuple):
    """Something as wide as the frame, which is never split. It draws itself from the height 0 down."""

    height: float
    draw: Callable[["Surface"], object]
    space: float = 0.0
    """Above it, except at the top of a page."""
    keep: bool = False
    """Whether it stays with the next block."""
    anchor: Hashable = None
    """What links, bookmarks and the contents call it."""


class Place(NamedTuple):
    number: int
    box: Box
    """For the caption, the board and its foot, as they lie on the page."""
    cell: float
    turned: bool = False
    code_beside: bool = False
    """Whether its QR code stands to the right of the box, and not in its foot."""


class Page(NamedTuple):
    blocks: tuple[tuple[Block, float], ...] = ()
    """Each with its top."""
    places: tuple[Place, ...] = ()
    answers: bool = False
    head: str = ""
    """The running head. A page under a large heading has none."""
    numbered: bool = True

    def anchors(self) -> list[Hashable]:
        named = [block.anchor for block, _ in self.blocks if block.anchor is not None]
        return named + [("answer" if self.answers else "puzzle", place.number) for place in self.places]

    def looked_up(self) -> list[int]:
        """The puzzles whose nudges or answers are here."""
        pairs = (anchor for anchor in self.anchors() if type(anchor) is tuple)
        return [number for part, number in pairs if part != "puzzle"]


BLANK = Page(numbered=False)


def flowed(blocks: Sequence[Block], frame: Frame, head: str) -> list[Page]:
    """The first page has no running head, and begins at the very top."""
    pages: list[list[tuple[Block, float]]] = [[]]
    body, top = frame.body, 0.0
    for index, block in enumerate(blocks):
        need = _height(_kept_with(blocks, index))
        starts_run = not (index and blocks[index - 1].keep)
        if not starts_run or need > body.height:
            need = block.height
        if pages[-1] and top + block.space + need > body.bottom + 1e-6:
            pages.append([])
            top = body.y
        top += block.space if pages[-1] else 0
        pages[-1].append((block, top))
        top += block.height
    return [Page(tuple(placed), head=head if index else "") for index, placed in enumerate(pages)]


def _kept_with(blocks: Sequence[Block], start: int) -> Sequence[Block]:
    end = start
    while blocks[end].keep and end + 1 < len(blocks):
        end += 1
    return blocks[start : end + 1]


def _height(blocks: Sequence[Block]) -> float:
    return sum(block.space + block.height for block in blocks) - blocks[0].space


def on_the_right(pages: list[Page], more: Iterable[Page]) -> None:
    """Adds pages that begin on a right-hand one."""
    pages += [*[BLANK] * (len(pages) % 2), *more]
