"""The system's print dialog, and the printing that follows it."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QWidget

from linkwright import Budget
from linkwright.formats import replacing
from linkwright_studio.sheets.output.pages import draw_sheet, page_size
from linkwright_studio.sheets.paper import Paper
from linkwright_studio.sheets.sheet import Sheet
from linkwright_studio.shell.widgets import counted


def ask_printer(parent: QWidget, sheet: Sheet, proceed: Callable[[QPrinter], object]) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(sheet.title)
    paper = sheet.options.paper
    printer.setPageSize(page_size(Paper(*sorted(paper))))
    if sheet.options.booklet or paper.width > paper.height:
        printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    if sheet.facing:
        short = printer.pageLayout().orientation() == QPageLayout.Orientation.Landscape
        printer.setDuplex(
            QPrinter.DuplexMode.DuplexShortSide if short else QPrinter.DuplexMode.DuplexLongSide
        )
    dialog = QPrintDialog(printer, parent)
    # CUPS picks a range of pages itself, and would pick again among those that we had picked.
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    dialog.accepted.connect(lambda: proceed(printer))
    QDialog.open(dialog)


def print_sheet(printer: QPrinter, sheet: Sheet, budget: Budget) -> str:
    """Prints, and says so. All but a bound book is laid out again, for the paper that was chosen."""
    paper = printer.paperRect(QPrinter.Unit.Millimeter)
    if sheet.options.booklet or not sheet.options.book:
        sheet = Sheet(sheet.puzzles, replace(sheet.options, paper=Paper(paper.width(), paper.height())))
    printer.setFullPage(True)
    if file := printer.outputFileName():
        with replacing(file) as scratch:
            printer.setOutputFileName(str(scratch))
            draw_sheet(printer, sheet, paper, budget)
            if b"%%EOF" not in scratch.read_bytes()[-20:]:  # Qt does not tell of a failed write
                raise OSError("the disk took only part of it")
    else:
        draw_sheet(printer, sheet, paper, budget)
    return f"Sent {counted(len(sheet.pages), 'page')} to {file or 'the printer'}."
