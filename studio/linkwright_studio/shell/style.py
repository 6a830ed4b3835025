"""The look of the window: palette, style sheet and icons, all taken from a theme."""

from functools import cache
from pathlib import Path
from string import Template

import linkwright_resources
from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from linkwright_studio.painting import DARK, Theme, font, mixed

RESOURCES = Path(linkwright_resources.__file__).parent
ICONS = RESOURCES / "icons"
APPLICATION_ICON = str(ICONS / "linkwright.svg")


@cache
def chrome(theme: Theme) -> dict[str, str]:
    """The colours of everything around the board."""
    dark = theme == DARK
    panel = "#252b36" if dark else "#f4f6f9"
    return {
        "paper": theme.paper,
        "ink": theme.ink,
        "accent": theme.accent,
        "panel": panel,
        "raised": mixed(panel, theme.ink, 0.07) if dark else theme.paper,
        "well": "#191d25" if dark else "#e4e8ee",
        "hover": mixed(panel, theme.ink, 0.12 if dark else 0.05),
        "border": mixed(panel, theme.ink, 0.11),
        "outline": mixed(panel, theme.ink, 0.19),
        "strong": mixed(panel, theme.ink, 0.45),
        "disabled": mixed(panel, theme.ink, 0.36),
        "secondary": mixed(panel, theme.ink, 0.68),
        "selected": mixed(theme.paper, theme.accent, 0.22 if dark else 0.14),
        "accent_hover": mixed(theme.accent, theme.ink, 0.18),
        "on_accent": "#10151c" if dark else "#ffffff",
        "doubt_wash": mixed(theme.paper, theme.doubt, 0.2),
        "fault_wash": mixed(theme.paper, theme.fault, 0.18),
    }


def apply_theme(theme: Theme) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    colours = chrome(theme)
    template = Template((RESOURCES / "styles" / "studio.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(
        colours, icons=ICONS.as_posix(), tick="tick-dark" if theme == DARK else "tick-light"
    )
    if sheet == application.styleSheet():
        return
    if not application.styleSheet():
        application.setStyle("Fusion")
        face = font(14)
        face.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
        application.setFont(face)
    application.setPalette(_palette(colours))
    application.setStyleSheet(sheet)


def _palette(colours: dict[str, str]) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours["raised"]), QColor(colours["panel"]))
    inked = (role.WindowText, role.Text, role.ButtonText)
    for name, roles in {
        "ink": (*inked, role.ToolTipBase),
        "paper": (role.Base, role.ToolTipText),
        "panel": (role.AlternateBase,),
        "accent": (role.Highlight, role.Link, role.Accent),
        "on_accent": (role.HighlightedText,),
        "strong": (role.PlaceholderText,),
        "outline": (role.Mid,),
    }.items():
        for each in roles:
            palette.setColor(each, QColor(colours[name]))
    for each in inked:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours["disabled"]))
    return palette


@cache
def icon(name: str, theme: Theme) -> QIcon:
    drawing = (ICONS / f"{name}.svg").read_text(encoding="utf-8")
    made = QIcon()
    for mode, colour in ((QIcon.Mode.Normal, "ink"), (QIcon.Mode.Disabled, "disabled")):
        renderer = QSvgRenderer(QByteArray(drawing.replace("currentColor", chrome(theme)[colour]).encode()))
        for size in (18, 36, 54):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            made.addPixmap(pixmap, mode)
    return made
