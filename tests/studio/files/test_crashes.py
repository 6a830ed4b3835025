import subprocess
import sys

from PySide6.QtWidgets import QApplication

DYING_STUDIO = """
import os, sys
from pathlib import Path
from linkwright_studio.files.crashes import CrashReports

def doomed():
    os.{end}

reports = CrashReports(None, Path(sys.argv[1]))
reports.begin()
doomed()
"""


def after_a_run_that_ends_in(end, user):
    crashes = user.window.commands.crashes
    subprocess.run(
        [sys.executable, "-c", DYING_STUDIO.format(end=end), crashes.folder], cwd=crashes.folder.parents[1]
    )
    crashes.look_back()
    return crashes


def test_the_next_start_shows_the_trace_of_a_crash(user):
    crashes = after_a_run_that_ends_in("abort()", user)
    user.sees("Linkwright crashed the last time")
    user.menu("Help", "Crash Reports")
    user.dialog()
    user.press("Copy")
    assert "in doomed" in QApplication.clipboard().text() and "PySide6" in QApplication.clipboard().text()
    assert [path.suffix for path in crashes.folder.iterdir()] == [".txt"]


def test_a_run_that_was_only_killed_leaves_no_report(user):
    assert not list(after_a_run_that_ends_in("_exit(1)", user).folder.iterdir())
    user.menu("Help", "Crash Reports")
    user.sees("There are no crash reports")
