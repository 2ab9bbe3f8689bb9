"""A whole tree as a table in XLSX."""

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.tables.exporting import event_rows
from fdita_qt.formats.tables.files import read, table_bytes
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

__all__ = ["read", "write"]


def write(tree: Tree, notes: Notes) -> bytes:
    return table_bytes(".xlsx", {tr("Events"): event_rows(tree, notes)})
