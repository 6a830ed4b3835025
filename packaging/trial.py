"""Tries an installed Linkwright as a user would, in an empty folder and with no Python on the PATH.

python packaging/trial.py [PROGRAM] [--no-window]

On Linux the window opens on a display of its own, which needs Xvfb and xdotool.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from desktops import NoWindow, desktop

PATIENCE = 180
PUZZLE = "3 - 3 -\n3 - - -\n2 - 0 1\n- 1 - -\n"
DOCUMENT, BOOK = "Trial \xe0 trois.linkwright", "livre d'\xe9t\xe9.pdf"
UNDISTURBED = 20
"""The seconds that a window must stay open where no keys can be pressed."""


class Trial:
    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.folder = program, folder
        ignored = ("PYTHON", "PYSIDE", "QT_", "XDG_", "DISPLAY", "WAYLAND", "VIRTUAL_ENV", "LD_LIBRARY_PATH")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ignored)}
        self.environment |= {"PATH": str(folder), "HOME": str(folder)}

    def expect(self, wanted: str, *arguments: str) -> str:
        done = subprocess.run(
            [self.program, *arguments],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=PATIENCE,
        )
        if done.returncode or wanted not in done.stdout or "Traceback" in done.stderr:
            sys.exit(f"Failed: linkwright {' '.join(arguments)}\n{done.stdout}{done.stderr}")
        print(f"ok: linkwright {' '.join(arguments)}", flush=True)
        return done.stdout

    def commands(self) -> None:
        """Between them these load the kernel, worker processes and every library."""
        (self.folder / "one.txt").write_text(PUZZLE)
        (self.folder / "loop.txt").write_text("##.\n###\n.##\n")
        (self.folder / "wide.txt").write_text("####.####\n" * 4 + "#########\n" + "##.###.##\n" * 4)
        write_workbook(self.folder / "one.xlsx")
        self.expect("Linkwright", "--version")
        self.expect('"verdict":"unique"', "solve", "one.txt", "--json")
        self.expect('"verdict":"unique"', "solve", "one.xlsx", "--genre", "slitherlink", "--json")
        self.expect("27,359,264,067,916,806,101", "count", "cycles", "10x10")
        self.expect('"proved":true', "minimize", "one.txt", "--goal", "minimum", "--json")
        formula = ("--goal", "minimum", "--where", "~r1c1 | r2c2", "--time-limit", "5")
        self.expect('"grid"', "minimize", "wide.txt", *formula, "--json")
        self.expect('"good"', "hints", "loop.txt", "--where", "r1c1 | r2c2", "--json")
        made = self.expect("grid", "generate", "masyu", "6x6", "--number", "3", "--jobs", "2", "--json")
        puzzles = list(map(json.loads, made.splitlines()))
        document = {"format": "linkwright", "version": 1, "puzzles": puzzles}
        (self.folder / DOCUMENT).write_text(json.dumps(document))
        self.expect("<svg", "convert", "one.txt", "--to", "svg")
        self.expect(
            "", "print", DOCUMENT, "-o", BOOK, "--book", "--nudges", "--qr", "--strict", "--jobs", "2"
        )
        for part in (b"SourceSansPro", b"SourceSerifPro", b"/Outlines", b"/URI"):
            if part not in (self.folder / BOOK).read_bytes():
                sys.exit(f"Failed: the book lacks {part.decode()}")

    def window(self) -> None:
        """Opens the document, visits every mode, opens the sheets and quits."""
        log = self.folder / "studio.log"
        windowed = self.program.with_stem("linkwright-studio")
        with desktop() as keyboard, log.open("w") as sink:
            studio = subprocess.Popen(
                [windowed if windowed.exists() else self.program, DOCUMENT],
                cwd=self.folder,
                env=self.environment | (keyboard.variables if keyboard else {}),
                stdin=subprocess.DEVNULL,
                stdout=sink,
                stderr=sink,
            )
            try:
                if keyboard:
                    keyboard.press("Trial", "ctrl+2", "ctrl+3", "ctrl+4", "ctrl+1", "ctrl+shift+p")
                    keyboard.press("Sheets", "Escape")
                    keyboard.press("Trial", "ctrl+q")
                failed = studio.wait(60 if keyboard else UNDISTURBED) != 0 or not keyboard
            except (subprocess.SubprocessError, NoWindow) as fault:
                failed = bool(keyboard)
                print(repr(fault), file=sink, flush=True)
            finally:
                studio.kill()
                studio.wait()
        if failed or "Traceback" in log.read_text(errors="replace"):
            sys.exit(f"Failed: the studio\n{log.read_text(errors='replace')}")
        print("ok: the studio", flush=True)


def write_workbook(path: Path) -> None:
    """The puzzle as the least that counts as a workbook, since the trial has only Python's own library."""
    schemas, kind = (
        "http://schemas.openxmlformats.org",
        "application/vnd.openxmlformats-officedocument.spreadsheetml",
    )
    main, related = (
        f'xmlns="{schemas}/spreadsheetml/2006/main"',
        f"{schemas}/officeDocument/2006/relationships",
    )
    rows = "".join(
        "<row>" + "".join(f'<c t="str"><v>{token}</v></c>' for token in line.split()) + "</row>"
        for line in PUZZLE.splitlines()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
        f'<Override PartName="/xl/workbook.xml" ContentType="{kind}.sheet.main+xml"/></Types>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{related}">'
        '<sheets><sheet name="One" sheetId="1" r:id="one"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{schemas}/package/2006/relationships">'
        f'<Relationship Id="one" Type="{related}/worksheet" Target="one.xml"/></Relationships>',
        "xl/one.xml": f"<worksheet {main}><sheetData>{rows}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(path, "w") as workbook:
        for name, text in parts.items():
            workbook.writestr(name, text)


def try_out(program: Path, *, window: bool = True) -> None:
    with tempfile.TemporaryDirectory(prefix="Zo\xeb's puzzles ", ignore_cleanup_errors=True) as folder:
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
    try_out(Path(program), window=not options.no_window)
