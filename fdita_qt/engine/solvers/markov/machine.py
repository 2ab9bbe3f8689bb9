"""A part whose laws are made of exponential stages, written out as tables for the explorer."""

import heapq
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple, assert_never

from fdita_qt.engine.structure.network import Kind, Network, Node
from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.laws import Law, constant_rate
from fdita_qt.model.stages import is_constant, jumps_of, stages_of
from fdita_qt.model.text import tr

# A node's state is one byte: a unit's stage, the input that a spare gate uses, or one of these.
OPEN = 0
UNDRAWN = 252  # a chance that is about to be drawn
GONE = 253  # it can no longer affect the target
SETTLED = 254  # it will never fail; a restriction no longer restricts
FAILED = 255  # also: a spare is taken, a module is active, a dependency has fired
# The columns of `Machine.nodes`. LIMIT is a gate's k, or a unit's number of stages. The three
# rates are places in the list of rates, which begins with 0. SCHEDULE is -1 without tests.
KIND, BEGIN, END, LIMIT, WAKE, ENDS, RATE, DORMANT_RATE, REPAIR_RATE, SCHEDULE = range(10)
# What ENDS says of FAILED: it is for good, it is followed by SETTLED, or by a fresh start. A test
# also gives a fresh start to a working unit that is RENEWED.
STAYS, ONCE, RETURNS, RENEWED = range(4)


class Schedule(NamedTuple):
    first_tests: tuple[float, ...]
    interval: float


class Machine(NamedTuple):
    """Nodes come after their inputs. Parts that differ only in their rates give equal machines."""

    target: int
    nodes: tuple[tuple[int, ...], ...]
    #: For each node, the chance that a unit is failed at time 0, or that a dependency acts.
    chances: tuple[float, ...]
    #: A node's inputs are the rows from BEGIN to END. Beside each stands its CLAIM node (or -1)
    #: for a spare gate, and for a WAKE node the place of the head among that user's inputs.
    links: tuple[tuple[int, int], ...]
    #: (dependency, dependent), in the order in which dependents fail.
    dependents: tuple[tuple[int, int], ...]
    start: bytes
    schedules: tuple[Schedule, ...]

    @property
    def can_end(self) -> bool:
        return any(node[ENDS] for node in self.nodes)


def machine_of(network: Network, names: list[str]) -> tuple[Machine, tuple[float, ...]]:
    """The machine of a `closure`, and its rates. Raises NoExactMethodError if it is no chain."""
    return _Builder(network, names).finished(names[0])


class _Unit(NamedTuple):
    stages: int = 1
    ends: int = STAYS
    rates: tuple[float, float, float] = (0.0, 0.0, 0.0)
    chance: float = 0.0
    schedule: Schedule | None = None


class _Builder:
    def __init__(self, network: Network, names: list[str]) -> None:
        self._network, self._order = network, _in_order(network, names)
        events = network.tree.events
        self._units = {
            name: _unit_of(name, event)
            for name in names
            if isinstance(event := events.get(name), BasicEvent | HouseEvent)
        }
        self._ending = {name for name in names if network.can_end(name)}
        self._number: dict[str | None, int] = {None: -1}
        self._size = 0
        for name in self._order:
            self._size += self._helpers(name) + 1
            self._number[name] = self._size - 1
        self._nodes: list[tuple[int, ...]] = []
        self._chances: list[float] = []
        self._links: list[tuple[int, int]] = []
        self._start = bytearray()
        self._rates = {0.0: 0}
        self._schedules: dict[Schedule, int] = {}
        #: Units that a sequence holds back from failing at time 0, with their chances.
        self._held: list[tuple[int, float]] = []

    def finished(self, target: str) -> tuple[Machine, tuple[float, ...]]:
        network, number = self._network, self._number
        for name in self._order:
            (self._add_unit if name in self._units else self._add_gate)(name, network[name])
        dependents = [
            (self._add(Kind.DEPENDENCY, [], chance=chance, state=UNDRAWN), unit)
            for unit, chance in self._held
        ]
        dependencies = [name for name in self._order if network[name].kind is Kind.DEPENDENCY]
        for name in sorted(dependencies, key=network.rank.__getitem__):
            inputs = network.tree.dynamic_gates[name].inputs[1:]
            dependents += [(number[name], number[unit]) for unit in inputs if unit in number]
        for name in self._ending if dependents else ():
            if network[name].kind is Kind.PARITY:  # it could come and go within one instant
                message = tr(
                    "'{name}' negates events that share spares, triggers or restrictions.",
                    name=name,
                )
                raise NoExactMethodError(message)
        machine = Machine(
            number[target],
            tuple(self._nodes),
            tuple(self._chances),
            tuple(self._links),
            tuple(dependents),
            bytes(self._start),
            tuple(self._schedules),
        )
        return machine, tuple(self._rates)

    def _helpers(self, name: str) -> int:
        """How many nodes come before its own to serve it."""
        if unit := self._units.get(name):
            return int(bool(unit.schedule and unit.rates[2]))
        node = self._network[name]
        each = {Kind.PAND: 1, Kind.POR: 2}.get(node.kind, 0) if name in self._ending else 0
        return each * (len(node.inputs) - 1)

    def _add(
        self,
        kind: Kind,
        links: list[tuple[int, int]],
        limit: int = 0,
        ends: int = STAYS,
        *,
        wake: int = -1,
        more: tuple[int, ...] = (0, 0, 0, -1),
        chance: float = 0.0,
        state: int = OPEN,
    ) -> int:
        begin = len(self._links)
        self._links += links
        self._nodes.append((int(kind), begin, len(self._links), limit, wake, ends, *more))
        self._chances.append(chance)
        self._start.append(state)
        return len(self._nodes) - 1

    def _add_unit(self, name: str, node: Node) -> None:
        unit, inputs = self._units[name], [self._number[other] for other in node.inputs]
        if self._helpers(name):
            inputs.append(self._add(Kind.FOUND, []))
        state = UNDRAWN if unit.chance else OPEN
        if unit.chance and any(self._network[other].kind is Kind.SEQ for other in node.inputs):
            # Its clock stands still even at 0, so it waits as a dependent would.
            inputs.append(self._size + len(self._held))
            self._held.append((self._number[name], unit.chance))
            state = OPEN
        rates = [self._rates.setdefault(rate, len(self._rates)) for rate in unit.rates]
        schedules = self._schedules
        schedule = schedules.setdefault(unit.schedule, len(schedules)) if unit.schedule else -1
        self._add(
            Kind.UNIT,
            _plain(*inputs),
            unit.stages,
            unit.ends,
            wake=self._number.get(node.wake, -1),
            more=(*rates, schedule),
            chance=unit.chance,
            state=state,
        )

    def _add_gate(self, name: str, node: Node) -> None:
        network, number = self._network, self._number
        inputs = [number[child] for child in node.inputs]
        if name in self._ending and node.kind in (Kind.PAND, Kind.POR):
            terms = [inputs[0], *self._order_terms(node, inputs)]
            self._add(Kind.VOTE, _plain(*terms), len(terms), RETURNS)
            return
        if node.kind is Kind.SPARE and len(inputs) > UNDRAWN:
            message = tr("'{name}' has too many spares for a Markov chain.", name=name)
            raise NoExactMethodError(message)
        if node.kind is Kind.WAKE:
            beside = [network[user].inputs.index(node.subject) for user in node.inputs]
        else:
            beside = [number[claim] for claim in node.claims] or [-1] * len(inputs)
        gate = network.tree.events.get(name)
        chance = gate.probability if isinstance(gate, Gate) else None
        self._add(
            node.kind,
            list(zip(inputs, beside, strict=True)),
            node.k,
            RETURNS if name in self._ending else STAYS,
            wake=number.get(node.wake, -1),
            chance=1.0 if chance is None else chance,
        )

    def _order_terms(self, node: Node, inputs: list[int]) -> list[int]:
        """With inputs that can end, a priority gate is an AND of the orders of pairs."""
        if node.kind is Kind.PAND:
            return [self._add(Kind.ORDER, _plain(*p), node.k, RETURNS) for p in pairwise(inputs)]
        earlier = (
            self._add(Kind.ORDER, _plain(rival, inputs[0]), 1 - node.k, RETURNS)
            for rival in inputs[1:]
        )
        return [self._add(Kind.PARITY, _plain(order), 1, RETURNS) for order in earlier]


