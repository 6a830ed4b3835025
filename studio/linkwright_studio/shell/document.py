"""The open list of puzzles. Only undo commands change it, and views listen."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from itertools import chain, count
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from linkwright.formats import Design, Entry, Progress, Setting
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright_studio.shell.change import Change

Book = Mapping[str, Any]
"""The options of the document's book, as JSON. Only the sheets know what they mean."""

NO_CHOICES = Setting()
_keys = count()


def substance(puzzle: Puzzle) -> Hashable:
    """All that a solver sees. Puzzles that differ only in their names share it."""
    return puzzle.genre, puzzle.tiling, puzzle.rules, puzzle.grid, puzzle.regions, puzzle.stray_borders


def is_blank(puzzle: Puzzle) -> bool:
    """Regions count as clues."""
    return {EMPTY, REMOVED}.issuperset(chain(*puzzle.grid)) and len({*chain(*puzzle.regions)} - {REMOVED}) < 2


@dataclass(frozen=True)
class Item:
    """A place in the list. Its key stays the same through edits."""

    puzzle: Puzzle
    design: Design | None = None
    setting: Setting = NO_CHOICES
    key: int = field(default_factory=lambda: next(_keys))


class State(NamedTuple):
    items: tuple[Item, ...]
    current: int
    book: Book


class Snapshot(NamedTuple):
    """The document as it stood, for a job to save."""

    items: tuple[Item, ...]
    progress: Mapping[Hashable, Progress]
    book: Book

    def entries(self) -> list[Entry]:
        return [
            Entry(item.puzzle, self.progress.get(_version(item)), item.design, item.setting)
            for item in self.items
        ]


