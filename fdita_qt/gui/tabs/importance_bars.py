"""A chart of named bars, the longest first: as many as fit."""

import math
from collections.abc import Mapping

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from fdita_qt.gui.theme import themes
from fdita_qt.model.display import format_number
from fdita_qt.model.text import tr

_MARGIN = 6
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class BarChart(QWidget):
    clicked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        #: (name, value, signed length) of each bar.
        self.bars: list[tuple[str, float, float]] = []
        self._title = ""
        self._marked: frozenset[str] = frozenset()
        self.setMinimumSize(200, 80)
        self.setAccessibleName(tr("Bar chart"))
        themes.changed.connect(self.update)

    def draw(self, title: str, values: Mapping[str, float], *, are_factors: bool) -> None:
        """Factors are drawn from 1, on a logarithmic scale. An infinite bar is the longest."""
        lengths = dict(values)
        if are_factors:
            lengths = {name: math.log(v) if v else -math.inf for name, v in values.items()}
        longest = max((abs(v) for v in lengths.values() if math.isfinite(v)), default=0) or 1.0
        self.bars = [
            (name, values[name], max(-1.2, min(lengths[name] / longest, 1.2)))
            for name in sorted(values, key=lambda name: -abs(lengths[name]))
        ]
        self._title = tr("{measure}, logarithmic scale", measure=title) if are_factors else title
        self.update()

    def mark(self, names: frozenset[str]) -> None:
        self._marked = names
        self.update()

    def place_of(self, index: int) -> QRectF:
        """The strip of a bar; that of -1 holds the title."""
        height = self.fontMetrics().height() + 4
        return QRectF(_MARGIN, 2 + (index + 1) * height, self.width() - 2 * _MARGIN, height)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for index, (name, _, _) in enumerate(self._in_view()):
            if self.place_of(index).contains(event.position()):
                self.clicked.emit(name)
                return

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, bars = themes.current, self._in_view()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.base))
            painter.setOpacity(1.0 if self.isEnabled() else 0.35)
            painter.setPen(QColor(theme.muted))
            painter.drawText(self.place_of(-1), _LEFT, self._title)
            if not bars:
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("Not defined"))
                return
            if len(bars) < len(self.bars):
                shown = tr("{shown} of {count}", shown=len(bars), count=len(self.bars))
                painter.drawText(self.place_of(-1), _RIGHT, shown)
            self._paint_bars(painter, bars)

    def _in_view(self) -> list[tuple[str, float, float]]:
        first = self.place_of(0)
        return self.bars[: max(0, int((self.height() - first.top()) // first.height()))]

    def _paint_bars(self, painter: QPainter, bars: list[tuple[str, float, float]]) -> None:
        theme, metrics = themes.current, self.fontMetrics()
        names = min(max(metrics.horizontalAdvance(bar[0]) for bar in bars) + 2, self.width() // 3)
        numbers = max(metrics.horizontalAdvance(format_number(bar[1], 3)) for bar in bars)
        low, high = min(0.0, *(bar[2] for bar in bars)), max(0.0, *(bar[2] for bar in bars))
        scale = (self.width() - names - numbers - 4 * _MARGIN) / (high - low or 1.0)
        zero = names + 2 * _MARGIN - low * scale
        painter.setPen(QColor(theme.text))
        for index, (name, value, length) in enumerate(bars):
            strip = self.place_of(index)
            short = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, names)
            painter.drawText(QRectF(_MARGIN, strip.top(), names, strip.height()), _RIGHT, short)
            bar = QRectF(
                zero, strip.top() + 3, length * scale or 1, strip.height() - 6
            ).normalized()
            colour = theme.highlight if name in self._marked else theme.series[2 * (length < 0)]
            painter.fillRect(bar, QColor(colour))
            strip.setLeft(bar.right() + _MARGIN - 1)
            painter.drawText(strip, _LEFT, format_number(value, 3))
