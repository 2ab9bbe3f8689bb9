"""Curves and histograms as vector drawings. The window's plot is a widget, tied to its thread."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from fdita_qt.gui.report.paper import Paper, one_line, rule
from fdita_qt.gui.theme import LIGHT
from fdita_qt.gui.widgets.plot_data import Colour, Guide, Series
from fdita_qt.model.display import format_number
from fdita_qt.model.laws import Array

HEIGHT = 215.0
_STEPS = (1, 2, 5, 10)
_MOST_DECADES = 12


class Band(NamedTuple):
    """A named range of the upright axis."""

    low: float
    high: float
    text: str


class _Scale:
    """A linear scale starts at 0 unless `fits`; any other is as wide as its values."""

    def __init__(self, values: Array, *, is_log: bool = False, fits: bool = False) -> None:
        self._is_log = is_log
        values = values[np.isfinite(values) & ((values > 0) | (not is_log))]
        values = values if len(values) else np.ones(1)
        least, most = float(values.min()) if fits or is_log else 0.0, float(values.max())
        if most - least < 1e-300 and not is_log:
            least, most = 0.0, most or 1.0
        if is_log:
            last = math.ceil(math.log10(most))
            first = min(max(math.floor(math.log10(least)), last - _MOST_DECADES), last - 1)
            decades = range(last, first - 1, -math.ceil((last - first) / 6))
            self.ticks, least, most = [10.0**power for power in decades], 10.0**first, 10.0**last
        else:
            power = 10.0 ** math.floor(math.log10((most - least) / 5))
            step = next(s * power for s in _STEPS if (most - least) / (s * power) <= 5.5)
            most = most if fits else math.ceil(most / step - 1e-9) * step
            counts = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1)
            self.ticks = [count * step for count in counts]
        self._low, self._high = (math.log10(end) if is_log else end for end in (least, most))

    def share(self, values: ArrayLike) -> Array:
        with np.errstate(divide="ignore"):
            places = np.log10(values) if self._is_log else np.asarray(values, dtype=float)
        return np.clip((places - self._low) / (self._high - self._low), 0, 1)

    def label(self, tick: float) -> str:
        if tick and (min(filter(None, self.ticks)) < 1e-3 or max(self.ticks) > 2e6):
            mantissa, power = f"{tick:.9e}".split("e")
            return f"{format_number(float(mantissa), 10)}e{int(power)}".removesuffix("e0")
        return format_number(tick, 10)


@dataclass(frozen=True)
class Chart:
    x_label: str
    y_label: str
    series: Sequence[Series]
    guides: Sequence[Guide] = ()
    log_x: bool = False
    log_y: bool = False
    bands: Sequence[Band] = ()
    #: Higher values need no room on the upright axis.
    ceiling: float = math.inf

    def paint(self, painter: QPainter, box: QRectF) -> None:
        heights = [v for one in self.series for v in (one.y, one.high) if v is not None]
        across = _Scale(np.hstack([s.x for s in self.series]), is_log=self.log_x, fits=True)
        levels = [guide.y for guide in self.guides if guide.y is not None]
        up = _Scale(np.minimum(np.hstack([*heights, levels]), self.ceiling), is_log=self.log_y)
        numbers = max(one_line(up.label(tick)).width for tick in up.ticks)
        texts = [band.text for band in self.bands if band.low < max(up.ticks)]
        texts += (guide.text for guide in self.guides if guide.y is not None)
        names = [one_line(text).width + 8 for text in texts]
        frame = _Frame(box.adjusted(numbers + 6, 29, -max([18, *names]), -38), across, up)
        for place, band in enumerate(self.bands):
            if place % 2 == 0:
                frame.shade(painter, band)
        frame.paint_axes(painter)
        one_line(self.x_label).paint(
            painter, frame.box.center().x(), box.bottom() - 20, "muted", 0.5
        )
        self._paint_key(painter, box)
        for one in self.series:
            frame.paint_series(painter, one)
        taken: list[float] = []
        for guide in self.guides:
            if guide.y is None:
                frame.paint_guide(painter, guide)
            else:
                taken.append(frame.paint_level(painter, guide, taken))
        for band in self.bands:
            frame.name_band(painter, band, taken)

    def _paint_key(self, painter: QPainter, box: QRectF) -> None:
        title = one_line(self.y_label, box.width(), bold=True)
        title.paint(painter, box.left(), box.top(), "text")
        x, y = box.left() + title.width + 16, box.top() + title.height / 2
        named = [one for one in self.series if one.name]
        for one in named:
            painter.setPen(pen(one.colour, one.style))
            painter.drawLine(QLineF(x, y, x + 18, y))
            name = one_line(one.name, (box.width() - title.width - 16) / len(named) - 27)
            name.paint(painter, x + 23, box.top(), "text")
            x += name.width + 37


def place_charts(paper: Paper, *charts: Chart, height: float = HEIGHT) -> None:
    """Side by side."""
    paper.place(height, partial(_paint_charts, charts))


def _paint_charts(charts: tuple[Chart, ...], painter: QPainter, box: QRectF) -> None:
    width = box.width() / len(charts)
    for place, chart in enumerate(charts):
        chart.paint(painter, QRectF(box.left() + place * width, box.top(), width - 4, box.height()))


@dataclass(frozen=True)
class _Frame:
    box: QRectF
    across: _Scale
    up: _Scale

    def points(self, x: ArrayLike, y: ArrayLike) -> list[QPointF]:
        xs = self.box.left() + self.across.share(x) * self.box.width()
        ys = self.box.bottom() - self.up.share(y) * self.box.height()
        return [QPointF(*pair) for pair in np.broadcast(xs, ys)]

    def paint_axes(self, painter: QPainter) -> None:
        box = self.box
        for tick in self.up.ticks:
            y = self._y(tick)
            rule(painter, QLineF(box.left(), y, box.right(), y))
            one_line(self.up.label(tick)).paint(painter, box.left() - 6, y - 7, "muted", 1)
        for tick, foot in zip(self.across.ticks, self.points(self.across.ticks, 0.0), strict=True):
            rule(painter, QLineF(foot.x(), box.top(), foot.x(), foot.y() + 3))
            one_line(self.across.label(tick)).paint(painter, foot.x(), foot.y() + 4, "muted", 0.5)
        rule(painter, QLineF(box.bottomLeft(), box.bottomRight()), "muted")
        rule(painter, QLineF(box.bottomLeft(), box.topLeft()), "muted")

    def paint_series(self, painter: QPainter, one: Series) -> None:
        x = np.asarray(one.x)
        if one.style == "bars":
            for top, foot in zip(self.points(x[:-1], one.y), self.points(x[1:], 0), strict=True):
                painter.fillRect(QRectF(top, foot).adjusted(0.3, 0, -0.3, 0), tint(one.colour, 0.6))
            return
        if one.style == "points":
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint(one.colour))
            for point in self.points(x, one.y):
                painter.drawEllipse(point, 2.6, 2.6)
            return
        if one.low is not None and one.high is not None:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint(one.colour, 0.2))
            outline = [*self.points(x, one.low), *reversed(self.points(x, one.high))]
            painter.drawPolygon(QPolygonF([p for p in outline if math.isfinite(p.y())]))
        painter.setPen(pen(one.colour, one.style))
        for is_known, run in groupby(self.points(x, one.y), lambda point: math.isfinite(point.y())):
            if is_known:
                painter.drawPolyline(QPolygonF(list(run)))

    def _y(self, value: float) -> float:
        return self.box.bottom() - float(self.up.share(value)) * self.box.height()

    def shade(self, painter: QPainter, band: Band) -> None:
        top, bottom = self._y(band.high), self._y(band.low)
        painter.fillRect(
            QRectF(self.box.left(), top, self.box.width(), bottom - top), tint("window")
        )

    def name_band(self, painter: QPainter, band: Band, taken: list[float]) -> None:
        """At the right, as near its middle as the heights that are `taken` allow."""
        top, bottom, name = self._y(band.high), self._y(band.low), one_line(band.text)
        heights = np.arange(top + 5, bottom - 4)
        free = [y for y in heights if all(abs(y - other) > name.height for other in taken)]
        if free:
            y = min(free, key=lambda y: abs(2 * y - top - bottom))
            name.paint(painter, self.box.right() + 5, float(y) - 7, "muted")

    def paint_level(self, painter: QPainter, guide: Guide, taken: list[float]) -> float:
        """Its name stands at the right, clear of the heights that are `taken`. Returns its own."""
        y, name = self._y(guide.y or 0.0), one_line(guide.text)
        painter.setPen(pen(guide.colour, "dashed"))
        painter.drawLine(QLineF(self.box.left(), y, self.box.right(), y))
        y = min([y, *(other - name.height for other in taken if abs(other - y) < name.height)])
        name.paint(painter, self.box.right() + 5, y - 7, "text")
        return y

    def paint_guide(self, painter: QPainter, guide: Guide) -> None:
        x = self.points([guide.x or 0.0], 0)[0].x()
        painter.setPen(pen(guide.colour, "dashed"))
        painter.drawLine(QLineF(x, self.box.top(), x, self.box.bottom()))
        one_line(guide.text).paint(painter, x, self.box.top() - 14, "text", 0.5)


def tint(colour: Colour, opacity: float = 1.0) -> QColor:
    paint = QColor(LIGHT.series[colour] if isinstance(colour, int) else getattr(LIGHT, colour))
    paint.setAlphaF(opacity)
    return paint


def pen(colour: Colour, style: str) -> QPen:
    if style == "solid":
        return QPen(tint(colour), 1.6, j=Qt.PenJoinStyle.RoundJoin)
    return QPen(tint(colour), 1.1, Qt.PenStyle.DashLine)
