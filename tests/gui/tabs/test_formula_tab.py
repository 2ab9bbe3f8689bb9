from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from fdita_qt.formats import load
from fdita_qt.gui.tabs.formula import FormulaTab
from fdita_qt.gui.tabs.formula.typeset import Mathematics
from fdita_qt.shipped import SAMPLES


def test_the_fire_formula_is_typeset_and_copied(qtbot, workspace):
    workspace.open(load(SAMPLES / "fire.fdita"))
    tab = FormulaTab(workspace)
    qtbot.addWidget(tab)
    tab.symbols.setChecked(True)
    tab.show()
    assert not tab.copy_text.isEnabled()
    qtbot.waitUntil(tab.copy_text.isEnabled, timeout=120_000)

    shown = {line.accessibleName(): line for line in tab.findChildren(Mathematics)}
    assert "eta_1 = 5000" in shown
    assert shown["F_y = ∫₀ᵗ F_1 dF_2"].sizeHint().width() > 60
    qtbot.mouseClick(tab.copy_latex, Qt.MouseButton.LeftButton)
    assert r"\int_0^t F_{1} \, dF_{2}" in QGuiApplication.clipboard().text()
    qtbot.mouseClick(tab.copy_text, Qt.MouseButton.LeftButton)
    assert "erf(t/eta_1)" in QGuiApplication.clipboard().text()
