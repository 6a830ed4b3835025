import os
import subprocess
import sys

import pytest

RACE = """
import sys, threading
{before}
import linkwright_studio
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

sys.setswitchinterval(1e-6)
barrier = threading.Barrier(2)

def fill():
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    painter, area, colour = QPainter(image), QRectF(0, 0, 4, 4), QColor("red")
    barrier.wait()
    painter.fillRect(area, colour)
    painter.end()
    sys.stdout.write(image.pixelColor(1, 1).name())

threads = [threading.Thread(target=fill) for _ in range(2)]
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()
"""


@pytest.mark.parametrize("before", ["", "import PySide6.QtCore"], ids=["first", "after a bundler's hook"])
def test_two_threads_may_reach_their_first_fill_together(before):
    environment = {name: value for name, value in os.environ.items() if name != "PYSIDE6_OPTION_LAZY"}
    done = subprocess.run(
        [sys.executable, "-c", RACE.format(before=before)], env=environment, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout) == (0, "#ff0000" * 2), done.stderr
