"""The fields that say what to generate. Most are remembered from one run to the next."""

from collections.abc import Mapping

from PySide6.QtCore import QRegularExpression, QSettings, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QWidget

from linkwright.boards import SYMMETRIES
from linkwright.generating import AUTO, takes_layouts, themes
from linkwright.genres import GENRES, genre_named
from linkwright.model import Puzzle
from linkwright.play import handbook
from linkwright_studio.edit.fields import SizeFields, genre_box, offer_tilings
from linkwright_studio.generate.plan import LEVELS, STYLES, Row
from linkwright_studio.shell.controls import check_box
from linkwright_studio.shell.widgets import button, column, form, row, tooltip

MOST_PUZZLES = 2000
WORD, LAYOUT = "(word)", "(layout)"
"""Offered among the genre's themes."""


def _offer(box: QComboBox, options: Mapping[str, str], wanted: object) -> None:
    with QSignalBlocker(box):
        box.clear()
        for name, text in options.items():
            box.addItem(text, str(name))
        box.setCurrentIndex(max(0, box.findData(wanted)))


def _choice(tip: str) -> QComboBox:
    box = QComboBox(maxVisibleItems=16)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setToolTip(tooltip(tip))
    return box


class RequestForm(QWidget):
    changed = Signal()

    def __init__(self, current: Puzzle, settings: QSettings) -> None:
        """It starts from the genre and the board of the current puzzle."""
        super().__init__()
        self._current, self._settings = current, settings
        self._layout = frozenset(current.tokens())
        self.genre, self.tiling, self.sides = genre_box(), QComboBox(), SizeFields()
        self.outline = check_box("Keep this board's outline", False)
        rules = dict.fromkeys(rule for genre in GENRES.values() for rule in genre.optional_rules)
        self.rules = {rule: check_box("", False) for rule in rules}
        self.level = _choice("A run of levels shares the puzzles evenly, easiest first")
        self.style_box = _choice("Patterned clues look set by hand. Fewest clues fall anywhere.")
        self.theme = _choice("Something that shows at a glance")
        self.word = QLineEdit(placeholderText="HI", maxLength=60)
        self.number = QSpinBox(minimum=1, maximum=MOST_PUZZLES)
        self.more = button("More Options", self._fit)
        self.more.setCheckable(True)
        self.symmetry = _choice("Of the cells that hold clues")
        self.technique = _choice(
            "The solve must use it. A higher level offers more; Help has their handbook."
        )
        self.seed = QLineEdit(placeholderText="New each time")
        self.seed.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,18}"), self))
        self.seed.setToolTip(tooltip("The same seed and settings give the same puzzles"))
        self.patience = QSpinBox(minimum=1, maximum=3600, suffix=" s for each")
        self.patience.setToolTip(tooltip("How long to look for one puzzle before giving up"))
        self.patience.setValue(self._recalled("patience", 60))
        self._rule_boxes = column(*self.rules.values(), spacing=0)
        self._form = form(
            *(("Genre", self.genre), ("Cells", self.tiling), ("Size", self.sides), ("Shape", self.outline)),
            *(("Level", self.level), ("Style", self.style_box), ("Theme", self.theme), ("Word", self.word)),
            *(("How many", self.number), ("", row(self.more, None)), ("Rules", self._rule_boxes)),
            *(("Symmetry", self.symmetry), ("Technique", self.technique)),
            *(("Seed", self.seed), ("Time limit", self.patience)),
        )
        self.setLayout(self._form)
        self.show_row(
            Row(
                *(current.genre, current.rows, current.cols, current.tiling),
                *(current.board.removed, current.rules),
                levels=str(settings.value("generate/levels", "Medium")),
                number=self._recalled("number", 4),
                style=str(settings.value("generate/style")),
            )
        )
        for box in (
            self.genre,
            self.tiling,
            self.level,
            self.style_box,
            self.theme,
            self.symmetry,
            self.technique,
        ):
            box.currentIndexChanged.connect(self._fit)
        for check in (self.outline, *self.rules.values()):
            check.clicked.connect(self._fit)
        for signal in (self.sides.edited, self.word.textChanged, self.number.valueChanged):
            signal.connect(lambda: self.changed.emit())

    def value(self) -> Row:
        genre, theme = genre_named(self.genre.currentData()), self.theme.currentData()
        return Row(
            genre.name,
            *self.sides.value(),
            self.tiling.currentData(),
            self._current.board.removed if self._keeps_outline else frozenset(),
            frozenset(rule for rule in genre.optional_rules if self.rules[rule].isChecked()),
            self.level.currentData(),
            self.number.value(),
            self.style_box.currentData(),
            self.symmetry.currentData(),
            "" if theme in (WORD, LAYOUT) else theme,
            self._layout if theme == LAYOUT else frozenset(),
            self.word.text().strip() if theme == WORD else None,
            self.technique.currentData(),
        )

    def show_row(self, shown: Row) -> None:
        with QSignalBlocker(self), QSignalBlocker(self.genre), QSignalBlocker(self.tiling):
            self.genre.setCurrentIndex(self.genre.findData(shown.genre))
            offer_tilings(self.tiling, shown.genre, shown.tiling)
            self.sides.show_size(shown.rows, shown.cols)
            self.outline.setChecked(bool(shown.removed))
            for rule, check in self.rules.items():
                check.setChecked(rule in shown.rules)
            _offer(self.level, {name: name for name in LEVELS}, shown.levels)
            _offer(self.style_box, {str(style): text for style, text in STYLES.items()}, shown.style)
            symmetries = {name: name.replace("-", " ").capitalize() for name in SYMMETRIES}
            _offer(self.symmetry, {AUTO: "Chosen for each puzzle", **symmetries}, shown.symmetry)
            theme = LAYOUT if shown.layout else shown.theme if shown.word is None else WORD
            self._offer_for_genre(theme, shown.technique)
            self.word.setText(shown.word or "")
            self.number.setValue(shown.number)
            if shown.rules or shown.technique or shown.symmetry != AUTO:
                self.more.setChecked(True)
            self._fit()

    def remember(self) -> None:
        shown = self.value()
        kept = {"levels": shown.levels, "style": shown.style, "number": shown.number}
        for name, value in (*kept.items(), ("patience", self.patience.value())):
            self._settings.setValue(f"generate/{name}", value)

    def _recalled(self, name: str, default: int) -> int:
        saved = str(self._settings.value(f"generate/{name}"))
        return min(int(saved), 9999) if saved.isdecimal() else default

    @property
    def _suits_board(self) -> bool:
        return self._current.tiling in genre_named(self.genre.currentData()).tilings

    @property
    def _keeps_outline(self) -> bool:
        return self._suits_board and (self.outline.isChecked() or self.theme.currentData() == LAYOUT)

    def _offer_for_genre(self, theme: object, technique: object) -> None:
        genre = self.genre.currentData()
        offered = {"": "None", **themes(genre)}
        if takes_layouts(genre):
            offered[WORD] = "A word"
            if self._layout and self._suits_board:
                offered[LAYOUT] = "This puzzle's layout"
        _offer(self.theme, offered, theme)
        easiest = LEVELS[self.level.currentData()][0]
        pages = handbook(genre) if technique or self.more.isChecked() else ()
        usable = {
            page.name: page.title for page in pages if not page.routine and page.level.rank <= easiest.rank
        }
        _offer(self.technique, {"": "Any", **usable}, technique)

    def _fit(self) -> None:
        """Shows just the fields that bear on what has been chosen."""
        self._offer_for_genre(self.theme.currentData(), self.technique.currentData())
        genre, current, kept = genre_named(self.genre.currentData()), self._current, self._keeps_outline
        with QSignalBlocker(self.tiling):
            offer_tilings(self.tiling, genre.name, current.tiling if kept else self.tiling.currentData())
        if kept:
            self.sides.show_size(current.rows, current.cols)
        for field in (self.tiling, self.sides):
            field.setDisabled(kept)
        theme, more = self.theme.currentData(), self.more.isChecked()
        shown: dict[QWidget, bool] = {
            self.tiling: len(genre.tilings) > 1,
            self.outline: self._suits_board and bool(current.board.removed) and theme != LAYOUT,
            self.theme: self.theme.count() > 1,
            self.word: theme == WORD,
            **dict.fromkeys((self.symmetry, self.technique, self.seed, self.patience), more),
        }
        for widget, visible in shown.items():
            self._form.setRowVisible(widget, visible)
        self._form.setRowVisible(self._rule_boxes, more and bool(genre.optional_rules))
        for rule, check in self.rules.items():
            check.setText(genre.optional_rules.get(rule, ""))
            check.setVisible(more and rule in genre.optional_rules)
        self.changed.emit()
