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

from fdita_qt.analyses.sawtooth import Sawtooth
from fdita_qt.analyses.schedule import has_tests
from fdita_qt.editing.quantities import unit_text
from fdita_qt.gui.panels.properties import curves, wording
from fdita_qt.gui.panels.properties.curves import Picture, View
from fdita_qt.gui.widgets.note import Note
from fdita_qt.gui.widgets.plot_data import Guide
from fdita_qt.model.display import format_number
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension

if TYPE_CHECKING:
    from fdita_qt.gui.widgets.plot import Plot

# View -> its symbol, its name on the axis, and what it means.
_VIEWS = {
    View.CDF: ("F", phrase("Probability"), phrase("CDF: the chance that it has happened by t")),
    View.PRESENT: (
        "Q",
        phrase("Unavailability"),
        phrase("Unavailability: the chance that it is present at t"),
    ),
    View.DENSITY: ("f", phrase("Density"), phrase("Density: how fast F grows")),
    View.HAZARD: (
        "h",
        phrase("Hazard"),
        phrase("Hazard: its rate, given that it has not happened"),
    ),
}


class Stage(QWidget):
    """A plot, or in its place the reason why there is none."""

    plot_made = Signal()

    def __init__(self) -> None:
        super().__init__()
        #: Made with the first curve, so that the window need not wait for pyqtgraph.
        self.plot: Plot | None = None
        self.message = Note("muted")
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.message)
        self.setMinimumHeight(160)

    def say(self, text: str) -> None:
        if self.plot and self.plot.series:
            self.plot.clear()
        self.message.setText(text)
        self._pages.setCurrentWidget(self.message)
        self.setEnabled(True)

    def show_plot(self) -> "Plot":
        if self.plot is None:
            from fdita_qt.gui.widgets.plot import Plot

            self.plot = Plot()
            self._pages.addWidget(self.plot)
            self.plot_made.emit()
        self._pages.setCurrentWidget(self.plot)
        self.setEnabled(True)
        return self.plot


