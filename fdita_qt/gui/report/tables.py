"""Tables that break across pages and repeat their header."""

from collections.abc import Collection, Iterable, Sequence
from functools import partial
from itertools import accumulate

import numpy as np
from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from fdita_qt.gui.canvas.lettering import font
from fdita_qt.gui.report.paper import SMALL, Line, Paper, lines_of, rule
from fdita_qt.gui.theme import LIGHT

_PAD, _PAD_ABOVE = 5.0, 3.0
# A row taller than this is split between pages, so that it neither overflows nor leaves a hole.
_TALLEST_WHOLE_ROW = 200.0
_LONGEST_WORD = 130.0
Cells = list[list[Line]]


def table(
    paper: Paper,
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    numbers: Collection[int] = (),
    size: int = SMALL,
) -> None:
    """The columns in `numbers` are set to the right. A column that is all empty is left out."""
    body = list(rows)
    kept = [place for place in range(len(header)) if any(row[place] for row in body)]
    if not kept:
        return
    titles = [header[place] for place in kept]
    body = [[row[place] for place in kept] for row in body]
    widths = _widths(titles, body, paper.area.width(), size)
    grid = _Grid(paper, titles, widths, [place in numbers for place in kept], size)
    for row in body:
        grid.add(row)
    paper.skip(10)


def _widths(
    titles: list[str], rows: Sequence[Sequence[str]], room: float, size: int
) -> list[float]:
    """Each column gets its longest word, and what is left goes to the narrowest that still wrap."""
    plain, bold = (QFontMetricsF(font(size, heavy)).horizontalAdvance for heavy in (False, True))
    least, most = [], []
    for title, cells in zip(titles, zip(*rows, strict=True), strict=True):
        lines = {line[:200] for cell in set(cells) for line in cell.splitlines()}
        words = {word for line in lines for word in line.split()}
        word = max([*map(plain, words), *map(bold, title.split())], default=0)
        least.append(min(word, _LONGEST_WORD) + 2 * _PAD + 1)
        most.append(min(max([bold(title), *map(plain, lines)]) + 2 * _PAD + 1, room))
    if sum(least) >= room or sum(most) <= room:
        chosen = least if sum(least) >= room else most
        return [width * room / sum(chosen) for width in chosen]
    levels = sorted({*least, *most})
    totals = [np.clip(level, least, most).sum() for level in levels]
    return list(map(float, np.clip(np.interp([room], totals, levels), least, most)))


class _Grid:
    def __init__(
        self, paper: Paper, titles: list[str], widths: list[float], to_right: list[bool], size: int
    ) -> None:
        self._paper, self._widths, self._to_right, self._size = paper, widths, to_right, size
        self._header = self._wrapped(titles, bold=True) if any(titles) else []
        self._headed_page = 0

    def add(self, row: Sequence[str]) -> None:
        cells = self._wrapped(row)
        while any(cells):
            self._make_room(min(_height(cells), _TALLEST_WHOLE_ROW))
            fitting = [_within(lines, self._paper.room - 2 * _PAD_ABOVE) for lines in cells]
            self._paper.place(_height(fitting), partial(self._paint, fitting))
            cells = [lines[len(done) :] for lines, done in zip(cells, fitting, strict=True)]
            if any(cells):
                self._paper.new_page()

    def _make_room(self, height: float) -> None:
        paper = self._paper
        paper.need(height + (self._headed_page != len(paper.pages)) * _height(self._header))
        if self._header and self._headed_page != len(paper.pages):
            paper.place(_height(self._header), partial(self._paint, self._header))
        self._headed_page = len(paper.pages)

    def _wrapped(self, row: Sequence[str], *, bold: bool = False) -> Cells:
        return [
            list(lines_of(text, width - 2 * _PAD, self._size, bold))
            for text, width in zip(row, self._widths, strict=True)
        ]

    def _paint(self, cells: Cells, painter: QPainter, box: QRectF) -> None:
        is_header = cells is self._header
        if is_header:
            painter.fillRect(box, QColor(LIGHT.window))
        lefts = accumulate(self._widths, initial=box.left())
        for lines, width, to_right, left in zip(
            cells, self._widths, self._to_right, lefts, strict=False
        ):
            x, y = left + (width - _PAD if to_right else _PAD), box.top() + _PAD_ABOVE
            for line in lines:
                line.paint(painter, x, y, "text", to_right)
                y += line.height
        rule(
            painter, QLineF(box.bottomLeft(), box.bottomRight()), "muted" if is_header else "border"
        )


def _height(cells: Cells) -> float:
    heights = (sum(line.height for line in lines) + 2 * _PAD_ABOVE for lines in cells)
    return max(heights, default=0.0)


def _within(lines: list[Line], room: float) -> list[Line]:
    bottoms = accumulate(line.height for line in lines)
    return [line for line, bottom in zip(lines, bottoms, strict=True) if bottom <= room + 1e-6]
