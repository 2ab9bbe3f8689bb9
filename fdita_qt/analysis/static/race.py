"""Building one module's diagram. No order of variables suits every tree, so several race."""

from typing import NamedTuple

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.static import store
from fdita_qt.analysis.static.circuit import Circuit, Ints, Table
from fdita_qt.analysis.static.nodes import DONE, FULL, WORK, WORK_LIMIT, run_pairs
from fdita_qt.analysis.static.ordering import RULES, schedule
from fdita_qt.model.text import tr

_FIRST_TURN = 1 << 14
_LONGEST_TURN = 1 << 20


class Diagram(NamedTuple):
    """Rows (level, high, low) from the lowest level up, each level's leaf, and the outputs."""

    rows: Table
    leaves: Ints
    outputs: Ints

    @property
    def nbytes(self) -> int:
        return self.rows.nbytes


class _Runner:
    def __init__(self, module: Circuit, rule: int, control: Control) -> None:
        self._leaves, self._pairs, self._outputs = schedule(*module, rule)
        self._results = np.zeros(1 + len(self._leaves) + len(self._pairs) // 2, np.int64)
        self.store = store.Store(len(self._leaves), control)

    @property
    def work(self) -> int:
        return int(self.store.state[WORK])

    @property
    def share_done(self) -> float:
        return max(0, int(self.store.state[DONE]) - len(self._leaves)) / (len(self._pairs) / 2 + 1)

    def take_turn(self) -> int:
        self.store.state[WORK_LIMIT] = self.work + min(
            max(self.work // 4, _FIRST_TURN), _LONGEST_TURN
        )
        return run_pairs(*self.store.tables, self._pairs, self._results)

    def diagram(self) -> Diagram:
        roots = self._results[self._outputs >> 1] ^ (self._outputs & 1)
        return Diagram(self.store.extract(len(self._leaves), roots), self._leaves, roots)


def build_diagram(module: Circuit, control: Control) -> Diagram | None:
    """None if it does not fit the budget."""
    runners = [_Runner(module, rule, control) for rule in RULES]
    while runners:
        runner = min(runners, key=lambda each: each.work)
        outcome = runner.take_turn()
        if not outcome:
            return runner.diagram()
        control.report(
            max(each.share_done for each in runners), tr("Building the decision diagram")
        )
        if outcome == FULL:
            size = len(runner.store.nodes)
            wanted = runner.store.next_capacity
            while runner in runners and (
                sum(len(each.store.nodes) for each in runners) + wanted - size > store.MOST_NODES
            ):
                runners.remove(min(runners, key=lambda each: each.share_done))
            if runner in runners:
                runner.store.grow()
    return None
