"""The main window, which puts the modes, the collection and the menus together."""

from linkwright_studio.window.main import MainWindow

__all__ = ["MainWindow"]
