"""Any part whose laws are made of exponential stages, as a Markov chain."""

from collections.abc import Hashable
from itertools import islice

import numpy as np

from fdita_qt.engine.solvers.base import Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.markov.absorption import absorption_of
from fdita_qt.engine.solvers.markov.explorer import Search, StateSpace, explored
from fdita_qt.engine.solvers.markov.independent_units import first_occurrence
from fdita_qt.engine.solvers.markov.lives import (
    ChainLife,
    ChainSpells,
    RepairedChains,
    TestedChainLife,
)
from fdita_qt.engine.solvers.markov.machine import ENDS, KIND, Machine, machine_of, too_many_states
from fdita_qt.engine.solvers.markov.periods import Periods, Tests, tests_of
from fdita_qt.engine.solvers.markov.squaring import FEW_STATES
from fdita_qt.engine.structure.network import Kind, reachable
from fdita_qt.engine.structure.races import racing_gates
from fdita_qt.model.laws import Lifetime

# Writing a node into a machine takes about as long as this much work.
_WORK_FOR_A_NODE = 15_000
# Once a calculation has spent its budget, it goes on with parts that stay below these.
_SMALL_WORK, _SMALL_NODES = 2_000_000, 100
_NO_TESTS = Tests(np.empty(0), (), [])


def solve(need: Need, task: Task) -> Piece | None:
    name, parts = need.name, task.parts
    is_known = name in parts.dynamic or parts.network.has_gate(name)
    if need.quantity not in (Quantity.STATE, Quantity.FIRST) or not is_known:
        return None
    is_of_a_static_gate = need.quantity is Quantity.FIRST and parts.is_static(name)
    if is_of_a_static_gate and (life := first_occurrence(name, task)):
        return Piece(life)
    chains: _Chains = task.shared.setdefault(_Chains, _Chains())
    stops = need.quantity is Quantity.FIRST or not parts.can_end(name)
    return Piece(chains.life_of(name, stops, task))


class _Chains:
    """Those of one calculation. Like parts get the same life."""

    def __init__(self) -> None:
        self._machines: dict[str, tuple[Machine, tuple[float, ...]]] = {}
        self._lives: dict[Hashable, Lifetime] = {}
        self._batches: dict[StateSpace, RepairedChains] = {}
        self._searched: set[Search] = set()
        self._work = self._repair_states = 0

    def life_of(self, name: str, stops: bool, task: Task) -> Lifetime:
        if name not in self._machines:
            self._machines[name] = self._machine_of(name, task)
        machine, rates = self._machines[name]
        is_timeless = stops and not machine.schedules
        alike = machine, rates, stops, None if is_timeless else task.horizon
        if alike not in self._lives:
            tests = tests_of(machine.schedules, task.horizon) if machine.schedules else _NO_TESTS
            space = self._space(name, machine, tests, stops, task)
            if is_timeless:
                self._lives[alike] = self._time_to_absorption(space, rates, task)
            elif stops:
                chain = space.whole_chain(space.rates(rates), space.start)
                periods = Periods(space.tested, chain, tests, task.horizon, task.control)
                self._lives[alike] = TestedChainLife(periods)
            else:
                self._lives[alike] = ChainSpells(space, rates, tests, task.horizon, task.control)
        return self._lives[alike]

    def _is_spent(self, task: Task) -> bool:
        return self._work > 2 * task.control.budget.chain_work

    def _machine_of(self, name: str, task: Task) -> tuple[Machine, tuple[float, ...]]:
        network = task.parts.network
        most = task.control.budget.repair_nodes if task.parts.can_end(name) else None
        most = _SMALL_NODES if self._is_spent(task) else most
        names = list(islice(reachable([name], network.needs), most and most + 1))
        if most and len(names) > most:
            raise too_many_states(name)
        self._work += len(names) * _WORK_FOR_A_NODE
        return machine_of(network, names)

    def _space(
        self, name: str, machine: Machine, tests: Tests, stops: bool, task: Task
    ) -> StateSpace:
        control, budget, can_end = task.control, task.control.budget, machine.can_end
        # Gates that go back to a shared spare are told apart by their order in the file.
        may_swap = (
            len(machine.nodes) > budget.nodes_without_symmetry
            and not any(node[KIND] == Kind.CLAIM and node[ENDS] for node in machine.nodes)
            and not racing_gates(task.parts.network, [name])[name]
        )
        most_work = min(
            budget.chain_work, _SMALL_WORK if self._is_spent(task) else budget.chain_work
        )
        most_states = budget.repair_states if can_end else budget.chain_bytes
        if can_end and self._repair_states >= 2 * budget.repair_states:
            most_states = min(most_states, 2**budget.small_part)
        search = Search(machine, tests.groups, stops, may_swap, most_work, most_states)
        space, work = control.cache.get(("states", search), lambda: explored(search, control))
        if search not in self._searched:
            self._searched.add(search)
            self._work += work
            control.spent.chain_work += work
        size = most_states if space is None else len(space)
        self._repair_states += size if can_end and size > 2**budget.small_part else 0
        if space is None:
            raise too_many_states(name)
        return space

    def _time_to_absorption(
        self, space: StateSpace, rates: tuple[float, ...], task: Task
    ) -> Lifetime:
        control = task.control
        if space.has_cycles and len(space) <= FEW_STATES:
            if space not in self._batches or not self._batches[space].has_room:
                self._batches[space] = RepairedChains(space, None, control)
            return self._batches[space].life(rates)
        absorption = control.cache.get(
            ("absorption", space, rates), lambda: absorption_of(space.chain(rates))
        )
        if not space.has_cycles:
            return ChainLife(space, absorption, control)
        alone = RepairedChains(
            space, lambda t: np.array(absorption.at(t, control))[:, None], control
        )
        return alone.life(rates)
