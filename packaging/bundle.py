"""Builds the desktop bundle, which needs no Python, in dist and as an archive; then tries it.

python packaging/bundle.py [WHEEL]

Without a wheel it builds this checkout.
"""

import platform
import shutil
import sys
from pathlib import Path

from launch import ROOT, Environment, run
from trial import try_out

WORK, DIST = ROOT / "build/bundle", ROOT / "dist"


def main(arguments: list[str]) -> None:
    source = Path(arguments[0]).absolute() if arguments else ROOT
    if not source.exists():
        sys.exit(__doc__)
    environment = Environment(WORK / "environment")
    environment.make()
    environment.install("Installing Linkwright and PyInstaller", source, "pyinstaller>=6.10", "pillow")
    options = ("--noconfirm", "--clean", "--workpath", WORK, "--distpath", DIST)
    run("Bundling", environment.program("pyinstaller"), *options, ROOT / "packaging/linkwright.spec")
    archive = DIST / f"linkwright-{platform.system()}-{platform.machine()}".lower()
    if sys.platform == "darwin":
        try_out(DIST / "Linkwright.app/Contents/MacOS/linkwright")
        # Unlike Python's archives, this keeps the links and the signature of an application.
        run("Packing", "ditto", "-c", "-k", "--keepParent", DIST / "Linkwright.app", f"{archive}.zip")
        print(f"{archive}.zip")
    else:
        try_out(DIST / "linkwright" / environment.program("linkwright").name)
        print(
            shutil.make_archive(
                str(archive), "zip" if sys.platform == "win32" else "gztar", DIST, "linkwright"
            )
        )


if __name__ == "__main__":
    main(sys.argv[1:])
