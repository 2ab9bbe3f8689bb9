"""The section that holds the diagram."""

from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from fdita_qt.gui.canvas.export import DiagramPage, diagram_pages
from fdita_qt.gui.report.study import Study
from fdita_qt.model.text import tr

# Above a drawing: its own two lines, and on the first page the section's title and note too.
_CAPTION, _TITLE, _BELOW = 40.0, 64.0, 14.0
# The lettering of a diagram that would have to shrink more than this turns the paper sideways.
_SMALLEST_UPRIGHT, _LARGEST = 0.66, 0.85


def write_diagram(study: Study) -> None:
    paper = study.paper
    study.control.report(None, tr("Diagram"))
    pages = diagram_pages(study.tree, study.numbers)
    if min((_zoom(page, paper.area) for page in pages), default=1) < _SMALLEST_UPRIGHT:
        paper.new_page(landscape=True)
    for number, page in enumerate(pages):
        zoom = _zoom(page, paper.area.adjusted(0, 0 if number else _TITLE, 0, 0))
        height = page.area.height() * zoom + _CAPTION
        if not number:
            paper.section(tr("Diagram"), height + _TITLE - 44)
            if len(pages) > 1:
                paper.note(tr("A transfer gives the page number that stands above a drawing."))
        paper.place(height, partial(_paint, page, zoom))
        paper.skip(_BELOW)


def _zoom(page: DiagramPage, room: QRectF) -> float:
    down = (room.height() - _CAPTION - 1) / page.area.height()
    return min(_LARGEST, room.width() / page.area.width(), down)


def _paint(page: DiagramPage, zoom: float, painter: QPainter, box: QRectF) -> None:
    painter.translate(box.topLeft())
    page.paint_at(painter, box.width(), zoom)
