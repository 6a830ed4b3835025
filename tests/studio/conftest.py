"""A shown window with private settings, and a user who works it through real events."""

import gc
from functools import cache

import pytest
from PySide6.QtCore import QEvent, QSettings, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLabel, QLineEdit

from linkwright.formats import Entry
from linkwright.generating import Request, generate
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright_studio.shell.worker import stop_all_jobs
from linkwright_studio.window import MainWindow

PATIENCE_MS = 60_000


class User:
    def __init__(self, window, qtbot):
        self.window, self.studio, self.qtbot = window, window.studio, qtbot
        self.canvas = self.studio.canvas

    def load(self, *puzzles):
        self.studio.document.reset([Entry(puzzle) for puzzle in puzzles])

    def mode(self, title):
        self.press(title, self.window.findChild(object, "header"))
        assert self.window.workspace.mode_title == title
        return self.window.workspace.mode

    def point(self, cell=None, position=None):
        position = position or self.canvas.scene.puzzle.board.tiling.centre(cell)
        return self.canvas.viewport.point(position).toPoint()

    def click(self, cell=None, *, position=None, right=False, shift=False):
        self.drag([cell], positions=position and [position], right=right, shift=shift)

    def drag(self, cells=(), *, positions=None, right=False, shift=False):
        QApplication.processEvents()
        points = [self.point(position=p) for p in positions] if positions else list(map(self.point, cells))
        button = Qt.MouseButton.RightButton if right else Qt.MouseButton.LeftButton
        held = Qt.KeyboardModifier.ShiftModifier if shift else Qt.KeyboardModifier.NoModifier
        QTest.mousePress(self.canvas, button, held, points[0])
        for point in points[1:]:
            QTest.mouseMove(self.canvas, point)
        QTest.mouseRelease(self.canvas, button, held, points[-1])

    def keys(self, *keys):
        """Each goes to whatever has the focus."""
        for name in keys:
            if not (QApplication.focusWindow() and QApplication.focusWindow().isVisible()):
                (QApplication.activeModalWidget() or self.window).activateWindow()
                self.wait(lambda: QApplication.focusWindow() and QApplication.focusWindow().isVisible())
            combination = QKeySequence(name)[0]
            target = QApplication.activePopupWidget() or QApplication.focusWidget() or self.window
            QTest.keyClick(target, combination.key(), combination.keyboardModifiers())
            QApplication.processEvents()

    def press(self, text, within=None):
        """Clicks the visible button with this text, in the open dialog if there is one."""
        QApplication.processEvents()
        within = within or QApplication.activeModalWidget() or self.window
        buttons = [each for each in within.findChildren(QAbstractButton) if each.isVisible()]
        named = [each for each in buttons if each.text().replace("&", "") == text]
        assert named, f"no button {text!r} among {[each.text() for each in buttons]}"
        assert named[0].isEnabled(), f"the button {text!r} is disabled"
        spot = named[0].rect().center()
        spot.setX(min(spot.x(), 10))  # a check box takes no clicks to the right of its text
        QTest.mouseClick(named[0], Qt.MouseButton.LeftButton, pos=spot)
        QApplication.processEvents()

    def menu(self, *path):
        """Clicks through the menu bar. Names are given without & and the ellipsis."""
        holder = self.window.menuBar()
        for name in path:
            named = [a for a in holder.actions() if a.iconText().partition("\t")[0].rstrip("\u2026") == name]
            assert named, f"no item {name!r} among {[each.iconText() for each in holder.actions()]}"
            assert named[0].isEnabled(), f"the item {name!r} is disabled"
            QTest.mouseClick(holder, Qt.MouseButton.LeftButton, pos=holder.actionGeometry(named[0]).center())
            if name != path[-1] or len(path) == 1:
                self.wait(lambda before=holder: QApplication.activePopupWidget() not in (None, before))
            holder = QApplication.activePopupWidget()
        QApplication.processEvents()

    def dialog(self):
        """Waits for a dialog, and gives it the keyboard as a window manager would."""
        self.wait(QApplication.activeModalWidget)
        dialog = QApplication.activeModalWidget()
        dialog.activateWindow()
        self.wait(dialog.isActiveWindow)
        return dialog

    def choose_file(self, path):
        self.wait(lambda: isinstance(QApplication.activeModalWidget(), QFileDialog))
        field = self.dialog().findChild(QLineEdit, "fileNameEdit")
        field.setText(str(path))
        QTest.keyClick(field, Qt.Key.Key_Return)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def verdict(self):
        """Waits until the analysis has ended."""
        self.wait(lambda: not self.studio.analysis.worker.busy)
        return self.studio.analysis.report.verdict

    def texts(self, within=None):
        return [each.text() for each in (within or self.window).findChildren(QLabel) if each.isVisible()]

    def sees(self, words):
        self.wait(lambda: any(words in text for text in self.texts()))


@pytest.fixture
def settings(tmp_path):
    return QSettings(str(tmp_path / "settings" / "studio.ini"), QSettings.Format.IniFormat)


@pytest.fixture
def new_user(qtbot, settings):
    """Opens a window each time it is called."""
    gc.disable()  # as in the studio: a collection on a job's thread could destroy widgets there
    windows = []

    def opened():
        windows.append(made := MainWindow(settings))
        made.resize(1280, 720)
        made.show()
        made.activateWindow()
        qtbot.waitUntil(made.isActiveWindow)
        return User(made, qtbot)

    yield opened
    for each in windows:
        each.hide()
        each.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    stop_all_jobs()
    gc.collect(1)
    gc.enable()


@pytest.fixture
def user(new_user):
    return new_user()


@pytest.fixture
def window(user):
    return user.window


@pytest.fixture
def studio(user):
    return user.studio


BOARDS = {
    "slitherlink": Request("slitherlink", 4, 4, Level.EASY),
    "hexagons": Request("slitherlink", 3, 4, Level.EASY, tiling="hexagon"),
    "triangles": Request("slitherlink", 3, 6, Level.EASY, tiling="triangle"),
    "outline": Request("slitherlink", 5, 5, Level.EASY, removed=frozenset({(0, 0), (2, 2)})),
    "numberlink": Request("numberlink", 5, 5, Level.EASY),
    "hexagon-numberlink": Request("numberlink", 4, 5, Level.EASY, tiling="hexagon"),
    "masyu": Request("masyu", 6, 6, Level.EASY),
    "yajilin": Request("yajilin", 6, 6, Level.EASY),
    "simpleloop": Request("simpleloop", 6, 6, Level.EASY),
}


@cache
def _made(request):
    return generate(request, 1)


@pytest.fixture(params=BOARDS)
def any_puzzle(request):
    return _made(BOARDS[request.param])


@pytest.fixture
def hard_puzzle():
    """It needs a supposition."""
    return Puzzle(
        "slitherlink",
        ["-121----", "---3-2-2", "21--22-3", "--22---1", "2---22--", "1-21--33", "2-1-2---", "----210-"],
    )


@pytest.fixture
def small():
    """Its loop runs round the top row and the middle cell."""
    return Puzzle("slitherlink", ["313", "232", "010"])
