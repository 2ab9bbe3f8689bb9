"""A strip above the canvas for what must not be missed."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from fdita_qt.gui.dialogs import plain_label
from fdita_qt.model.text import tr

_LONGEST_TEXT = 300


class Banner(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.label, self.button = plain_label(), QPushButton()
        self.label.setWordWrap(True)
        self.label.setMinimumWidth(1)
        self._remedy: Callable[[], object] | None = None
        dismiss = QPushButton(tr("Dismiss"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 5, 6, 5)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.button)
        layout.addWidget(dismiss)
        dismiss.clicked.connect(self.hide)
        self.button.clicked.connect(self._apply_remedy)
        self.hide()

    def say(self, text: str, offer: str = "", remedy: Callable[[], object] | None = None) -> None:
        """Show `text`, with a button called `offer` that calls `remedy`."""
        self.label.setText(text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…")
        self.button.setText(offer)
        self.button.setVisible(remedy is not None)
        self._remedy = remedy
        self.show()

    def _apply_remedy(self) -> None:
        self.hide()
        if self._remedy:
            self._remedy()
