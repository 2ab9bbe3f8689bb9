"""Copying and saving a plot as PNG, SVG or CSV."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QBuffer, QMimeData, QRect, QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QMenu, QWidget

from fdita_qt.formats.files import write_atomically
from fdita_qt.gui.dialogs import choose_target, complain
from fdita_qt.model.errors import FditaError
from fdita_qt.model.text import tr

_SHARPNESS = 2


class Exportable(Protocol):
    def size(self) -> QSize: ...
    def window(self) -> QWidget: ...
    def logicalDpiX(self) -> int: ...
    def paint(self, painter: QPainter) -> None: ...
    def as_csv(self) -> str: ...


def as_image(plot: Exportable) -> QImage:
    image = QImage(plot.size() * _SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SHARPNESS)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        plot.paint(painter)
    return image


def as_png(plot: Exportable) -> bytes:
    buffer = QBuffer()
    as_image(plot).save(buffer, "PNG")  # type: ignore[call-overload]  # the stub wants bytes
    return bytes(buffer.data().data())


def as_svg(plot: Exportable) -> bytes:
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(plot.logicalDpiX())
    generator.setSize(plot.size())
    generator.setViewBox(QRect(0, 0, plot.size().width(), plot.size().height()))
    with QPainter(generator) as painter:
        plot.paint(painter)
    return bytes(buffer.data().data())


_WRITERS: dict[str, Callable[[Exportable], bytes]] = {
    "png": as_png,
    "svg": as_svg,
    "csv": lambda plot: plot.as_csv().encode("utf-8-sig"),  # the mark tells Excel the encoding
}


def export_menu(plot: Exportable, menu: QMenu | None = None) -> QMenu:
    """Add the actions to `menu`, or to a new menu that deletes itself when it closes."""
    if menu is None:
        menu = QMenu(plot.window())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for kind in _WRITERS:
        text = tr("Copy as {format}", format=kind.upper())
        menu.addAction(text, partial(copy, plot, kind))
    menu.addSeparator()
    for kind in _WRITERS:
        text = tr("Save as {format}…", format=kind.upper())
        menu.addAction(text, partial(_ask_and_save, plot, kind))
    return menu


def copy(plot: Exportable, kind: str) -> None:
    clipboard = QGuiApplication.clipboard()
    if kind == "png":
        clipboard.setImage(as_image(plot))
    elif kind == "svg":
        data, svg = QMimeData(), as_svg(plot)
        data.setData("image/svg+xml", svg)
        data.setText(svg.decode())
        clipboard.setMimeData(data)
    else:
        clipboard.setText(plot.as_csv())


def _ask_and_save(plot: Exportable, kind: str) -> None:
    path = choose_target(plot.window(), tr("Save the plot"), Path(f"plot.{kind}"), kind.upper())
    try:
        if path:
            write_atomically(path, _WRITERS[kind](plot))
    except FditaError as error:
        complain(plot.window(), str(error))