class Document(QObject):
    changed = Signal()
    """Anything in the list, or which puzzle is current."""
    puzzle_changed = Signal()
    """The current puzzle is another one, or its grid or rules differ."""
    design_changed = Signal()
    setting_changed = Signal()
    work_changed = Signal()
    """Something that would be saved, or whether it has been."""
    saving = Signal()

    def __init__(self, puzzle: Puzzle, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self.fingerprint = ""
        """Of the file's content when it was last read or written here."""
        self._file_lost = False
        self._name, self._sample = "", True
        self._state = State((Item(puzzle),), 0, {})
        self._progress: dict[Hashable, Progress] = {}
        self._unsaved_apart_from_edits = False
        self.undo_stack.indexChanged.connect(self.work_changed)

    @property
    def items(self) -> tuple[Item, ...]:
        return self._state.items

    @property
    def index(self) -> int:
        return self._state.current

    @property
    def item(self) -> Item:
        return self.items[self.index]

    @property
    def puzzle(self) -> Puzzle:
        return self.item.puzzle

    @property
    def puzzles(self) -> list[Puzzle]:
        return [item.puzzle for item in self.items]

    @property
    def design(self) -> Design | None:
        return self.item.design

    @property
    def setting(self) -> Setting:
        return self.item.setting

    @property
    def progress(self) -> Progress | None:
        """Play belongs to one version of a puzzle: an edit sets it aside, and undo brings it back."""
        return self._progress.get(_version(self.item))

    @property
    def book(self) -> Book:
        return self._state.book

    @property
    def modified(self) -> bool:
        """Whether closing would lose something."""
        return self.edited or self._file_lost

    @property
    def edited(self) -> bool:
        return self._unsaved_apart_from_edits or not self.undo_stack.isClean()

    @property
    def name(self) -> str:
        lone_title = self.puzzle.title[:80] if len(self.items) == 1 else ""
        return self.path.stem if self.path else self._name or lone_title or "Untitled"

    @property
    def disposable(self) -> bool:
        """Whether it holds only untouched examples, which the next puzzle to come in may replace."""
        return self._sample and self.path is None and not self.modified

    @property
    def vacant(self) -> bool:
        """Whether it holds just one example or one bare board, which is no part of anyone's set."""
        puzzle = self.puzzle
        bare = replace(
            Puzzle.blank(puzzle.genre, puzzle.rows, puzzle.cols, tiling=puzzle.tiling), author=puzzle.author
        )
        return len(self.items) == 1 and (self.disposable or self.item == Item(bare, key=self.item.key))

    def snapshot(self) -> Snapshot:
        return Snapshot(self.items, dict(self._progress), self.book)

    def entries(self) -> list[Entry]:
        return self.snapshot().entries()

    def reset(
        self,
        entries: Sequence[Entry],
        path: Path | None = None,
        *,
        book: Book | None = None,
        fingerprint: str = "",
        current: int = 0,
        name: str = "",
        unsaved: bool = False,
        sample: bool = False,
    ) -> None:
        """Becomes another document, with no history."""
        self._progress = {}
        self.path, self._name, self._sample = path, name, sample
        self.fingerprint, self._file_lost = fingerprint, False
        items = self._admitted(entries)
        self.undo_stack.clear()
        self._unsaved_apart_from_edits = unsaved
        self.apply(State(items, min(max(current, 0), len(items) - 1), book or {}))
        self.work_changed.emit()

    def mark_saved(self, path: Path, saved: Snapshot, fingerprint: str = "") -> None:
        """Whatever has changed since the snapshot is still unsaved."""
        self.path, self._unsaved_apart_from_edits = path, saved.progress != self._progress
        self.fingerprint, self._file_lost = fingerprint, False
        if (saved.items, saved.book) == (self.items, self.book):
            self.undo_stack.setClean()
        else:
            self.undo_stack.resetClean()
        self.work_changed.emit()

    def set_file_lost(self, lost: bool) -> None:
        """While its file is gone or damaged, the document is the only copy."""
        if lost != self._file_lost:
            self._file_lost = lost
            self.work_changed.emit()

    def select(self, index: int) -> None:
        self.apply(self._state._replace(current=index))

    def change(self, item: Item, text: str, merge: object = None) -> None:
        """Replaces the current item. Changes in a row with the same `merge`, if any, are undone together."""
        index = self.index
        self._push_items((*self.items[:index], item, *self.items[index + 1 :]), index, text, merge)

    def edit(self, puzzle: Puzzle, text: str, merge: object = None) -> None:
        self.change(replace(self.item, puzzle=puzzle), text, merge)

    def set_design(
        self, design: Design | None, text: str, merge: object = None, puzzle: Puzzle | None = None
    ) -> None:
        self.change(replace(self.item, design=design, puzzle=puzzle or self.puzzle), text, merge)

    def set_book(self, book: Book, text: str, merge: object = None) -> None:
        self._push(self._state._replace(book=deepcopy(book)), text, merge)

    def set_progress(self, progress: Progress) -> None:
        """Play keeps its own history, apart from the design's."""
        if progress != self.progress:
            self._progress[_version(self.item)] = progress
            self._unsaved_apart_from_edits = True
            self.work_changed.emit()

    def add(
        self,
        puzzles: Iterable[Puzzle | Entry],
        text: str,
        merge: object = None,
        *,
        select: bool = False,
        instead: bool = False,
    ) -> None:
        """Appends to the list, or stands `instead` of it. With `select`, the first new one is current."""
        added = self._admitted(
            each if isinstance(each, Entry) else Entry(each, None, None) for each in puzzles
        )
        if added:
            kept = () if instead else self.items
            self._push_items(kept + added, len(kept) if select or instead else self.index, text, merge)

    def arrange(self, items: Sequence[Item], text: str, current: Item | None = None) -> None:
        """Replaces the list, which is never empty. The current puzzle stays so if it is still there."""
        key = (current or self.item).key
        index = next((i for i, item in enumerate(items) if item.key == key), min(self.index, len(items) - 1))
        self._push_items(tuple(items), index, text, None)

    def apply(self, state: State) -> None:
        before, self._state = self.item, state
        if _version(before) != _version(self.item):
            self.puzzle_changed.emit()
        if before.key != self.item.key or before.design != self.design:
            self.design_changed.emit()
        if before.key != self.item.key or before.setting != self.setting:
            self.setting_changed.emit()
        self.changed.emit()

    def _admitted(self, entries: Iterable[Entry]) -> tuple[Item, ...]:
        items = []
        for entry in entries:
            items.append(item := Item(entry.puzzle, entry.design, entry.setting))
            if entry.progress is not None:
                self._progress[_version(item)] = entry.progress
        return tuple(items)

    def _push_items(self, items: tuple[Item, ...], current: int, text: str, merge: object) -> None:
        self._push(State(items, current, self.book), text, merge)

    def _push(self, after: State, text: str, merge: object) -> None:
        if (after.items, after.book) != (self.items, self.book):
            self.undo_stack.push(Change(self.apply, self._state, after, text, merge))


def _version(item: Item) -> Hashable:
    return item.key, substance(item.puzzle)