class Chart(QWidget):
    #: The time axis became linear or logarithmic, which needs other points.
    scale_changed = Signal()
    view_changed = Signal()
    pin_requested = Signal()
    unpin_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.view = View.CDF
        self._picture: Picture | None = None
        self._tooth: Sawtooth | None = None
        self._tree = Tree()
        self._reason = self._tooth_reason = ""
        self._marks: list[Guide] = []
        self.stage, self.readout = Stage(), Note("text")
        self.message = self.stage.message
        self.readout.setWordWrap(False)
        self.readout.setAutoFillBackground(True)
        self.readout.setMargin(2)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._buttons())
        layout.addWidget(self.stage, 1)
        self.stage.plot_made.connect(self._plot_made)

    @property
    def plot(self) -> "Plot | None":
        return self.stage.plot

    def show_picture(self, picture: Picture, marks: list[Guide]) -> None:
        self._picture, self._marks = picture, marks
        self._draw()

    def show_sawtooth(self, tooth: Sawtooth | str, tree: Tree, marks: list[Guide]) -> None:
        """A text says why there is none."""
        self._tooth, self._tooth_reason = (None, tooth) if isinstance(tooth, str) else (tooth, "")
        self._tree, self._marks = tree, marks
        if self.view is View.PRESENT:
            self._draw()

    def say(self, text: str) -> None:
        """Take the curve of F away, and say why there is none."""
        self._picture, self._reason = None, text
        self._draw()

    def _buttons(self) -> QHBoxLayout:
        row, group = QHBoxLayout(), QButtonGroup(self)
        row.setSpacing(1)
        self.view_buttons = {
            view: tool_button(row, f"{symbol}(t)", tr(meaning))
            for view, (symbol, _, meaning) in _VIEWS.items()
        }
        for button in self.view_buttons.values():
            group.addButton(button)
        self.view_buttons[View.CDF].setChecked(True)
        group.buttonToggled.connect(self._view_chosen)
        row.addStretch()
        self.log_x = tool_button(row, tr("log t"), tr("Logarithmic time axis"))
        self.log_y = tool_button(row, tr("log y"), tr("Logarithmic vertical axis"))
        self.log_x.toggled.connect(self.scale_changed)
        self.log_y.toggled.connect(self._draw)
        row.addStretch()
        self.pin = tool_button(
            row, tr("Pin"), tr("Keep this curve, to compare it with others"), False
        )
        self.pin.clicked.connect(self.pin_requested)
        self.more = tool_button(row, "…", tr("Unpin, copy or save"), False)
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

    def _view_chosen(self, _: QToolButton, is_on: bool) -> None:
        if is_on:
            self.view = next(view for view, each in self.view_buttons.items() if each.isChecked())
            self._draw()
            self.view_changed.emit()

    def _draw(self) -> None:
        picture, view = self._picture, self.view
        self.pin.setEnabled(picture is not None)
        self.readout.hide()
        if view is View.PRESENT:
            self._draw_sawtooth()
        elif picture is None:
            self.stage.say(self._reason)
        elif series := curves.series_of(picture, view):
            plot = self._plot_for(picture.tree)
            marks = [mark for mark in self._marks if view is View.CDF or mark.y is None]
            plot.draw(
                series,
                [*curves.guides_of(picture, view), *marks],
                y_range=curves.height_of(picture, view, log_x=plot.log_x, log_y=plot.log_y),
            )
        else:
            self.stage.say(
                tr("No method gives F for this event.")
                if view is View.CDF
                else tr("The density and the hazard need an exact F, which this event lacks.")
            )

    def _draw_sawtooth(self) -> None:
        if (tooth := self._tooth) is None:
            self.stage.say(self._tooth_reason)
            return
        plot, series = self._plot_for(self._tree), curves.sawtooth_series(tooth, self._picture)
        has_bands = not tooth.is_by_flight and has_tests(self._tree)
        plot.draw(
            series,
            [mark for mark in self._marks if mark.y is None],
            y_range=curves.sawtooth_height(tooth, series, log_y=plot.log_y),
            stripes=curves.sil_stripes() if has_bands else (),
        )

    def _plot_for(self, tree: Tree) -> "Plot":
        plot, name = self.stage.show_plot(), tr(_VIEWS[self.view][1])
        if self.view in (View.DENSITY, View.HAZARD):
            name = f"{name}, 1{unit_text(Dimension.RATE, tree.time_unit)}"
        plot.set_labels(f"t, {unit_text(Dimension.TIME, tree.time_unit)}", name)
        plot.set_log(self.log_x.isChecked(), self.log_y.isChecked())
        plot.show_crosshair(None)
        return plot

    def _plot_made(self) -> None:
        assert self.plot is not None
        self.plot.hovered.connect(self._hover)
        self.readout.setParent(self.plot.view)

    def _hover(self, time: float | None) -> None:
        """Snap to a computed point, so that what is read is a result and no interpolation."""
        assert self.plot is not None
        if time is None or not self.plot.series:
            self.plot.show_crosshair(None)
            self.readout.hide()
            return
        own, picture = self.plot.series[0], self._picture
        times = np.asarray(own.x)
        place = int(np.abs(times - time).argmin())
        height = float(np.asarray(own.y)[place])
        unit = (picture.tree if picture else self._tree).time_unit
        words = [f"t = {wording.time_text(times[place], unit)}"]
        if self.view is not View.CDF or picture is None:
            sign = "=" if own.low is None else "≈"
            words.append(f"{_VIEWS[self.view][0]} {sign} {format_number(height)}")
        else:
            words.append(f"F {wording.value_text(picture.curve, place, digits=6)}")
            if picture.curve.can_end:
                present = wording.value_text(picture.curve, place, present=True, digits=6)
                words.append(f"Q {present}")
        self.plot.show_crosshair(float(times[place]), height)
        self.readout.say("   ".join(words))
        self.readout.adjustSize()
        room = self.plot.view.size() - self.readout.size()
        self.readout.move(room.width() // 2, room.height())


def tool_button(row: QHBoxLayout, text: str, tip: str, is_switch: bool = True) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(text)
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setCheckable(is_switch)
    row.addWidget(button)
    return button
