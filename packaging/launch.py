"""Runs Linkwright from a checkout, after making its environment and building its kernel.

python packaging/launch.py [ARGUMENTS]            the studio, or `linkwright ARGUMENTS`
python packaging/launch.py --build                compile the kernel modules that have changed, and stop
python packaging/launch.py --check [ARGUMENTS]    lint, types and tests; ARGUMENTS go to pytest
"""

import compileall
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
KERNEL = ROOT / "core/linkwright/kernel"
STEP = re.compile(r"\[ *(\d+)/(\d+)\] (Cythonizing|compiled) ")
"""What Cython and setup.py print for each module."""
QT_PROBE = """
from linkwright_studio.requirements import MissingRequirement, require_drawing
try:
    require_drawing()
except MissingRequirement as fault:
    raise SystemExit(f"Error: {fault}")
"""


def run(doing: str, *command: object, folder: Path = ROOT, **variables: str) -> None:
    """Progress goes to standard error, so that a first run's output can be piped like any other."""
    print(f"{doing}...", file=sys.stderr, flush=True)
    output = []
    with subprocess.Popen(
        list(map(str, command)),
        cwd=folder,
        env=os.environ | {"PYTHONUNBUFFERED": "1"} | variables,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    ) as process:
        for line in process.stdout or ():
            output.append(line)
            if step := STEP.match(line):
                show_progress(int(step[1]), int(step[2]), step[3])
    if process.returncode:
        sys.exit(f"{''.join(output)}\nError: this step failed; the cause is above")


def show_progress(done: int, total: int, verb: str) -> None:
    stage = "translating" if verb == "Cythonizing" else "compiling"
    bar = f"  {stage:12}[{'#' * (24 * done // total):24}] {done} of {total}"
    if sys.stderr.isatty():
        print(f"\r{bar}", end="\n" * (done == total), file=sys.stderr, flush=True)
    elif done == total or done % 5 == 0:
        print(bar, file=sys.stderr, flush=True)


class Environment:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.python = self.program("python")

    def program(self, name: str) -> Path:
        return self.folder / (f"Scripts/{name}.exe" if os.name == "nt" else f"bin/{name}")

    def make(self) -> None:
        run(f"Making an environment in {self.folder}", sys.executable, "-m", "venv", "--clear", self.folder)

    def install(self, doing: str, *arguments: object, **variables: str) -> None:
        pip = (self.python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
        run(doing, *pip, *arguments, **variables)


VENV = Environment(ROOT / ".venv")


def missing_build_tools() -> list[str]:
    """On Windows, setuptools finds the compiler, and says what to install if there is none."""
    if os.name == "nt":
        return []
    compiler = os.environ.get("CXX") or sysconfig.get_config_var("CXX") or "c++"
    present = {
        "g++": shutil.which(shlex.split(compiler)[0]),
        "python3-dev": Path(sysconfig.get_path("include"), "Python.h").exists(),
        "python3-venv": find_spec("ensurepip"),
    }
    return [package for package, found in present.items() if not found]


def require_build_tools() -> None:
    if missing := missing_build_tools():
        advice = f"on Debian or Ubuntu run: sudo apt-get install {' '.join(missing)}"
        advice = "run: xcode-select --install" if sys.platform == "darwin" else advice
        sys.exit(f"Error: building Linkwright needs a C++ compiler, Python's headers and venv; {advice}")


class Stamp:
    """Remembers the files that a step was done for. A moved checkout or another Python undoes every step."""

    def __init__(self, name: str, files: Iterable[Path] = ()) -> None:
        self.path = VENV.folder / f"{name}.stamp"
        parts = [bytes(ROOT), EXTENSION_SUFFIXES[0].encode(), *(file.read_bytes() for file in files)]
        self.digest = hashlib.sha256(b"\0".join(parts)).hexdigest()

    def is_current(self) -> bool:
        return self.path.exists() and self.path.read_text() == self.digest

    def renew(self) -> None:
        self.path.write_text(self.digest)


def project_settings() -> dict[str, Any]:
    import tomllib

    return tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))


