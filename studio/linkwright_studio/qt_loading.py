"""Makes Qt safe to use from several threads.

PySide6 builds each class and enum when it is first needed, without a lock. Two threads that need the same
one together, as the window and a thumbnail do at their first `fillRect`, crash the process.
"""

import os
import sys
from contextlib import suppress
from importlib import import_module

MODULES = ("QtCore", "QtGui", "QtWidgets", "QtSvg", "QtPrintSupport")


def load_qt_whole() -> None:
    """Runs before any of the studio's code. It imports Qt only if something else has begun to."""
    already_lazy = "PySide6.QtCore" in sys.modules and os.environ.get("PYSIDE6_OPTION_LAZY") != "0"
    os.environ["PYSIDE6_OPTION_LAZY"] = "0"
    if already_lazy:  # the option is read once, and a bundler's start-up code or a host program came first
        for name in MODULES:
            with suppress(ImportError):  # requirements.py says what is missing, when it matters
                _build_members(import_module(f"PySide6.{name}"))


def _build_members(holder: object) -> None:
    for name in dir(holder):
        if name[0].isupper() and isinstance(member := getattr(holder, name, None), type):
            dir(member)
            for inner in list(vars(member)):
                if inner[0].isupper():
                    getattr(member, inner, None)
