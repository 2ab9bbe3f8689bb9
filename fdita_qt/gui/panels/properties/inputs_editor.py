"""A gate's inputs in their order, which dragging, the buttons or Alt+Up and Alt+Down change."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDropEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QToolButton, QVBoxLayout, QWidget

from fdita_qt.gui.panels.properties.editors import Apply, RowEditor
from fdita_qt.gui.panels.properties.rows import Row
from fdita_qt.model.text import tr


class _List(QListWidget):
    dropped = Signal(int, object)

    def dropEvent(self, event: QDropEvent) -> None:
        target = self.indexAt(event.position().toPoint()).row()
        event.setDropAction(Qt.DropAction.IgnoreAction)  # the list follows the tree, not the drag
        event.accept()
        self.setState(self.State.NoState)
        self.dropped.emit(self.currentRow(), target if target >= 0 else self.count() - 1)


class InputsEditor(RowEditor):
    def __init__(self, row: Row, apply: Apply) -> None:
        self.list, holder = _List(), QWidget()
        holder.setFocusProxy(self.list)
        super().__init__(holder, apply)
        self._lines: list[str] = []
        self.list.setAccessibleName(row.label)
        self.list.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.dropped.connect(self._move)
        self.list.currentRowChanged.connect(self._enable_buttons)
        self.up = self._button("↑", tr("Move up"), "Alt+Up", -1)
        self.down = self._button("↓", tr("Move down"), "Alt+Down", 1)
        self.remove = self._button("×", tr("Disconnect"), "Del", None)
        buttons, layout = QVBoxLayout(), QHBoxLayout(holder)
        buttons.setSpacing(0)
        for button in (self.up, self.down, self.remove):
            buttons.addWidget(button)
        buttons.addStretch()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.list)
        layout.addLayout(buttons)

    def _button(self, sign: str, name: str, keys: str, step: int | None) -> QToolButton:
        def act() -> None:
            place = self.list.currentRow()
            self._move(place, None if step is None else place + step)

        action = self.list.addAction(name, QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.setIconText(sign)
        action.setToolTip(f"{name} ({keys})")
        action.triggered.connect(act)
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(action)
        button.setAccessibleName(name)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setFixedSize(24, 22)
        return button

    def _move(self, place: int, target: int | None) -> None:
        self._enter((place, target))
        self.list.setCurrentRow(min(place if target is None else target, self.list.count() - 1))

    def _enable_buttons(self) -> None:
        place = self.list.currentRow()
        self.up.defaultAction().setEnabled(place > 0)
        self.down.defaultAction().setEnabled(0 <= place < self.list.count() - 1)
        self.remove.defaultAction().setEnabled(place >= 0)

    def _show(self) -> None:
        captions = (" ".join(self.row.choices[name].split()) for name in self.row.value)
        lines = [f"{place}. {caption}" for place, caption in enumerate(captions, 1)]
        if lines != self._lines:
            self._lines = lines
            self.list.clear()
            self.list.addItems(lines)
            self.list.setFixedHeight(max(min(len(lines), 6) * self.list.sizeHintForRow(0) + 6, 66))
        self._enable_buttons()
