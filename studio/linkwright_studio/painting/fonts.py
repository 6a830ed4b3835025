"""The bundled typeface, so that a picture is the same on a machine with no fonts."""

from functools import cache

import font_source_sans_pro
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

FAMILY = "Source Sans Pro"
FACES = ("SourceSansPro", "SourceSansProSemibold", "SourceSansProBold", "SourceSansProIt")


def ensure_application() -> None:
    """Qt paints text only inside an application. Outside the studio, this starts one without a display."""
    if QGuiApplication.instance() is None:
        QGuiApplication(["linkwright", "-platform", "offscreen"])


@cache
def _load_faces() -> None:
    ensure_application()
    for face in FACES:
        QFontDatabase.addApplicationFont(font_source_sans_pro.font_files_ttf[face])


def font(size: int, weight: QFont.Weight = QFont.Weight.Normal, *, italic: bool = False) -> QFont:
    """The typeface, `size` painter units high."""
    _load_faces()
    face = QFont(FAMILY)
    face.setPixelSize(size)
    face.setWeight(weight)
    face.setItalic(italic)
    face.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return face
