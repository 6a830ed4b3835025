"""Which pages share a side of paper, and drawing them on a device or in a picture."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPagedPaintDevice, QPageSize, QPainter, QPicture

from linkwright import Budget
from linkwright.errors import LinkwrightError
from linkwright_studio.sheets.drawing.pages import draw_page
from linkwright_studio.sheets.paper import INCH, Paper
from linkwright_studio.sheets.sheet import Sheet

Links = list[tuple[QRectF, int | str]]


def page_size(paper: Paper) -> QPageSize:
    return QPageSize(QSizeF(*paper), QPageSize.Unit.Millimeter)


def sides(sheet: Sheet) -> list[tuple[int, ...]]:
    """The pages on each side of paper. A booklet's are in order once the pile is folded."""
    last = len(sheet.pages) - 1
    if not sheet.options.booklet:
        return [(index,) for index in range(last + 1)]
    return [(index, last - index) if index % 2 else (last - index, index) for index in range((last + 1) // 2)]


def side_size(sheet: Sheet) -> Paper:
    page = sheet.frame.page
    return Paper(2 * page.width, page.height) if sheet.options.booklet else page


def openings(sheet: Sheet) -> list[range]:
    """The pages that a reader sees at once. Nothing faces the first, or the last."""
    indices = range(len(sheet.pages))
    if not sheet.facing:
        return [indices[index : index + 1] for index in indices]
    return [indices[:1], *(indices[left : left + 2] for left in indices[1::2])]


def page_image(sheet: Sheet, indices: Sequence[int], room: QSize) -> QImage:
    """Pages side by side."""
    page = sheet.frame.page
    whole = QSizeF(page.width * len(indices), page.height)
    size = whole.scaled(QSizeF(room), Qt.AspectRatioMode.KeepAspectRatio).toSize()
    recording = QPicture()  # drawn straight onto pixels, boards would be snapped to them and change size
    with QPainter(recording) as painter:
        painter.scale(size.width() / whole.width(), size.width() / whole.width())
        for index in indices:
            draw_page(painter, sheet, index)
            painter.translate(page.width, 0)
    picture = QImage(size, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    with QPainter(picture) as painter:
        recording.play(painter)
    if len(indices) > 1:
        with QPainter(picture) as painter:
            painter.fillRect(size.width() // 2, 0, 1, size.height(), QColor("#c4c4c4"))
    return picture


def draw_sheet(device: QPagedPaintDevice, sheet: Sheet, area: QRectF, budget: Budget) -> list[Links]:
    """Draws each side in the middle of an area of the paper, given in millimetres, and shrinks it if it must.

    Returns each side's links. Raises OutOfBudget.
    """
    painter, size, links = QPainter(), side_size(sheet), []
    if not painter.begin(device):
        raise LinkwrightError("the printer could not be started")
    try:
        scale = min(1.0, area.width() / size.width, area.height() / size.height)
        painter.scale(device.logicalDpiX() / INCH, device.logicalDpiY() / INCH)
        painter.translate(area.center())
        painter.scale(scale, scale)
        painter.translate(-size.width / 2, -size.height / 2)
        every = sides(sheet)
        for done, side in enumerate(every):
            budget.check()
            budget.report("drawing pages", done, len(every))
            if done:
                device.newPage()
            links.append(_draw_side(painter, sheet, side))
    except BaseException:
        if abort := getattr(device, "abort", None):  # or a printer would get the pages so far
            abort()
        raise
    finally:
        painter.end()
    return links


def _draw_side(painter: QPainter, sheet: Sheet, side: Sequence[int]) -> Links:
    links: Links = []
    painter.save()
    for index in side:
        links += draw_page(painter, sheet, index)
        painter.translate(sheet.frame.page.width, 0)
    painter.restore()
    return links
