"""The fields for a puzzle's names, genre, size, rules and notes."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QPlainTextEdit, QWidget

from linkwright.errors import PuzzleError
from linkwright.genres import genre_named, resized
from linkwright_studio.edit.fields import SizeFields, genre_box, offer_tilings
from linkwright_studio.edit.reshaping import Reshaper, carried, recast
from linkwright_studio.shell import Studio
from linkwright_studio.shell.controls import switch_box
from linkwright_studio.shell.document import Item
from linkwright_studio.shell.widgets import column, form, tooltip


class Properties(QWidget):
    def __init__(self, studio: Studio, reshaper: Reshaper, shape: QAction) -> None:
        super().__init__()
        self._studio, self._document = studio, studio.document
        self._reshaper = reshaper
        self._resizing: tuple[Item, Item] | None = None
        """Before and after a run of size changes, so that growing again brings cropped clues back."""
        self.title, self.author = self._name_field("title", "Untitled"), self._name_field("author", "")
        self.genre, self.tiling, self.sides = genre_box(), QComboBox(), SizeFields()
        self.genre.activated.connect(self._recast)
        self.tiling.activated.connect(self._recast)
        self.sides.edited.connect(self._resize)
        self.rules: dict[str, QCheckBox] = {}
        self._rules_column = column(spacing=0)
        self.notes = QPlainTextEdit(placeholderText="For yourself or an editor", tabChangesFocus=True)
        self.notes.setFixedHeight(62)
        self.notes.textChanged.connect(self._take_notes)
        outline = switch_box(shape)
        outline.setText("Remove or restore cells")
        fields = (
            ("Title", self.title),
            ("Author", self.author),
            ("Genre", self.genre),
            ("Cells", self.tiling),
        )
        self._form = form(
            *fields,
            ("Size", self.sides),
            ("Shape", outline),
            ("Rules", self._rules_column),
            ("Notes", self.notes),
        )
        self.setLayout(self._form)
        self._document.changed.connect(self._show)
        reshaper.refused.connect(self._show)
        self._show()

    def _name_field(self, name: str, placeholder: str) -> QLineEdit:
        field = QLineEdit(placeholderText=placeholder)

        def rename(text: str) -> None:
            puzzle = self._document.puzzle
            renamed = replace(puzzle, title=text) if name == "title" else replace(puzzle, author=text)
            self._document.edit(renamed, f"Change {name.title()}", (name, self._document.item.key))
            if name == "author":
                self._studio.settings.setValue("author", text)  # new puzzles start with it

        field.textEdited.connect(rename)
        field.returnPressed.connect(self._studio.canvas.setFocus)
        return field

    def _take_notes(self) -> None:
        noted = replace(self._document.puzzle, notes=self.notes.toPlainText())
        self._document.edit(noted, "Change Notes", ("notes", self._document.item.key))

    def _rule_box(self, rule: str) -> QCheckBox:
        def toggle() -> None:
            puzzle = self._document.puzzle
            self._document.edit(replace(puzzle, rules=puzzle.rules ^ {rule}), "Change Rules")

        box = QCheckBox()
        box.setMinimumHeight(28)
        box.clicked.connect(toggle)
        self._rules_column.addWidget(box)
        return box

    def _recast(self) -> None:
        puzzle, genre, tiling = self._document.puzzle, self.genre.currentData(), self.tiling.currentData()
        if (genre, tiling) != (puzzle.genre, puzzle.tiling):
            text = "Change Genre" if genre != puzzle.genre else "Change Cells"
            self._document.change(recast(self._document.item, genre, tiling), text)
            if puzzle.tokens():
                self._studio.notify("The old clues were cleared. Undo brings them back.")

    def _resize(self) -> None:
        size = self.sides.value()

        def resize(item: Item) -> Item:
            first = self._resizing[0] if self._resizing and self._resizing[1] is item else item
            if not (puzzle := resized(first.puzzle, *size)).board.cells:
                raise PuzzleError("no cell would be left at that size")
            self._resizing = first, carried(first, puzzle, lambda cell: cell)
            return self._resizing[1]

        self._reshaper.apply(resize, "Resize", ("size", self._document.item.key))

    def _show(self) -> None:
        puzzle = self._document.puzzle
        genre = genre_named(puzzle.genre)
        for field, text in ((self.title, puzzle.title), (self.author, puzzle.author)):
            if field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)
        self.genre.setCurrentIndex(self.genre.findData(puzzle.genre))
        self.genre.setToolTip(tooltip(genre.rules_text(puzzle.rules)))
        offer_tilings(self.tiling, puzzle.genre, puzzle.tiling)
        self._form.setRowVisible(self.tiling, len(genre.tilings) > 1)
        if not self._reshaper.has_queue:
            self.sides.show_size(puzzle.rows, puzzle.cols)
        if self.notes.toPlainText() != puzzle.notes:
            with QSignalBlocker(self.notes):
                self.notes.setPlainText(puzzle.notes)
        self._form.setRowVisible(self._rules_column, bool(genre.optional_rules))
        for rule, text in genre.optional_rules.items():
            self.rules[rule] = self.rules.get(rule) or self._rule_box(rule)
            self.rules[rule].setText(text)
        for rule, check in self.rules.items():
            check.setHidden(rule not in genre.optional_rules)
            check.setChecked(rule in puzzle.rules)
