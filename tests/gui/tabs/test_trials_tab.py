import csv

import numpy as np
import pytest
from PySide6.QtCore import Qt

from fdita_qt.gui.tabs.trials import TrialsTab
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Fixed, Probability, Weibull
from tests.trees import gate, tree_of


@pytest.fixture
def tab(qtbot, workspace):
    workspace.open(tree_of(**{"=a": Weibull(2, 0.5)}))
    tab = TrialsTab(workspace)
    qtbot.addWidget(tab)
    tab.resize(1000, 260)
    tab.show()
    return settled(qtbot, tab)


def settled(qtbot, tab):
    qtbot.waitUntil(lambda: not tab.workspace.calculator.is_busy, timeout=60_000)
    return tab


def turn_to(qtbot, tab, place):
    pages = tab.options.pages
    qtbot.mouseClick(pages, Qt.LeftButton, pos=pages.tabRect(place).center())
    settled(qtbot, tab)


def test_it_redraws_as_the_options_and_the_law_change(qtbot, tab):
    bars, _, exact = tab.histogram.density.series
    assert exact.y == pytest.approx(8 * exact.x * np.exp(-4 * exact.x**2))
    assert np.diff(bars.x) @ bars.y == pytest.approx(1, abs=0.01)
    assert "Exact law: not rejected" in tab.histogram.exact.text()
    qtbot.keyClick(tab.options.seed, Qt.Key_Up)
    assert not tab.body.isEnabled()
    assert settled(qtbot, tab).histogram.density.series[0].y.tolist() != bars.y.tolist()
    qtbot.keyClick(tab.options.bins, Qt.Key_Down)
    tab.workspace.edit("", lambda tree: tree.with_events({"=a": BasicEvent(Exponential(2))}))
    assert len(settled(qtbot, tab).histogram.density.series[0].y) == 19
    sample, _, exact = tab.histogram.cdf.series
    assert exact.y == pytest.approx(1 - np.exp(-2 * exact.x))
    assert sample.y == pytest.approx(1 - np.exp(-2 * sample.x), abs=0.06)


def test_a_picked_family_is_moved_by_the_sliders(qtbot, tab):
    turn_to(qtbot, tab, 1)
    table = tab.fits.table
    place = [fit.family.kind for fit in table.rows].index("gamma")
    spot = table.visualRect(table.model().index(place, 0)).center()
    qtbot.mouseClick(table.viewport(), Qt.LeftButton, pos=spot)
    turn_to(qtbot, tab, 2)
    page, least = tab.by_hand, table.rows[place].discrepancy
    assert page.density.series[1].name == "Gamma"

    def shown():
        return float(page.discrepancy.text().split()[1].rstrip("."))

    for slider in page.sliders.values():
        assert shown() == pytest.approx(least, rel=1e-3)
        qtbot.keyClick(slider, Qt.Key_End)
        assert shown() > 2 * least
        qtbot.mouseClick(page.reset, Qt.LeftButton)


def test_the_study_falls_with_n_and_rises_with_k(qtbot, tab):
    qtbot.keyClick(tab.options.law, Qt.Key_Down)
    turn_to(qtbot, tab, 4)
    exact, wrong = tab.study.by_trials.series
    assert exact.y[0] / exact.y[-1] == pytest.approx(4, rel=0.2)
    assert wrong.y[-1] > 3 * exact.y[-1]
    assert (np.diff(tab.study.by_bins.series[0].y) > 0).all()


def test_tables_are_saved_and_text_stays_text(tab, user, tmp_path):
    saved = []
    for action in tab.options.save.menu().actions()[:3]:
        user.files.append(path := tmp_path / "saved.csv")
        action.trigger()
        saved.append(list(csv.DictReader(path.read_text("utf-8-sig").splitlines())))
    sample, bins, fits = saved
    assert len(sample) == sum(int(row["observed"]) for row in bins) == 1000
    assert np.mean([float(row["time (h)"]) for row in sample]) == pytest.approx(0.443, abs=0.03)
    assert (fits[0]["event"], fits[0]["law"], len(fits)) == ("'=a", "exact", 9)


@pytest.mark.parametrize(
    ("tree", "words"),
    [
        (tree_of(top=gate("pand", "a b"), a=Exponential(1), b=Exponential(3)), "Never happened"),
        (tree_of(a=Fixed(3)), "jump of F: 1000"),
        (tree_of(a=Probability(0)), "Never happened: 1000"),
    ],
)
def test_trials_outside_the_bars_are_told(qtbot, tab, tree, words):
    tab.workspace.open(tree)
    assert words in settled(qtbot, tab).histogram.remarks.text()
    for place in (1, 2, 3):
        turn_to(qtbot, tab, place)
    assert sum(row.observed for row in tab.bins.table.rows) == 1000
