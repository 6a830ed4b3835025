"""The Help menu's two pages."""

from html import escape

from PySide6.QtGui import QAction, QIcon, QKeySequence
from PySide6.QtWidgets import QApplication, QLabel, QMenu, QMenuBar, QTextBrowser

from linkwright.genres import genre_named
from linkwright_studio.files.crashes import installed_version
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.dialogs import Dialog
from linkwright_studio.shell.style import APPLICATION_ICON, chrome
from linkwright_studio.shell.widgets import button, label, row, spoken

TOUR = {
    "Edit": "Place clues. After every change you are told whether the puzzle has one solution.",
    "Design": "Draw the solution that you want, then choose among the puzzles that have it.",
    "Play": "Solve the puzzle yourself, with hints.",
    "Steps": "Watch it being solved by reasoning, and see how hard it is.",
    "Collection": "Gather puzzles, rank them by difficulty, and print them with File \u203a Sheets.",
}
BOARD_KEYS = {
    "Arrow keys": "Move the cursor",
    "Space or Enter": "Click",
    "Shift+Space": "Right-click",
    "Shift+arrow keys": "Drag",
    "Ctrl+arrow keys": "Drag with the right button",
    "Home, End, PgUp, PgDn": "Move along a slanted line",
    "Ctrl+wheel": "Zoom; the wheel or the middle button scrolls",
}
PAPER = (
    "The method is that of Yoshinaka, Saitoh, Kawahara, Tsuruma, Iwashita and Minato, "
    "Algorithms 5(2), 2012.\n\nFree software under the MIT licence. It uses Qt and PySide6 under the "
    "LGPL 3, and the Source Sans Pro typeface under the SIL Open Font License."
)


def _shortcuts(entry: QAction, menus: dict[QAction, QMenu]) -> dict[str, str]:
    if entry in menus:
        return dict(row for each in menus[entry].actions() for row in _shortcuts(each, menus).items())
    keys = entry.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return {keys: entry.iconText().rstrip("\u2026")} if keys else {}


def _table(heading: str, rows: dict[str, str], colour: str) -> str:
    cells = (f'<tr><td width="170"><b>{escape(a)}</b></td><td>{escape(b)}</td></tr>' for a, b in rows.items())
    return (
        f'<h4 style="color: {colour}">{escape(heading)}</h4><table cellspacing="3">{"".join(cells)}</table>'
    )


def show_guide(studio: Studio, mode: Mode | None) -> None:
    """The keys are read off the menus, so that the page cannot fall behind them."""
    puzzle = studio.document.puzzle
    genre = genre_named(puzzle.genre)
    tables = {
        "This puzzle": {genre.title: genre.rules_text(puzzle.rules), "On the board": studio.canvas.tool.help},
        **({} if mode is None else {f"In {mode.title}": mode.guide}),
        "The studio": TOUR,
        "Keys on the board": BOARD_KEYS,
    }
    menus = {each.menuAction(): each for each in QApplication.allWidgets() if isinstance(each, QMenu)}
    for bar in studio.window.findChildren(QMenuBar):
        tables |= {f"{each.iconText()} menu": _shortcuts(each, menus) for each in bar.actions()}
    page = spoken(QTextBrowser(), "Quick guide")
    page.document().setDocumentMargin(12)
    accent = chrome(studio.theme)["accent"]
    page.setHtml("".join(_table(heading, rows, accent) for heading, rows in tables.items() if rows))
    dialog = Dialog(studio.window, "Quick Guide")
    dialog.lay_out("Quick guide and keys", page, buttons=[button("Close", dialog.accept)], width=680)
    dialog.resize(680, 580)
    page.setFocus()
    dialog.open()


def show_about(studio: Studio) -> None:
    dialog, logo = Dialog(studio.window, "About Linkwright"), QLabel()
    logo.setPixmap(QIcon(APPLICATION_ICON).pixmap(72))
    text = label(f"A studio for setting loop and link puzzles.\n\n{PAPER}", "muted")
    body = row(logo, text, spacing=18)
    body.setStretch(1, 1)
    dialog.lay_out(
        f"Linkwright {installed_version()}", body, buttons=[button("Close", dialog.accept)], width=500
    )
    dialog.open()
