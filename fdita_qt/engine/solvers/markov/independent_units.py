"""F of AND, OR and vote gates over units whose tests take time or can go wrong.

Such a test moves a unit by chance, which the explorer's tests do not. But the units are
independent, so their joint chain is the product of their own. It ends where the gate is present.
"""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from fdita_qt.engine.budget import too_many_tests
from fdita_qt.engine.solvers.base import Task
from fdita_qt.engine.solvers.lasting.between_tests import truth_table
from fdita_qt.engine.solvers.markov.chain import FAILED, Chain, Indices
from fdita_qt.engine.solvers.markov.lives import TestedChainLife
from fdita_qt.engine.solvers.markov.machine import Schedule, has_memory, too_many_states
from fdita_qt.engine.solvers.markov.periods import Periods, tests_of
from fdita_qt.engine.structure.parts import leaves_of
from fdita_qt.model.gates import threshold_of
from fdita_qt.model.laws import Array, Lifetime
from fdita_qt.model.unit_chain import UnitChain, chain_of

_MOST_AXES = 32  # of an array
_FINEST = 1e-14

#: Sources, targets, and the rate or chance of each.
_Edges = tuple[Indices, Indices, Array]


def first_occurrence(top: str, task: Task) -> Lifetime | None:
    """None unless it is a static gate of that kind over a unit with such tests."""
    parts, budget = task.parts, task.control.budget
    gates = parts.static_region([top])
    units = {name: parts.unit(name) for name in leaves_of(gates)}
    is_needed = any(unit and unit.has_imperfect_tests for unit in units.values())
    if not is_needed or None in map(threshold_of, gates.values()):
        return None
    chains = {name: chain for name, unit in units.items() if unit and (chain := chain_of(unit))}
    for name in (name for name in units if name not in chains):
        raise has_memory(name)
    if any(0 < (u.test_duration or 0) < _FINEST * task.horizon for u in units.values() if u):
        raise too_many_tests()  # the start and the end of a late one would be one instant
    cells = math.prod(len(chain.start) for chain in chains.values())
    if len(chains) > _MOST_AXES or cells > budget.product_states:
        raise too_many_states(top)
    task.charge("products of chains", len(chains))
    is_present = truth_table(gates, {name: chain.is_present for name, chain in chains.items()})
    if (~is_present).sum() > budget.repair_states:
        raise too_many_states(top)
    return _Product(list(chains.values()), np.flatnonzero(~is_present)).life(task)


class _Product:
    """A cell is the joint state of the units, as a flat index. `cells` are the chain's states, and
    any other cell is FAILED."""

    def __init__(self, units: Sequence[UnitChain], cells: Indices) -> None:
        self._units, self._cells = units, cells
        self._sizes = [len(unit.start) for unit in units]
        self._moves = [(axis, move) for axis, unit in enumerate(units) for move in unit.moves]

    def life(self, task: Task) -> Lifetime:
        tests = tests_of([Schedule(*move[:2]) for _, move in self._moves], task.horizon)
        at_tests = [self._at_an_instant(is_due) for is_due in tests.groups]
        size = len(self._cells) + 2

        def after_test(group: int, vector: Array) -> tuple[Array, float]:
            sources, targets, chances = at_tests[group]
            moved = np.bincount(targets % size, vector[sources] * chances, size).astype(float)
            appears = float(moved[FAILED])
            moved[FAILED] += vector[FAILED]
            return moved, appears

        own = (self._followed([(axis, unit.rates)]) for axis, unit in enumerate(self._units))
        sources, targets, rates = map(np.concatenate, zip(*own, strict=True))
        order = np.argsort(sources, kind="stable")
        first = np.searchsorted(sources[order], np.arange(size - 1))
        chain = Chain(first, targets[order], rates[order], self._start())
        return TestedChainLife(Periods(after_test, chain, tests, task.horizon, task.control))

    def _start(self) -> Array:
        starts = [unit.start for unit in self._units]
        for axis, move in self._moves:
            if not min(move.firsts):
                starts[axis] = starts[axis] @ move.chances
        joint = np.ones(1)
        for start in starts:
            joint = np.multiply.outer(joint, start).ravel()
        return np.append(joint[self._cells], [0.0, np.delete(joint, self._cells).sum()])

    def _at_an_instant(self, is_due: Sequence[bool]) -> _Edges:
        """The gate looks only when every unit has moved."""
        due = zip(self._moves, is_due, strict=True)
        return self._followed((axis, move.chances) for (axis, move), is_now in due if is_now)

    def _followed(self, matrices: Iterable[tuple[int, Array]]) -> _Edges:
        """Where each state leads, if these units move in turn by their own matrices."""
        sources, cells, weights = (
            np.arange(len(self._cells)),
            self._cells,
            np.ones(len(self._cells)),
        )
        for axis, matrix in matrices:
            stride = math.prod(self._sizes[axis + 1 :])
            own = cells // stride % len(matrix)
            rows, then = np.nonzero(matrix[own])
            sources, weights = sources[rows], weights[rows] * matrix[own[rows], then]
            cells = cells[rows] + (then - own[rows]) * stride
        places = np.searchsorted(self._cells, cells)
        is_kept = np.append(self._cells, -1)[places] == cells
        return sources, np.where(is_kept, places, FAILED).astype(np.int32), weights
