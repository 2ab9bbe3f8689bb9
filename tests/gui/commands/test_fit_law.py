import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication
from scipy import stats

from fdita_qt.gui.commands.fit_law import FitDialog, fit_law
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Uniform
from tests.gui.conversation import click_cell
from tests.trees import gate, tree_of

PASTED = "Наработка, ч\tСостояние\n120,5\tотказ\n340\tотказ\n410\tотказ\n900\tработает\n"


@pytest.fixture
def dialog(qtbot, workspace):
    old = BasicEvent(Uniform(0, 5000), age=2000, label="Pump")
    workspace.open(tree_of(top=gate("or", "a b"), a=old, b=Exponential(1)))
    workspace.select(["a"])
    dialog = FitDialog(workspace)
    qtbot.addWidget(dialog)
    dialog.show()
    return dialog


def paste(qtbot, dialog, text):
    QGuiApplication.clipboard().setText(text)
    qtbot.keyClick(dialog.text, Qt.Key_A, Qt.ControlModifier)
    qtbot.keyClick(dialog.text, Qt.Key_V, Qt.ControlModifier)
    assert not dialog.apply.isEnabled()
    qtbot.waitUntil(lambda: bool(dialog.table.rows or dialog.error.text()), timeout=60_000)


def pick_and_set(qtbot, dialog, kind):
    click_cell(dialog.table, [row.member.family.kind for row in dialog.table.rows].index(kind), 0)
    qtbot.mouseClick(dialog.apply, Qt.LeftButton)


def test_the_chosen_law_is_set_in_one_undo_step(qtbot, dialog, workspace):
    before = workspace.tree
    paste(qtbot, dialog, PASTED)
    assert "Still running: 1" in dialog.summary.text()
    assert dialog.plot.series[0].y[-1] == 0.75
    pick_and_set(qtbot, dialog, "weibull")
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData([120.5, 340, 410], right=[900]), floc=0
    )
    event = workspace.tree.events["a"]
    assert (event.law.shape, event.law.scale) == pytest.approx((shape, scale), rel=1e-3)
    assert (event.label, event.age) == ("Pump", 2000)
    workspace.undo()
    assert workspace.tree == before


def test_an_error_marks_its_line_and_takes_the_old_fit_away(qtbot, dialog):
    paste(qtbot, dialog, PASTED)
    paste(qtbot, dialog, "10\n20\n<b>x</b>\n")
    assert dialog.error.text().startswith("Line 3: '<b>x</b>'")
    assert [mark.cursor.blockNumber() for mark in dialog.text.extraSelections()] == [2]
    assert (dialog.plot.series, dialog.apply.isEnabled()) == ((), False)


def test_a_law_that_the_event_cannot_take_keeps_the_dialog_open(qtbot, dialog, workspace):
    before = workspace.tree
    paste(qtbot, dialog, PASTED)
    pick_and_set(qtbot, dialog, "uniform")
    assert "survives to an age" in dialog.error.text()
    assert dialog.isVisible()
    assert workspace.tree is before


def test_typed_times_outlive_escape(qtbot, window):
    seen = []

    def type_and_escape():
        dialog = window.findChildren(FitDialog)[-1]
        seen.append(dialog.text.toPlainText())
        qtbot.keyClicks(dialog.text, "120")
        qtbot.keyClick(dialog.text, Qt.Key_Escape)

    for _ in range(2):
        QTimer.singleShot(0, type_and_escape)
        fit_law(window.workspace, window)
    assert seen == ["", "120"]
