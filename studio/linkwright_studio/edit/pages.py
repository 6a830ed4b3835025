"""The panel's page for each tool. Only the chosen tool's is shown."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QWidget,
)

from linkwright.boards import cell_name
from linkwright.play import Level
from linkwright_studio.edit import symmetry
from linkwright_studio.edit.actions import Actions
from linkwright_studio.edit.candidate_list import CandidateList
from linkwright_studio.edit.candidates import BoardCandidates, CellCandidates
from linkwright_studio.shell import Studio
from linkwright_studio.shell.controls import action_button, switch_box
from linkwright_studio.shell.widgets import ProgressRow, column, form, frame, label, row, spoken, tooltip


def change_setting(studio: Studio, text: str, **fields: object) -> None:
    document = studio.document
    document.change(replace(document.item, setting=replace(document.setting, **fields)), text)  # type: ignore[arg-type]


def setting_box(studio: Studio, field: str, name: str, tip: str) -> QComboBox:
    """A box that stands for one field of the setting."""
    box = spoken(QComboBox(), name)
    box.setToolTip(tooltip(tip))
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.activated.connect(lambda: change_setting(studio, f"Change {name}", **{field: box.currentData()}))
    studio.document.changed.connect(
        lambda: box.setCurrentIndex(max(0, box.findData(getattr(studio.document.setting, field))))
    )
    return box


class Aims(QWidget):
    """The level and the symmetry, which every tool keeps to."""

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self.level = setting_box(
            studio, "level", "Level", "The solver whose marks are drawn, and the level that Complete aims at"
        )
        self.symmetry = setting_box(
            studio, "symmetry", "Symmetry", "Each clue brings a slot to its partner cells"
        )
        self.level.addItem("Any level", "")
        for level in Level:
            self.level.addItem(level.title(), level.value)
        for name, title in symmetry.TITLES.items():
            self.symmetry.addItem(title, name)
        layout = row(self.level, self.symmetry)
        layout.setStretch(0, 2)
        layout.setStretch(1, 3)
        self.setLayout(layout)


class CluesPage(QWidget):
    def __init__(
        self, studio: Studio, here: CellCandidates, everywhere: BoardCandidates, show_all: QAction
    ) -> None:
        super().__init__()
        self._studio, self._here = studio, here
        self.waits_to_be_asked = False
        self._heading, self.list, self._note = label("", "heading"), CandidateList(studio), label("", "muted")
        self._heading.setWordWrap(False)
        self._note.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.list.viewport().setLayout(over := column(self._note))
        over.setContentsMargins(16, 0, 16, 0)
        box = switch_box(show_all)
        box.setText("In every cell")
        self.setLayout(
            column(row(self._heading, None, box), self.list, ProgressRow(everywhere.worker), spacing=4)
        )
        here.changed.connect(self._show)
        studio.theme_changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        here = self._here
        if here.asked is None:
            puzzle, cell = self._studio.document.puzzle, (0, 0)
            self._heading.setText("WHAT MAY GO IN A CELL")
            how = (
                "On a board this large, press Ctrl+J"
                if self.waits_to_be_asked
                else "Click or Shift+click a cell"
            )
            note = f"{how} to see which clues fit there."
        else:
            puzzle, cell, _ = here.asked
            self._heading.setText(f"WHAT MAY GO IN {cell_name(cell)}")
            note = here.remark or (
                "Looking\u2026" if here.found is None else "No clue here leaves a solution."
            )
        self.list.show_candidates(puzzle, cell, here.found or ())
        self._note.setText(note)
        self._note.setVisible(not here.found)


class SelectPage(QWidget):
    def __init__(self, actions: Actions) -> None:
        super().__init__()

        def buttons(*named: tuple[QAction, str]) -> QHBoxLayout:
            made = [action_button(source, text) for source, text in named]
            for each, (source, _) in zip(made, named, strict=True):
                each.setEnabled(source.isEnabled())
            return row(*made, spacing=4)

        self.setLayout(
            form(
                ("Area", buttons((actions.cut, "Cut"), (actions.copy, "Copy"), (actions.paste, "Paste"))),
                ("", buttons((actions.redo_area, "Redo This Area"))),
                ("Row", buttons((actions.insert_row, "Insert"), (actions.delete_row, "Delete"))),
                ("Column", buttons((actions.insert_column, "Insert"), (actions.delete_column, "Delete"))),
            )
        )


def note_page(text: str, source: QAction) -> QWidget:
    return frame(column(label(text, "muted"), row(action_button(source, source.iconText()), None)))
