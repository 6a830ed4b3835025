"""What Qt needs from the system. Qt aborts the process when a part is missing, so we look first."""

import ctypes
import os
import sys
from collections.abc import Mapping
from importlib import import_module

from linkwright.errors import LinkwrightError

DRAWING_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
"""Each library, and the package of Debian and Ubuntu that holds it."""
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb.so.1": "libxcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
WAYLAND_LIBRARIES = {
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
}
WITHOUT_WINDOW = "the commands in `linkwright --help` work without one"


class MissingRequirement(LinkwrightError):
    """The system lacks something. The message says what to install."""


def require_drawing() -> None:
    """Call before importing Qt to draw pictures or sheets, which needs no display."""
    try:
        import_module("PySide6.QtGui")
    except ImportError as fault:
        if sys.platform == "linux":
            _require(DRAWING_LIBRARIES)
        raise MissingRequirement(f"Qt cannot be loaded ({fault}); reinstall PySide6-Essentials") from None


def require_window() -> None:
    """Call before importing Qt to open the studio."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform == "linux" and (not platform or platform.startswith(("xcb", "wayland"))):
        if os.environ.get("WAYLAND_DISPLAY") and platform != "xcb":
            _require(DRAWING_LIBRARIES | WAYLAND_LIBRARIES)
        else:
            _require_x11()
    require_drawing()


def _require_x11() -> None:
    if not (display := os.environ.get("DISPLAY")):
        raise MissingRequirement(
            "there is no display for the studio: start it from a desktop, over `ssh -X`, "
            f"or with `xvfb-run` (package xvfb); {WITHOUT_WINDOW}"
        )
    _require(DRAWING_LIBRARIES | X11_LIBRARIES)
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection stays open: a server resets when its last client leaves, and Qt could then not get in.
    if xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None))):
        raise MissingRequirement(f"the display {display} does not answer: check DISPLAY; {WITHOUT_WINDOW}")


def _require(libraries: Mapping[str, str]) -> None:
    if missing := [name for name in libraries if not _loads(name)]:
        raise MissingRequirement(
            f"Qt needs {', '.join(missing)} from the system; on Debian or Ubuntu run: "
            f"sudo apt-get install {' '.join(libraries[name] for name in missing)}"
        )


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
