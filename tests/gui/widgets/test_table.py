import math

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication, QTextDocument

from fdita_qt.gui.widgets.table import Column, NumberColumn, Table, plain_tooltip

ROWS = [("e10", 2e-3), ("E9", None), ("=1+1", 1 / 3), ("a\tb", 10.0), ("e1", math.nan)]


@pytest.fixture
def table(qtbot):
    table = Table([Column("Id", lambda row: row[0]), NumberColumn("P", lambda row: row[1])])
    qtbot.addWidget(table)
    table.set_rows(ROWS)
    table.show()
    return table


def click_header(qtbot, table, column):
    header = table.horizontalHeader()
    place = QPoint(header.sectionViewportPosition(column) + 15, 5)
    qtbot.mouseClick(header.viewport(), Qt.LeftButton, pos=place)


def ids(table):
    return [row[0] for row in table.rows]


def test_numbers_sort_as_numbers_with_the_unknown_last(qtbot, table):
    click_header(qtbot, table, 1)
    assert ids(table) == ["e10", "=1+1", "a\tb", "E9", "e1"]
    click_header(qtbot, table, 1)
    assert ids(table) == ["a\tb", "=1+1", "e10", "E9", "e1"]
    click_header(qtbot, table, 1)
    assert ids(table) == [row[0] for row in ROWS]


def test_text_sorts_naturally_and_keeps_the_selection(qtbot, table):
    table.selectRow(0)
    click_header(qtbot, table, 0)
    assert ids(table)[2:] == ["e1", "E9", "e10"]
    assert table.selected_rows() == [ROWS[0]]


def test_copy_has_all_digits_and_no_live_formula(qtbot, table):
    table.select_places([2, 3])
    qtbot.keyClick(table, Qt.Key_C, Qt.ControlModifier)
    expected = 'Id\tP\n\'=1+1\t0.3333333333333333\n"a\tb"\t10.0\n'
    assert QGuiApplication.clipboard().text() == expected


def test_a_tooltip_shows_markup_as_typed(qapp):
    document = QTextDocument()
    document.setHtml(plain_tooltip("<b>A & B</b>"))
    assert document.toPlainText() == "<b>A & B</b>"


def test_only_rows_in_view_are_asked_for(qtbot):
    asked = set()
    table = Table([NumberColumn("N", lambda row: asked.add(row) or row)])
    qtbot.addWidget(table)
    table.set_rows(range(100_000))
    table.show()
    table.selectAll()
    table.grab()
    assert 0 < len(asked) < 200
    assert len(table.selected_rows()) == 100_000
