"""The named parameters, and where each is used."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSplitter, QVBoxLayout, QWidget

from fdita_qt.editing import parameters as edits
from fdita_qt.editing.quantities import entry_text, parse_entry, unit_text
from fdita_qt.gui.dialogs import plain_label
from fdita_qt.gui.panels.refresher import Refresher
from fdita_qt.gui.widgets.editable_table import EditableTable, Editor
from fdita_qt.gui.widgets.table import Column, NumberColumn, Table
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.display import format_number
from fdita_qt.model.errors import Problem, TreeError
from fdita_qt.model.fields import Field
from fdita_qt.model.parameters import SPREADS, Parameter, Uncertainty
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension

_DIMENSIONS = {
    Dimension.NONE: phrase("Plain number"),
    Dimension.RATE: phrase("Rate"),
    Dimension.TIME: phrase("Time"),
    Dimension.LOG_TIME: phrase("Logarithm of a time"),
}


class ParameterTable(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._tree = workspace, workspace.tree
        self._names: list[str] = []
        self._uses: dict[str, list[edits.Use]] = {}
        self.table = EditableTable(self._columns(), tr("Parameters"))
        self.table.empty_text = tr(
            "A parameter is a number that several events share. "
            "Add one, then type its name in place of a number."
        )
        self.uses = Table(
            [
                Column(tr("Used by"), _user),
                Column(tr("Formula"), lambda use: use.formula, stretches=True),
            ],
            tr("Where the parameter is used"),
        )
        self.add_button, self.delete_button = QPushButton(tr("Add")), QPushButton(tr("Delete"))
        self._lay_out()
        self.add_button.clicked.connect(self._add)
        self.delete_button.clicked.connect(self._delete)
        self.table.delete_requested.connect(self._delete)
        self.table.rows_selected.connect(self._list_uses)
        self.uses.rows_selected.connect(self._go_to_use)
        Refresher(self, self._list, workspace.tree_changed)

    def _lay_out(self) -> None:
        bar, layout, halves = QHBoxLayout(), QVBoxLayout(self), QSplitter()
        bar.addWidget(self.add_button)
        bar.addWidget(self.delete_button)
        hint = tr("A value may be a formula on other parameters.")
        bar.addWidget(plain_label(hint, "quiet"), 1)
        halves.addWidget(self.table)
        halves.addWidget(self.uses)
        halves.setSizes([810, 190])
        layout.setContentsMargins(6, 4, 6, 4)
        layout.setSpacing(4)
        layout.addLayout(bar)
        layout.addWidget(halves, 1)
        self.setFocusProxy(self.table)

    def _columns(self) -> list[tuple[Column, Editor | None]]:
        one = self._parameter
        dimensions = {str(key): tr(label) for key, label in _DIMENSIONS.items()}
        laws = {"": tr("None")} | {kind: tr(label) for kind, (label, _) in SPREADS.items()}

        def law(row: int) -> str:
            uncertainty = one(row).uncertainty
            return uncertainty.kind if uncertainty else ""

        def spread(row: int) -> float | None:
            uncertainty = one(row).uncertainty
            return uncertainty.spread if uncertainty else None

        def by(edit: Callable[[Tree, str, str], Tree]) -> Callable[[int, str], Problem | None]:
            return partial(self._change, edit)

        return [
            (Column(tr("Name"), self._name), Editor(self._name, by(edits.rename_parameter))),
            (
                NumberColumn(tr("Value"), self._value, self._value_text),
                Editor(lambda row: entry_text(one(row).value), by(_set_value)),
            ),
            (
                Column(tr("Dimension"), lambda row: dimensions[one(row).dimension]),
                Editor(lambda row: str(one(row).dimension), by(_set_dimension), dimensions),
            ),
            (
                Column(tr("Label"), lambda row: one(row).label, stretches=True),
                Editor(lambda row: one(row).label, by(_set_label)),
            ),
            (
                Column(
                    tr("Uncertainty"),
                    lambda row: laws[law(row)],
                    meaning=tr("The distribution of the parameter; its value is the mean"),
                    is_muted=lambda row: not law(row),
                ),
                Editor(law, by(edits.set_distribution), laws),
            ),
            (
                NumberColumn(tr("Spread"), spread, lambda row: _spread_text(one(row))),
                Editor(lambda row: entry_text(spread(row)) or None, by(_set_spread)),
            ),
            (NumberColumn(tr("Uses"), lambda row: len(self._uses[self._name(row)])), None),
        ]

    def _name(self, row: int) -> str:
        return self._names[row]

    def _parameter(self, row: int) -> Parameter:
        return self._tree.parameters[self._name(row)]

    def _value(self, row: int) -> float:
        return self._tree.parameter_values[self._name(row)]

    def _value_text(self, row: int) -> str:
        parameter = self._parameter(row)
        unit = unit_text(parameter.dimension, self._tree.time_unit)
        number = f"{format_number(self._value(row))} {unit}".strip()
        return f"{parameter.value} = {number}" if isinstance(parameter.value, str) else number

    def _change(
        self, edit: Callable[[Tree, str, str], Tree], row: int, text: str
    ) -> Problem | None:
        name = self._name(row)
        problem = self._workspace.edit(tr("Edit parameter"), lambda tree: edit(tree, name, text))
        self._list()  # now, because Tab opens the next cell at once
        return problem

    def _add(self) -> None:
        self._workspace.edit(tr("Add parameter"), edits.add_parameter)
        self._list()
        self.table.edit_cell(self.table.rows.index(len(self._names) - 1), 0)

    def _delete(self) -> None:
        if names := [self._name(row) for row in self.table.selected_rows()]:
            self._workspace.edit(
                tr("Delete parameter"), lambda tree: edits.delete_parameters(tree, names)
            )

    def _list(self) -> None:
        old, self._tree = self._names, self._workspace.tree
        self._names, self._uses = list(self._tree.parameters), edits.find_uses(self._tree)
        self.table.follow_names(old, self._names)
        self._list_uses()

    def _list_uses(self) -> None:
        rows = self.table.selected_rows()
        self.delete_button.setEnabled(bool(rows))
        self.uses.empty_text = (
            tr("It is not used yet.") if rows else tr("Select a parameter to see its uses.")
        )
        self.uses.set_rows([use for row in rows for use in self._uses[self._name(row)]])

    def _go_to_use(self) -> None:
        for use in self.uses.selected_rows()[:1]:
            if use.owner == "event":
                self._workspace.reveal(use.name, use.field)
            elif use.owner == "group":
                self._workspace.select(self._tree.common_causes[use.name].members)
            else:
                self.table.selectRow(self.table.rows.index(self._names.index(use.name)))


def _user(use: edits.Use) -> str:
    if use.owner == "group":
        return tr("Group {name}", name=use.name)
    return use.name if use.owner == "event" else tr("Parameter {name}", name=use.name)


def _spread_text(parameter: Parameter) -> str:
    if not (uncertainty := parameter.uncertainty):
        return ""
    return f"{tr(SPREADS[uncertainty.kind][1].label)}: {format_number(uncertainty.spread)}"


def _set_value(tree: Tree, name: str, text: str) -> Tree:
    field = Field("value", phrase("Value"), tree.parameters[name].dimension, low=-math.inf)
    return edits.change_parameter(tree, name, value=parse_entry(text, field, tree.time_unit))


def _set_dimension(tree: Tree, name: str, dimension: str) -> Tree:
    return edits.change_parameter(tree, name, dimension=Dimension(dimension))


def _set_label(tree: Tree, name: str, label: str) -> Tree:
    return edits.change_parameter(tree, name, label=label)


def _set_spread(tree: Tree, name: str, text: str) -> Tree:
    if not (old := tree.parameters[name].uncertainty):
        return tree
    spread = parse_entry(text, SPREADS[old.kind][1], tree.time_unit)
    if isinstance(spread, str):
        raise TreeError(tr("'{text}' is not a number.", text=text))
    return edits.change_parameter(tree, name, uncertainty=Uncertainty(old.kind, spread))
