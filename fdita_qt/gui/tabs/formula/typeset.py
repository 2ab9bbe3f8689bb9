"""Mathematics, typeset and drawn in the theme's colour."""

from PySide6.QtCore import QByteArray, QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QSizePolicy, QWidget

from fdita_qt.gui.theme import themes

# Typesetting takes about a second for this much, and nobody could read more.
LONGEST_LATEX = 3000
_POINTS = 16
_INK = "#010203"


def typeset(latex: str) -> str | None:
    """SVG, or None if the formula is too long. It touches no widget, so any thread may call it."""
    if len(latex) > LONGEST_LATEX:
        return None
    import ziamath

    ziamath.config.svg2 = False  # QtSvg does not draw symbols that are reused
    return ziamath.Latex(latex, size=_POINTS, color=_INK).svg()


class Mathematics(QWidget):
    def __init__(self, svg: str, as_text: str) -> None:
        super().__init__()
        self._svg, self._renderer = svg, QSvgRenderer(self)
        self.setAccessibleName(as_text)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self._ink()
        themes.changed.connect(self._ink)

    def sizeHint(self) -> QSize:
        return self._renderer.defaultSize() + QSize(2, 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        size = self._renderer.defaultSize()
        with QPainter(self) as painter:
            painter.setOpacity(1.0 if self.isEnabled() else 0.3)
            self._renderer.render(painter, QRectF(1, 1, size.width(), size.height()))

    def _ink(self) -> None:
        self._renderer.load(QByteArray(self._svg.replace(_INK, themes.current.text).encode()))
        self.update()
