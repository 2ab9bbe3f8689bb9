"""Starting Qt: for the window, or without one for pictures and reports."""

import gc
import os
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt, QTimer
from PySide6.QtWidgets import QApplication

from fdita_qt.gui.display import display_fault
from fdita_qt.gui.interpreter import Collector
from fdita_qt.gui.languages import languages
from fdita_qt.gui.settings import APPLICATION_NAME
from fdita_qt.model.errors import FditaError
from fdita_qt.version import VERSION

PICTURE_SIZE = (1366, 768)
_SETTLING_SECONDS = 0.2


def ensure_application(language: str | None = None) -> QApplication:
    """The process's QApplication, offscreen where there is no display.

    `language` is "en" or "ru"; None keeps the one in use, which at first is English.
    """
    application = QApplication.instance()
    if not isinstance(application, QApplication):
        application = QApplication(
            ["fdita", *(["-platform", "offscreen"] if display_fault() else [])]
        )
        application.setApplicationName(APPLICATION_NAME)
        application.setApplicationVersion(VERSION)
        application.setDesktopFileName("fdita")
        application.setStyle("Fusion")  # the one style that takes a palette on every system
    if language:
        languages.use(language)
    return application


def run_window(file: str | None = None) -> int:
    """Show the window until it is closed. Raises FditaError where there is no display."""
    if fault := display_fault():
        raise FditaError(fault)
    application = ensure_application()
    Collector(application).start()

    from fdita_qt.gui.session import Session

    gc.freeze()  # the modules stay for good, so no collection need look at them
    session = Session(application)
    QTimer.singleShot(0, lambda: session.begin(file))
    return application.exec()


def save_window_picture(file: str | os.PathLike[str], png_path: str | os.PathLike[str]) -> None:
    """Draw the window on `file`, with its results, into a PNG. No window appears."""
    from fdita_qt.formats.files import write_atomically
    from fdita_qt.gui.appearance import use_theme
    from fdita_qt.gui.document import read_document
    from fdita_qt.gui.main_window import MainWindow

    opened = read_document([Path(file)])
    ensure_application()
    use_theme("light")
    window = MainWindow()
    try:
        window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        window.resize(*PICTURE_SIZE)
        window.reset_layout()
        window.show()
        window.document.open(*opened)
        window.workspace.select([window.workspace.tree.top or ""])
        _wait_for_results(lambda: window.workspace.calculator.is_busy)
        png = QBuffer()
        window.grab().save(png, "PNG")
        write_atomically(Path(png_path), bytes(png.data().data()))
    finally:
        window.shut_down()
        window.deleteLater()


def _wait_for_results(is_busy: Callable[[], bool]) -> None:
    """One result may ask for another, so wait until nothing has been asked for a while."""
    busy_at = time.monotonic()
    while time.monotonic() - busy_at < _SETTLING_SECONDS:
        QApplication.processEvents()
        time.sleep(0.005)
        if is_busy():
            busy_at = time.monotonic()
