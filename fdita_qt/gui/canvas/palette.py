"""The symbols to build with. Drag one to the canvas; a click or Enter adds it to the selection."""

from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QFrame, QListWidget, QListWidgetItem, QWidget

from fdita_qt.gui.appearance import mixed
from fdita_qt.gui.canvas.actions import KIND_KEYS, NOTE_KEY
from fdita_qt.gui.canvas.gestures import DropKind
from fdita_qt.gui.canvas.symbols import GROUPS, MEANINGS, NOTE, kind_icon, label_of
from fdita_qt.gui.canvas.view import Canvas
from fdita_qt.gui.theme import themes
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.text import phrase, tr

_ICON, _ROW, _HEADING = 22, 25, 22


class Palette(QListWidget):
    """The drag keeps the mouse instead of using QDrag, so that the canvas can show, while the
    symbol is on its way, just what it will become."""

    def __init__(self, workspace: Workspace, canvas: Canvas, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self.entries: dict[str, QListWidgetItem] = {}
        self._headings: list[QListWidgetItem] = []
        self._held: str | None = None
        self._pressed_at: QPoint | None = None
        self.setAccessibleName(tr("Palette"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setIconSize(QSize(_ICON, _ICON))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.viewport().setCursor(Qt.CursorShape.OpenHandCursor)
        for heading, kinds in (GROUPS | {phrase("Other"): (NOTE,)}).items():
            self._add_heading(tr(heading))
            for kind in kinds:
                self._add_entry(kind)
        themes.changed.connect(self._dress)
        self._dress()

    def _add_heading(self, text: str) -> None:
        item, font = QListWidgetItem(text, self), self.font()
        font.setBold(True)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setSizeHint(QSize(0, _HEADING))
        self._headings.append(item)

    def _add_entry(self, kind: str) -> None:
        item = self.entries[kind] = QListWidgetItem(label_of(kind), self)
        tip = f"{label_of(kind)}\n{tr(MEANINGS[kind])}"
        if key := (KIND_KEYS | {NOTE: NOTE_KEY}).get(kind):
            tip += "\n" + tr("Key on the canvas: {key}", key=key)
        item.setToolTip(tip)
        item.setData(Qt.ItemDataRole.UserRole, kind)
        item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, tr(MEANINGS[kind]))
        item.setSizeHint(QSize(0, _ROW))

    def _dress(self) -> None:
        theme = themes.current
        self.setStyleSheet(
            "QListWidget { outline: 0; }"
            f"QListWidget::item {{ padding-left: 4px; color: {theme.text}; }}"
            f"QListWidget::item:disabled {{ color: {theme.muted}; }}"
            f"QListWidget::item:enabled:hover, QListWidget::item:focus"
            f" {{ background: {mixed(theme.base, theme.accent, 0.16)}; }}"
        )
        for kind, item in self.entries.items():
            item.setIcon(kind_icon(kind, theme, _ICON))

    def sizeHint(self) -> QSize:
        widest = max(self.fontMetrics().horizontalAdvance(e.text()) for e in self.entries.values())
        return QSize(widest + _ICON + 24, _ROW * len(self.entries) + _HEADING * len(self._headings))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        item = self.itemAt(event.position().toPoint())
        self._canvas.surface.finish_typing()
        self._canvas.surface.end_gesture()
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._held = item.data(Qt.ItemDataRole.UserRole) if item and is_left else None
        self._pressed_at = event.position().toPoint()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The first click has added the symbol already."""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, surface = event.position().toPoint(), self._canvas.surface
        if self._held is None:
            return
        if self._pressed_at is not None:
            if (point - self._pressed_at).manhattanLength() < QApplication.startDragDistance():
                return
            self._pressed_at = None
        there = surface.mapFromGlobal(self.viewport().mapToGlobal(point))
        if not surface.rect().contains(there):
            surface.end_gesture()
            return
        surface.gesture = surface.gesture or DropKind(surface, self._held)
        surface.drag_to(QPointF(there), event.modifiers())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        kind, self._held = self._held, None
        if kind is not None and self._pressed_at is not None:
            self._canvas.commands.add(kind)
        elif gesture := self._canvas.surface.end_gesture():
            gesture.finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        item = self.currentItem()
        kind = item.data(Qt.ItemDataRole.UserRole) if item else None
        if kind and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._canvas.commands.add(kind)
        else:
            super().keyPressEvent(event)
