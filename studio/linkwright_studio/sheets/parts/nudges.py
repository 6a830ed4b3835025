"""The pages that tell where to start each puzzle, and how to get past its hardest spot."""

from linkwright_studio.sheets.diagrams import Diagram, Nudges
from linkwright_studio.sheets.drawing.diagrams import Figure, figure_rows, key_to_marks, window
from linkwright_studio.sheets.drawing.places import ANSWER_NAME, SMALL_BADGE, badge
from linkwright_studio.sheets.drawing.prose import main_heading, paragraph
from linkwright_studio.sheets.drawing.surface import Surface
from linkwright_studio.sheets.layout.flow import Block, Page, flowed
from linkwright_studio.sheets.layout.frame import Frame
from linkwright_studio.sheets.manuscript import Manuscript

SIDE, PICTURE = 4, 21.4
"""A side of a nudge's picture, in cells and in millimetres."""
HOW_TO_READ = (
    "Each puzzle has a place to start, and a way past its hardest spot. Rows are counted from the top and "
    "columns from the left. The picture tints the cell or the area in question. Grey marks are ones that you "
    "can find earlier, and bold ones follow from them."
)


def nudge_pages(manuscript: Manuscript, frame: Frame) -> list[Page]:
    """None, if no puzzle has nudges."""
    entries = [
        block
        for number in manuscript.numbers
        if (nudges := manuscript.puzzle(number).nudges)
        for block in _entry(manuscript, frame, number, nudges)
    ]
    key = " ".join([HOW_TO_READ, key_to_marks({each.puzzle.genre for each in manuscript.given})])
    opening = [main_heading(frame, "Nudges", anchor="Nudges"), *paragraph(frame, key)]
    return flowed(opening + entries, frame, "Nudges") if entries else []


def _entry(manuscript: Manuscript, frame: Frame, number: int, nudges: Nudges) -> list[Block]:
    def caption(surface: Surface) -> None:
        left = badge(surface, number, 0, SMALL_BADGE, ("puzzle", number))
        surface.write(ANSWER_NAME, manuscript.name(number), left, 3.3, room=frame.width - left)

    figures = [_figure(name, each) for name, each in zip(("Start", "Hardest"), nudges, strict=True) if each]
    first, *more = figure_rows(frame, figures, 3, PICTURE)
    return [
        Block(SMALL_BADGE, caption, 4.5, True, ("nudge", number)),
        first._replace(space=1.2, keep=bool(more)),
        *more,
    ]


def _figure(name: str, diagram: Diagram) -> Figure:
    row, col = diagram.cell
    return Figure(
        f"{name}: row {row + 1}, column {col + 1}", diagram.step.text, diagram, window(diagram, SIDE)
    )
