"""The fields for a puzzle's names, genre, size and rules."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from linkwright.genres import GENRES, genre_named, resized
from linkwright.model import Puzzle
from linkwright_studio.edit.fields import SizeFields, genre_box, offer_tilings
from linkwright_studio.edit.reshaping import recast
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import column, form, tooltip


class Properties(QWidget):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self._document = studio, studio.document
        self._resizing: tuple[Puzzle, Puzzle] | None = None
        """Before and after a run of size changes, so that growing again brings cropped clues back."""
        self.title, self.author = self._name_field("title", "Untitled"), self._name_field("author", "")
        self.genre, self.tiling, self.sides = genre_box(), QComboBox(), SizeFields()
        self.genre.activated.connect(self._recast)
        self.tiling.activated.connect(self._recast)
        self.sides.edited.connect(self._resize)
        self.rules = {
            rule: self._rule_box(rule, text)
            for genre in GENRES.values()
            for rule, text in genre.optional_rules.items()
        }
        fields = (
            ("Title", self.title),
            ("Author", self.author),
            ("Genre", self.genre),
            ("Cells", self.tiling),
        )
        self._form = form(*fields, ("Size", self.sides), ("Rules", column(*self.rules.values(), spacing=0)))
        self.setLayout(self._form)
        self._document.changed.connect(self._show)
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

    def _rule_box(self, rule: str, text: str) -> QCheckBox:
        def toggle() -> None:
            puzzle = self._document.puzzle
            self._document.edit(replace(puzzle, rules=puzzle.rules ^ {rule}), "Change Rules")

        box = QCheckBox(text)
        box.setMinimumHeight(28)
        box.clicked.connect(toggle)
        return box

    def _recast(self) -> None:
        puzzle, genre, tiling = self._document.puzzle, self.genre.currentData(), self.tiling.currentData()
        if (genre, tiling) != (puzzle.genre, puzzle.tiling):
            text = "Change Genre" if genre != puzzle.genre else "Change Cells"
            self._document.set_design(None, text, puzzle=recast(puzzle, genre, tiling))
            if puzzle.tokens():
                self._studio.notify("The old clues were cleared. Undo brings them back.")

    def _resize(self) -> None:
        puzzle = self._document.puzzle
        first = self._resizing[0] if self._resizing and self._resizing[1] is puzzle else puzzle
        after = resized(first, *self.sides.value())
        if not after.board.cells:
            self._show()
            return
        self._resizing = first, after
        self._document.edit(after, "Resize", ("size", id(first)))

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
        self.sides.show_size(puzzle.rows, puzzle.cols)
        self._form.setRowVisible(self._form.rowCount() - 1, bool(genre.optional_rules))
        for rule, check in self.rules.items():
            check.setHidden(rule not in genre.optional_rules)
            check.setChecked(rule in puzzle.rules)
