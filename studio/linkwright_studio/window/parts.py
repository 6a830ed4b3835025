"""The modes and dialogs. Each is imported when first used, so that the window opens quickly."""

import gc
from collections.abc import Callable, Iterator
from importlib import import_module
from itertools import islice
from typing import NamedTuple

from PySide6.QtCore import QTimer

from linkwright_studio.edit import EditMode
from linkwright_studio.shell import Job, Mode, Studio, Worker

STEP_MS = 50


class ModeEntry(NamedTuple):
    make: Callable[[Studio], Mode]
    tip: str


def _design(studio: Studio) -> Mode:
    from linkwright_studio.design import DesignMode

    return DesignMode(studio)


def _play(studio: Studio) -> Mode:
    from linkwright_studio.play import PlayMode

    return PlayMode(studio)


def _steps(studio: Studio) -> Mode:
    from linkwright_studio.steps import StepsMode

    return StepsMode(studio)


MODES = {
    "Edit": ModeEntry(EditMode, "Place clues and see whether the puzzle is unique"),
    "Design": ModeEntry(_design, "Draw a solution and choose among its puzzles, or improve this one"),
    "Play": ModeEntry(_play, "Solve the puzzle yourself"),
    "Steps": ModeEntry(_steps, "Watch the reasoning, and see how hard it is"),
}


def preload(studio: Studio, preparations: Iterator[None]) -> None:
    """Imports them in the background, then takes the steps in turn, so that first use is no pause."""

    def work(_: Job) -> None:
        for name in ("play", "steps", "generate", "design", "handbook.dialog", "sheets.dialogs"):
            import_module(f"linkwright_studio.{name}")

    def finish(_: None) -> None:
        gc.freeze()  # modules last, so no collection need visit them
        step()

    def step() -> None:
        for _ in islice(preparations, 1):
            QTimer.singleShot(STEP_MS, studio, step)

    Worker(studio).start(work, finish)


def generate(studio: Studio) -> None:
    from linkwright_studio.generate import show_generate_dialog

    show_generate_dialog(studio)


def show_handbook(studio: Studio, technique: str = "") -> None:
    from linkwright_studio.handbook.dialog import HandbookDialog

    HandbookDialog(studio, technique).open()


def make_sheets(studio: Studio) -> None:
    from linkwright_studio.sheets.dialogs import show_sheets_dialog

    show_sheets_dialog(studio)


def send_to_printer(studio: Studio) -> None:
    from linkwright_studio.sheets.dialogs import print_sheets

    print_sheets(studio)


def save_picture(studio: Studio) -> None:
    from linkwright_studio.sheets.dialogs import export_picture

    export_picture(studio)


def copy_as_picture(studio: Studio) -> None:
    from linkwright_studio.sheets.dialogs import copy_picture

    copy_picture(studio)
