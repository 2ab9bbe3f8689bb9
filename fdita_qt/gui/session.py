"""One run of the program with its windows: the start, and what the system asks of it."""

import signal
from types import FrameType

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

from fdita_qt.gui.appearance import use_theme
from fdita_qt.gui.failures import FailureReporter
from fdita_qt.gui.languages import languages
from fdita_qt.gui.main_window import MainWindow
from fdita_qt.gui.preferences import chosen_language, chosen_theme
from fdita_qt.gui.recovery import offer_recovery
from fdita_qt.gui.warm_up import WarmUp

_WARM_UP_AFTER_MILLISECONDS = 2000


class Session(QObject):
    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        languages.use(chosen_language())
        self._follow_system_theme()
        self.window = MainWindow()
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
