"""The property panel."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSplitter, QSplitterHandle, QVBoxLayout, QWidget

from fdita_qt.gui.panels.properties.form import Form
from fdita_qt.gui.panels.properties.results import ResultView
from fdita_qt.gui.theme import themes
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.text import tr


class _Rule(QSplitterHandle):
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, 0, self.width(), 1, QColor(themes.current.border))


class _Splitter(QSplitter):
    def createHandle(self) -> QSplitterHandle:
        return _Rule(self.orientation(), self)


class PropertyPanel(QWidget):
    """Edits the selected events in place, or the tree's settings, above the subject's curve."""

    def __init__(self, workspace: Workspace, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.form, self.results = Form(workspace), ResultView(workspace)
        splitter = _Splitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.form)
        splitter.addWidget(self.results)
        splitter.setSizes([4000, 6000])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(splitter)
        self.setMinimumWidth(330)
        self.setAccessibleName(tr("Properties"))
        workspace.reveal_requested.connect(self._reveal)

    def sizeHint(self) -> QSize:
        return QSize(380, 660)

    def _reveal(self, _: str, path: str) -> None:
        if path:
            self.form.focus_field(path)
