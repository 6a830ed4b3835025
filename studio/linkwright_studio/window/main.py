"""The frame: menus, header, collection and workspace."""

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QKeyEvent
from PySide6.QtWidgets import QAbstractButton, QMainWindow, QWidget

from linkwright_studio.collection import CollectionPanel
from linkwright_studio.files.examples import examples
from linkwright_studio.files.opening import sources_in
from linkwright_studio.shell import Studio
from linkwright_studio.shell.canvas import ENTER_KEYS
from linkwright_studio.shell.style import APPLICATION_ICON
from linkwright_studio.shell.widgets import column, frame, row
from linkwright_studio.window.commands import Commands
from linkwright_studio.window.header import Header
from linkwright_studio.window.menus import Menus
from linkwright_studio.window.workspace import Workspace

FIRST_SIZE = (1280, 760)


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.studio = studio = Studio(self, settings, examples()[0])
        self.commands = commands = Commands(studio)
        ways_to_add = [commands.new_puzzle, commands.generate, commands.add_files, commands.paste]
        self.collection = CollectionPanel(studio, ways_to_add)
        self.workspace = Workspace(studio, commands.opener.worker)
        self._menus = Menus(self.menuBar(), studio, commands, self.collection)
        self._may_close = False
        body = row(self.collection, self.workspace, spacing=0)
        self.setCentralWidget(frame(column(Header(studio, commands), body, spacing=0)))
        self.setWindowIcon(QIcon(APPLICATION_ICON))
        self.setAcceptDrops(True)
        self.workspace.mode_changed.connect(self._mode_changed)
        self.collection.needed.connect(lambda: commands.sidebar.setChecked(True))
        commands.sidebar.setChecked(True)
        commands.sidebar.toggled.connect(self.collection.setVisible)
        commands.area_wanted.connect(self._focus_next_area)
        studio.document.work_changed.connect(self._show_title)
        self._restore_layout()
        self._show_title()
        studio.show_mode("Edit")
        studio.analysis.restart()

    def _restore_layout(self) -> None:
        settings, room = self.studio.settings, self.screen().availableSize()
        self.commands.sidebar.setChecked(bool(settings.value("collection", True, bool)))
        geometry = settings.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(min(FIRST_SIZE[0], room.width()), min(FIRST_SIZE[1], room.height() - 32))

    def _mode_changed(self) -> None:
        if (mode := self.workspace.mode) is not None:
            self.commands.follow(mode)
            self._menus.show_mode(mode)

    def _show_title(self) -> None:
        document = self.studio.document
        self.setWindowTitle(f"{document.name.replace('[*]', '[*][*]')}[*] \u2014 Linkwright")
        self.setWindowModified(document.modified)

    def _focus_next_area(self) -> None:
        """From the board to its drawer and its panel, then to the collection."""
        areas = [self.studio.canvas, *self.workspace.areas, self.collection.list]
        focus = self.focusWidget() or self
        holding = (i for i, area in enumerate(areas, 1) if area is focus or area.isAncestorOf(focus))
        after = next(holding, 0)
        for area in areas[after:] + areas[:after]:
            for widget in (area, *area.findChildren(QWidget)):
                if (
                    widget.isVisible()
                    and widget.isEnabled()
                    and widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value
                ):
                    widget.setFocus(Qt.FocusReason.TabFocusReason)
                    return

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.workspace.banner.hide()
            self.studio.canvas.setFocus()
        elif event.key() in ENTER_KEYS and isinstance(focus := self.focusWidget(), QAbstractButton):
            focus.click()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.source() is None and sources_in(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would let the sender delete the file
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.commands.opener.drop(sources_in(event.mimeData()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close and (self.studio.document.modified or self.commands.saver.worker.busy):
            event.ignore()
            self.commands.saver.when_safe(self._close_for_good)
            return
        self.commands.recovery.close()
        self.studio.settings.setValue("geometry", self.saveGeometry())
        self.studio.settings.setValue("collection", self.commands.sidebar.isChecked())

    def _close_for_good(self) -> None:
        self._may_close = True
        self.close()
