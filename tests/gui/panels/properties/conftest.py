import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from fdita_qt.gui.panels.properties.panel import PropertyPanel
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Uniform, Weibull
from fdita_qt.model.tree import Tree

FIRE = {
    "fire": Gate("pand", ("suppression", "ignition"), label="Fire"),
    "suppression": BasicEvent(Weibull(2, 5000)),
    "ignition": BasicEvent(Uniform(0, 10000)),
}


class User:
    """Works the panel by mouse and keys."""

    def __init__(self, qtbot):
        self.qtbot, self.workspace = qtbot, Workspace(Tree(events=FIRE, top="fire"))
        self.panel = PropertyPanel(self.workspace)
        self.form, self.results = self.panel.form, self.panel.results
        self.chart = self.results.chart
        qtbot.addWidget(self.panel)
        with qtbot.waitActive(self.panel):
            self.panel.show()

    @property
    def events(self):
        return self.workspace.tree.events

    def open(self, events, select=(), **settings):
        self.workspace.open(Tree(events=events, top=next(iter(events)), **settings))
        self.workspace.select(select)

    def type(self, field, text, key=Qt.Key.Key_Return):
        (self.form.editors[field] if isinstance(field, str) else field).setFocus()
        focus = QApplication.focusWidget()
        self.qtbot.keyClick(focus, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QApplication.clipboard().setText(text)
        self.qtbot.keyClick(focus, Qt.Key.Key_Delete)
        self.qtbot.keyClick(focus, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        if key:
            self.qtbot.keyClick(focus, key)

    def choose(self, path, text):
        box = self.form.editors[path].box
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        self.qtbot.keyClick(box.view(), Qt.Key.Key_Return)

    def click(self, button):
        near_the_left = QPoint(8, button.height() // 2)  # a wide tick box is empty in its middle
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=near_the_left)

    def text(self, path):
        return self.form.editors[path].field.line.text()

    def settle(self):
        self.qtbot.waitUntil(lambda: not self.workspace.calculator.is_busy, timeout=120_000)

    def value(self):
        self.settle()
        return self.results.value.number.text()


@pytest.fixture
def user(qtbot):
    user = User(qtbot)
    yield user
    user.workspace.close()
