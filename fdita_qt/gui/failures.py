"""An unexpected exception is logged and shown, and the program goes on."""

import platform
import sys
import threading
import traceback
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QApplication, QMessageBox

from fdita_qt.gui.dialogs import message_box
from fdita_qt.gui.settings import home_folder
from fdita_qt.model.text import tr
from fdita_qt.version import VERSION

_LARGEST_LOG_BYTES = 1_000_000


def log_path() -> Path:
    return home_folder() / "errors.log"


class FailureReporter(QObject):
    """Reports each place of failure once: a fault in painting would otherwise never stop."""

    #: Sent in the window's thread, after the failed call has ended.
    failed = Signal(str, bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._places: set[object] = set()
        self.box: QMessageBox | None = None
        self.failed.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda failure: self.report(*failure[:3])

    def report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        place = (kind, *((frame.f_code, line) for frame, line in traceback.walk_tb(trace)))
        if place not in self._places:
            self._places.add(place)
            details = "".join(traceback.format_exception(kind, error, trace))
            if sys.stderr:
                sys.stderr.write(details)
            self.failed.emit(details, _log(details))

    def _show(self, details: str, is_logged: bool) -> None:
        if self.box is None:
            self.box = message_box(None, "")
            self.box.setWindowModality(Qt.WindowModality.ApplicationModal)
        paragraphs = [
            tr("Something went wrong inside the program. Your tree is intact and can be saved."),
            details.strip().splitlines()[-1][:300],
        ]
        if is_logged:
            paragraphs.append(tr("The details are in {path}.", path=log_path()))
        self.box.setText("\n\n".join(paragraphs))
        self.box.setDetailedText(details)
        QApplication.restoreOverrideCursor()
        self.box.show()


def _log(details: str) -> bool:
    path = log_path()
    heading = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S} FDiTA Qt {VERSION}, "
        f"Python {platform.python_version()}, Qt {qVersion()}, {sys.platform}"
    )
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(f"{heading}\n{details}\n")
    except OSError:
        return False
    return True
