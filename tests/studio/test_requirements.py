import sys

import pytest

from linkwright_studio import requirements
from linkwright_studio.requirements import MissingRequirement, require_drawing, require_window

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Qt brings all it needs elsewhere")


@pytest.fixture
def desktop(monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return monkeypatch


def test_no_display_is_named_with_ways_to_get_one(desktop):
    with pytest.raises(MissingRequirement, match=r"no display.*xvfb-run"):
        require_window()


def test_a_missing_window_library_is_named_with_its_package(desktop):
    desktop.setenv("DISPLAY", "unused")
    desktop.setattr(requirements, "_loads", lambda name: "cursor" not in name)
    with pytest.raises(MissingRequirement, match=r"libxcb-cursor\.so\.0.*apt-get install libxcb-cursor0$"):
        require_window()


def test_wayland_does_not_ask_for_the_libraries_of_x11(desktop):
    desktop.setenv("WAYLAND_DISPLAY", "unused")
    desktop.setattr(requirements, "_loads", lambda name: "cursor" not in name)
    with pytest.raises(MissingRequirement, match=r"apt-get install libwayland-cursor0$"):
        require_window()


def test_every_missing_drawing_library_is_named_at_once(monkeypatch):
    monkeypatch.setitem(sys.modules, "PySide6.QtGui", None)
    monkeypatch.setattr(requirements, "_loads", lambda name: "GL" not in name)
    with pytest.raises(MissingRequirement, match=r"apt-get install libegl1 libgl1$"):
        require_drawing()
