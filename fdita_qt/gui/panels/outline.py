"""The tree as an indented list."""

from collections.abc import Container
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from fdita_qt.gui.appearance import selection_colour
from fdita_qt.gui.panels.refresher import Refresher
from fdita_qt.gui.panels.wording import kind_text, one_line
from fdita_qt.gui.theme import themes
from fdita_qt.gui.widgets.table import Column, Index, Table
from fdita_qt.gui.workspace import Change, Workspace
from fdita_qt.model.events import Gate, inputs_of
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

_INDENT, _ARROW = 12, 18


class Line(NamedTuple):
    """`is_repeat` marks a gate whose inputs are listed further up."""

    name: str
    depth: int
    is_open: bool
    is_repeat: bool


def outline_lines(tree: Tree, opened: Container[str]) -> list[Line]:
    """A shared gate opens once, so there are never more lines than connections and roots."""
    lines, listed = [], set[str]()
    pending = [(name, 0) for name in reversed(_roots(tree))]
    while pending:
        name, depth = pending.pop()
        inputs = inputs_of(tree.events[name])
        is_open = bool(inputs) and name in opened and name not in listed
        lines.append(Line(name, depth, is_open, name in listed))
        if is_open:
            listed.add(name)
            pending += [(child, depth + 1) for child in reversed(inputs)]
    return lines


def _roots(tree: Tree) -> list[str]:
    used = {child for event in tree.events.values() for child in inputs_of(event)}
    return sorted((n for n in tree.events if n not in used), key=lambda name: name != tree.top)


def _ancestors(tree: Tree, name: str) -> list[str]:
    parent = {c: n for n, event in reversed(list(tree.events.items())) for c in inputs_of(event)}
    path = [name]
    while path[-1] in parent:
        path.append(parent[path[-1]])
    return path[1:]


class Outline(Table):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(name=tr("Outline"))
        self._workspace, self.tree = workspace, workspace.tree
        self._opened = set(_roots(self.tree))
        self._shown_selection: tuple[str, ...] = ()
        self.set_columns([Column("", self._text, tooltip=self._tooltip)])
        self.empty_text = tr("The tree has no events yet.")
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setFrameShape(Table.Shape.NoFrame)
        self.setAlternatingRowColors(False)
        self.setItemDelegate(_LinePainter(self))
        self.rows_selected.connect(self._select_in_workspace)
        self.row_activated.connect(self._toggle)
        workspace.tree_changed.connect(self._tree_changed)
        Refresher(self, self._refresh, workspace.tree_changed, workspace.selection_changed)

    def indent(self, line: Line) -> int:
        return min(line.depth * _INDENT, self.viewport().width() // 2)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if line := self._line_with_arrow_at(event.position().toPoint()):
            self._toggle(line)
        else:
            super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        place = self.currentIndex().row()
        if place < 0 or event.key() not in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            super().keyPressEvent(event)
            return
        line = self.rows[place]
        if line.is_open == (event.key() == Qt.Key.Key_Left):
            self._toggle(line)
        elif line.is_open:
            self.selectRow(place + 1)
        elif line.depth:
            self.selectRow(next(p for p in range(place, -1, -1) if self.rows[p].depth < line.depth))

    def _line_with_arrow_at(self, point: QPoint) -> Line | None:
        if (place := self.rowAt(point.y())) < 0:
            return None
        line: Line = self.rows[place]
        is_on_arrow = 0 <= point.x() - self.indent(line) < _ARROW
        return line if is_on_arrow and inputs_of(self.tree.events[line.name]) else None

    def _text(self, line: Line) -> str:
        return one_line(self.tree.events[line.name].label or line.name)

    def _tooltip(self, line: Line) -> str:
        event = self.tree.events[line.name]
        return "\n".join(filter(None, (line.name, event.label, kind_text(event))))

    def _tree_changed(self, change: Change) -> None:
        if change.is_new_document:
            self._opened = {change.new.top or ""}

    def _toggle(self, line: Line) -> None:
        """Open or close a gate. One that is listed elsewhere leads there."""
        if line.is_open:
            self._opened.discard(line.name)
        else:
            self._opened.add(line.name)
        self._list()
        if line.is_repeat:
            self._go_to(line.name)

    def _refresh(self) -> None:
        selection, old = self._workspace.selection, self.tree
        self.tree = self._workspace.tree
        if self.tree.events is not old.events or not self.rows:
            self._list()
        if selection and selection != self._shown_selection:
            if not any(line.name == selection[0] for line in self.rows):
                self._opened.update(_ancestors(self.tree, selection[0]))
                self._list()
            self._go_to(selection[0])
        self._shown_selection = selection
        self._mark_selection()

    def _list(self) -> None:
        if (lines := outline_lines(self.tree, self._opened)) != self.rows:
            place = self.currentIndex().row()
            self.set_rows(lines)
            self.make_current(place, 0)
            self._mark_selection()
        self.viewport().update()

    def _go_to(self, name: str) -> None:
        place = next(place for place, line in enumerate(self.rows) if line.name == name)
        self.make_current(place, 0)
        self.scrollTo(self.currentIndex())

    def _mark_selection(self) -> None:
        selected = set(self._workspace.selection)
        self.select_places(p for p, line in enumerate(self.rows) if line.name in selected)

    def _select_in_workspace(self) -> None:
        self._shown_selection = tuple(dict.fromkeys(line.name for line in self.selected_rows()))
        self._workspace.show_events(self._shown_selection)


class _LinePainter(QStyledItemDelegate):
    def __init__(self, outline: Outline) -> None:
        super().__init__(outline)
        self._outline = outline

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        line: Line = self._outline.rows[index.row()]
        event, theme = self._outline.tree.events[line.name], themes.current
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(selection_colour(theme)))
        area = option.rect.adjusted(self._outline.indent(line), 0, -6, 0)
        middle = Qt.AlignmentFlag.AlignVCenter
        painter.setPen(QColor(theme.muted))
        if isinstance(event, Gate):
            if event.inputs:
                _draw_arrow(painter, QRect(area.x(), area.y(), _ARROW, area.height()), line)
            kind = option.fontMetrics.elidedText(
                kind_text(event), Qt.TextElideMode.ElideRight, area.width() * 2 // 5
            )
            painter.drawText(area, middle | Qt.AlignmentFlag.AlignRight, kind)
            area.adjust(0, 0, -option.fontMetrics.horizontalAdvance(kind) - 6, 0)
        area.adjust(_ARROW, 0, 0, 0)
        painter.setPen(QColor(theme.text))
        text = option.fontMetrics.elidedText(
            index.data(), Qt.TextElideMode.ElideRight, area.width()
        )
        painter.drawText(area, middle, text)


def _draw_arrow(painter: QPainter, area: QRect, line: Line) -> None:
    if line.is_repeat:  # the transfer triangle of the diagram
        corners = [(-4, 3), (0, -4), (4, 3), (-4, 3)]
    else:
        corners = [(-4, -2), (0, 2), (4, -2)] if line.is_open else [(-2, -4), (2, 0), (-2, 4)]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.drawPolyline([area.center() + QPoint(x, y + 1) for x, y in corners])
    painter.restore()
