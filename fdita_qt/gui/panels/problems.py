"""What the tree still lacks, and what its reader should know."""

from typing import NamedTuple

from fdita_qt.gui.panels.refresher import Refresher
from fdita_qt.gui.widgets.table import Column, Table
from fdita_qt.gui.workspace import Workspace
from fdita_qt.model.errors import AnalysisError, Problem
from fdita_qt.model.text import phrase, tr


class Finding(NamedTuple):
    kind: str  # a phrase
    problem: Problem


def findings(workspace: Workspace) -> list[Finding]:
    tree = workspace.tree
    found = [Finding(phrase("Unfinished"), problem) for problem in workspace.problems]
    outcome = workspace.numbers.get(tree.top or "") if workspace.numbers_are_current else None
    if isinstance(outcome, AnalysisError):
        found.append(Finding(phrase("No result"), Problem(str(outcome), tree.top)))
    return found + [Finding(phrase("Import"), Problem(warning)) for warning in tree.warnings]


class ProblemList(Table):
    """A click, or Enter, goes to the node and puts the cursor in the field."""

    def __init__(self, workspace: Workspace) -> None:
        columns = [
            Column(tr("Kind"), lambda finding: tr(finding.kind)),
            Column(tr("Event"), lambda finding: finding.problem.event or ""),
            Column(tr("Problem"), lambda finding: finding.problem.message, stretches=True),
        ]
        super().__init__(columns, tr("Problems"))
        self._workspace = workspace
        self._listed: list[Finding] = []
        self.empty_text = tr("No problems.")
        self.setFrameShape(Table.Shape.NoFrame)
        self.clicked.connect(self.activated)
        self.row_activated.connect(self._go_to)
        Refresher(self, self._list, workspace.tree_changed, workspace.numbers_changed)

    def _list(self) -> None:
        if (found := findings(self._workspace)) != self._listed:
            self._listed = found
            self.set_rows(found)

    def _go_to(self, finding: Finding) -> None:
        if finding.problem.event or finding.problem.field:
            self._workspace.reveal(finding.problem.event or "", finding.problem.field)
