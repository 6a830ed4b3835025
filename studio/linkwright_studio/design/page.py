"""One of the Design mode's tasks."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright_studio.painting import Scene
from linkwright_studio.shell import Studio, Tool, Worker
from linkwright_studio.shell.widgets import label, sentence


class Page(QWidget):
    """It works only while it is `active`, and emits `changed` when its scene or tool is another."""

    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self.studio, self.active = studio, False
        self.headline, self.detail = label("", "title"), label("", "muted")
        self.tool = Tool()

    def scene(self) -> Scene:
        return Scene(self.studio.document.puzzle)

    def follow(self) -> None:
        """Catches up with the document."""

    def browse(self) -> None:
        """Fills the gallery afresh, if the page has it."""

    def follow_if_active(self) -> None:
        if self.active:
            self.follow()

    def rest(self) -> None:
        for worker in self.findChildren(Worker):
            worker.cancel()

    def say(self, headline: str, detail: str = "") -> None:
        for place, text in ((self.headline, headline), (self.detail, detail)):
            place.setText(text)
            place.setVisible(bool(text))

    def say_why(self, error: Exception, headline: str) -> None:
        """Words an error that the library raises on purpose. Any other is a bug, and is raised again."""
        if not isinstance(error, LinkwrightError):
            raise error
        if isinstance(error, OutOfBudget):
            self.say(
                "Stopped", "Nothing was found yet." if error.cause == "cancelled" else sentence(str(error))
            )
        else:
            self.say(headline, sentence(str(error)))
