"""The fields of the sheets dialog. The document keeps them, and a new one starts from the last handout's."""

from dataclasses import replace

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QLineEdit,
    QPlainTextEdit,
    QTabWidget,
    QWidget,
)

from linkwright.model import Puzzle
from linkwright_studio.sheets.options import BOOK, MOST_PER_PAGE, SECTIONS, Options
from linkwright_studio.sheets.paper import PAPERS, Paper, paper_from
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import (
    Segments,
    column,
    counted,
    form,
    frame,
    label,
    section,
    spoken,
    tooltip,
)

PER_PAGE = (1, 2, 3, 4, 6, 9, 12, MOST_PER_PAGE)
INCLUDE = {
    "rules": ("&Rules", "Tell how to play each genre, with an example"),
    "difficulty": ("&Difficulty", "Show each puzzle's level"),
    "answers": ("&Answers", "Add pages of small solved boards at the back"),
    "nudges": ("&Nudges", "Before the answers, tell where to start and how to get past the hardest spot"),
    "qr": ("&QR codes", "Under each puzzle, a code that opens it on puzz.link"),
    "techniques": ("&Techniques", "In a book, open each section with those that its puzzles need"),
}
FINISH = {
    "colour": ("C&olour", "Without this, the pages are black and white"),
    "large_print": ("&Large print", "No text under 16 pt"),
    "booklet": (
        "&Folded booklet",
        "Two pages to a side. Print on both sides, flipping on the short edge, and fold.",
    ),
    "links": ("Lin&ks", "Bookmarks and links in the PDF, for those who read it on a screen"),
}
REMEMBERED = ("paper", "per_page", "rules", "difficulty", "answers", "colour")
LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


def _paper_label(paper: Paper) -> str:
    return paper.name if paper.name == paper.measures else f"{paper.name} ({paper.measures})"


