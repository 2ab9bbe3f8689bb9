"""Notices, the progress of a calculation, and the way to stop it."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QToolButton

from fdita_qt.gui.dialogs import plain_label
from fdita_qt.gui.widgets.table import plain_tooltip
from fdita_qt.gui.workspace import Change, Workspace
from fdita_qt.model.text import tr

_NOTICE_MILLISECONDS = 10_000
_QUIET_MILLISECONDS = 300  # a calculation shorter than this would only flicker


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.notice, self.stage = plain_label(name="notice"), plain_label(name="quiet")
        self.notice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.notice.setIndent(6)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedSize(140, 10)
        self.progress.setAccessibleName(tr("Progress"))
        self.cancel, self.resume = QToolButton(), QToolButton()
        self.cancel.setText(tr("Cancel"))
        self.resume.setText(tr("Calculate again"))
        self._size = plain_label(name="quiet")
        self._size.setContentsMargins(8, 0, 8, 0)
        self.addWidget(self.notice, 1)
        for widget in (self.stage, self.progress, self.cancel, self.resume, self._size):
            self.addPermanentWidget(widget)
        self.setFixedHeight(self.cancel.sizeHint().height() + 5)
        self.setSizeGripEnabled(False)
        self._fading = QTimer(self, singleShot=True, interval=_NOTICE_MILLISECONDS)
        self._fading.timeout.connect(self.notice.clear)
        self._patience = QTimer(self, singleShot=True, interval=_QUIET_MILLISECONDS)
        self._patience.timeout.connect(self._show_progress)
        self.cancel.clicked.connect(self._cancel)
        self.resume.clicked.connect(workspace.recalculate)
        workspace.notice.connect(self.say)
        workspace.tree_changed.connect(self._tree_changed)
        workspace.calculator.busy_changed.connect(self._busy_changed)
        workspace.calculator.progressed.connect(self._progressed)
        self._busy_changed(workspace.calculator.is_busy)
        self._count_events()

    def say(self, text: str) -> None:
        self.notice.setText(" ".join(text.split()))
        self.notice.setToolTip(plain_tooltip(text))
        self._fading.start()

    def _tree_changed(self, change: Change) -> None:
        self.say("")
        self._count_events()

    def _count_events(self) -> None:
        self._size.setText(tr("Events: {count}", count=len(self._workspace.tree.events)))

    def _busy_changed(self, is_busy: bool) -> None:
        for widget in (self.stage, self.progress, self.cancel, self.resume):
            widget.hide()
        self._progressed(None, "")
        if is_busy:
            self._patience.start()
        else:
            self._patience.stop()

    def _show_progress(self) -> None:
        for widget in (self.stage, self.progress, self.cancel):
            widget.show()

    def _progressed(self, fraction: float | None, stage: str) -> None:
        self.stage.setText(stage[:80] or tr("Calculating…"))
        self.progress.setMaximum(0 if fraction is None else 1000)
        self.progress.setValue(round(1000 * (fraction or 0)))

    def _cancel(self) -> None:
        self._workspace.calculator.cancel_all()
        self.say(tr("The calculation was cancelled."))
        self.resume.show()
