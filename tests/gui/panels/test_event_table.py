import math

import pytest
from PySide6.QtCore import Qt

from fdita_qt import formats
from fdita_qt.gui.panels.event_table import EventTable
from fdita_qt.model.laws import Exponential
from fdita_qt.shipped import SAMPLES
from tests.gui.conversation import cell, choose_in_cell, click_cell, finish_cell, type_in_cell

ID, LABEL, PROBABILITY, METHOD, TYPE, LAW, FIRST, SECOND = range(8)


@pytest.fixture
def panel(workspace, qtbot):
    workspace.open(formats.load(SAMPLES / "fire.fdita"))
    qtbot.addWidget(panel := EventTable(workspace))
    panel.resize(1100, 300)
    panel.show()
    return panel


def column(table, number):
    return [cell(table, place, number) for place in range(len(table.rows))]


def settle(qtbot, workspace):
    qtbot.waitUntil(lambda: workspace.numbers_are_current, timeout=30_000)
    qtbot.wait(1)


def test_numbers_are_sorted_and_never_stale(panel, workspace, qtbot):
    table = panel.table
    table.sort_by(PROBABILITY, descending=True)
    settle(qtbot, workspace)
    assert column(table, ID) == ["suppression", "ignition", "fire"]
    assert (cell(table, 2, PROBABILITY), cell(table, 2, METHOD)) == ("0.4387", "exact")
    workspace.set_time(1000.0)
    assert column(table, PROBABILITY) == ["…"] * 3
    settle(qtbot, workspace)
    assert column(table, ID) == ["ignition", "suppression", "fire"]
    assert float(cell(table, 1, PROBABILITY)) == pytest.approx(-math.expm1(-0.04), rel=1e-3)


def test_tab_goes_from_the_id_to_the_label(panel, workspace):
    type_in_cell(panel.table, 1, ID, "sprinkler", Qt.Key_Tab)
    finish_cell(panel.table, "<b>A & B</b>")
    assert workspace.tree.events["fire"].inputs == ("sprinkler", "ignition")
    assert workspace.tree.events["sprinkler"].label == "<b>A & B</b>"
    assert workspace.selection == ("sprinkler",)


def test_tab_passes_over_the_results(panel):
    type_in_cell(panel.table, 1, LABEL, "Sprinkler", Qt.Key_Tab)
    assert panel.table.currentIndex().column() == TYPE and panel.table.is_editing


def test_types_laws_and_values_are_edited(panel, workspace):
    assert panel.table.isColumnHidden(SECOND + 1)
    choose_in_cell(panel.table, 2, LAW, "Triangular")
    assert panel.table.columnWidth(SECOND + 1) > 40
    choose_in_cell(panel.table, 0, TYPE, "AND")
    choose_in_cell(panel.table, 1, LAW, "Exponential")
    type_in_cell(panel.table, 1, FIRST, "50 FIT")
    assert workspace.tree.events["fire"].kind == "and"
    assert workspace.tree.events["suppression"].law == Exponential(5e-8)


@pytest.mark.parametrize(("place", "text"), [(ID, "fire"), (SECOND, "-3"), (SECOND, "nonsense")])
def test_a_bad_entry_is_refused_with_its_reason(panel, workspace, qtbot, place, text):
    with qtbot.waitSignal(workspace.notice):
        type_in_cell(panel.table, 1, place, text)
    assert workspace.history.undo_name is None


def test_selection_goes_both_ways_through_a_filter(panel, workspace, qtbot):
    workspace.select(["ignition"])
    qtbot.keyClicks(panel.filter, "S S")
    qtbot.keyClicks(panel.filter, "OURCE")
    qtbot.wait(1)
    assert column(panel.table, ID) == ["ignition"] and len(panel.table.selected_rows()) == 1
    panel.filter.clear()
    qtbot.wait(1)
    click_cell(panel.table, 1, ID)
    assert workspace.selection == ("suppression",)
    qtbot.keyClick(panel.table, Qt.Key_Delete)
    qtbot.wait(1)
    assert column(panel.table, ID) == list(workspace.tree.events) == ["fire", "ignition"]


def test_a_hidden_table_catches_up_only_when_shown(panel, workspace, qtbot):
    panel.hide()
    workspace.edit("Delete", lambda tree: tree.with_events({"fire": None}))
    qtbot.wait(1)
    assert len(panel.table.rows) == 3
    panel.show()
    assert len(panel.table.rows) == 2