def floors(table: str) -> list[str]:
    """The oldest releases that the "project" or the "build-system" allows."""
    wanted = project_settings()[table]["dependencies" if table == "project" else "requires"]
    return [each.replace(">=", "==") for each in wanted]


def requirements(for_checks: bool) -> list[str]:
    settings = project_settings()
    wanted = settings["build-system"]["requires"] + settings["project"]["dependencies"]
    if for_checks:
        extras = settings["project"]["optional-dependencies"]
        wanted += [name for name in extras["dev"] + extras["cluster"] if not name.startswith("linkwright")]
    return list(wanted)


def prepare(for_checks: bool) -> None:
    made = Stamp("environment")
    if not (VENV.python.exists() and made.is_current()):
        require_build_tools()
        VENV.make()
        made.renew()

    settings = [ROOT / "pyproject.toml", ROOT / "setup.py"]
    libraries = Stamp("checks" if for_checks else "libraries", settings)
    if not libraries.is_current():
        VENV.install("Installing the libraries", *requirements(for_checks))
        libraries.renew()

    sources = sorted(file for file in KERNEL.rglob("*") if file.suffix in (".pyx", ".pxd"))
    modules = [KERNEL / "runtime", *(file for file in sources if file.suffix == ".pyx")]
    recipe, kernel = Stamp("recipe", [ROOT / "setup.py"]), Stamp("kernel", [ROOT / "setup.py", *sources])
    if not (
        kernel.is_current() and all(file.with_suffix(EXTENSION_SUFFIXES[0]).exists() for file in modules)
    ):
        require_build_tools()
        if not recipe.is_current():  # Cython would not notice that its directives have changed
            for folder in ("core", "linkwright"):
                shutil.rmtree(ROOT / "build" / folder, ignore_errors=True)
            recipe.renew()
        run("Building the kernel", VENV.python, "setup.py", "build_ext", "--inplace")
        kernel.renew()

    project = Stamp("project", settings)
    if not project.is_current():
        editable = ("--no-build-isolation", "--no-deps", "--editable", ROOT)
        VENV.install("Installing Linkwright", *editable, LINKWRIGHT_KERNEL_IS_BUILT="1")
        project.renew()

    # Where Python may not write bytecode as it goes, it would compile our sources at every start.
    for folder in ("core", "studio"):
        compileall.compile_dir(ROOT / folder, quiet=2)


def check(pytest_arguments: list[str]) -> int:
    """Every check runs, so that one run shows all that is wrong."""
    if subprocess.run([VENV.python, "-c", QT_PROBE]).returncode:
        return 1
    checks = {
        "ruff check": [],
        "ruff format --check": [],
        "cython-lint": sorted([*KERNEL.rglob("*.pyx"), *KERNEL.rglob("*.pxd")]),
        "mypy": [],
        "lint-imports": [],
        "pytest": pytest_arguments or ["-n", "auto"],
    }
    environment = os.environ | {"PATH": f"{VENV.python.parent}{os.pathsep}{os.environ.get('PATH', '')}"}
    failed = []
    for name, arguments in checks.items():
        print(f"== {name}", flush=True)
        program, *options = name.split()
        if subprocess.run(
            [VENV.program(program), *options, *arguments], cwd=ROOT, env=environment
        ).returncode:
            failed.append(name)
    if failed:
        print(f"Failed: {', '.join(failed)}", file=sys.stderr)
    return int(bool(failed))


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file runs before pip can refuse)
        sys.exit(f"Error: Linkwright needs Python 3.11 or later, and this is {sys.version.split()[0]}")
    for_checks = arguments[:1] == ["--check"]
    prepare(for_checks)
    if for_checks:
        return check(arguments[1:])
    if arguments == ["--build"]:
        return 0
    command = [str(VENV.program("linkwright")), *arguments]
    if os.name != "nt":  # there, exec would return to the prompt at once
        os.execv(command[0], command)
    return subprocess.run(command).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
