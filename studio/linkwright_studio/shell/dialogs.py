"""Questions and file choosers. None blocks: the answer goes to a callback."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QPlainTextEdit,
    QPushButton,
    QToolButton,
    QWidget,
)

from linkwright_studio.shell.studio import Studio
from linkwright_studio.shell.style import icon
from linkwright_studio.shell.widgets import Part, button, column, label, row, spoken

QUESTION_WIDTH = 440
FILE_DIALOG_ICONS = {
    "backButton": "back",
    "forwardButton": "next",
    "toParentButton": "up",
    "newFolderButton": "add",
}


class Dialog(QDialog):
    """A heading, some parts, and a row of buttons. It is deleted when it closes."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def lay_out(self, heading: str, *parts: Part, buttons: list[QPushButton], width: int) -> None:
        """Enter presses the last button, unless another has the focus."""
        for each in buttons:
            each.setAutoDefault(True)
            each.setMinimumWidth(82)
        buttons[-1].setProperty("primary", buttons[-1].text() != "Cancel")
        layout = column(label(heading, "title"), *parts, row(None, *buttons, spacing=8), spacing=14)
        layout.setContentsMargins(22, 18, 22, 18)
        self.setLayout(layout)
        buttons[-1].setDefault(True)
        width = max(width, layout.minimumSize().width())
        self.resize(width, layout.totalHeightForWidth(width))

    def closing_button(self, text: str, then: Callable[[], object] = lambda: None) -> QPushButton:
        def choose() -> None:
            self.accept()
            then()

        return button(text, choose)


def ask(
    studio: Studio,
    heading: str,
    text: str,
    answers: Mapping[str, Callable[[], object]],
    refusal: str = "Cancel",
) -> None:
    """The last answer is the default. The refusal, like Esc, does nothing."""
    dialog = Dialog(QApplication.activeModalWidget() or studio.window, "Linkwright")
    buttons = [button(refusal, dialog.reject), *map(dialog.closing_button, answers, answers.values())]
    dialog.lay_out(heading, label(text, "muted"), buttons=buttons, width=QUESTION_WIDTH)
    buttons[-1].setFocus()
    dialog.open()


def show_text(studio: Studio, heading: str, note: str, text: str) -> None:
    """Text that is too long for a banner, to read and to copy."""
    dialog = Dialog(QApplication.activeModalWidget() or studio.window, "Linkwright")
    page = spoken(QPlainTextEdit(text, readOnly=True, tabChangesFocus=True), heading)
    buttons = [
        button("&Copy", lambda: QApplication.clipboard().setText(text)),
        button("Close", dialog.accept),
    ]
    dialog.lay_out(heading, *([label(note, "muted")] if note else []), page, buttons=buttons, width=680)
    dialog.resize(680, 460)
    dialog.open()


def choose_files(
    studio: Studio, title: str, kinds: str, then: Callable[[list[Path]], object], *, many: bool = False
) -> None:
    dialog = _file_dialog(studio, title, kinds, then)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if many else QFileDialog.FileMode.ExistingFile)
    dialog.open()


def choose_target(studio: Studio, title: str, kinds: str, name: str, then: Callable[[Path], object]) -> None:
    """Asks where to write a file. One that is typed without a suffix gets that of the suggested name."""
    dialog = _file_dialog(studio, title, kinds, lambda paths: then(paths[0]))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(name.rpartition(".")[2])
    dialog.selectFile("".join("-" if letter in '/\\:*?"<>|' else letter for letter in name))
    dialog.open()


def _file_dialog(studio: Studio, title: str, kinds: str, then: Callable[[list[Path]], object]) -> QFileDialog:
    path = studio.document.path
    folder = path.parent if path else studio.settings.value("folder", str(Path.home()))
    dialog = QFileDialog(QApplication.activeModalWidget() or studio.window, title, str(folder), kinds)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for name, picture in FILE_DIALOG_ICONS.items():
        for each in dialog.findChildren(QToolButton, name):  # Qt's own are black, whatever the theme
            each.setIcon(icon(picture, studio.theme))

    def chosen() -> None:
        paths = [Path(name) for name in dialog.selectedFiles()]
        studio.settings.setValue("folder", str(paths[0].parent))
        then(paths)

    dialog.accepted.connect(chosen)
    return dialog
