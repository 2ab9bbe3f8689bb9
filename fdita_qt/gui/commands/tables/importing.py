"""Rows from a file or from the clipboard, into the open tree as one undo step."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from fdita_qt.formats.tables.cells import Sheet
from fdita_qt.formats.tables.files import READ_SUFFIXES, load_sheets, pasted_sheets
from fdita_qt.gui.commands.tables.folder import usual_folder
from fdita_qt.gui.commands.tables.import_dialog import ImportDialog
from fdita_qt.gui.dialogs import complain, wait_for
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.errors import CancelledError, FditaError
from fdita_qt.model.text import tr


def import_table(workspace: Workspace, window: QWidget) -> None:
    title, patterns = tr("Import event table"), " ".join(f"*{s}" for s in READ_SUFFIXES)
    name, _ = QFileDialog.getOpenFileName(
        window, title, str(usual_folder()), f"{tr('Tables')} ({patterns})"
    )
    if name:
        _offer(workspace, window, title, lambda: load_sheets(Path(name)))


def paste_rows(workspace: Workspace, window: QWidget) -> None:
    text = QGuiApplication.clipboard().text()
    _offer(workspace, window, tr("Paste table rows"), lambda: pasted_sheets(text))


def _offer(
    workspace: Workspace, window: QWidget, title: str, read: Callable[[], list[Sheet]]
) -> None:
    try:
        sheets = wait_for(window, tr("Reading the table…"), read, can_cancel=True)
    except CancelledError:
        return
    except FditaError as error:
        complain(window, str(error))
        return
    dialog = ImportDialog(window, title, sheets, workspace)
    if dialog.exec() and (preview := dialog.preview):
        workspace.edit(title, lambda _: preview.tree)
        workspace.notice.emit(preview.summary)
    dialog.deleteLater()
