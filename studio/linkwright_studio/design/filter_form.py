"""The filters that narrow a set of puzzles."""

from dataclasses import replace
from itertools import islice

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QPushButton, QSpinBox, QWidget

from linkwright.boards import SYMMETRIES
from linkwright.design import Filter
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.vocabulary import Glyph, Moon, Pearl, Sun, Wall, parts_of
from linkwright_studio.design.sketching import design_of
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import button, column, form, frame, label, row, spoken, tooltip

TYPING_MS = 400
MOST_KINDS = 7
FORMULA_HELP = (
    "A cell such as r2c3 (row 2, column 3) is true when it is filled.\n"
    "Combine cells with & (and), | (or), ~ (not), ^ (one of two), => and <=>.\n"
    "Use brackets when in doubt: a ^ b | c is a ^ (b | c), and a => b => c is (a => b) => c."
)


def clue_kinds(puzzle: Puzzle) -> dict[str, str]:
    """What can be avoided on this board, and its name for people."""
    genre, small = genre_named(puzzle.genre), Puzzle.blank(puzzle.genre, 8, 8, tiling=puzzle.tiling)
    parts = list(map(parts_of, genre.tokens_at(small, (3, 3))))
    signs = {part.sign: _sign_name(genre.glyph(str(part))) for part in parts if part.sign}
    numbers = map(str, sorted({part.number for part in parts if part.number is not None}))
    kinds = {sign: name for sign, name in signs.items() if name} | {number: number for number in numbers}
    return dict(islice(kinds.items(), MOST_KINDS - 2 * any(signs.values())))


def _sign_name(glyph: Glyph) -> str:
    match glyph:
        case Pearl(black) if black is not None:
            return "Black" if black else "White"
        case Wall(colour) if colour != "grey":
            return colour.capitalize()
        case Sun() | Moon():
            return type(glyph).__name__
    return ""


def number_box(name: str, none: str) -> QSpinBox:
    """Zero stands for no limit."""
    box = spoken(QSpinBox(), name)
    box.setRange(0, 99_999)
    box.setSpecialValueText(none)
    box.setKeyboardTracking(False)
    return box


class FilterForm(QWidget):
    changed = Signal()

    def __init__(self, studio: Studio, noun: str) -> None:
        super().__init__()
        self._studio = studio
        self._kinds: dict[str, str] = {}
        self.least, self.most = number_box(f"Fewest {noun}s", "any"), number_box(f"Most {noun}s", "any")
        self.symmetry = QComboBox()
        for name in SYMMETRIES:
            self.symmetry.addItem(name.replace("-", " ").capitalize(), name)
        self.formula = QLineEdit(placeholderText="r2c3 & ~(r1c1 | r1c2)", clearButtonEnabled=True)
        self.formula.setToolTip(tooltip(FORMULA_HELP))
        self.avoid = [self._avoid_button() for _ in range(MOST_KINDS)]
        self._avoid_row = frame(row(*self.avoid, spacing=3))
        self.reset = button("Clear", self.clear, "Switch all the filters off")
        self.reset.setFlat(True)
        self.reset.setStyleSheet("padding: 0 8px;")
        span = row(self.least, label("to", "muted"), self.most)
        span.setStretch(0, 1)
        span.setStretch(2, 1)
        self._form = form(
            (f"{noun.capitalize()}s", span),
            ("Avoid", self._avoid_row),
            ("Symmetry", self.symmetry),
            ("Formula", self.formula),
        )
        self.setLayout(column(row(label("FILTERS", "heading"), None, self.reset), self._form, spacing=6))
        self._typing = QTimer(self, singleShot=True, interval=TYPING_MS)
        self._typing.timeout.connect(self.changed)
        self.formula.textChanged.connect(lambda: self._typing.start())
        for signal in (self.least.valueChanged, self.most.valueChanged, self.symmetry.currentIndexChanged):
            signal.connect(lambda: self.changed.emit())

    def _avoid_button(self) -> QPushButton:
        made = button("", self.changed.emit, "Leave out every puzzle that shows this clue")
        made.setCheckable(True)
        made.setMinimumWidth(20)
        made.setStyleSheet("QPushButton { padding: 4px 0; } :checked { text-decoration: line-through; }")
        return made

    def wishes(self) -> Filter:
        """The filters with the marks on the board. It first suits the form to the current puzzle."""
        self._offer_kinds(clue_kinds(self._studio.document.puzzle))
        avoided = frozenset(
            kind for kind, each in zip(self._kinds, self.avoid, strict=False) if each.isChecked()
        )
        typed = Filter(
            least=self.least.value(),
            most=self.most.value() or None,
            avoided=avoided,
            symmetry=self.symmetry.currentData(),
            formula=self.formula.text().strip(),
        )
        self.reset.setEnabled(typed != Filter())
        design = design_of(self._studio)
        return replace(typed, required=design.required, barred=design.barred)

    def toggle_size(self, size: int) -> None:
        """Narrows to one size, or widens again if that is where it stands."""
        size *= (self.least.value(), self.most.value()) != (size, size)
        with QSignalBlocker(self):
            self.least.setValue(size)
            self.most.setValue(size)
        self.changed.emit()

    def clear(self) -> None:
        with QSignalBlocker(self):
            self.toggle_size(0)
            self.symmetry.setCurrentIndex(0)
            self.formula.clear()
            for each in self.avoid:
                each.setChecked(False)
        self.changed.emit()

    def _offer_kinds(self, kinds: dict[str, str]) -> None:
        self._form.setRowVisible(self._avoid_row, bool(kinds))
        if kinds != self._kinds:
            self._kinds, names = kinds, list(kinds.values())
            for number, each in enumerate(self.avoid):
                each.setChecked(False)
                each.setText(names[number] if number < len(names) else "")
                each.setVisible(number < len(names))
