"""The menu bar, which holds every command and its shortcut."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright_studio.collection import CollectionPanel
from linkwright_studio.files.examples import examples
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.canvas import ZOOM_STEP
from linkwright_studio.shell.studio import FOLLOW_SYSTEM, THEMES
from linkwright_studio.shell.widgets import action
from linkwright_studio.window.commands import Commands


def _literal(text: str) -> str:
    return text.replace("&", "&&").replace("\t", " ")


def _traits(puzzle: Puzzle) -> str:
    """What sets an example apart."""
    if puzzle.rules:
        return ", ".join(GENRES[puzzle.genre].optional_rules[rule].lower() for rule in sorted(puzzle.rules))
    if puzzle.tiling != "square":
        return f"{puzzle.tiling}s"
    return "shaped board" if puzzle.board.removed else f"{puzzle.rows}\u00d7{puzzle.cols}"


class Menus(QObject):
    def __init__(
        self, bar: QMenuBar, studio: Studio, commands: Commands, collection: CollectionPanel
    ) -> None:
        super().__init__(bar)
        self._bar, self._studio, self._commands = bar, studio, commands
        c, canvas = commands, studio.canvas
        self._add(
            "&File",
            [c.new, c.open, self._recent_files(), self._examples()],
            [c.save, c.save_as, c.recover],
            [c.export, c.export_picture, c.sheets, c.print],
            [c.quit],
        )
        self._add("&Edit", [c.undo, c.redo], [c.copy, c.copy_link, c.copy_picture, c.paste])
        self._add(
            "&Collection",
            [c.new_puzzle, c.generate, c.add_files],
            [*collection.on_selection, collection.sorting],
            collection.browsing,
            [collection.check_all, collection.select_repeats],
        )
        self._mode_menu = self._add("&Board")
        zooming = [
            action(self, "Zoom &In", lambda: canvas.zoom_by(ZOOM_STEP), ["Ctrl++", "Ctrl+="]),
            action(self, "Zoom &Out", lambda: canvas.zoom_by(1 / ZOOM_STEP), "Ctrl+-"),
            action(self, "Zoom to &Fit", canvas.zoom_to_fit, "Ctrl+0"),
        ]
        self._add("&View", c.modes, zooming, [c.sidebar, c.next_area, self._themes()])
        self._add("&Help", [c.guide, c.handbook], [c.crash_reports, c.about])

    def show_mode(self, mode: Mode) -> None:
        """Taking the last mode's actions out of the menu turns their shortcuts off."""
        for each in self._mode_menu.actions():
            self._mode_menu.removeAction(each)
        self._mode_menu.addActions(mode.actions)
        self._mode_menu.setTitle("&Board" if mode.title == "Edit" else f"&{mode.title}")

    def _add(self, title: str, *groups: Sequence[QAction | QMenu]) -> QMenu:
        menu = self._bar.addMenu(title)
        for group in groups:
            if not menu.isEmpty():
                menu.addSeparator()
            menu.addActions([each.menuAction() if isinstance(each, QMenu) else each for each in group])
        return menu

    def _recent_files(self) -> QMenu:
        menu = QMenu("Open &Recent", self._bar)
        menu.aboutToShow.connect(lambda: self._list_recent(menu))
        return menu

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        recent, opener = self._commands.saver.recent, self._commands.opener
        for number, path in enumerate(paths := recent.paths, 1):
            text = f"&{number}  {_literal(path.name)}  \u2014  {_literal(path.parent.name)}"
            menu.addAction(action(menu, text, partial(opener.open, path)))
        menu.addSeparator()
        menu.addAction(clear := action(menu, "&Clear the List" if paths else "No Files Yet", recent.clear))
        clear.setEnabled(bool(paths))

    def _examples(self) -> QMenu:
        menu, show = QMenu("E&xamples", self._bar), self._commands.opener.show_examples
        for name, genre in GENRES.items():
            branch = menu.addMenu(genre.title)
            for puzzle in (each for each in examples() if each.genre == name):
                branch.addAction(
                    action(branch, f"{puzzle.title}\t{_traits(puzzle)}", partial(show, [puzzle]))
                )
        menu.addSeparator()
        menu.addAction(action(menu, "&All the Examples", partial(show, examples())))
        return menu

    def _themes(self) -> QMenu:
        menu, group = QMenu("&Theme", self._bar), QActionGroup(self)
        for name in (FOLLOW_SYSTEM, *THEMES):
            choice = group.addAction(action(self, f"&{name}", partial(self._studio.choose_theme, name)))
            choice.setCheckable(True)
            choice.setChecked(name == self._studio.theme_choice)
        menu.addActions(group.actions())
        return menu
