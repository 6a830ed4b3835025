"""The way from a step to its page of the handbook."""

from html import escape
from itertools import islice

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel

from linkwright.play import Step, technique_of
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import action

FIRST_SHOWN = 3
MORE = "(more)"


def _unbroken(text: str) -> str:
    return escape(text).replace(" ", "&nbsp;")


class Links(QLabel):
    """A line of small text with links in it. All that it is given is shown as it stands."""

    followed = Signal(str)

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self._shown = studio, ("", dict[str, str]())
        self.setProperty("role", "small")
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._whole = False
        self.linkActivated.connect(self._follow)
        studio.theme_changed.connect(self._write)
        self.hide()

    def show_links(self, lead: str, links: dict[str, str]) -> None:
        """Each link is a name to emit and a text to show. With none, the line is hidden."""
        self._shown, self._whole = (lead, links), False
        self._write()
        self.setVisible(bool(links))

    def _follow(self, name: str) -> None:
        if name == MORE:
            self._whole = True
            self._write()
        else:
            self.followed.emit(name)

    def _write(self) -> None:
        (lead, links), style = self._shown, f"color: {self._studio.theme.accent}; text-decoration: none"
        if not self._whole and len(links) > FIRST_SHOWN + 1:
            links = dict(islice(links.items(), FIRST_SHOWN)) | {
                MORE: f"{len(links) - FIRST_SHOWN} more\u2026"
            }
        written = (
            f'<a href="{escape(name)}" style="{style}">{_unbroken(text)}</a>' for name, text in links.items()
        )
        self.setText(escape(lead) + " \u00b7 ".join(written))


class HandbookLink(Links):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._name = ""
        self.action = action(self, "&Look Up the Technique", lambda: self.followed.emit(self._name), "L")
        self.followed.connect(studio.handbook_requested)
        self.show_step(None)

    def show_step(self, step: Step | None) -> None:
        """The job that found the step should have called `handbook`, whose first call takes time."""
        page = None if step is None else technique_of(self._studio.document.puzzle.genre, step)
        self._name = "" if page is None else page.name
        self.action.setEnabled(page is not None)
        self.show_links("Handbook: ", {} if page is None else {page.name: page.title})
