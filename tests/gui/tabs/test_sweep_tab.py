import numpy as np
import pytest
from PySide6.QtCore import Qt

from fdita_qt.gui.tabs.sweep import SweepTab
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Probability
from fdita_qt.model.tree import Tree


@pytest.fixture
def tab(qtbot):
    workspace = Workspace(Tree(events={"a": BasicEvent(Exponential(1e-5))}, top="a"))
    tab = SweepTab(workspace)
    qtbot.addWidget(tab)
    tab.show()
    yield tab
    workspace.close()


def drawn(qtbot, tab):
    qtbot.waitUntil(lambda: not tab.workspace.calculator.is_busy, timeout=60_000)
    return tab.plot.series


def test_it_starts_around_the_present_value_and_takes_a_typed_range(qtbot, tab):
    (line,) = drawn(qtbot, tab)
    assert (line.x[0], line.x[-1]) == (1e-6, 1e-4)
    tab.options.last.line.selectAll()
    qtbot.keyClicks(tab.options.last.line, "2 per year\r")
    (line,) = drawn(qtbot, tab)
    assert line.x[-1] == pytest.approx(2 / 8760)
    assert line.y == pytest.approx(-np.expm1(-8760 * np.array(line.x)))
    assert len(tab.table.rows) == 21


def test_a_family_of_curves(qtbot, tab):
    qtbot.keyClick(tab.options.mode, Qt.Key.Key_Down)
    family = drawn(qtbot, tab)
    assert [one.name for one in family][::2] == ["1e-6 /h", "1e-5 /h", "0.0001 /h"]
    assert family[-1].y == pytest.approx(-np.expm1(-1e-4 * family[-1].x))


def test_the_range_follows_the_unit_and_the_law(qtbot, tab):
    tab.workspace.edit("", lambda tree: in_time_unit(tree, "year"))
    assert drawn(qtbot, tab)[0].x[0] == pytest.approx(8.76e-3)
    tab.workspace.edit("", lambda tree: tree.with_events({"a": BasicEvent(Probability(0.5))}))
    assert drawn(qtbot, tab)[0].y[-1] == 1
    tab.workspace.open(Tree(events={"b": BasicEvent()}, top="b"))
    drawn(qtbot, tab)
    assert "no law" in tab.status.text()
