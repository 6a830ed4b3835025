"""A sheet's pages, onto a printer, into a PDF, or as a picture."""

from PySide6.QtCore import QBuffer, QMarginsF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter, QPicture

from linkwright import Budget
from linkwright.errors import LinkwrightError
from linkwright_studio.painting import ensure_application
from linkwright_studio.sheets.drawing.pages import draw_page
from linkwright_studio.sheets.drawing.text import one_line
from linkwright_studio.sheets.options import Paper
from linkwright_studio.sheets.sheet import Sheet

INCH = 25.4


def page_size(paper: Paper) -> QPageSize:
    return QPageSize(QSizeF(*paper), QPageSize.Unit.Millimeter)


def page_image(sheet: Sheet, index: int, room: QSize) -> QImage:
    ensure_application()
    paper = QSizeF(*sheet.options.paper)
    size = paper.scaled(QSizeF(room), Qt.AspectRatioMode.KeepAspectRatio).toSize()
    recording = QPicture()  # drawn straight onto pixels, boards would be snapped to them and change size
    with QPainter(recording) as painter:
        painter.scale(size.width() / paper.width(), size.width() / paper.width())
        draw_page(painter, sheet, index)
    picture = QImage(size, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    with QPainter(picture) as painter:
        recording.play(painter)
    return picture


def draw_sheet(device: QPagedPaintDevice, sheet: Sheet, budget: Budget) -> None:
    """The device's origin must be the corner of the paper. Raises OutOfBudget."""
    painter = QPainter()
    if not painter.begin(device):
        raise LinkwrightError("the printer could not be started")
    try:
        painter.scale(device.logicalDpiX() / INCH, device.logicalDpiY() / INCH)
        for index in range(len(sheet.pages)):
            budget.check()
            budget.report("drawing pages", index, len(sheet.pages))
            if index:
                device.newPage()
            draw_page(painter, sheet, index)
    except BaseException:
        if abort := getattr(device, "abort", None):  # or a printer would get the pages so far
            abort()
        raise
    finally:
        painter.end()


def pdf(sheet: Sheet, budget: Budget | None = None) -> bytes:
    """Made in memory, since Qt would not tell of a full disk."""
    ensure_application()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(one_line(sheet.title))
    writer.setCreator("Linkwright")
    writer.setPageSize(page_size(sheet.options.paper))
    writer.setPageMargins(QMarginsF())
    draw_sheet(writer, sheet, budget or Budget())
    return bytes(buffer.data().data())
