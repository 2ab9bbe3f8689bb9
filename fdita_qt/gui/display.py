"""Whether a window can be shown. Qt aborts the process where it cannot, so this is asked first."""

import ctypes
import os
import sys
from pathlib import Path

from PySide6.QtCore import QLibraryInfo

from fdita_qt.model.text import tr


def display_fault() -> str | None:
    """Why no window can be shown, or None if one can."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform in ("win32", "darwin") or not (
        "xcb" in platform or platform in ("", "wayland")
    ):
        return None
    if platform != "xcb" and _has_wayland():
        return None
    if not os.environ.get("DISPLAY") or platform == "wayland":
        return tr(
            "There is no display to open the window on. "
            "'fdita --help' lists the commands that need none."
        )
    plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
    try:
        ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
        is_answering = _x_server_answers()
    except OSError as error:
        return tr("A system library that the window needs is missing: {reason}", reason=error)
    if not is_answering:
        return tr("The display '{name}' cannot be opened.", name=os.environ["DISPLAY"])
    return None


def _has_wayland() -> bool:
    name = os.environ.get("WAYLAND_DISPLAY", "")
    return bool(name) and Path(os.environ.get("XDG_RUNTIME_DIR", ""), name).exists()


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    if xcb.xcb_connection_has_error(connection):
        xcb.xcb_disconnect(connection)
        return False
    # It stays open: an X server resets when its last client leaves, and would then refuse Qt.
    return True
