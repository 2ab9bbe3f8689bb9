"""The symbols of IEC 61025, and the usual ones of dynamic trees. Each hangs from (0, 0)."""

from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPainterPath, QPen, QPixmap, QPolygonF

from fdita_qt.editing.edits import HOUSE
from fdita_qt.gui.canvas.lettering import fitted, height_of, write
from fdita_qt.gui.theme import Theme
from fdita_qt.model.events import ROLES
from fdita_qt.model.gates import GATES, Family
from fdita_qt.model.text import phrase, tr

NOTE, TRANSFER = "note", "transfer"
HEIGHT = 36.0

LABELS = {
    **ROLES,
    HOUSE: phrase("House event"),
    **{name: kind.label for name, kind in GATES.items()},
    NOTE: phrase("Note"),
}
MEANINGS = {
    "basic": phrase("A failure that appears at a random time, given by its law."),
    "undeveloped": phrase("An event whose causes are not followed further. It takes a law."),
    "condition": phrase("A condition that must hold, as for an inhibit gate."),
    HOUSE: phrase("A switch: present always, or never."),
    **{name: kind.meaning for name, kind in GATES.items()},
    NOTE: phrase("Free text on the diagram. It changes no result."),
}
_DYNAMIC = (Family.SPARE, Family.DEPENDENCY, Family.RESTRICTION)
#: The kinds as the palette and the menus group them.
GROUPS = {
    phrase("Events"): (*ROLES, HOUSE),
    phrase("Gates"): tuple(name for name, kind in GATES.items() if kind.family not in _DYNAMIC),
    phrase("Dynamic"): tuple(name for name, kind in GATES.items() if kind.family in _DYNAMIC),
}
# Kind -> the letters inside its symbol, and the height of their middle.
_INSCRIPTIONS = {
    "por": ("POR", 18), "spare": ("SPARE", 11), "fdep": ("FDEP", 18), "pdep": ("PDEP", 18),
    "seq": ("SEQ", 12), "mutex": ("MUTEX", 12), "not": ("NOT", 29),
}  # fmt: skip


def _outline(*corners: tuple[float, float]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(*corner) for corner in corners]))
    path.closeSubpath()
    return path


def _strokes(*lines: tuple[float, float, float, float]) -> QPainterPath:
    path = QPainterPath()
    for x1, y1, x2, y2 in lines:
        path.moveTo(x1, y1)
        path.lineTo(x2, y2)
    return path


def _oval(x: float, y: float, width: float, height: float) -> QPainterPath:
    path = QPainterPath()
    path.addEllipse(QRectF(x, y, width, height))
    return path


def _dome() -> QPainterPath:
    path = QPainterPath(QPointF(-18, HEIGHT))
    path.arcTo(QRectF(-18, 0, 36, 36), 180, -180)
    path.lineTo(18, HEIGHT)
    path.closeSubpath()
    return path


def _shield(foot: float = HEIGHT) -> QPainterPath:
    path = QPainterPath(QPointF(-18, foot))
    path.cubicTo(-18, 17, -15, 7, 0, 0)
    path.cubicTo(15, 7, 18, 17, 18, foot)
    path.quadTo(0, foot - 14, -18, foot)
    path.closeSubpath()
    return path


@cache
def _shapes() -> dict[str, tuple[QPainterPath, QPainterPath | None]]:
    """Kind -> the shape that is filled, and the strokes on it."""
    box = _outline((-21, 0), (21, 0), (21, 36), (-21, 36))
    pointed = _outline((-23, 18), (-14, 0), (21, 0), (21, 36), (-14, 36))
    under_arc = QPainterPath(QPointF(-18, 36))
    under_arc.quadTo(0, 22, 18, 36)
    inverter = _outline((0, 7), (21, 36), (-21, 36))
    inverter.addEllipse(QRectF(-3.5, 0, 7, 7))
    return {
        "basic": (_oval(-18, 0, 36, 36), None),
        "undeveloped": (_outline((0, 0), (22, 18), (0, 36), (-22, 18)), None),
        "condition": (_oval(-22, 0, 44, 26), None),
        HOUSE: (_outline((0, 0), (18, 13), (18, 36), (-18, 36), (-18, 13)), None),
        TRANSFER: (_outline((0, 0), (21, 36), (-21, 36)), None),
        "and": (_dome(), None),
        "or": (_shield(), None),
        "vote": (_shield(), None),
        "inhibit": (_outline((0, 0), (16, 9), (16, 27), (0, 36), (-16, 27), (-16, 9)), None),
        "pand": (_dome(), _strokes((-18, 36, 0, 0), (0, 0, 18, 36))),
        "por": (_shield(), _strokes((-9, 25, 9, 25))),
        "not": (inverter, None),
        "xor": (_shield(31), under_arc),
        "spare": (box, _strokes((-21, 22, 21, 22), (-7, 22, -7, 36), (7, 22, 7, 36))),
        "fdep": (pointed, None),
        "pdep": (pointed, _strokes((-10, 28, 16, 28))),
        "seq": (box, _strokes((-12, 26, 12, 26), (7, 22, 12, 26), (7, 30, 12, 26))),
        "mutex": (box, _strokes((-5, 21, 5, 31), (-5, 31, 5, 21))),
        NOTE: (
            _outline((-17, 0), (8, 0), (17, 9), (17, 36), (-17, 36)),
            _strokes((-10, 14, 10, 14), (-10, 21, 10, 21), (-10, 28, 3, 28)),
        ),
    }


def shape(kind: str) -> QPainterPath:
    return _shapes()[kind][0]


def paint_symbol(painter: QPainter, kind: str, ink: QColor, letters: str = "") -> None:
    """Draw with the painter's pen and brush; `letters`, such as k/n, go inside in `ink`."""
    body, strokes = _shapes()[kind]
    painter.drawPath(body)
    if strokes is not None:
        painter.strokePath(strokes, painter.pen())
    own, middle = _INSCRIPTIONS.get(kind, ("", {TRANSFER: 26, HOUSE: 23}.get(kind, 19)))
    if own or letters:
        block = fitted(own or letters, 38 if own else 30, 10, 8 if own else 11, True)
        painter.setPen(ink)
        write(
            painter,
            block,
            2 if kind.endswith("dep") else 0,
            middle - height_of(block) / 2,
            bold=True,
        )


def kind_icon(kind: str, theme: Theme, size: int = 24) -> QIcon:
    icon = QIcon()
    for scale in (1, 2):
        pixmap = QPixmap(size * scale, size * scale)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(size * scale / 48, size * scale / 48)
            painter.translate(24, 24 - shape(kind).boundingRect().center().y())
            painter.setPen(QPen(QColor(theme.line), 2.4))
            painter.setBrush(QColor(theme.node))
            paint_symbol(painter, kind, QColor(theme.line), "k/n" if kind == "vote" else "")
        for mode in (QIcon.Mode.Normal, QIcon.Mode.Selected):
            icon.addPixmap(pixmap, mode)
    return icon


def label_of(kind: str) -> str:
    return tr(LABELS[kind])
