from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from fdita_qt.editing.drawing import Form
from fdita_qt.formats import native
from fdita_qt.model.laws import Exponential, Probability
from fdita_qt.model.parameters import Parameter
from tests.editing.shapes import bushy, chain, plant
from tests.gui.canvas.hands import LEFT, NO_KEY


def test_arrows_move_along_the_tree(hands):
    hands.open(plant())
    visited = []
    for key in ("Down", "Down", "Right", "Down", "Right", "Right", "Up", "Left", "Home"):
        hands.press(key)
        visited.append(hands.diagram.current.spot)
    assert visited == [
        (None, "top"), ("top", "a"), ("top", "g"), ("g", "b"), ("g", "c"), ("h", "c"),
        ("top", "h"), ("top", "g"), (None, "top"),
    ]  # fmt: skip


def test_type_order_and_gate_above(hands):
    hands.open(plant())
    hands.press("Home", "Shift+P", "Down", "Ctrl+Right", "Ctrl+Right", "Ctrl+Right")
    assert hands.tree.events["top"].kind == "pand"
    assert hands.inputs("top") == ["g", "h", "a"]
    hands.press("Home", "Shift+G")
    hands.fill("higher")
    assert (hands.tree.top, hands.tree.events["higher"].kind) == ("higher", "and")
    hands.press("Down", "D")
    assert hands.tree.roots() == ["top", "higher"]
    hands.press("T")
    assert hands.tree.top == "top"


@pytest.mark.parametrize(
    ("typed", "law"),
    [
        ("0,876 per year", Exponential(1e-4)),
        ("p=0.25", Probability(0.25)),
        ("2*base", Exponential(4e-6)),
    ],
)
def test_the_editor_takes_units_probabilities_and_formulas(hands, typed, law):
    hands.open(replace(plant(), parameters={"base": Parameter(2e-6)}))
    hands.press("Home", "E")
    hands.fill("new", typed, "A label")
    assert (hands.tree.events["new"].law, hands.tree.events["new"].label) == (law, "A label")
    assert hands.workspace.selection == ("new",)


def test_a_fault_keeps_the_editor_open_and_loses_nothing(hands):
    hands.open(plant())
    hands.press("Home", "E")
    hands.fill("a", "-1", "Kept")
    assert "already" in hands.surface.editor.fault.text()
    hands.fill("mended")
    assert "0 or more" in hands.surface.editor.fault.text()
    hands.fill("1e-3")
    assert hands.surface.editor is None
    event = hands.tree.events["mended"]
    assert (event.law, event.label) == (Exponential(1e-3), "Kept")
    hands.workspace.undo()
    assert hands.tree == plant()


def test_escape_drops_typing_and_a_click_elsewhere_keeps_it(hands):
    hands.open(plant())
    hands.press("Home", "F2", "Q", "Esc")
    assert hands.tree == plant()
    QTest.mouseDClick(hands.surface, LEFT, NO_KEY, hands.at("d"))
    hands.press("Q")
    hands.click(QPoint(5, 5))
    assert hands.inputs("h") == ["c", "q"]


def test_paste_asks_which_kind_and_the_two_give_different_numbers(hands, qtbot):
    hands.press("A", "Return", "O", "Return", "E")
    hands.fill("a", "p=0.1")
    hands.press("Ctrl+C", "Home", "Ctrl+V", "Return")
    assert hands.inputs("G1") == ["G2", "a"]
    assert hands.settled(qtbot, "G1") == pytest.approx(0.1, rel=1e-12)
    hands.workspace.undo()
    hands.canvas.activateWindow()  # offscreen, a closed menu keeps the focus
    qtbot.waitUntil(hands.surface.hasFocus)
    hands.press("Home", "Ctrl+V", "Down", "Return")
    assert hands.inputs("G1") == ["G2", "a_2"]
    assert hands.settled(qtbot, "G1") == pytest.approx(0.01, rel=1e-12)


def test_cut_and_paste_into_another_document(hands):
    hands.open(plant())
    hands.click(hands.at("g"))
    hands.press("Ctrl+X")
    assert "b" not in hands.tree.events and "c" in hands.tree.events
    hands.open(replace(bushy(1), time_unit="day"))
    hands.press("Home", "Ctrl+V")
    assert hands.inputs("n0")[-1] == "g" and hands.inputs("g") == ["b", "c"]
    assert hands.tree.events["b"].law == Exponential(24e-5)


@pytest.mark.parametrize(
    "text",
    ["", "a shopping list", '{"format": "fdita-tree"', '{"format": "fdita-tree", "version": 1}',
     '{"format": "fdita-tree", "version": 1, "events": {"x": {"gate": "or", "inputs": ["x"]}}}'],
)  # fmt: skip
def test_a_bad_clipboard_is_explained(hands, text):
    hands.open(plant())
    QGuiApplication.clipboard().setText(text)
    hands.press("Home", "Ctrl+V")
    assert "clipboard" in hands.surface.refusal[0]
    assert hands.tree == plant()


def test_a_collapsed_branch_opens_when_something_in_it_is_revealed(hands):
    hands.open(plant())
    hands.click(hands.at("g"))
    hands.press("C")
    assert "b" not in hands.diagram.drawing.home
    hands.workspace.reveal("b")
    assert hands.diagram.current.spot == ("g", "b")


def test_a_branch_goes_to_its_own_page_and_back(hands):
    hands.open(plant())
    hands.click(hands.at("h"))
    hands.press("B")
    assert hands.node("h").form is Form.TRANSFER and hands.canvas.page_bar.isVisible()
    QTest.mouseDClick(hands.surface, LEFT, NO_KEY, hands.at("h"))
    assert [node.name for node in hands.diagram.sheet.nodes] == ["h", "c", "d"]
    hands.drop("basic", QPoint(100, 100))
    hands.fill("loose")
    assert hands.node("loose").page == "h"
    hands.click(hands.at("h"))
    hands.press("F2")
    hands.fill("renamed")
    assert hands.diagram.sheet.page.head == "renamed"
    hands.press("Up")
    assert hands.diagram.current.spot == ("top", "renamed")
    hands.press("B")
    assert list(hands.diagram.drawing.pages) == [None]
    assert hands.diagram.drawing.home.keys() == hands.tree.events.keys()


def test_a_large_tree_opens_in_pages_without_being_changed(hands):
    tree = bushy(60)
    hands.open(tree)
    pages = list(hands.diagram.drawing.pages)
    assert len(pages) > 5 and hands.tree is tree
    hands.press("PgDown")
    assert hands.diagram.sheet.page.number == 2
    hands.workspace.reveal("n170")
    assert hands.view.area.contains(hands.node("n170").x, hands.node("n170").y)
    hands.press("Return", "Return")
    assert list(hands.diagram.drawing.pages) == pages
    hands.open(native.read(native.write(hands.tree)))
    assert list(hands.diagram.drawing.pages) == pages


def test_a_tree_3000_deep(hands):
    hands.open(chain(3000))
    hands.canvas.named_actions["one_sheet"].trigger()
    assert len(hands.diagram.sheet.nodes) == 6001
    hands.surface.grab()
    hands.press("Ctrl+A", "Ctrl+C", "Del")
    assert not hands.tree.events
