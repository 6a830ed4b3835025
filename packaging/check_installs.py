"""Installs the last commit in several ways, each in a new environment, and tries each.

python packaging/check_installs.py [wheel] [sdist] [git] [floors]

`floors` builds and runs it with every dependency at the oldest release that pyproject.toml allows, so run it
with the oldest Python too. The wheel and the sdist are left in dist/.
"""

import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from launch import ROOT, Environment, floors, require_build_tools, run
from trial import try_out

WAYS = ("wheel", "sdist", "git", "floors")


def build(folder: Path) -> dict[str, Path]:
    """The wheel is made from the sdist, as a packager would make it."""
    tools = Environment(folder / "tools")
    tools.make()
    tools.install("Installing the build tool", "build")
    run("Building the sdist and the wheel", tools.python, "-m", "build", "--outdir", folder, folder / "clone")
    made = {"wheel": next(folder.glob("*.whl")), "sdist": next(folder.glob("*.tar.gz"))}
    with zipfile.ZipFile(made["wheel"]) as wheel:
        if strays := [name for name in wheel.namelist() if name.endswith((".cpp", ".lock"))]:
            sys.exit(f"Failed: the wheel holds {strays[0]}")
    (ROOT / "dist").mkdir(exist_ok=True)
    return {way: Path(shutil.copy(path, ROOT / "dist")) for way, path in made.items()}


def main(ways: list[str]) -> None:
    if not set(ways).issubset(WAYS):
        sys.exit(__doc__)
    require_build_tools()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run("Cloning the last commit", "git", "clone", "--quiet", ROOT, folder / "clone")
        sources: dict[str, object] = {"git": f"git+{(folder / 'clone').as_uri()}"}
        if {"wheel", "sdist"}.intersection(ways):
            sources |= build(folder)
        for way in ways:
            environment = Environment(folder / way)
            environment.make()
            if way == "floors":
                environment.install(
                    "Installing the oldest libraries", *floors("build-system"), *floors("project")
                )
                environment.install(
                    "Building with them", "--no-build-isolation", "--no-deps", folder / "clone"
                )
            else:
                environment.install(f"Installing from the {way}", sources[way])
            try_out(environment.program("linkwright"))
            shutil.rmtree(environment.folder)
    print(f"Installed and tried: {', '.join(ways)}")


if __name__ == "__main__":
    main(sys.argv[1:] or list(WAYS))
