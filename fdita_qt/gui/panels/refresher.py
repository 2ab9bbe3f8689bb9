"""Panels catch up after an edit, once, and only while they are seen."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QTimer, SignalInstance
from PySide6.QtWidgets import QWidget


class Refresher(QObject):
    def __init__(
        self, panel: QWidget, refresh: Callable[[], None], *signals: SignalInstance
    ) -> None:
        super().__init__(panel)
        self._panel, self._refresh, self._is_stale = panel, refresh, True
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self.catch_up)
        panel.installEventFilter(self)
        for signal in signals:
            signal.connect(self._request)

    def catch_up(self) -> None:
        if self._is_stale:
            self._is_stale = False
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.catch_up()
        return False

    def _request(self) -> None:
        self._is_stale = True
        if self._panel.isVisible():
            self._timer.start()
