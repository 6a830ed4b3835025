"""A clue as an icon, for buttons and lists."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap

from linkwright.genres import genre_named
from linkwright_studio.painting import Theme, draw_token

SIDE = 66


@lru_cache(maxsize=256)
def token_icon(genre: str, token: str, theme: Theme) -> QIcon:
    picture = QPixmap(SIDE, SIDE)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(SIDE / 2, SIDE / 2)
        painter.scale(SIDE, SIDE)
        draw_token(painter, genre_named(genre), token, theme)
    made = QIcon(picture)
    made.addPixmap(picture, QIcon.Mode.Selected)  # or Qt would tint it
    return made
