import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


@pytest.fixture
def edit(user):
    return user.window.workspace.mode


@pytest.fixture
def choose(user):
    """Picks an entry from a box's open list."""

    def pick(box, text):
        QTest.mouseClick(box, Qt.MouseButton.LeftButton)
        user.wait(box.view().isVisible)
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)
        QApplication.processEvents()
        assert box.currentText() == text
        user.canvas.setFocus()

    return pick
