"""A secret message's picture, from an image file or a text picture."""

from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, qGray

from linkwright.design import Bitmap
from linkwright.errors import PuzzleError
from linkwright.formats import is_picture, read_picture, source_bytes
from linkwright_studio.painting import inside_cells

MOST_PIXELS_ACROSS = 4096
SHRUNK_TO = 40
"""An image too large for a cell to each pixel is scaled to this many cells."""
LARGEST_UNSCALED = 64
BLANK_CONTRAST = 24


def read_bitmap(source: str, invert: bool = False) -> Bitmap:
    """The dark parts are the ink, or with `invert` the light ones. Transparent parts count as light."""
    try:
        data = source_bytes(source)
        rows = _image_rows(data)
        if rows is None:
            rows = _text_rows(data)
        return Bitmap.framing(
            (r, c) for r, row in enumerate(rows) for c, dark in enumerate(row) if dark != invert
        )
    except PuzzleError as fault:
        raise PuzzleError(f"{source}: {fault}") from None


def _text_rows(data: bytes) -> list[list[bool]]:
    if not is_picture(data):
        raise PuzzleError("this is neither an image nor a text picture of # and dots")
    puzzle, outline, _ = read_picture(data)
    ink = inside_cells(puzzle.board, outline)
    return [[(r, c) in ink for c in range(puzzle.cols)] for r in range(puzzle.rows)]


def _image_rows(data: bytes) -> list[list[bool]] | None:
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    if not reader.canRead() or not reader.size().isValid():
        return None
    size = reader.size()
    if max(size.width(), size.height()) > MOST_PIXELS_ACROSS:
        limit = MOST_PIXELS_ACROSS
        raise PuzzleError(f"an image of {size.width()}x{size.height()} is past the limit of {limit}x{limit}")
    if (image := reader.read()).isNull():
        raise PuzzleError("the image is damaged")
    if max(image.width(), image.height()) > LARGEST_UNSCALED:
        fitted = image.size().scaled(SHRUNK_TO, SHRUNK_TO, Qt.AspectRatioMode.KeepAspectRatio)
        image = image.scaled(fitted.expandedTo(QSize(1, 1)), mode=Qt.TransformationMode.SmoothTransformation)
    paper = QImage(image.size(), QImage.Format.Format_RGB32)
    paper.fill(Qt.GlobalColor.white)
    image.setDevicePixelRatio(1)
    with QPainter(paper) as painter:
        painter.drawImage(0, 0, image)
    greys = [[qGray(paper.pixel(x, y)) for x in range(paper.width())] for y in range(paper.height())]
    darkest, lightest = min(map(min, greys)), max(map(max, greys))
    middle = (darkest + lightest) / 2 if lightest - darkest > BLANK_CONTRAST else 128
    return [[grey < middle for grey in row] for row in greys]
