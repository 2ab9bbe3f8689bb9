"""The panel's plot, with its buttons and its crosshair."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QHBoxLayout,
    QMenu,
    QStackedLayout,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from fdita_qt.editing.quantities import unit_text
from fdita_qt.gui.panels.properties import curves, wording
from fdita_qt.gui.panels.properties.curves import Picture, View
from fdita_qt.gui.widgets.note import Note
from fdita_qt.gui.widgets.plot_data import Guide
from fdita_qt.model.display import format_number
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.units import Dimension

if TYPE_CHECKING:
    from fdita_qt.gui.widgets.plot import Plot

# View -> its symbol, its name on the axis, and what it means.
_VIEWS = {
    View.CDF: ("F", phrase("Probability"), phrase("CDF: the chance that it has happened by t")),
    View.DENSITY: ("f", phrase("Density"), phrase("Density: how fast F grows")),
    View.HAZARD: (
        "h",
        phrase("Hazard"),
        phrase("Hazard: its rate, given that it has not happened"),
    ),
}


class Chart(QWidget):
    #: The time axis became linear or logarithmic, which needs other points.
    scale_changed = Signal()
    pin_requested = Signal()
    unpin_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        #: Made with the first curve, so that the window need not wait for pyqtgraph.
        self.plot: Plot | None = None
        self._picture: Picture | None = None
        self._marks: list[Guide] = []
        self._view = View.CDF
        self.message, self.readout = Note("muted"), Note("text")
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.readout.setWordWrap(False)
        self.readout.setAutoFillBackground(True)
        self.readout.setMargin(2)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._pages, layout = QStackedLayout(), QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._buttons())
        layout.addLayout(self._pages, 1)
        self._pages.addWidget(self.message)  # shown at once, so the stack needs its parent first
        self.setMinimumHeight(190)

    def show_picture(self, picture: Picture, marks: list[Guide]) -> None:
        self._picture, self._marks = picture, marks
        self._draw()

    def say(self, text: str) -> None:
        """Take the curve away, and say why there is none."""
        self._picture = None
        self._show_message(text)

    def _buttons(self) -> QHBoxLayout:
        row, group = QHBoxLayout(), QButtonGroup(self)
        row.setSpacing(1)
        self.view_buttons = {
            view: _button(row, f"{symbol}(t)", tr(meaning))
            for view, (symbol, _, meaning) in _VIEWS.items()
        }
        for button in self.view_buttons.values():
            group.addButton(button)
        self.view_buttons[View.CDF].setChecked(True)
        group.buttonToggled.connect(self._view_chosen)
        row.addStretch()
        self.log_x = _button(row, tr("log t"), tr("Logarithmic time axis"))
        self.log_y = _button(row, tr("log y"), tr("Logarithmic vertical axis"))
        self.log_x.toggled.connect(self.scale_changed)
        self.log_y.toggled.connect(self._draw)
        row.addStretch()
        self.pin = _button(row, tr("Pin"), tr("Keep this curve, to compare it with others"), False)
        self.pin.clicked.connect(self.pin_requested)
        self.more = _button(row, "…", tr("Unpin, copy or save"), False)
        self.more.clicked.connect(self._open_menu)
        return row

    def _open_menu(self) -> None:
        from fdita_qt.gui.widgets.plot_export import export_menu

        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        unpin = menu.addAction(tr("Remove pinned curves"), self.unpin_requested.emit)
        unpin.setEnabled(bool(self._picture and self._picture.pins))
        if self.plot and self.plot.series:
            menu.addSeparator()
            export_menu(self.plot, menu)
        menu.popup(self.more.mapToGlobal(self.more.rect().bottomLeft()))

    def _view_chosen(self) -> None:
        self._view = next(view for view, button in self.view_buttons.items() if button.isChecked())
        self._draw()

    def _show_message(self, text: str) -> None:
        if self.plot and self.plot.series:
            self.plot.clear()
        self.message.setText(text)
        self._pages.setCurrentWidget(self.message)
        self.pin.setEnabled(self._picture is not None)

    def _draw(self) -> None:
        picture, view = self._picture, self._view
        if picture is None:
            return
        if not (series := curves.series_of(picture, view)):
            self._show_message(
                tr("No method gives F for this event.")
                if view is View.CDF
                else tr("The density and the hazard need an exact F, which this event lacks.")
            )
            return
        plot, unit = self.plot or self._make_plot(), picture.tree.time_unit
        scales = {"log_x": self.log_x.isChecked(), "log_y": self.log_y.isChecked()}
        name, per = tr(_VIEWS[view][1]), unit_text(Dimension.RATE, unit)
        plot.set_labels(
            f"t, {unit_text(Dimension.TIME, unit)}", name if view is View.CDF else f"{name}, 1{per}"
        )
        plot.set_log(*scales.values())
        marks = [mark for mark in self._marks if view is View.CDF or mark.y is None]
        plot.draw(
            series,
            [*curves.guides_of(picture, view), *marks],
            y_range=curves.height_of(picture, view, **scales),
        )
        self._hover(None)
        self._pages.setCurrentWidget(plot)
        self.pin.setEnabled(True)

    def _make_plot(self) -> "Plot":
        from fdita_qt.gui.widgets.plot import Plot

        self.plot = Plot()
        self.plot.hovered.connect(self._hover)
        self.readout.setParent(self.plot.view)
        self._pages.addWidget(self.plot)
        return self.plot

    def _hover(self, time: float | None) -> None:
        """Snap to a computed point, so that what is read is a result and no interpolation."""
        assert self.plot is not None
        if time is None or self._picture is None:
            self.plot.show_crosshair(None)
            self.readout.hide()
            return
        curve, view = self._picture.curve, self._view
        place = int(np.abs(curve.times - time).argmin())
        height = float(np.asarray(self.plot.series[0].y)[place])
        words = [f"t = {wording.time_text(curve.times[place], self._picture.tree.time_unit)}"]
        if view is not View.CDF:
            words.append(f"{_VIEWS[view][0]} = {format_number(height)}")
        else:
            words.append(f"F {wording.value_text(curve, place, digits=6)}")
            if curve.can_end:
                words.append(f"Q {wording.value_text(curve, place, present=True, digits=6)}")
        self.plot.show_crosshair(float(curve.times[place]), height)
        self.readout.say("   ".join(words))
        self.readout.adjustSize()
        room = self.plot.view.size() - self.readout.size()
        self.readout.move(room.width() // 2, room.height())


def _button(row: QHBoxLayout, text: str, tip: str, is_switch: bool = True) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(text)
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setCheckable(is_switch)
    row.addWidget(button)
    return button
