"""The menu bar, which holds every command and its shortcut."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar

from linkwright.genres import GENRES
from linkwright_studio.collecting import CollectionPanel
from linkwright_studio.filing.examples import examples
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.canvas import ZOOM_STEP
from linkwright_studio.shell.studio import FOLLOW_SYSTEM, THEMES
from linkwright_studio.shell.widgets import action
from linkwright_studio.window.commands import Commands

Entry = QAction | QMenu | None
"""None is a separator."""


def _literal(text: str) -> str:
    return text.replace("&", "&&").replace("\t", " ")


class Menus(QObject):
    def __init__(
        self, bar: QMenuBar, studio: Studio, commands: Commands, collection: CollectionPanel
    ) -> None:
        super().__init__(bar)
        self._bar, self._studio, self._commands = bar, studio, commands
        c, canvas = commands, studio.canvas
        self._add(
            "&File",
            *(
                c.new,
                c.open,
                self._on_demand("Open &Recent", self._recent),
                self._on_demand("E&xamples", self._examples),
            ),
            *(None, c.save, c.save_as, c.recover),
            *(None, c.export, c.export_picture, c.sheets, c.print, None, c.quit),
        )
        self._add("&Edit", c.undo, c.redo, None, c.copy, c.copy_link, c.copy_picture, c.paste)
        self._add(
            "&Collection",
            *(*c.ways_to_add[:-1], None, *collection.on_selection, collection.sorting),
            *(None, *collection.browsing, None, collection.check_all),
        )
        self._mode_menu = self._add("&Board")
        self._add(
            "&View",
            *(*c.modes, None),
            action(self, "Zoom &In", lambda: canvas.zoom_by(ZOOM_STEP), ["Ctrl++", "Ctrl+="]),
            action(self, "Zoom &Out", lambda: canvas.zoom_by(1 / ZOOM_STEP), "Ctrl+-"),
            action(self, "Zoom to &Fit", canvas.zoom_to_fit, "Ctrl+0"),
            *(None, c.sidebar, c.next_area, self._themes()),
        )
        self._add("&Help", c.guide, c.about)

    def show_mode(self, mode: Mode) -> None:
        """Taking the last mode's actions out of the menu turns their shortcuts off."""
        for each in self._mode_menu.actions():
            self._mode_menu.removeAction(each)
        self._mode_menu.addActions(mode.actions)
        self._mode_menu.setTitle("&Board" if mode.title == "Edit" else f"&{mode.title}")

    def _add(self, title: str, *entries: Entry) -> QMenu:
        menu = self._bar.addMenu(title)
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            elif isinstance(entry, QMenu):
                menu.addMenu(entry)
            else:
                menu.addAction(entry)
        return menu

    def _on_demand(self, title: str, fill: Callable[[QMenu], None]) -> QMenu:
        menu = QMenu(title, self._bar)

        def refill() -> None:
            menu.clear()
            fill(menu)

        menu.aboutToShow.connect(refill)
        return menu

    def _recent(self, menu: QMenu) -> None:
        recent, opener = self._commands.saver.recent, self._commands.opener
        for number, path in enumerate(paths := recent.paths, 1):
            text = f"&{number}  {_literal(path.name)}  \u2014  {_literal(path.parent.name)}"
            menu.addAction(action(menu, text, partial(opener.open, path)))
        menu.addSeparator()
        menu.addAction(clear := action(menu, "&Clear the List" if paths else "No Files Yet", recent.clear))
        clear.setEnabled(bool(paths))

    def _examples(self, menu: QMenu) -> None:
        show = self._commands.opener.show_examples
        for name, genre in GENRES.items():
            for puzzle in (each for each in examples() if each.genre == name):
                traits = [
                    f"{puzzle.rows}\u00d7{puzzle.cols}",
                    *(genre.optional_rules[r].lower() for r in puzzle.rules),
                ]
                if puzzle.tiling != "square" or puzzle.board.removed:
                    traits[0] = "shaped" if puzzle.tiling == "square" else f"{puzzle.tiling}s"
                text = f"{genre.title}: {puzzle.title}\t{', '.join(traits)}"
                menu.addAction(action(menu, text, partial(show, [puzzle])))
            menu.addSeparator()
        menu.addAction(action(menu, "&All the Examples", partial(show, examples())))

    def _themes(self) -> QMenu:
        menu, group = QMenu("&Theme", self._bar), QActionGroup(self)
        for name in (FOLLOW_SYSTEM, *THEMES):
            choice = group.addAction(action(self, f"&{name}", partial(self._studio.choose_theme, name)))
            choice.setCheckable(True)
            choice.setChecked(name == self._studio.theme_choice)
        menu.addActions(group.actions())
        return menu
