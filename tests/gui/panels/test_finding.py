"""The outline, the search box and the list of problems."""

import pytest
from PySide6.QtCore import QPoint, Qt

from fdita_qt.gui.panels.outline import Outline, outline_lines
from fdita_qt.gui.panels.search import SearchBox
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.tree import Tree
from tests.gui.conversation import click_cell, press

TREE = Tree(
    events={
        "top": Gate("or", ("pumps", "valve")),
        "pumps": Gate("and", ("pump1", "pump")),
        "pump1": BasicEvent(label="Main PUMP stops"),
        "pump": BasicEvent(),
        "valve": BasicEvent(label="Valve of the pump"),
    },
    top="top",
)


@pytest.fixture
def outline(workspace, qtbot):
    qtbot.addWidget(outline := Outline(workspace))
    workspace.open(TREE)
    outline.show()
    return outline


def names(outline):
    return [line.name for line in outline.rows]


def test_a_deep_shared_graph_is_never_unfolded():
    gates = {f"g{n}": Gate("or", (f"g{n + 1}",) * 2) for n in range(3000)}
    tree = Tree(events={**gates, "g3000": BasicEvent()}, top="g0")
    assert len(outline_lines(tree, tree.events)) == 1 + 2 * 3000


def test_the_outline_opens_by_mouse_and_keys(outline, workspace, qtbot):
    assert names(outline) == ["top", "pumps", "valve"]
    arrow = QPoint(outline.indent(outline.rows[1]) + 8, outline.rowViewportPosition(1) + 8)
    qtbot.mouseClick(outline.viewport(), Qt.LeftButton, pos=arrow)
    assert names(outline) == ["top", "pumps", "pump1", "pump", "valve"]
    click_cell(outline, 3, 0)
    assert workspace.selection == ("pump",)
    qtbot.keyClick(outline, Qt.Key_Left)
    assert workspace.selection == ("pumps",)
    qtbot.keyClick(outline, Qt.Key_Left)
    assert names(outline) == ["top", "pumps", "valve"]


def test_the_outline_opens_down_to_the_selection(outline, workspace, qtbot):
    workspace.select(["pump1"])
    qtbot.wait(1)
    assert [line.name for line in outline.selected_rows()] == ["pump1"]


def test_search_marks_matches_and_enter_visits_each(workspace, qtbot):
    workspace.open(TREE)
    qtbot.addWidget(box := SearchBox(workspace))
    box.show()
    qtbot.keyClicks(box, "Pump")
    assert workspace.highlighted == {"pump", "pumps", "pump1", "valve"}
    visited = []
    for _ in range(5):
        qtbot.keyClick(box, Qt.Key_Return)
        visited += workspace.selection
    assert visited == ["pump", "pumps", "pump1", "valve", "pump"]
    qtbot.keyClick(box, Qt.Key_Escape)
    assert not workspace.highlighted


def test_a_match_is_picked_from_the_list(window, qtbot):
    window.workspace.open(TREE)
    press(window, "Ctrl+F")
    qtbot.keyClicks(window.search, "stops main")
    for key in (Qt.Key_Down, Qt.Key_Return):
        qtbot.keyClick(window.search.choices.popup(), key)
    assert window.workspace.selection == ("pump1",)


def test_a_click_on_a_problem_goes_to_the_node_and_the_field(window):
    window.workspace.open(TREE)
    window.side_docks[1].hide()
    assert window.drawer.tab_actions["Problems"].text() == "Problems (3)"
    click_cell(window.drawer.open_tab("Problems"), 2, 2)
    assert window.workspace.selection == ("valve",)
    assert window.properties.isVisible() and window.properties.isAncestorOf(window.focusWidget())
