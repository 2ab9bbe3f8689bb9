"""One run of the program with its windows: the start, and what the system asks of it."""

import signal
from types import FrameType

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

from fdita_qt.gui.appearance import use_theme
from fdita_qt.gui.failures import FailureReporter
from fdita_qt.gui.interpreter import load_qt_classes
from fdita_qt.gui.languages import languages
from fdita_qt.gui.main_window import MainWindow
from fdita_qt.gui.preferences import chosen_language, chosen_theme
from fdita_qt.gui.recovery import offer_recovery
from fdita_qt.gui.warm_up import WarmUp

_WARM_UP_AFTER_MILLISECONDS = 2000
_LATEST_FIRST_FRAME_MILLISECONDS = 1000  # a window that starts minimised is never painted


class Session(QObject):
    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        languages.use(chosen_language())
        self._follow_system_theme()
        self.window = MainWindow()
        self._draw_before_calculating()
        self.window.show()
        self._warm_up = WarmUp(self)
        application.aboutToQuit.connect(self._warm_up.stop)
        reporter = FailureReporter(self)
        reporter.failed.connect(self._keep_work, Qt.ConnectionType.QueuedConnection)
        reporter.install()
        application.styleHints().colorSchemeChanged.connect(
            self._follow_system_theme, Qt.ConnectionType.QueuedConnection
        )
        application.commitDataRequest.connect(self._keep_work)
        for name in ("SIGINT", "SIGTERM", "SIGHUP"):
            if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
                signal.signal(getattr(signal, name), self._signalled)

    def begin(self, file: str | None) -> None:
        if file:
            self.window.open_file(file)
        offer_recovery(self.window)
        QTimer.singleShot(_WARM_UP_AFTER_MILLISECONDS, self, self._warm_up.start)

    def _draw_before_calculating(self) -> None:
        """Loading the plotting library first would keep the window blank."""
        calculator = self.window.workspace.calculator
        calculator.pause()
        self._first_frame = QTimer(self, singleShot=True)
        self._first_frame.timeout.connect(load_qt_classes)
        self._first_frame.timeout.connect(calculator.resume)
        self._first_frame.start(_LATEST_FIRST_FRAME_MILLISECONDS)
        self.window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            self._first_frame.start(0)
        return False

    def _follow_system_theme(self) -> None:
        use_theme(chosen_theme())

    def _keep_work(self) -> None:
        for window in MainWindow.opened:
            window.autosave.flush()

    def _signalled(self, number: int, frame: FrameType | None) -> None:
        """Leave without a question; unsaved work is offered at the next start."""

        def leave() -> None:
            self._keep_work()
            for window in MainWindow.opened:
                window.workspace.close()
            QApplication.exit(128 + number)

        QTimer.singleShot(0, self, leave)  # a signal may arrive in the middle of an edit
