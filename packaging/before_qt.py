"""Runs first in the bundle, ahead of PyInstaller's own start-up code, which imports Qt."""

import linkwright_studio  # noqa: F401 (which tells Qt how to load)
