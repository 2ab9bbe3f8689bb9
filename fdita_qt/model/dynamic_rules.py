"""Structures of spares, dependencies and restrictions that have no meaning."""

from collections.abc import Iterator

from fdita_qt.model.errors import Problem
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def dynamic_problems(tree: Tree) -> Iterator[Problem]:
    for name in tree.constraints:
        gate = tree.events[name]
        assert isinstance(gate, Gate)
        for parent in tree.parents(name):
            message = tr(
                "Its input '{name}' has no output: it acts without being an input.", name=name
            )
            yield Problem(message, parent, "inputs")
        if gate.family is Family.DEPENDENCY:
            for dependent in gate.inputs[1:]:
                if not isinstance(tree.events[dependent], BasicEvent):
                    message = tr("Its dependent '{name}' must be a basic event.", name=dependent)
                    yield Problem(message, name, "inputs")