def _plain(*inputs: int) -> list[tuple[int, int]]:
    return [(number, -1) for number in inputs]


def _in_order(network: Network, names: list[str]) -> list[str]:
    """Inputs first. Spare gates act in this order, so among them it is that of the file."""
    lacking, readers = {}, defaultdict(list)
    keys = {}
    for place, name in enumerate(names):
        node = network[name]
        inputs = network.below(name)
        lacking[name] = len(inputs)
        keys[name] = network.rank[name] if any(node.claims) else -1, place, name
        for child in inputs:
            readers[child].append(name)
    ready = sorted(keys[name] for name in names if not lacking[name])
    order = []
    while ready:
        order.append(heapq.heappop(ready)[-1])
        for reader in readers[order[-1]]:
            lacking[reader] -= 1
            if not lacking[reader]:
                heapq.heappush(ready, keys[reader])
    return order


def _unit_of(name: str, event: BasicEvent | HouseEvent) -> _Unit:
    if isinstance(event, HouseEvent):
        return _Unit(chance=float(event.present))
    chance, stages = event.failed_at_start, stages_of(event)
    if stages and stages.length <= UNDRAWN:
        length, rate = stages
    elif is_constant(event):
        length, rate = 1, 0.0
        chance += (1 - chance) * sum(size for _, size in jumps_of(event))
    else:
        raise has_memory(name)
    ends, repair, schedule = STAYS, 0.0, None
    match behaviour := event.behaviour:
        case Stays():
            pass
        case Lasts(duration) | Repaired(duration):
            repair = _rate_of(name, duration)
            ends = STAYS if not repair else ONCE if isinstance(behaviour, Lasts) else RETURNS
        case Tested(interval, first_tests, duration, renews):
            repair = 0.0 if duration is None else _rate_of(name, duration)
            is_found_at_once = not min(first_tests)
            if duration is not None and (not repair or (is_found_at_once and chance)):
                raise has_memory(name)
            ends, schedule = RENEWED if renews else RETURNS, Schedule(first_tests, interval)
            chance *= not is_found_at_once
        case ImperfectlyTested():
            message = tr("The tests of '{name}' take time or can go wrong.", name=name)
            raise NoExactMethodError(message)
        case Channel() | Exposed():
            raise AssertionError("the tree is not expanded")
        case _:
            assert_never(behaviour)
    if ends >= RETURNS and (not stages or vars(event.law).get("shift")):
        raise has_memory(name)  # its later lives are not like its first
    return _Unit(length, ends, (rate, rate * event.dormancy, repair), chance, schedule)


def _rate_of(name: str, duration: float | Law) -> float:
    if (rate := constant_rate(duration)) is None:
        raise has_memory(name)
    return rate


def has_memory(name: str) -> NoExactMethodError:
    return NoExactMethodError(
        tr("A Markov chain needs exponential laws and durations, which '{name}' lacks.", name=name)
    )


def too_many_states(name: str) -> NoExactMethodError:
    return NoExactMethodError(tr("The Markov chain of '{name}' has too many states.", name=name))
