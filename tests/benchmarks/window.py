"""How soon the window paints, and its longest pause during each kind of job. Prints one JSON object.

A timer beats on the UI thread while a scripted user works, and a pause is a gap between beats. `pause_ms`
is by the clock. `own_pause_ms` leaves out the time in which other programs had the processors.
Name jobs on the command line to run only those. Without a display, the window is drawn off screen.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random
from statistics import median

from PySide6.QtCore import QEvent, QEventLoop, QPointF, QSettings, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from linkwright.formats.document import Entry, save
from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright_studio.app import start
from linkwright_studio.shell.worker import stop_all_jobs

STARTS = 5
PATIENCE_SECONDS = 60

FIRST_PAINT = """
import os, sys, time
from linkwright_studio.shell.canvas import Canvas
from linkwright_studio.cli import main
from PySide6.QtCore import QSettings, QTimer

def painted(canvas, event, paint=Canvas.paintEvent):
    paint(canvas, event)
    QTimer.singleShot(0, lambda: (print(time.process_time(), flush=True), os._exit(0)))

Canvas.paintEvent = painted
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
main([])
"""


def first_paint(folder):
    """From launching the process to the end of the first paint, by the clock and in CPU time."""
    started = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", FIRST_PAINT, folder], stdout=subprocess.PIPE) as studio:
        cpu = float(studio.stdout.readline())
        return time.perf_counter() - started, cpu


def seconds_queued():
    """How long this thread has waited for a processor, where the system tells."""
    stats = Path("/proc/thread-self/schedstat")
    return int(stats.read_text().split()[1]) / 1e9 if stats.exists() else 0.0


class Heartbeat:
    def __init__(self):
        self.pause = self.own_pause = 0.0
        self._last = time.perf_counter(), time.process_time(), seconds_queued()

    def beat(self):
        now = time.perf_counter(), time.process_time(), seconds_queued()
        clock, cpu, queued = (after - before for after, before in zip(now, self._last, strict=True))
        self.pause, self.own_pause = max(self.pause, clock), max(self.own_pause, min(cpu, clock - queued))
        self._last = now


class Script:
    """Each job is a generator. It yields seconds to wait, or a condition; after `yield START` it is timed."""

    def __init__(self, window, folder):
        self.window, self.studio, self.folder = window, window.studio, Path(folder)
        self.document, self.canvas = self.studio.document, self.studio.canvas

    def load(self, *puzzles):
        self.studio.show_mode("Edit")
        self.document.reset([Entry(puzzle) for puzzle in puzzles])

    def point(self, cell):
        return self.canvas.viewport.point(self.canvas.scene.puzzle.board.tiling.centre(cell)).toPoint()

    def click(self, cell):
        QTest.mouseClick(self.canvas, Qt.MouseButton.LeftButton, pos=self.point(cell))

    def move(self, cell):
        """Sent straight to the board, since QTest would move the desktop's real pointer."""
        at, none = QPointF(self.point(cell)), Qt.MouseButton.NoButton
        event = QMouseEvent(QEvent.Type.MouseMove, at, at, none, none, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.canvas, event)

    def hover(self, seconds, until=lambda: False):
        """Moves the pointer about the board, as someone who waits does."""
        rng, end = Random(0), time.perf_counter() + seconds
        while time.perf_counter() < end and not until():
            self.move(rng.choice(self.canvas.scene.puzzle.board.cells))
            yield 0.03

    def settle(self):
        yield lambda: not self.studio.analysis.worker.busy

    def press(self, text):
        within = QApplication.activeModalWidget() or self.window
        buttons = (each for each in within.findChildren(QAbstractButton) if each.isVisible())
        next(each for each in buttons if each.text().replace("&", "") == text and each.isEnabled()).click()


START = object()


