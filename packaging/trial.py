"""Tries an installed Linkwright as a user would, in an empty folder and with no Python on the PATH.

python packaging/trial.py [PROGRAM] [--no-window]

The window opens on a display of its own, which needs Xvfb and xdotool.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PATIENCE = 180
PUZZLE = "3 - 3 -\n3 - - -\n2 - 0 1\n- 1 - -\n"


class Trial:
    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.folder = program, folder
        ignored = ("PYTHON", "QT_", "XDG_", "DISPLAY", "WAYLAND", "VIRTUAL_ENV", "LD_LIBRARY_PATH")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ignored)}
        self.environment |= {"PATH": str(folder), "HOME": str(folder)}

    def expect(self, wanted: str, *arguments: str) -> str:
        done = subprocess.run(
            [self.program, *arguments],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        if done.returncode or wanted not in done.stdout:
            sys.exit(f"Failed: linkwright {' '.join(arguments)}\n{done.stdout}{done.stderr}")
        print(f"ok: linkwright {' '.join(arguments)}", flush=True)
        return done.stdout

    def commands(self) -> None:
        """Between them these load every library: the kernel, HiGHS, dd, worker processes and Qt."""
        (self.folder / "one.txt").write_text(PUZZLE)
        (self.folder / "loop.txt").write_text("##.\n###\n.##\n")
        self.expect("Linkwright", "--version")
        self.expect('"verdict":"unique"', "solve", "one.txt", "--json")
        self.expect("27,359,264,067,916,806,101", "count", "cycles", "10x10")
        self.expect('"proved":true', "minimize", "one.txt", "--goal", "minimum", "--json")
        self.expect('"good"', "hints", "loop.txt", "--where", "r1c1 | r2c2", "--json")
        made = self.expect("grid", "generate", "masyu", "6x6", "--number", "3", "--jobs", "2", "--json")
        puzzles = list(map(json.loads, made.splitlines()))
        document = {"format": "linkwright", "version": 1, "puzzles": puzzles}
        (self.folder / "Trial.linkwright").write_text(json.dumps(document))
        self.expect("<svg", "convert", "one.txt", "--to", "svg")
        self.expect("", "print", "Trial.linkwright", "-o", "sheet.pdf", "--answers", "--strict")
        if b"SourceSansPro" not in (self.folder / "sheet.pdf").read_bytes():
            sys.exit("Failed: the sheet lacks the bundled typeface")

    def window(self) -> None:
        """Opens the document, visits every mode, opens the sheets and quits."""
        log = self.folder / "studio.log"
        with display() as name, log.open("w") as sink:
            desktop = {"DISPLAY": name}
            studio = subprocess.Popen(
                [self.program, "Trial.linkwright"],
                cwd=self.folder,
                env=self.environment | desktop,
                stderr=sink,
            )

            def press(title: str, *keys: str) -> None:
                found = ["search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync"]
                steps = [word for key in keys for word in ("sleep", "1", "key", "--window", "0", key)]
                subprocess.run(["xdotool", *found, *steps], env=os.environ | desktop, timeout=60, check=True)
                time.sleep(1)

            try:
                press("^Trial", "ctrl+2", "ctrl+3", "ctrl+4", "ctrl+1", "ctrl+shift+p")
                press("^Sheets", "Escape")
                press("^Trial", "ctrl+q")
                failed = studio.wait(60) != 0
            except subprocess.SubprocessError:
                failed = True
            finally:
                studio.kill()
        if failed or "Traceback" in log.read_text():
            sys.exit(f"Failed: the studio\n{log.read_text()}")
        print("ok: the studio", flush=True)


@contextmanager
def display() -> Iterator[str]:
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        sys.exit("Error: trying the window needs Xvfb and xdotool: sudo apt-get install xvfb xdotool")
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x800x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout is not None
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


def try_out(program: Path, *, window: bool = sys.platform == "linux") -> None:
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(program.absolute(), Path(folder))
        trial.commands()
        if window:
            trial.window()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("program", nargs="?", default="linkwright")
    parser.add_argument("--no-window", action="store_true")
    options = parser.parse_args()
    if (program := shutil.which(options.program)) is None:
        sys.exit(f"Error: there is no program {options.program}")
    try_out(Path(program), window=sys.platform == "linux" and not options.no_window)
