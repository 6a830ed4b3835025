import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

INSTALL = Path(__file__).parents[2] / "packaging/desktop/install.sh"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are for Linux")


def install(data, argument):
    environment = os.environ | {"XDG_DATA_HOME": str(data)}
    return subprocess.run(["sh", INSTALL, argument], env=environment, capture_output=True, text=True)


def test_the_entry_names_the_program_and_can_be_removed(tmp_path):
    (program := tmp_path / "my 100% studio").touch()
    assert install(tmp_path, program).returncode == 0
    entry = tmp_path / "applications/linkwright.desktop"
    assert f'Exec="{tmp_path}/my 100%% studio" %f\n' in entry.read_text()
    assert (tmp_path / "icons/hicolor/scalable/apps/linkwright.svg").exists()
    if shutil.which("desktop-file-validate"):
        subprocess.run(["desktop-file-validate", entry], check=True)
    if shutil.which("update-mime-database"):
        assert "application/x-linkwright:*.linkwright" in (tmp_path / "mime/globs").read_text()
    assert install(tmp_path, "--remove").returncode == 0
    assert not list(tmp_path.rglob("linkwright.*"))


def test_a_missing_program_installs_nothing(tmp_path):
    done = install(tmp_path, tmp_path / "absent")
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "was not found" in done.stderr