def comb(rows, cols, share=1.0, seed=0):
    """A Slitherlink around a random comb, with this share of its clues."""
    rng, blank = Random(seed), Puzzle.blank("slitherlink", rows, cols)
    inside = {(r, c) for c in range(cols) for r in range(1 if c % 2 else rng.randint(rows // 2, rows))}
    full = GENRES["slitherlink"].clued(blank, blank.board.outline(inside))
    return full.with_tokens({cell: "-" for cell in full.tokens() if rng.random() > share})


def counting(user):
    user.load(Puzzle.blank("slitherlink", 14, 14))
    yield 0.2
    yield START
    user.click((6, 6))
    yield from user.hover(4)


def editing_60x60(user):
    user.load(comb(60, 60, 0.6))
    yield 0.5
    yield START
    for step in range(12):
        user.click((5 * step, 3 * step))
        yield from user.hover(0.5)


def zooming_60x60(user):
    user.load(comb(60, 60, 0.6))
    yield 0.5
    yield START
    for factor in [1.25] * 10 + [0.8] * 10:
        user.canvas.zoom_by(factor)
        yield 0.1


def large_numberlink(user):
    cells = Random(1).sample(Puzzle.blank("numberlink", 25, 25).board.cells, 36)
    user.load(Puzzle.blank("numberlink", 25, 25))
    yield 0.2
    yield START
    for cell in cells:
        user.click(cell)
        yield 0.05
    yield from user.hover(3)


def collection_of_2000(user):
    """Opening, checking, scrolling, editing, sorting and saving."""
    user.load(comb(5, 5))
    save(path := user.folder / "many.linkwright", (Entry(comb(10, 10, 0.8, seed)) for seed in range(2000)))
    yield START
    user.window.commands.opener.open(path)
    yield lambda: user.document.path == path
    collection = user.window.collection
    for step in range(40):
        collection.list.verticalScrollBar().setValue(3000 * step)
        yield 0.05
    user.click((4, 4))
    yield from user.hover(1)
    collection.sorting.actions()[0].trigger()
    yield from user.hover(1)
    user.window.commands.save.trigger()
    yield from user.hover(PATIENCE_SECONDS, until=lambda: not user.document.modified)


def turning_60x60(user):
    user.load(comb(60, 60, 0.6))
    yield 0.5
    yield START
    for text in ("Rotate", "Mirror", "Flip"):
        user.press(text)
        yield 0.5


def clue_family_6x6(user):
    user.load(comb(6, 6))
    yield from user.settle()
    yield START
    user.studio.show_mode("Design", "Draw")
    yield 0.1
    user.press("Use This Puzzle's Solution")
    yield from user.hover(5)


def trimming(user, rows, cols, text):
    user.load(comb(rows, cols))
    yield from user.settle()
    yield START
    user.studio.show_mode("Design", "Improve")
    yield from user.hover(2)
    user.press(text)
    yield from user.hover(8)


def fewest_clues_10x10(user):
    """Mostly integer programming."""
    yield from trimming(user, 10, 10, "Fewest")


def hardest_clues_20x30(user):
    """Mostly searches for rival loops."""
    yield from trimming(user, 20, 30, "Hardest")


def numberlink_instances_5x6(user):
    user.load(Puzzle.blank("numberlink", 5, 6))
    yield 0.2
    yield START
    user.studio.show_mode("Design", "All Puzzles")
    yield from user.hover(5)


def hints_and_steps_20x30(user):
    user.load(comb(20, 30))
    yield from user.settle()
    yield START
    user.studio.show_mode("Play")
    for _ in range(6):
        yield from user.hover(0.3)
        user.window.workspace.mode.hints.advance()
    user.studio.show_mode("Steps")
    yield from user.hover(2)
    user.window.workspace.mode.replay.play()
    yield from user.hover(3)


def generating(user):
    user.load(Puzzle.blank("slitherlink", 12, 12))
    yield 0.2
    user.window.commands.generate.trigger()
    yield QApplication.activeModalWidget
    dialog = QApplication.activeModalWidget()
    dialog.form.number.setValue(200)
    yield 0.3
    yield START
    user.press("Generate")
    yield 6
    dialog.reject()
    yield lambda: not QApplication.activeModalWidget()


def sheets_of_100(user):
    user.load(*(comb(10, 10, 0.9, seed) for seed in range(100)))
    yield 0.2
    user.window.commands.sheets.trigger()
    yield QApplication.activeModalWidget
    yield 0.1
    yield START
    for _ in range(20):
        QApplication.activeModalWidget().turn(1)
        yield 0.25
    QApplication.activeModalWidget().reject()


JOBS = [
    counting,
    editing_60x60,
    zooming_60x60,
    turning_60x60,
    large_numberlink,
    collection_of_2000,
    clue_family_6x6,
    fewest_clues_10x10,
    hardest_clues_20x30,
    numberlink_instances_5x6,
    hints_and_steps_20x30,
    generating,
    sheets_of_100,
]


def perform(steps):
    """Runs a job's script inside the event loop, and returns its heartbeat."""
    loop, timer, heart = QEventLoop(), QTimer(timerType=Qt.TimerType.PreciseTimer, interval=2), Heartbeat()
    wake, condition, faults = 0.0, None, []

    def tick():
        nonlocal wake, condition, heart
        heart.beat()
        if time.perf_counter() < wake and not (condition and condition()):
            return
        try:
            if condition and not condition():
                raise TimeoutError(f"{steps.__name__} waited too long")
            step = next(steps)
        except Exception as fault:
            faults.append(fault)
            timer.stop()
            loop.quit()
            return
        condition = step if callable(step) else None
        wake = time.perf_counter() + (0 if step is START else PATIENCE_SECONDS if condition else step)
        heart = Heartbeat() if step is START else heart

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    if not isinstance(faults[0], StopIteration):
        raise faults[0]
    return heart


def main(names):
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as folder:
        clock, cpu = map(median, zip(*(first_paint(folder) for _ in range(STARTS)), strict=True))
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        window = start()
        window.resize(1280, 720)
        user = Script(window, folder)
        QApplication.processEvents()
        loading = perform(user.hover(3))  # the other modes load meanwhile
        hearts = {job.__name__: perform(job(user)) for job in JOBS if not names or job.__name__ in names}
        hearts["loading_after_first_paint"] = loading
        window.commands.recovery.close()
        stop_all_jobs()
    figures = {
        "platform": QApplication.platformName(),
        "first_paint_seconds": round(clock, 2),
        "first_paint_cpu_seconds": round(cpu, 2),
        "longest_pause_ms": round(1000 * max(heart.pause for heart in hearts.values())),
        "pause_ms": {name: round(1000 * heart.pause) for name, heart in hearts.items()},
        "own_pause_ms": {name: round(1000 * heart.own_pause) for name, heart in hearts.items()},
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main(sys.argv[1:])
