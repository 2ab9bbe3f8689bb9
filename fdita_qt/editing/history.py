"""Undo and redo. Trees are immutable and share their events, so a step is just the tree before."""

import copy
from collections.abc import Hashable
from dataclasses import dataclass

from fdita_qt.model.tree import Tree

MOST_STEPS = 1000


@dataclass(frozen=True)
class _Step:
    name: str
    tree: Tree
    selection: tuple[str, ...]


def _lean(tree: Tree) -> Tree:
    """Without its graph, which on a large tree is megabytes a step."""
    return copy.copy(tree)


class History:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._undo: list[_Step] = []
        self._redo: list[_Step] = []
        self._gesture: Hashable = None

    @property
    def undo_name(self) -> str | None:
        return self._undo[-1].name if self._undo else None

    @property
    def redo_name(self) -> str | None:
        return self._redo[-1].name if self._redo else None

    def record(
        self, name: str, tree: Tree, selection: tuple[str, ...], gesture: Hashable = None
    ) -> None:
        """Make `tree` current. Edits in a row with the same `gesture` are one step."""
        if gesture is None or gesture != self._gesture:
            self._undo.append(_Step(name, _lean(self.tree), selection))
            del self._undo[:-MOST_STEPS]
        self._redo.clear()
        self.tree, self._gesture = tree, gesture

    def undo(self, selection: tuple[str, ...]) -> tuple[str, ...]:
        """Step back, and return what was selected then."""
        return self._move(self._undo, self._redo, selection)

    def redo(self, selection: tuple[str, ...]) -> tuple[str, ...]:
        return self._move(self._redo, self._undo, selection)

    def _move(
        self, source: list[_Step], target: list[_Step], selection: tuple[str, ...]
    ) -> tuple[str, ...]:
        if not source:
            return selection
        step = source.pop()
        target.append(_Step(step.name, _lean(self.tree), selection))
        self.tree, self._gesture = step.tree, None
        return step.selection
