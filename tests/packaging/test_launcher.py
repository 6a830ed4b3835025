import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

LAUNCHER = Path(__file__).parents[2] / "packaging/launch.py"


@pytest.mark.skipif(sys.platform != "linux", reason="the advice is for Debian and Ubuntu")
def test_a_missing_compiler_is_named_before_anything_is_made(tmp_path):
    (tmp_path / "packaging").mkdir()
    command = [sys.executable, shutil.copy(LAUNCHER, tmp_path / "packaging")]
    done = subprocess.run(
        command, env=os.environ | {"CXX": "no-such-compiler"}, capture_output=True, text=True
    )
    assert done.returncode == 1
    assert "sudo apt-get install g++" in done.stderr
    assert not (tmp_path / ".venv").exists()
