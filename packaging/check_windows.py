"""Builds the last commit for Windows, and tries it under Wine, with spaces and accents in every path.

python packaging/check_windows.py [PYTEST ARGUMENTS]

It needs micromamba, and on Debian: sudo apt-get install wine wine64 g++-mingw-w64-x86-64-posix xvfb xdotool.
Python comes from conda-forge, and the libraries are their Windows wheels. All is kept in build/windows,
so that a second run compiles only what has changed. The tests are by default those of the library.
"""

import hashlib
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from desktops import desktop
from launch import ROOT, Environment, floors, project_settings, run

WORK = Path(os.environ.get("LINKWRIGHT_WINDOWS", ROOT / "build/windows"))
HOME = WORK / "wine/drive_c/Zo\xeb et L\xe9a"
PYTHON, SOURCE, WHEELS = HOME / "Python 3", HOME / "mes sources", HOME / "wheels"
VERSION, COMPILER = "3.11", "x86_64-w64-mingw32-g++-posix"
TOOLS = Environment(WORK / "tools")
PIP, PACKAGES = (TOOLS.python, "-m", "pip"), PYTHON / "Lib/site-packages"
FOR_TESTS = ("pip", "pytest", "pytest-qt", "hypothesis", "python-sat", "pytest-xdist", "colorama")
NOT_TRIED = ("studio", "packaging", "test_docs.py", "core/solving/test_graphs.py")
"""The last needs Graphillion."""
WINE = {
    "WINEPREFIX": str(WORK / "wine"),
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree,mshtml=",
    "LC_ALL": "C.UTF-8",
}
WITHOUT_DESKTOP_COLOURS = """
import sys
if any("linkwright-studio" in word for word in sys.orig_argv):
    from PySide6.QtGui import QGuiApplication
    QGuiApplication.setDesktopSettingsAware(False)
"""
"""Qt asks for them through a part of Windows that Wine 8 lacks, and aborts."""


def on_windows(path: Path) -> str:
    return "C:\\" + "\\".join(path.relative_to(HOME.parent).parts)


def install_python() -> None:
    run("Setting up Wine", "wine", "wineboot", "--init", **WINE)
    run("Making it Windows 10", "wine", "winecfg", "-v", "win10", **WINE)  # as 7, Python's pools hang
    source, fetched = ("--platform", "win-64", "--channel", "conda-forge"), WORK / "python"
    run("Fetching Python", "micromamba", "create", "--yes", *source, "--prefix", fetched, f"python={VERSION}")
    shutil.rmtree(fetched / "lib", ignore_errors=True)  # laid out for Linux, and taken by Wine for Lib
    shutil.copytree(fetched, PYTHON)


def install_libraries() -> None:
    """At their floors, since the newest Qt and NumPy call parts of Windows that Wine 8 lacks."""
    wanted, done = [*floors("project"), *FOR_TESTS], WORK / "libraries.txt"
    if done.exists() and done.read_text().split() == wanted:
        return
    source_only = [name for name in wanted if name.startswith("dd")]
    run("Building dd without CUDD", *PIP, "wheel", "--no-binary", "dd", "--wheel-dir", WHEELS, *source_only)
    platform = ("--platform", "win_amd64", "--python-version", VERSION, "--only-binary", ":all:")
    place = ("--find-links", WHEELS, "--target", PACKAGES, "--upgrade", "--no-compile")
    TOOLS.install("Installing the libraries", *platform, *place, *wanted)
    done.write_text(" ".join(wanted))


def install_linkwright() -> None:
    """setup.py translates the kernel and packs the rest. It cannot compile for another system, so we do."""
    if not SOURCE.exists():
        run("Cloning the last commit", "git", "clone", "--quiet", ROOT, SOURCE)
    run("Fetching the last commit", "git", "-C", SOURCE, "fetch", "--quiet", ROOT, "HEAD")
    run("Checking it out", "git", "-C", SOURCE, "checkout", "--quiet", "--force", "FETCH_HEAD")
    shutil.rmtree(SOURCE / "build/lib", ignore_errors=True)
    wheel = ("wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", WHEELS, SOURCE)
    run("Packing the Python code", *PIP, *wheel, LINKWRIGHT_KERNEL_IS_BUILT="1")
    install = ("-m", "pip", "install", "--force-reinstall", "--no-deps", "--no-compile", "--no-index")
    ours = on_windows(max(WHEELS.glob("linkwright-*.whl")))
    run("Installing Linkwright", "wine", PYTHON / "python.exe", *install, ours, **WINE)
    run("Translating the kernel", TOOLS.python, "setup.py", "--version", folder=SOURCE)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(compile_module, sorted((SOURCE / "build/core").rglob("*.cpp"))))


def compile_module(source: Path) -> None:
    name = Path(*source.parts[source.parts.index("kernel", len(SOURCE.parts)) :]).with_suffix(".pyd")
    built = WORK / "modules" / hashlib.sha256(source.read_bytes()).hexdigest()
    if not built.exists():
        built.parent.mkdir(exist_ok=True)
        flags = ("-O1", "-std=c++17", "-DMS_WIN64", "-DNDEBUG", "-shared", "-static", "-s")
        folders = ("-I", PYTHON / "include", "-I", SOURCE / "core/linkwright/kernel")
        library = PYTHON / f"python{VERSION.replace('.', '')}.dll"
        run(f"Compiling {name}", COMPILER, *flags, *folders, source, library, "-o", built.with_suffix(".pyd"))
        built.with_suffix(".pyd").rename(built)
    shutil.copy(built, PACKAGES / "linkwright" / name)


def main(pytest_arguments: list[str]) -> int:
    if missing := [name for name in ("wine", "micromamba", COMPILER) if not shutil.which(name)]:
        sys.exit(f"Error: {missing[0]} is missing\n\n{__doc__}")
    os.environ.pop("PYTHONPATH", None)
    with desktop() as screen:
        assert screen is not None
        os.environ.update(screen.variables)
        if not TOOLS.python.exists():
            TOOLS.make()
            TOOLS.install("Installing the build tools", *project_settings()["build-system"]["requires"])
        if not PYTHON.exists():
            install_python()
        install_libraries()
        install_linkwright()
        (PACKAGES / "sitecustomize.py").write_text(WITHOUT_DESKTOP_COLOURS)
        trial = ["packaging/trial.py", on_windows(PYTHON / "Scripts/linkwright.exe")]
        library = ["tests", *(f"--ignore=tests/{name}" for name in NOT_TRIED)]
        statuses = [  # through a pipe, since Python under Wine cannot write to a file that it inherits
            relay("wine", PYTHON / "python.exe", *arguments)
            for arguments in (trial, ["-m", "pytest", "-q", *(pytest_arguments or library)])
        ]
    return int(any(statuses))


def relay(*command: str | Path) -> int:
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, cwd=SOURCE, env=os.environ | WINE, **pipes) as process:
        for line in process.stdout:
            print(line.decode("cp1252", "replace").rstrip(), flush=True)
    return process.returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
