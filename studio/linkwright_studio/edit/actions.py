"""Edit's commands, with their keys and their places in the menu. The mode says what each does."""

from collections.abc import Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from linkwright_studio.edit.stamps import FIGURES
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import action

TOOLS = {
    "Clues": "Place clues, and see what may go in a cell",
    "Slots": "Mark the cells that Complete will fill",
    "Regions": "Draw the regions",
    "Sketch": "Draw lines and crosses that the solution must keep",
    "Select": "Move, copy or redo an area; insert or delete rows and columns",
}
GUIDE = {
    "Level": "The board shows what a solver of that level can deduce. Point at a mark for its reason.",
    "Clues": "The list says which clues fit at the cursor. Point at one to preview it; click to place it.",
    "Slots": "Mark where clues must go, or stamp a word or picture, and press Complete.",
    "Make It Unique": "Keeps your clues and adds a few, in the chosen level and symmetry.",
    "Mend It": "Where clues conflict, turns a few of them into slots.",
    "Sketch": "Lines and crosses that Complete must keep.",
    "Select": "Move, turn, copy, clear or redo an area. Insert or delete a row or column.",
    "Puzzle": "The tab with the title, notes, genre, size, shape and rules.",
}


class Actions(QObject):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._window, made = studio.window, self._made
        self.complete = made("&Complete, or Make It Unique", "Ctrl+Return")
        self.keep_solution = made(
            "&Keep a Solution of My Choice\u2026", "", "Choose a solution, and add clues for it"
        )
        self.mend = made("Men&d It", "Ctrl+U", "Loosen a few clues, so that there is a solution")
        self.redo_area = made(
            "&Redo This Area", "Ctrl+Shift+Return", "Find other clues for the selected cells"
        )
        self.list_candidates = made("Go to the &Candidates", "Ctrl+J")
        self.all_candidates = made(
            "Candidates in &Every Cell", "Ctrl+Shift+J", "Show what may go in every cell"
        )
        self.show_reasoning = made("Show the Solver's &Marks", "Ctrl+Shift+D")
        self.why = made("&Why Is This Marked?", "Ctrl+/")
        self.show_solution = made("Show &Solution", "Ctrl+Shift+A")
        self.back, self.forward = made("&Previous Solution", "["), made("&Next Solution", "]")
        self.copy_count = made("Copy the Number of Solutions")
        self.tools = {
            name: made(f"&{name}", f"Alt+{n}", tip) for n, (name, tip) in enumerate(TOOLS.items(), 1)
        }
        self.details = made("&Puzzle's Details", "Alt+6")
        self.shape = made("Edit the S&hape", "Ctrl+Shift+B", "Remove cells or put them back")
        self.rotate = made("R&otate", "Ctrl+R", "Rotate the selection or the board clockwise")
        self.mirror = made("&Mirror", "Ctrl+M", "Mirror the selection or the board left to right")
        self.flip = made("&Flip", "Ctrl+Shift+M", "Flip the selection or the board top to bottom")
        self.clear = made("C&lear Clues", "Ctrl+Shift+Backspace", "Clear the selection, or all clues")
        self.clear_sketch, self.clear_regions = made("Clear the Sketch"), made("Clear the Borders")
        self.select_all, self.cut = made("Select &All", "Ctrl+A"), made("Cu&t", "Ctrl+X")
        self.copy = made("&Copy", "", "Copy the area (Ctrl+C)")
        self.paste = made("&Paste", "", "Paste an area at the cursor (Ctrl+V)")
        self.insert_row = made("Insert Row &Above", "Ctrl+Alt+R", "Insert a row above the cursor")
        self.insert_column = made(
            "Insert Column to the &Left", "Ctrl+Alt+C", "Insert a column left of the cursor"
        )
        self.append_row, self.append_column = made("Insert Row &Below"), made("Insert Column to the &Right")
        self.delete_row = made("&Delete Row", "Ctrl+Alt+Shift+R", "Delete the cursor's row")
        self.delete_column = made("Delete &Column", "Ctrl+Alt+Shift+C", "Delete the cursor's column")
        self.stamp_word, self.stamp_picture = made("&Word\u2026"), made("&Picture\u2026")
        self.stamp_figures = {name: made(f"&{name}") for name in FIGURES}
        self.stamps = self._menu(
            "St&amp as Slots", self.stamp_word, self.stamp_picture, None, *self.stamp_figures.values()
        )
        for each in (self.all_candidates, self.show_reasoning, self.show_solution, self.shape):
            each.setCheckable(True)
        self.show_reasoning.setChecked(True)

    def listed(self, gallery: Sequence[QAction]) -> list[QAction]:
        rows = self.insert_row, self.append_row, self.delete_row
        columns = self.insert_column, self.append_column, self.delete_column
        menus = (
            self._menu("&Tool", *self.tools.values(), None, self.details, self.shape),
            self.stamps,
            self._menu("Ar&ea", self.select_all, self.cut, self.copy, self.paste, self.redo_area),
            self._menu("&Rows and Columns", *rows, None, *columns),
        )
        return self._separated(
            *(
                self.complete,
                self.mend,
                self.keep_solution,
                self._menu("&Gallery", *gallery).menuAction(),
                None,
            ),
            *(self.list_candidates, self.all_candidates, self.show_reasoning, self.why, None),
            *(self.show_solution, self.back, self.forward, self.copy_count, None),
            *(menu.menuAction() for menu in menus),
            *(None, self.rotate, self.mirror, self.flip, self.clear),
        )

    def _made(self, text: str, keys: str = "", tip: str = "") -> QAction:
        return action(self, text, lambda: None, keys, tip)

    def _menu(self, title: str, *entries: QAction | None) -> QMenu:
        menu = QMenu(title, self._window)
        menu.addActions(self._separated(*entries))
        return menu

    def _separated(self, *entries: QAction | None) -> list[QAction]:
        """None stands for a separator."""
        listed = [entry or QAction(self) for entry in entries]
        for each, entry in zip(listed, entries, strict=True):
            each.setSeparator(entry is None)
        return listed
