import csv
import io
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QApplication, QFileDialog

from fdita_qt.gui.theme import DARK, LIGHT, themes
from fdita_qt.gui.widgets.plot import Guide, Plot, Series
from fdita_qt.gui.widgets.plot_axis import Axis
from fdita_qt.gui.widgets.plot_export import as_image, as_svg, export_menu

NAME = "<b>A & B</b>"
X = np.linspace(0, 3, 7)


@pytest.fixture
def plot(qtbot):
    plot = Plot("<i>t</i>", "F")
    qtbot.addWidget(plot)
    plot.resize(400, 300)
    plot.show()
    plot.draw(
        [Series(X, X / 7, NAME), Series(X, X / 9, "=1+1", 1, low=X / 10, high=X / 8)],
        [Guide(y=0.2, text="{x}")],
    )
    QApplication.processEvents()
    return plot


def trigger(plot, text):
    next(action for action in export_menu(plot).actions() if action.text() == text).trigger()


def test_names_stay_text_in_svg(plot):
    texts = {text.strip() for text in ElementTree.fromstring(as_svg(plot)).itertext()}
    assert {NAME, "<i>t</i>", "{x}"} <= texts


def test_csv_has_every_digit_and_no_formula(plot):
    trigger(plot, "Copy as CSV")
    rows = list(csv.reader(io.StringIO(QApplication.clipboard().text())))
    assert [float(row[2]) for row in rows if row[0] == NAME] == list(X / 7)
    assert rows[-1] == ["'=1+1", "3.0", repr(3 / 9), "0.3", "0.375"]


def test_saving_a_picture(plot, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "curve"), ""))
    trigger(plot, "Save as PNG…")
    assert QImage(str(tmp_path / "curve.png")).size() == plot.size() * 2


def test_it_follows_the_theme(plot):
    try:
        themes.use(DARK)
        assert as_image(plot).pixelColor(2, 590) == QColor(DARK.base)
    finally:
        themes.use(LIGHT)


@pytest.mark.parametrize(
    "y", [[0, 0, 0], [1, 1, 1], [np.nan] * 3, [0, 1e-320, 1e-310], [0, 1, np.inf]]
)
@pytest.mark.parametrize("is_log", [False, True])
def test_odd_values_get_a_proper_range(plot, y, is_log):
    plot.set_log(is_log, is_log)
    plot.draw([Series([0, 1, 2], y)], [Guide(x=1), Guide(y=0.5)])
    as_image(plot)
    low, high = plot.item.vb.viewRange()[1]
    assert -np.inf < low < high < np.inf


@pytest.mark.parametrize(
    ("is_log", "low", "high", "texts"),
    [
        (True, -30, 0, ["1e-30", "1e-20", "1e-10", "1"]),
        (True, 1, 4, ["10", "100", "1000", "10000"]),
        (False, 0, 4e-18, ["0", "1e-18", "2e-18", "3e-18", "4e-18"]),
        (False, 0.99998, 1, ["0.99998", "0.999985", "0.99999", "0.999995", "1"]),
    ],
)
def test_numbers_on_an_axis(qtbot, is_log, low, high, texts):
    axis = Axis("left")
    axis.setLogMode(is_log)
    ((spacing, values),) = axis.tickValues(low, high, 130)
    assert axis.tickStrings(values, 1, spacing) == texts
