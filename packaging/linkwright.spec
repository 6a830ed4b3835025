# PyInstaller's recipe for the desktop bundle. bundle.py runs it, in an environment that holds Linkwright.
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import distributions, version
from importlib.util import find_spec
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from linkwright_studio.painting.fonts import FACES, font_source_sans_pro
from linkwright_studio.sheets.layout.text import SERIF_FACES, font_source_serif_pro

HERE = Path(SPECPATH)
ROOT = HERE.parent
ICON = ROOT / "resources/icons/linkwright.svg"
GNU_LICENCES = Path(os.environ.get("GNU_LICENCES", "/usr/share/common-licenses"))
# Plugins that the studio never loads, and that would bring in GTK, QML or a network stack.
UNUSED = re.compile(r"qgtk3|virtualkeyboard|qpdf|tuiotouch|qvnc|eglfs|egldevice|linuxfb|[/\\]translations[/\\]", re.I)

if not (GNU_LICENCES / "LGPL-3").exists():
    raise SystemExit("Qt's licence must go with the bundle: set GNU_LICENCES to a folder with LGPL-3 and GPL-3")


def icon_file():
    picture = QImage(512, 512, QImage.Format.Format_ARGB32)
    picture.fill(0)
    with QPainter(picture) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    picture.save(path := os.path.join(workpath, "linkwright.png"))
    return path


def is_from_system(source):
    return source.startswith(("/lib", "/usr/lib"))


def without_unused(binaries):
    """The system's libraries that only those plugins need go with them."""

    def needs(entries):
        return {name for _, source, _ in entries for name, _ in get_imports(source)}

    kept = [entry for entry in binaries if not UNUSED.search(entry[0])]
    in_packages = [entry for entry in kept if os.sep in entry[0]]
    orphans = needs(set(binaries).difference(kept)) - needs(in_packages)
    return [entry for entry in kept if not (entry[0] in orphans and is_from_system(entry[1]))]


def licences(binaries):
    """Pairs of a licence text and its place under licences/."""
    yield from ((GNU_LICENCES / name, f"Qt/{name}") for name in ("LGPL-3", "GPL-3"))
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):  # the second on Windows
        yield Path(folder, "LICENSE.txt"), "Python/LICENSE.txt"
    yield find_spec("ply.lex").origin, "ply/lex.py"  # its licence stands only at the head of its source
    for package in distributions():
        if package.name not in ("pip", "pillow"):
            for file in package.files or ():
                if re.match("LICEN[CS]E|COPYING", file.name, re.IGNORECASE) and file.suffix not in (".py", ".pyc"):
                    yield file.locate(), f"{package.name}/{'/'.join(file.parts[1:]).removeprefix('licenses/')}"
    if shutil.which("dpkg"):
        names = [f"*/{Path(source).name}" for _, source, _ in binaries if is_from_system(source)]
        owners = subprocess.run(["dpkg", "--search", *names], capture_output=True, text=True).stdout
        for owner in set(re.findall(r"^[\w.+-]+(?=:)", owners, re.MULTILINE)):
            yield Path("/usr/share/doc", owner, "copyright"), f"system/{owner}"


faces = [(font_source_sans_pro.font_files_ttf[face], "font_source_sans_pro/files") for face in FACES]
faces += [(font_source_serif_pro.font_files_ttf[face], "font_source_serif_pro/files") for face in SERIF_FACES]
analysis = Analysis(
    [str(HERE / "frozen.py")],
    runtime_hooks=[str(HERE / "before_qt.py")],
    # Commands and modes are imported by name, and what the compiled kernel imports cannot be seen.
    hiddenimports=[
        *collect_submodules("linkwright"),
        *collect_submodules("linkwright_studio"),
        "dd._expr_parser_state_machine",
    ],
    datas=[*faces, *collect_data_files("linkwright_resources"), *copy_metadata("linkwright")],
    excludes=["PIL", "PySide6.QtNetwork", "dd.cudd", "dd.cudd_zdd", "readline", "setuptools", "tkinter"],
)
binaries = without_unused(analysis.binaries)
datas = [entry for entry in analysis.datas if not UNUSED.search(entry[0])]
code = PYZ(analysis.pure)
icon = None if sys.platform == "linux" else icon_file()
programs = [EXE(code, analysis.scripts, exclude_binaries=True, name="linkwright", icon=icon)]
if sys.platform != "linux":  # where a program has a console, or has none, for good
    windowed = {"name": "linkwright-studio", "console": False, "argv_emulation": sys.platform == "darwin"}
    programs.append(EXE(code, analysis.scripts, exclude_binaries=True, icon=icon, **windowed))

extras = [(f"licences/{place}", source) for source, place in licences(binaries) if Path(source).is_file()]
extras += [(name, ROOT / name) for name in ("LICENSE", "NOTICE.md", "CITATION.cff", "README.md")]
extras += [(page.relative_to(ROOT), page) for page in (ROOT / "docs").rglob("*") if page.suffix in (".md", ".png")]
if sys.platform == "linux":
    extras += [(f"desktop/{file.name}", file) for file in (*(HERE / "desktop").iterdir(), ICON)]

if sys.platform == "darwin":  # an application is signed as it is made, so nothing can be added after
    datas += [(str(place), str(source), "DATA") for place, source in extras]
    documents = {"CFBundleTypeName": "Linkwright puzzles", "CFBundleTypeExtensions": ["linkwright"], "CFBundleTypeRole": "Editor"}
    about = {"CFBundleExecutable": "linkwright-studio", "CFBundleDocumentTypes": [documents], "LSBackgroundOnly": False}
    folder = COLLECT(*programs, binaries, datas, name="linkwright")
    BUNDLE(folder, name="Linkwright.app", icon=icon, version=version("linkwright"), info_plist=about)
else:
    COLLECT(*programs, binaries, datas, name="linkwright")
    for place, source in extras:
        (target := Path(DISTPATH, "linkwright", place)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, target)
