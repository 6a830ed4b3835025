"""A sheet as a PDF. Qt draws it, and pypdf adds what Qt cannot: exact page sizes, bookmarks and links."""

from io import BytesIO
from math import ceil

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    PdfObject,
    RectangleObject,
    TextStringObject,
)
from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPageSize, QPdfWriter

from linkwright import Budget
from linkwright_studio.sheets.layout.text import one_line
from linkwright_studio.sheets.output.pages import Links, draw_sheet, side_size
from linkwright_studio.sheets.paper import POINT
from linkwright_studio.sheets.sheet import Sheet

DOTS = 20
"""The device's units to a point."""


def pdf(sheet: Sheet, budget: Budget | None = None) -> bytes:
    """Made in memory, since Qt would not tell of a full disk. It holds no date, so it can be made again."""
    width, height = (round(length / POINT, 3) for length in side_size(sheet))
    drawn, links = _drawn(sheet, width, height, budget or Budget())
    writer = PdfWriter()
    writer.pdf_header = "%PDF-1.6"
    for page in PdfReader(BytesIO(drawn)).pages:
        added = writer.add_page(page, excluded_keys=["/Annots"])
        for box in ("/MediaBox", "/CropBox", "/TrimBox", "/BleedBox", "/ArtBox"):
            added[NameObject(box)] = RectangleObject((0, 0, width, height))
    about = {"/Title": sheet.title, "/Author": sheet.manuscript.author, "/Creator": "Linkwright"}
    writer.add_metadata({key: one_line(text) for key, text in about.items() if text})
    if sheet.options.booklet:
        preferences = writer.create_viewer_preferences()
        preferences[NameObject("/Duplex")] = NameObject("/DuplexFlipShortEdge")
        preferences[NameObject("/PrintScaling")] = NameObject("/None")
    elif sheet.options.links:
        _add_links(writer, links, ceil(height))
        _add_bookmarks(writer, sheet)
    if sheet.options.book and not sheet.options.booklet:
        writer.page_layout = "/TwoPageRight"
    writer.write(file := BytesIO())
    return file.getvalue()


def _drawn(sheet: Sheet, width: float, height: float, budget: Budget) -> tuple[bytes, list[Links]]:
    """Qt's pages are whole points, so ours lie in the bottom left corner of slightly larger ones."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    device = QPdfWriter(buffer)
    device.setPdfVersion(QPdfWriter.PdfVersion.PdfVersion_A1b)  # which has no transparency
    device.setResolution(72 * DOTS)
    size = QSizeF(ceil(width), ceil(height))
    device.setPageSize(QPageSize(size, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
    device.setPageMargins(QMarginsF())
    links = draw_sheet(device, sheet, QRectF(0, (ceil(height) - height) * POINT, *side_size(sheet)), budget)
    return bytes(buffer.data().data()), links


def _dictionary(**entries: PdfObject) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def _add_links(writer: PdfWriter, links: list[Links], height: float) -> None:
    pages = list(writer.pages)
    for page, on_page in zip(pages, links, strict=True):
        for area, target in on_page:
            if isinstance(target, str):
                action = _dictionary(S=NameObject("/URI"), URI=TextStringObject(target))
            else:
                place = ArrayObject([pages[target].indirect_reference, NameObject("/Fit")])
                action = _dictionary(S=NameObject("/GoTo"), D=place)
            left, top, right, bottom = (
                round(x / DOTS, 1) for x in (area.left(), area.top(), area.right(), area.bottom())
            )
            link = _dictionary(
                Type=NameObject("/Annot"),
                Subtype=NameObject("/Link"),
                Rect=RectangleObject((left, height - bottom, right, height - top)),
                Border=ArrayObject([NumberObject(0)] * 3),
                A=action,
            )
            writer.add_annotation(page, link)


def _add_bookmarks(writer: PdfWriter, sheet: Sheet) -> None:
    pages, page_of = list(writer.pages), sheet.page_of
    if "Contents" in page_of:
        writer.add_outline_item(title="Contents", page_number=pages[page_of["Contents"]])
    for entry in sheet.contents:
        part = writer.add_outline_item(
            title=entry.title, page_number=pages[page_of[entry.anchor]], is_open=False
        )
        for number in entry.numbers:
            title = f"{number}. {sheet.manuscript.name(number)}"
            writer.add_outline_item(title=title, page_number=pages[page_of["puzzle", number]], parent=part)
