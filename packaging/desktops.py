"""Works the studio's window from outside, on each system, for the trial."""

import ctypes
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

PATIENCE = 90


class NoWindow(Exception):
    pass


class X11:
    def __init__(self, display: str) -> None:
        self.variables = {"DISPLAY": display}

    def press(self, title: str, *keys: str) -> None:
        """In the window whose title begins so, once there is one."""
        found = ["search", "--sync", "--onlyvisible", "--name", f"^{title}", "windowfocus", "--sync"]
        steps = [word for key in keys for word in ("sleep", "1", "key", "--window", "0", key)]
        subprocess.run(
            ["xdotool", *found, *steps], env=os.environ | self.variables, timeout=PATIENCE, check=True
        )
        time.sleep(1)


class Windows:
    CODES = (("ctrl", 0x11), ("shift", 0x10), ("Escape", 0x1B))
    RELEASE = 2

    def __init__(self) -> None:
        self.variables = {name: os.environ[name] for name in ["DISPLAY"] if name in os.environ}  # for Wine
        self.user32 = ctypes.windll.user32

    def press(self, title: str, *keys: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not (window := self._find(title)):
            if time.monotonic() > deadline:
                raise NoWindow(title)
            time.sleep(0.5)
        for key in keys:
            self.user32.SetForegroundWindow(window)
            time.sleep(2)
            codes = [dict(self.CODES).get(name) or ord(name.upper()) for name in key.split("+")]
            for code, flags in [
                *((code, 0) for code in codes),
                *((code, self.RELEASE) for code in codes[::-1]),
            ]:
                self.user32.keybd_event(code, self.user32.MapVirtualKeyW(code, 0), flags, 0)
                time.sleep(0.1)
        time.sleep(1)

    def _find(self, title: str) -> int:
        window, text = 0, ctypes.create_unicode_buffer(256)
        while window := self.user32.FindWindowExW(0, window, 0, 0):
            self.user32.GetWindowTextW(window, text, len(text))
            if text.value.startswith(title) and self.user32.IsWindowVisible(window):
                break
        return int(window)


@contextmanager
def desktop() -> Iterator[X11 | Windows | None]:
    """None on macOS, where a program may press no keys without the user's leave."""
    if sys.platform != "linux":
        yield Windows() if sys.platform == "win32" else None
        return
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        sys.exit("Error: trying the window needs Xvfb and xdotool: sudo apt-get install xvfb xdotool")
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x800x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout is not None
        try:
            yield X11(f":{server.stdout.readline().strip()}")
        finally:
            server.terminate()
