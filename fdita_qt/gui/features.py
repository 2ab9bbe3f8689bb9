"""The analysis tabs and the dialog commands. Each is imported when it is first used."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from fdita_qt.model.text import phrase


@dataclass(frozen=True)
class Feature:
    """`target` is `module:name` under `fdita_qt.gui`.

    A tab is a widget made as `name(workspace)`. A command is called as `name(workspace, window)`,
    from the menu `file` or `model`.
    """

    title: str
    target: str
    menu: str = ""

    def load(self) -> Callable[..., Any]:
        module, name = self.target.split(":")
        return getattr(import_module(f"fdita_qt.gui.{module}"), name)


TABS = (
    Feature(phrase("Cut sets"), "tabs.cut_sets:CutSetsTab"),
    Feature(phrase("Importance"), "tabs.importance:ImportanceTab"),
    Feature(phrase("Trials"), "tabs.trials:TrialsTab"),
    Feature(phrase("Formula"), "tabs.formula:FormulaTab"),
    Feature(phrase("Block diagram"), "tabs.blocks:BlocksTab"),
    Feature(phrase("Overlap"), "tabs.overlap:OverlapTab"),
    Feature(phrase("Sweep"), "tabs.sweep:SweepTab"),
    Feature(phrase("Coincidence"), "tabs.coincidence:CoincidenceTab"),
    Feature(phrase("Uncertainty"), "tabs.uncertainty:UncertaintyTab"),
)
COMMANDS = (
    Feature(phrase("Import event table…"), "commands.tables:import_table", "file"),
    Feature(phrase("Export results…"), "commands.tables:export_results", "file"),
    Feature(phrase("Report…"), "commands.report:make_report", "file"),
    Feature(phrase("Common-cause groups…"), "commands.common_causes:edit_groups", "model"),
    Feature(phrase("Fit a law to failure times…"), "commands.fit_law:fit_law", "model"),
    Feature(phrase("Paste table rows…"), "commands.tables:paste_rows", "model"),
)
