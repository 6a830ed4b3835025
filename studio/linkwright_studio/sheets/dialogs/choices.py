"""The fields of the sheets dialog. They are remembered from one sheet to the next."""

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from linkwright.model import Puzzle
from linkwright_studio.sheets.options import PAPERS, Options
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import column, counted, form, section, tooltip

PER_PAGE = (1, 2, 4, 6, 9, 12)
SWITCHES = {
    "rules": ("&Rules and an example", "Tell how to play each genre, where it first appears", True),
    "difficulty": ("&Difficulty", "Show each puzzle's level", True),
    "answers": ("&Answers at the back", "Add pages of small solved boards", True),
    "colour": ("C&olour", "Without this, the sheet is black and white", False),
}
LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


class Choices(QWidget):
    changed = Signal()
    puzzles_changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        document, self._settings = studio.document, studio.settings
        self.scope, self.paper, self.per_page = QComboBox(), QComboBox(), QComboBox()
        self._scopes = _scopes(studio)
        self.scope.addItems(list(self._scopes))
        self.scope.setCurrentIndex(1 if len(self._scopes) > 2 else 0)
        self.title = QLineEdit(document.path.stem if document.path else "")
        self.paper.addItems(list(PAPERS))
        usual = "Letter" if QLocale().territory() in LETTER_LANDS else "A4"
        self.paper.setCurrentText(str(self._settings.value("sheets/paper", usual)))
        self.per_page.addItems([counted(number, "puzzle") for number in PER_PAGE])
        self.per_page.setCurrentText(counted(Options.per_page, "puzzle"))
        self.per_page.setCurrentText(str(self._settings.value("sheets/per_page")))
        self.per_page.setToolTip(
            tooltip("At most. Boards that would be too small for a pencil get more room.")
        )
        self.switches: dict[str, QCheckBox] = {}
        for name, (text, tip, default) in SWITCHES.items():
            box = self.switches[name] = QCheckBox(text)
            box.setToolTip(tooltip(tip))
            box.setChecked(bool(self._settings.value(f"sheets/{name}", default, bool)))
            box.toggled.connect(self._remember)
        self.title.textChanged.connect(self._remember)
        self.paper.currentIndexChanged.connect(self._remember)
        self.per_page.currentIndexChanged.connect(self._remember)
        self.scope.currentIndexChanged.connect(self.puzzles_changed)
        fields = form(
            ("Title", self.title), ("Print", self.scope), ("Paper", self.paper), ("Per page", self.per_page)
        )
        self.setLayout(
            column(section("Sheet", fields), section("Include", *self.switches.values()), spacing=18)
        )

    @property
    def puzzles(self) -> list[Puzzle]:
        return self._scopes[self.scope.currentText()]

    @property
    def options(self) -> Options:
        switches = {name: box.isChecked() for name, box in self.switches.items()}
        paper, per_page = PAPERS[self.paper.currentText()], PER_PAGE[self.per_page.currentIndex()]
        return Options(self.title.text(), paper, per_page, **switches)

    def _remember(self) -> None:
        self._settings.setValue("sheets/paper", self.paper.currentText())
        self._settings.setValue("sheets/per_page", self.per_page.currentText())
        for name, box in self.switches.items():
            self._settings.setValue(f"sheets/{name}", box.isChecked())
        self.changed.emit()


def _scopes(studio: Studio) -> dict[str, list[Puzzle]]:
    every, selected = studio.document.puzzles, studio.selected_puzzles()
    scopes = {f"All {len(every):,} puzzles": every} if len(every) > 1 else {}
    if 1 < len(selected) < len(every):
        scopes[f"The {len(selected):,} selected"] = selected
    return scopes | {"This puzzle": [studio.document.puzzle]}
