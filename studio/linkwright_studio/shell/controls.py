"""Buttons and boxes that stand for an action, so that the panel, the menu and the keys agree."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QSettings, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QPushButton

from linkwright_studio.shell.widgets import action, button


def action_button(source: QAction, text: str, *, hiding: bool = False) -> QPushButton:
    """A `hiding` button is shown only while its action is enabled."""
    made = button(text, source.trigger)
    made.setToolTip(source.toolTip())
    source.enabledChanged.connect(made.setVisible if hiding else made.setEnabled)
    return made


def switch(
    parent: QObject,
    settings: QSettings,
    key: str,
    text: str,
    on_change: Callable[[], object],
    shortcut: str,
    *,
    default: bool = True,
) -> QAction:
    """An option that is remembered from one run to the next."""

    def remember() -> None:
        settings.setValue(key, made.isChecked())
        on_change()

    made = action(parent, text, remember, shortcut)
    made.setCheckable(True)
    made.setChecked(bool(settings.value(key, default, bool)))
    return made


def check_box(text: str, checked: bool) -> QCheckBox:
    box = QCheckBox(text)
    box.setChecked(checked)
    box.setMinimumHeight(28)
    return box


def switch_box(source: QAction) -> QCheckBox:
    box = check_box(source.iconText(), source.isChecked())
    box.setToolTip(source.toolTip())
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    box.clicked.connect(source.trigger)
    source.toggled.connect(box.setChecked)
    return box
