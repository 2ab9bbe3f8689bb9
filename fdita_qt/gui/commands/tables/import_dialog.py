"""The columns of a table on the left, and what importing it would change on the right."""

from dataclasses import dataclass

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QSpinBox,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from fdita_qt.formats.tables.cells import Sheet
from fdita_qt.formats.tables.exporting import Change, changes
from fdita_qt.formats.tables.importing import TableError, imported
from fdita_qt.formats.tables.matching import (
    Matching,
    best_sheet,
    guess_matching,
    likeliest_header_row,
)
from fdita_qt.gui.calculator import Calculator
from fdita_qt.gui.commands.tables.columns import ColumnTable
from fdita_qt.gui.dialogs import plain_label
from fdita_qt.gui.widgets.note import Note
from fdita_qt.gui.widgets.table import Column, Table
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.errors import FditaError
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

_JOB = "table import"
_LONGEST_WARNING = 400


@dataclass(frozen=True)
class Preview:
    tree: Tree
    changes: list[Change]
    summary: str
    warnings: tuple[str, ...]


def _preview(sheet: Sheet, matching: Matching, old: Tree, replaces: bool) -> Preview:
    base = Tree(
        title=old.title,
        description=old.description,
        time_unit=old.time_unit,
        mission_time=old.mission_time,
    )
    base = base if replaces else old
    new, warnings = imported(sheet, matching, base)
    added = len(new.events) - len(base.events)
    changed = sum(event is not new.events[name] for name, event in base.events.items())
    summary = tr("New events: {added}. Changed events: {changed}.", added=added, changed=changed)
    if replaces:
        summary = tr("All present events are replaced. New events: {added}.", added=added)
    return Preview(new, list(changes(base, new)), summary, warnings)


class ImportDialog(QDialog):
    """`preview` is None while the table has faults, or while it is being worked out."""

    def __init__(
        self, parent: QWidget, title: str, sheets: list[Sheet], workspace: Workspace
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.preview: Preview | None = None
        self._sheets, self._workspace = sheets, workspace
        self._calculator = Calculator(self)  # of its own, so that no long analysis holds it up
        self.sheet_box, self.header_row = QComboBox(), QSpinBox()
        self.replaces = QCheckBox(tr("Replace the whole tree"))
        self.columns, self.faults = ColumnTable(), QListWidget()
        self.changes = Table(
            [
                Column(tr("Event"), lambda change: change.event),
                Column(tr("Change"), lambda change: change.what),
                Column(tr("Was"), lambda change: change.old, is_muted=lambda _: True),
                Column(tr("Becomes"), lambda change: change.new, stretches=True),
            ],
            tr("Changes"),
        )
        self.summary, self.warnings, self.refusal = Note("text"), Note("warning"), Note("error")
        self._outcome = QStackedWidget()
        self._lay_out()
        self.sheet_box.addItems([sheet.name for sheet in sheets])
        self.sheet_box.setCurrentIndex(sheets.index(best_sheet(sheets)))
        self.sheet_box.currentIndexChanged.connect(self._show_sheet)
        self.header_row.valueChanged.connect(self._match)
        self.columns.matched_by_hand.connect(self._work_out)
        self.replaces.toggled.connect(self._work_out)
        self._show_sheet()

    def _lay_out(self) -> None:
        self.faults.setWordWrap(True)
        self.faults.setSpacing(3)
        self.faults.setAccessibleName(tr("Faults of the table"))
        self._outcome.addWidget(self.changes)
        self._outcome.addWidget(self.faults)
        halves = QSplitter(childrenCollapsible=False)
        halves.addWidget(_titled(tr("What each column means"), self.columns))
        halves.addWidget(_titled(tr("What will change"), self._outcome))
        halves.setSizes([560, 560])
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.import_button = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.import_button.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        bottom, layout = QHBoxLayout(), QVBoxLayout(self)
        bottom.addWidget(self.summary, 1)
        bottom.addWidget(self.refusal, 1)
        bottom.addWidget(buttons)
        layout.addLayout(self._top_bar())
        layout.addWidget(halves, 1)
        layout.addWidget(self.warnings)
        layout.addLayout(bottom)
        self.resize(1160, 540)

    def _top_bar(self) -> QHBoxLayout:
        bar = QHBoxLayout()
        self.header_row.setSpecialValueText(tr("none"))
        self.header_row.setKeyboardTracking(False)
        fields: list[tuple[str, QWidget]] = [(tr("Header row"), self.header_row)]
        if len(self._sheets) > 1:
            fields.insert(0, (tr("Sheet"), self.sheet_box))
        for text, field in fields:
            label = plain_label(text)
            label.setBuddy(field)
            field.setAccessibleName(text)
            bar.addWidget(label)
            bar.addWidget(field)
            bar.addSpacing(16)
        bar.addStretch()
        if self._workspace.tree.events:
            self.replaces.setToolTip(
                tr("Otherwise events are updated by id, and new ones are added.")
            )
            bar.addWidget(self.replaces)
        return bar

    @property
    def _sheet(self) -> Sheet:
        return self._sheets[self.sheet_box.currentIndex()]

    def _show_sheet(self) -> None:
        self.header_row.blockSignals(True)
        self.header_row.setRange(0, len(self._sheet.rows))
        self.header_row.setValue(likeliest_header_row(self._sheet))
        self.header_row.blockSignals(False)
        self._match()

    def _match(self) -> None:
        self.columns.show_sheet(self._sheet, guess_matching(self._sheet, self.header_row.value()))
        self._work_out()

    def _work_out(self) -> None:
        given = (
            self._sheet,
            self.columns.matching,
            self._workspace.tree,
            self.replaces.isChecked(),
        )
        self._show(None, tr("Reading the table…"))
        self._calculator.submit(_JOB, lambda _: _preview(*given), self._show, self._show_faults)

    def _show(self, preview: Preview | None, waiting: str = "") -> None:
        self.preview = preview
        self.changes.empty_text = waiting or tr("The table changes nothing.")
        self.changes.set_rows(preview.changes if preview else [])
        self._outcome.setCurrentWidget(self.changes)
        self.import_button.setEnabled(bool(preview and preview.changes))
        self.summary.say(preview.summary if preview else waiting)
        self.warnings.say_briefly("\n".join(preview.warnings if preview else ()), _LONGEST_WARNING)
        self.refusal.say("")

    def _show_faults(self, error: FditaError) -> None:
        self._show(None)
        self.faults.clear()
        self.faults.addItems(error.faults if isinstance(error, TableError) else [str(error)])
        self._outcome.setCurrentWidget(self.faults)
        self.refusal.say(
            tr("Nothing can be imported yet. Match the columns, or correct the table.")
        )

    def done(self, result: int) -> None:
        self._calculator.close()
        super().done(result)


def _titled(title: str, body: QWidget) -> QWidget:
    pane = QWidget()
    layout = QVBoxLayout(pane)
    layout.setContentsMargins(0, 4, 0, 0)
    layout.addWidget(plain_label(title, "quiet"))
    layout.addWidget(body, 1)
    return pane