class Choices(QWidget):
    changed = Signal()
    puzzles_changed = Signal()
    part_edited = Signal(str)
    """The anchor of the page that shows the text being typed."""

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._document, self._settings, self._scopes = studio.document, studio.settings, _scopes(studio)
        self._usual = self._remembered()
        self.options, self.faults = self._usual.restored(self._document.book)
        self.mistake = ""
        """Why the fields cannot be read, in which case `options` has the last that could."""
        self.kind = Segments(
            ["Handout", "Book"], ["Loose pages", "A title page, contents and sections, to be bound"]
        )
        self.scope, self.per_page, self.sections = QComboBox(), QComboBox(), QComboBox()
        self.scope.addItems(list(self._scopes))
        self.scope.setCurrentIndex(1 if len(self._scopes) > 2 and not self.options.book else 0)
        self.paper = QComboBox(
            editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=16
        )
        self.paper.addItems(list(map(_paper_label, PAPERS.values())))
        self.paper.setToolTip(tooltip("Choose a size, or type any, such as 6x9in or 148x210mm"))
        for number in sorted({*PER_PAGE, self.options.per_page}):
            self.per_page.addItem(counted(number, "puzzle"), number)
        self.per_page.setToolTip(
            tooltip("At most. Boards that would be too small for a pencil get more room.")
        )
        self.sections.addItems(["By genre", "By level", "None"])
        self.title, self.subtitle, self.author = QLineEdit(), QLineEdit(), QLineEdit()
        self.introduction = QPlainTextEdit(
            placeholderText="A few words to your readers", tabChangesFocus=True
        )
        self.imprint = QPlainTextEdit(placeholderText="Copyright, publisher, ISBN", tabChangesFocus=True)
        self.switches: dict[str, QCheckBox] = {}
        self._arrange()
        self._fill()
        self._connect()

    @property
    def puzzles(self) -> list[Puzzle]:
        return self._scopes[self.scope.currentText()]

    def _arrange(self) -> None:
        self._fields = form(
            ("Title", self.title),
            ("Print", self.scope),
            ("Paper", self.paper),
            ("Per page", self.per_page),
            ("Sections", self.sections),
        )
        switches = (
            section("Include", self._switch_grid(INCLUDE)),
            section("Finish", self._switch_grid(FINISH)),
        )
        words = column(form(("Subtitle", self.subtitle), ("Author", self.author)))
        for name, field, share in ("Introduction", self.introduction, 2), ("Imprint", self.imprint, 1):
            words.addWidget(label(name, "muted"))
            words.addWidget(spoken(field, name), share)
            field.setMinimumHeight(48)
        self.tabs = QTabWidget(tabBarAutoHide=True)
        self.tabs.addTab(frame(column(self._fields, *switches, None, spacing=12), margins=(0, 8)), "Pages")
        self.tabs.addTab(frame(words, margins=(0, 8)), "Front matter")
        self.setLayout(column(self.kind, self.tabs))

    def _switch_grid(self, switches: dict[str, tuple[str, str]]) -> QGridLayout:
        grid = QGridLayout()
        for index, (name, (text, tip)) in enumerate(switches.items()):
            box = self.switches[name] = QCheckBox(text)
            box.setToolTip(tooltip(tip))
            grid.addWidget(box, *divmod(index, 2))
            grid.setColumnStretch(index % 2, 1)
        return grid

    def _fill(self) -> None:
        options = self.options
        self.kind.index = int(options.book)
        self._set_paper(options.paper)
        self.per_page.setCurrentIndex(self.per_page.findData(options.per_page))
        self.sections.setCurrentIndex(SECTIONS.index(options.sections))
        for name in ("title", "subtitle", "author"):
            getattr(self, name).setText(getattr(options, name))
        self.introduction.setPlainText(options.introduction)
        self.imprint.setPlainText(options.imprint)
        for name, box in self.switches.items():
            box.setChecked(getattr(options, name))
        self._show_what_counts()

    def _connect(self) -> None:
        for typed, anchor in (
            (self.subtitle.textChanged, "Title"),
            (self.author.textChanged, "Title"),
            (self.introduction.textChanged, "Introduction"),
            (self.imprint.textChanged, "Imprint"),
        ):
            typed.connect(lambda *_, anchor=anchor: self.part_edited.emit(anchor))
            typed.connect(self._read)
        self.switches["booklet"].toggled.connect(self._fold)
        self.kind.chosen.connect(self._change_kind)
        self.scope.currentIndexChanged.connect(self.puzzles_changed)
        for signal in (
            self.title.textChanged,
            self.paper.currentTextChanged,
            self.per_page.currentIndexChanged,
            self.sections.currentIndexChanged,
            *(box.toggled for box in self.switches.values()),
        ):
            signal.connect(self._read)

    def _set_paper(self, paper: Paper) -> None:
        self.paper.setCurrentIndex(self.paper.findText(_paper_label(paper)))
        self.paper.setEditText(_paper_label(paper))

    def _change_kind(self, book: int) -> None:
        """What was left as it came takes the other kind's default."""
        before, after = (self._usual, BOOK) if book else (BOOK, self._usual)
        options = self.options
        if book != options.book and options.paper == before.paper and not options.booklet:
            self._set_paper(after.paper)
        if book != options.book and options.per_page == before.per_page:
            self.per_page.setCurrentIndex(self.per_page.findData(after.per_page))
        self._read()

    def _fold(self, folded: bool) -> None:
        """A booklet is folded from a home printer's paper, and not from a book's page."""
        if self.options.book and self.options.paper == (BOOK.paper if folded else self._usual.paper):
            self._set_paper(self._usual.paper if folded else BOOK.paper)

    def _read(self) -> None:
        try:
            paper, self.mistake = paper_from(self.paper.currentText().rpartition("(")[2].rstrip(") ")), ""
        except ValueError:
            paper, self.mistake = self.options.paper, "give the paper's size as, say, 6x9in or 148x210mm"
        self.options = Options(
            title=self.title.text(),
            paper=paper,
            per_page=self.per_page.currentData(),
            book=bool(self.kind.index),
            sections=SECTIONS[self.sections.currentIndex()],
            subtitle=self.subtitle.text(),
            author=self.author.text(),
            introduction=self.introduction.toPlainText(),
            imprint=self.imprint.toPlainText(),
            **{name: box.isChecked() for name, box in self.switches.items()},
        )
        saved = self.options.saved()
        self._document.set_book({**self._document.book, **saved}, "Change the Layout", merge=id(self))
        for name in () if self.options.book else REMEMBERED:
            self._settings.setValue(f"sheets/{name}", saved[name])
        self._show_what_counts()
        self.changed.emit()

    def _show_what_counts(self) -> None:
        book = self.options.book
        self._fields.setRowVisible(self.sections, book)
        self.switches["techniques"].setEnabled(book)
        self.switches["links"].setEnabled(not self.options.booklet)
        self.tabs.setTabVisible(1, book)
        self.tabs.tabBar().setVisible(book)

    def _remembered(self) -> Options:
        paper = PAPERS["Letter" if QLocale().territory() in LETTER_LANDS else "A4"]
        path = self._document.path
        usual = Options(path.stem if path else "", paper, answers=True)
        saved = usual.saved()
        stored = {
            name: self._settings.value(f"sheets/{name}", saved[name], type(saved[name]))
            for name in REMEMBERED
            if name != "per_page"
        }
        per_page = str(self._settings.value("sheets/per_page", "")).partition(" ")[0]  # once "4 puzzles"
        usual = usual.restored(stored)[0]
        return replace(usual, per_page=int(per_page)) if per_page in map(str, PER_PAGE) else usual


def _scopes(studio: Studio) -> dict[str, list[Puzzle]]:
    every, selected = studio.document.puzzles, studio.selected_puzzles()
    scopes = {f"All {len(every):,} puzzles": every} if len(every) > 1 else {}
    if 1 < len(selected) < len(every):
        scopes[f"The {len(selected):,} selected"] = selected
    return scopes | {"This puzzle": [studio.document.puzzle]}
