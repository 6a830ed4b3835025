"""The fields that say what to generate. They are remembered from one run to the next."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRegularExpression, QSettings, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QWidget

from linkwright.boards import SYMMETRIES
from linkwright.generating import Request
from linkwright.genres import GENRES, genre_named
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright_studio.edit.fields import SizeFields, genre_box, offer_tilings
from linkwright_studio.shell.controls import check_box
from linkwright_studio.shell.widgets import column, form, tooltip

MOST_PUZZLES = 2000


def _choice(options: dict[str, str]) -> QComboBox:
    box = QComboBox()
    for name, text in options.items():
        box.addItem(text, name)
    return box


def _select(box: QComboBox, name: object) -> None:
    box.setCurrentIndex(max(0, box.findData(name)))


class RequestForm(QWidget):
    changed = Signal()

    def __init__(self, current: Puzzle, settings: QSettings) -> None:
        """It starts from the genre and the board of the current puzzle."""
        super().__init__()
        self._current, self._settings = current, settings
        self.genre = genre_box()
        self.tiling = QComboBox()
        self.sides = SizeFields()
        self.sides.show_size(current.rows, current.cols)
        self.outline = check_box("Keep this board's outline", bool(current.board.removed))
        self.rules = {
            rule: check_box(text, rule in current.rules)
            for genre in GENRES.values()
            for rule, text in genre.optional_rules.items()
        }
        self.level = _choice({level.value: level.capitalize() for level in Level})
        self.symmetry = _choice({name: name.replace("-", " ").capitalize() for name in SYMMETRIES})
        self.number = QSpinBox(minimum=1, maximum=MOST_PUZZLES)
        self.seed = QLineEdit(placeholderText="New each time")
        self.seed.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,18}"), self))
        self.seed.setToolTip(tooltip("The same seed and settings give the same puzzles"))
        self.patience = QSpinBox(minimum=1, maximum=3600, suffix=" s for each")
        self.patience.setToolTip(tooltip("How long to look for one puzzle before giving up"))
        self._rule_boxes = column(*self.rules.values(), spacing=0)
        self._form = form(
            *(("Genre", self.genre), ("Cells", self.tiling), ("Size", self.sides), ("Shape", self.outline)),
            *(("Rules", self._rule_boxes), ("Level", self.level), ("Symmetry", self.symmetry)),
            *(("How many", self.number), ("Seed", self.seed), ("Time limit", self.patience)),
        )
        self.setLayout(self._form)
        _select(self.genre, current.genre)
        self._recall()
        self._fit_genre()
        self.genre.currentIndexChanged.connect(self._fit_genre)
        self.outline.toggled.connect(self._fit_genre)
        for box in (self.tiling, self.level, self.symmetry):
            box.currentIndexChanged.connect(self.changed)
        self.sides.edited.connect(self.changed)
        for check in self.rules.values():
            check.toggled.connect(self.changed)

    def request(self) -> Callable[[], Request]:
        """For a job to call, since checking a large board takes time. The call may raise PuzzleError."""
        genre = genre_named(self.genre.currentData())
        return partial(
            Request,
            genre.name,
            *self.sides.value(),
            Level(self.level.currentData()),
            self.symmetry.currentData(),
            self.tiling.currentData(),
            self._current.board.removed if self._keeps_outline else frozenset(),
            frozenset(rule for rule in genre.optional_rules if self.rules[rule].isChecked()),
        )

    def remember(self) -> None:
        for name, box in (("level", self.level), ("symmetry", self.symmetry)):
            self._settings.setValue(f"generate/{name}", box.currentData())
        for name, field in (("number", self.number), ("patience", self.patience)):
            self._settings.setValue(f"generate/{name}", field.value())

    def _recall(self) -> None:
        _select(self.level, self._settings.value("generate/level", Level.MEDIUM.value))
        _select(self.symmetry, self._settings.value("generate/symmetry"))
        for name, field, default in (("number", self.number, 4), ("patience", self.patience, 60)):
            saved = str(self._settings.value(f"generate/{name}"))
            field.setValue(min(int(saved), field.maximum()) if saved.isdecimal() else default)

    @property
    def _has_outline(self) -> bool:
        suits = self._current.tiling in genre_named(self.genre.currentData()).tilings
        return suits and bool(self._current.board.removed)

    @property
    def _keeps_outline(self) -> bool:
        return self._has_outline and self.outline.isChecked()

    def _fit_genre(self) -> None:
        genre, current, kept = genre_named(self.genre.currentData()), self._current, self._keeps_outline
        tiling = current.tiling if kept else self.tiling.currentData() or current.tiling
        with QSignalBlocker(self.tiling):
            offer_tilings(self.tiling, genre.name, tiling)
        if kept:
            self.sides.show_size(current.rows, current.cols)
        for field in (self.tiling, self.sides):
            field.setDisabled(kept)
        self._form.setRowVisible(self.tiling, len(genre.tilings) > 1)
        self._form.setRowVisible(self.outline, self._has_outline)
        self._form.setRowVisible(self._rule_boxes, bool(genre.optional_rules))
        for rule, check in self.rules.items():
            check.setHidden(rule not in genre.optional_rules)
        self.changed.emit()
