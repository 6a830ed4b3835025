"""The Linkwright window and command line."""

from linkwright_studio.qt_loading import load_qt_whole

load_qt_whole()
