import math

import pytest
from PySide6.QtCore import Qt

from fdita_qt.gui.tabs.blocks import BlocksTab
from fdita_qt.gui.tabs.blocks.steps import typed_lives
from fdita_qt.model.errors import TreeError

TYPED = "[(t1 | t2 | t3) & t4 & (t6 or t7)] | t5"


@pytest.fixture
def tab(qtbot, workspace):
    tab = BlocksTab(workspace)
    qtbot.addWidget(tab)
    tab.resize(1200, 300)
    tab.show()
    return tab


def build(qtbot, tab):
    qtbot.keyClicks(tab.function, TYPED)
    qtbot.keyClick(tab.function, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: tab.body.isVisible() and tab.body.isEnabled(), timeout=60_000)


def test_a_typed_function_and_its_lives_give_nine(qtbot, tab, workspace):
    build(qtbot, tab)
    assert tab.function.text() == "[(t1 ∨ t2 ∨ t3) ∧ t4 ∧ (t6 ∨ t7)] ∨ t5"
    qtbot.keyClicks(tab.steps.entry, "5, 9, 7, 11, 4, 10, 8")
    assert tab.steps.verdict.text() == "The system lives 9: block t2 decides."
    table = tab.steps.table
    second_step = table.visualRect(table.model().index(1, 0)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=second_step)
    assert tab.drawing.deciding == ["t6"]
    qtbot.mouseClick(
        tab.drawing, Qt.MouseButton.LeftButton, pos=tab.drawing.centre_of("t4").toPoint()
    )
    assert workspace.highlighted == {"t4"}
    workspace.undo()
    assert not workspace.tree.events


def test_drawn_lives_follow_the_function(qtbot, tab):
    build(qtbot, tab)
    qtbot.mouseClick(tab.steps.draw_button, Qt.MouseButton.LeftButton)
    t1, t2, t3, t4, t5, t6, t7 = map(float, tab.steps.entry.text().split(","))
    assert tab.steps.table.rows[-1].life == max(min(max(t1, t2, t3), t4, max(t6, t7)), t5)


def test_a_mistake_is_selected_and_nothing_changes(qtbot, tab, workspace):
    qtbot.keyClicks(tab.function, "a & (b | c]")
    qtbot.mouseClick(tab.build, Qt.MouseButton.LeftButton)
    assert tab.error.text().startswith("Position 11")
    assert tab.function.selectedText() == "]"
    assert not workspace.tree.events


@pytest.mark.parametrize("text", ["0.5,2,inf", "0,5 2 ∞", "0,5; 2; inf", "0,5, 2, inf"])
def test_lives_as_people_type_them(text):
    assert typed_lives(text, ["a", "b", "c"]) == {"a": 0.5, "b": 2, "c": math.inf}


def test_too_few_lives_name_the_blocks():
    with pytest.raises(TreeError, match="a, b, c"):
        typed_lives("1 2", ["a", "b", "c"])
