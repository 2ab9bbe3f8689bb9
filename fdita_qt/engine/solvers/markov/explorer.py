"""From a machine to its states and the moves between them, within a budget."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fdita_qt.engine.control import Control
from fdita_qt.engine.solvers.markov import machine as states_of
from fdita_qt.engine.solvers.markov.chain import FAILED, SAFE, Chain, Indices
from fdita_qt.engine.solvers.markov.kernels import sort_by_flow
from fdita_qt.engine.solvers.markov.machine import Machine
from fdita_qt.engine.solvers.markov.search import CURSOR, EDGES, STATES, WORK, explore, index_states
from fdita_qt.engine.solvers.markov.symmetry import Blocks, symmetries_of
from fdita_qt.model.laws import Array

_FIRST_STATES = 256


@dataclass(frozen=True, eq=False)
class StateSpace:
    """A chain for any rates. An edge has its share of the rate whose place is its cause.

    Unlike in a Chain, a state need not have a way out. `start` ends with SAFE and FAILED.
    """

    sources: Indices
    targets: Indices
    causes: Indices
    shares: Array
    start: Array
    #: Whether the target is present in each state.
    is_present: NDArray[np.bool_]
    #: For each group of tests, where the probability of each state goes, and of SAFE and FAILED.
    after_test: tuple[Indices, ...]

    def __len__(self) -> int:
        return len(self.is_present)

    @property
    def nbytes(self) -> int:
        return 3 * self.shares.nbytes + (2 + len(self.after_test)) * self.start.nbytes

    def rates(self, values: Sequence[float] | Array) -> Array:
        """Those of the edges. `values` may have a row for each of several chains."""
        return np.asarray(values)[..., self.causes] * self.shares

    def whole_chain(self, rates: Array, start: Array) -> Chain:
        """With every state under its own number, even one that has no way out."""
        first = np.searchsorted(self.sources, np.arange(len(self) + 1))
        return Chain(first, self.targets, rates, start)

    def chain(self, values: Sequence[float]) -> Chain:
        whole = self.whole_chain(self.rates(values), self.start)
        (kept,) = np.diff(whole.first).nonzero()
        return whole if len(kept) == len(self) else whole.restricted_to(kept)

    def tested(self, group: int, vector: Array) -> tuple[Array, float]:
        """The probabilities after a group of tests, and that of the target's appearing at it."""
        moved, is_present = self.after_test[group], np.append(self.is_present, [False, True])
        appears = float(vector @ (is_present[moved] & ~is_present))
        return np.bincount(moved, vector, len(vector)).astype(float), appears

    @cached_property
    def has_cycles(self) -> bool:
        if (self.targets % (len(self) + 2) > self.sources).all():
            return False
        order, depth, waiting = np.zeros((3, len(self)), dtype=np.int64)
        first = self.whole_chain(self.shares, self.start).first
        return bool(sort_by_flow(first, self.targets, order, depth, waiting) < len(self))


class Search(NamedTuple):
    """What is explored: the `tests` say which schedules are due together at some instant, and
    `stops` whether the target's first failure ends a history."""

    machine: Machine
    tests: tuple[tuple[bool, ...], ...]
    stops: bool
    may_swap: bool
    most_work: int
    most_states: int


class Explored(NamedTuple):
    #: None past the budget.
    space: StateSpace | None
    #: In nodes and links looked at.
    work: int

    @property
    def nbytes(self) -> int:
        return self.space.nbytes if self.space else 0


def explored(search: Search, control: Control) -> Explored:
    machine = search.machine
    tables = (
        np.array(machine.nodes, dtype=np.int64),
        np.array(machine.links, dtype=np.int64).reshape(-1, 2),
        np.array(machine.chances, dtype=float),
        np.array(machine.dependents, dtype=np.int64).reshape(-1, 2),
        np.array(search.tests, dtype=np.int64).reshape(len(search.tests), len(machine.schedules)),
        *_symmetry_tables(symmetries_of(machine) if search.may_swap else []),
    )
    count = len(machine.nodes)
    width = count // 8 * 8 + 8
    depth = 3 + sum(0 < chance < 1 for chance in machine.chances)
    scratch = np.zeros((depth, width), np.uint8), np.zeros(depth), np.zeros(count + 1, np.int64)
    states, first = np.zeros((_FIRST_STATES, width), np.uint8), np.zeros(_FIRST_STATES, np.int64)
    states[0, :count] = np.frombuffer(machine.start, np.uint8)
    table = np.zeros(2 * _FIRST_STATES, np.int32)
    targets, causes = np.zeros((2, 4 * _FIRST_STATES), np.int32)
    shares = np.zeros(4 * _FIRST_STATES)
    progress = np.array([0, 1, 0, 0], dtype=np.int64)
    while not explore(
        machine.target, search.stops, *tables, states, states.view(np.int64), table, first,
        targets, causes, shares,
        *scratch, progress, search.most_work, control.stop_flag,
    ):  # fmt: skip
        control.check()
        is_large = (
            progress[STATES] > search.most_states or states.nbytes > control.budget.chain_bytes
        )
        if progress[WORK] > search.most_work or is_large:
            return Explored(None, int(progress[WORK]))
        if progress[STATES] + 1 < len(states):
            targets, causes, shares = _doubled(targets), _doubled(causes), _doubled(shares)
        else:
            states, first = _doubled(states), _doubled(first)
            table = np.zeros(2 * len(states), np.int32)
            index_states(states.view(np.int64), table, progress)
    first[progress[CURSOR]] = progress[EDGES]
    size = int(progress[STATES])
    is_present = states[1:size, machine.target] == states_of.FAILED
    space = _space(first[: size + 1], [targets, causes, shares], is_present, len(search.tests))
    control.check()
    return Explored(space if len(space) <= search.most_states else None, int(progress[WORK]))


def _symmetry_tables(symmetries: list[Blocks]) -> tuple[NDArray[Any], NDArray[Any]]:
    groups, members = np.zeros((len(symmetries), 3), np.int64), list[int]()
    for row, blocks in enumerate(symmetries):
        groups[row] = len(members), len(members) + len(blocks) * len(blocks[0]), len(blocks[0])
        members += [node for block in blocks for node in block]
    return groups, np.array(members, dtype=np.int64)


def _doubled(array: NDArray[Any]) -> NDArray[Any]:
    return np.concatenate([array, np.zeros_like(array)])


def _space(
    first: Indices, edges: list[NDArray[Any]], is_present: NDArray[np.bool_], tests: int
) -> StateSpace:
    """The search's state 0 gives the start, and is dropped."""
    size, begin, end = len(is_present), first[1], first[-1]
    targets, causes, shares = (column[:end] for column in edges)
    targets = targets - (targets > 0)
    start = np.bincount(targets[:begin] % (size + 2), shares[:begin], size + 2).astype(float)
    sources = np.repeat(np.arange(size, dtype=np.int32), np.diff(first[1:]))
    columns: list[NDArray[Any]] = [
        sources,
        targets[begin:],
        causes[begin:].copy(),
        shares[begin:].copy(),
    ]
    after_test = np.tile(np.array([*range(size), SAFE, FAILED]), (tests, 1)) if tests else ()
    if isinstance(after_test, np.ndarray):
        is_test = columns[2] < 0
        after_test[columns[2][is_test], sources[is_test]] = columns[1][is_test]
        after_test %= size + 2
        columns = [column[~is_test] for column in columns]
    return StateSpace(
        columns[0], columns[1], columns[2], columns[3], start, is_present, tuple(after_test)
    )
