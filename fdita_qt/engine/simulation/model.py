"""The part of a tree that some events depend on, ready to be played."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import assert_never

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.simulation.draws import Draws, Flags
from fdita_qt.engine.simulation.groups import groups_behind
from fdita_qt.engine.simulation.instants import after_the_steps, with_all_steps
from fdita_qt.engine.simulation.onsets import gate_onsets
from fdita_qt.engine.simulation.spells import Spells, gate_spells
from fdita_qt.engine.simulation.standby import Standby
from fdita_qt.engine.simulation.steps import Stepper, leaf_onsets
from fdita_qt.engine.simulation.units import (
    likely_spells,
    recurs,
    too_many_spells,
    unit_spells,
)
from fdita_qt.model.behaviours import ImperfectlyTested
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent, inputs_of
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Array, Law
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

#: One event in every trial of a chunk: its onsets if it never ends, or else its spells.
History = Array | Spells

# A chunk holds about this many numbers at the most, and a small tree's stays in the cache.
_CHUNK_NUMBERS = 12_000_000
_LARGEST_CHUNK = 32_768
_LARGEST_STEPPED_CHUNK = 8192
_NUMBERS_IN_A_SPELL = 12
_NUMBERS_IN_A_STEPPED_EVENT = 7


class RefusedError(AnalysisError):
    """Whatever depends on `event` cannot be simulated."""

    def __init__(self, message: str, event: str) -> None:
        super().__init__(message, event)
        self.event = event

    def __str__(self) -> str:
        return str(self.args[0])


def onsets_of(history: History, size: int) -> Array:
    return history.onsets(size) if isinstance(history, Spells) else history


def spells_of(history: History, horizon: float) -> Spells:
    return history if isinstance(history, Spells) else Spells.from_onsets(history, horizon)


def generator_for(seed: int, *stream: int) -> np.random.Generator:
    """Each chunk has a stream of its own, so it does not matter who plays it."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=stream))


class Model:
    """Plays `targets` from time 0 to `horizon`. It can be pickled.

    The tree must be finished there, and expanded. `added` are gates over its events, each after
    its inputs, that wake no spare. A priority-AND among them looks at its other inputs only when
    all the steps of the instant in which its last one begins are over.
    """

    def __init__(
        self,
        tree: Tree,
        targets: Sequence[str],
        horizon: float,
        control: Control | None = None,
        added: Mapping[str, Event] | None = None,
    ) -> None:
        control = control or Control()
        self.targets, self.end, self.flight_time = (
            list(dict.fromkeys(targets)),
            horizon,
            tree.flight_time,
        )
        self._added, roots = _added_beneath(self.targets, added or {})
        self.groups = groups = groups_behind(tree, roots)
        self._steppers = [(Standby if group.ending else Stepper)(group) for group in groups]
        self._stepped = {
            name: event
            for group in groups
            for name, event in {**group.leaves, **group.gates}.items()
        }
        #: Whatever is not played step by step, each after its inputs.
        self.events = {
            name: tree.events[name] for name in tree.branch(*roots) if name not in self._stepped
        } | self._added
        #: Everything, each after its inputs.
        self.played = self._stepped | self.events
        self._readers = Counter(
            child for event in self.events.values() for child in set(inputs_of(event))
        )
        self.units = {
            name: event for name, event in self.played.items() if isinstance(event, BasicEvent)
        }
        #: The units whose clocks may be slowed.
        self.waiting = [
            name
            for group in groups
            for name in group.sleeps_with
            if name in self.units and self.units[name].dormancy < 1
        ]
        #: The events that draw a chance, beside any life.
        self.chances = [name for name, unit in self.units.items() if unit.failed_at_start] + [
            name
            for group in groups
            for name, gate in group.dependencies.items()
            if gate.probability
        ]
        standby = {name for group in groups for name in group.ending}
        self.changes, self.can_end = _changing_and_ending(
            self.events, self._stepped, standby, control
        )
        self.has_steps, self.has_standby = bool(groups), bool(standby)
        self.has_spells = any(unit.can_end for unit in self.units.values())
        negating = {name for name in self.can_end if _negates(self.played[name])}
        self.has_negation = bool(negating)
        #: Whether a spell may begin and end between the steps of one instant.
        self.has_momentary_spells = not self._stepwise().isdisjoint(negating - self._added.keys())
        self.has_priority = any(
            isinstance(event, Gate) and event.family is Family.PRIORITY
            for event in self.events.values()
        )
        self.horizon = float(self.up_to(np.asarray(horizon)))
        #: Roughly how many spells of recurring units one history has, beyond one for each.
        self.likely_spells = self._likely_spells(control)
        self.chunk = self._fitting_chunk()

    def up_to(self, times: Array) -> Array:
        """The last moment that counts as being at each of `times`."""
        with np.errstate(over="ignore"):
            return with_all_steps(times) if self.has_steps else times

    def draws(self, size: int, control: Control, seed: int, *stream: int) -> Draws:
        return Draws(generator_for(seed, *stream), size, self.horizon, control)

    def play(self, draws: Draws) -> Iterator[tuple[str, History]]:
        """Each target's history. Only what comes by the horizon is right."""
        wanted, readers = set(self.targets), self._readers.copy()
        kept: dict[str, History] = {}
        for name, history in self._histories(draws, kept):
            for child in set(inputs_of(self.events[name])) if name in self.events else ():
                readers[child] -= 1
                if not readers[child]:
                    del kept[child]
            if readers[name]:
                kept[name] = history
            if name in wanted:
                yield name, history

    def may_occur(self, times: Array, control: Control) -> dict[str, Flags]:
        """False where the structure alone shows that an event cannot have occurred by then."""
        appears = cache(partial(_may_appear, times))  # large trees have many like events
        may: dict[str, Flags] = {
            name: np.full(len(times), _is_on(event)) for name, event in self.played.items()
        }
        for name, unit in self.units.items():
            control.check()
            may[name] = appears(unit.law, unit.age, recurs(unit)) | (unit.failed_at_start > 0)
            may[name] |= times >= _first_harmful_test(unit)
        in_a_group = np.asarray(np.any([may[name] for name in self._stepped], axis=0))
        may |= dict.fromkeys(self._stepped, in_a_group)
        for name, event in self.events.items():
            if isinstance(event, Gate):
                may[name] = _may_hold(event, [may[child] for child in dict.fromkeys(event.inputs)])
        return may

    def may_begin(self, name: str) -> bool:
        """Whether a life of this unit can be over by the horizon."""
        unit = self.units[name]
        assert unit.law is not None
        by_its_law = _may_appear(np.full(1, self.horizon), unit.law, unit.age, recurs(unit))[0]
        return bool(by_its_law or self.horizon >= _first_harmful_test(unit))

    def _stepwise(self) -> set[str]:
        """The events that may change in a later step of an instant."""
        groups = (group for group in self.groups if group.dependencies or group.restrictions)
        found = {name for group in groups for name in (*group.leaves, *group.gates)}
        for name, event in self.events.items() if found else ():
            if not found.isdisjoint(inputs_of(event)):
                found.add(name)
        return found

    def _histories(self, draws: Draws, kept: dict[str, History]) -> Iterator[tuple[str, History]]:
        for stepper in self._steppers:
            yield from stepper.play(draws)
        for name, event in self.events.items():
            if isinstance(event, Gate):
                inputs = [kept[child] for child in dict.fromkeys(event.inputs)]
                yield name, self._gate(name, event, inputs, draws)
            elif isinstance(event, BasicEvent) and event.can_end:
                yield name, unit_spells(name, event, draws)
            else:
                yield name, leaf_onsets(name, event, draws)

    def _gate(self, name: str, gate: Gate, inputs: list[History], draws: Draws) -> History:
        if self.has_steps and name in self._added and gate.family is Family.PRIORITY:
            inputs = [*inputs[:-1], _after_the_steps(inputs[-1])]
        passes = len(inputs) * min(gate.k or 1, 6)
        if name not in self.can_end:
            draws.spend(passes * draws.size, passes + 4)
            return gate_onsets(gate, [onsets_of(history, draws.size) for history in inputs])
        spells = [spells_of(history, draws.horizon) for history in inputs]
        changes = sum(len(one.changes) for one in spells) + 2 * draws.size * (gate.kind == "not")
        draws.spend(50 * changes + len(inputs) * draws.size, 4 * len(inputs) + 25)
        return gate_spells(gate, spells, draws.size)

    def _fitting_chunk(self) -> int:
        numbers = float(len(self.events) + _NUMBERS_IN_A_STEPPED_EVENT * len(self._stepped))
        numbers += _NUMBERS_IN_A_SPELL * len(self.can_end)
        numbers += _NUMBERS_IN_A_SPELL * self.likely_spells
        largest = _LARGEST_STEPPED_CHUNK if self.has_steps else _LARGEST_CHUNK
        return max(1, min(largest, int(_CHUNK_NUMBERS / numbers)))

    def _likely_spells(self, control: Control) -> float:
        """Of all recurring units, in one history. What is too much to play is refused."""
        total, most = 0.0, control.budget.spells_in_a_trial
        for name, unit in self.units.items():
            control.check()
            if not recurs(unit):
                continue
            if self.horizon == np.inf:
                message = tr(
                    "'{name}' recurs for ever, so trials need a time to stop at.", name=name
                )
                raise RefusedError(message, name)
            if (spells := likely_spells(unit, self.horizon)) > most:
                raise RefusedError(too_many_spells(name, most), name)
            total += spells - 1
        if total > most:
            message = tr(
                "One history has more than {most} failures, which is too many to simulate. "
                "Ask for an earlier time.",
                most=most,
            )
            raise AnalysisError(message)
        return total


def _added_beneath(
    targets: list[str], added: Mapping[str, Event]
) -> tuple[dict[str, Event], list[str]]:
    """Those of `added` that the targets need, and the tree's own events that they need."""
    needed = dict.fromkeys(targets)
    for name, event in reversed(list(added.items())):
        if name in needed:
            needed |= dict.fromkeys(inputs_of(event))
    kept = {name: event for name, event in added.items() if name in needed}
    return kept, [name for name in needed if name not in added]


def _after_the_steps(history: History) -> History:
    if isinstance(history, Spells):
        return Spells.of(history.trials, *map(after_the_steps, (history.starts, history.ends)))
    return after_the_steps(history)


def _may_hold(gate: Gate, inputs: list[Flags]) -> Flags:
    count = np.sum(inputs, axis=0)
    match gate.kind:
        case "or" | "xor":
            needed = 1
        case "and" | "inhibit" | "pand":
            needed = len(inputs)
        case "vote":
            needed = gate.k or 1
        case "por":
            return inputs[0]
        case "not" | "spare" | "fdep" | "pdep" | "seq" | "mutex":
            needed = 0
        case _:
            assert_never(gate.kind)
    return np.asarray(count >= needed)


def _negates(event: Event) -> bool:
    return isinstance(event, Gate) and event.family is Family.NEGATING


def _changing_and_ending(
    events: Mapping[str, Event], stepped: Iterable[str], standby: set[str], control: Control
) -> tuple[set[str], set[str]]:
    """The events that may change after time 0, and those of them that may end."""
    changing = set(stepped)
    ending = set(standby)
    for name, event in events.items():
        control.check()
        if isinstance(event, BasicEvent):
            ends = event.can_end
            changes = ends or not event.first_life().is_constant
        else:
            changes = not changing.isdisjoint(inputs_of(event))
            ends = (changes and _negates(event)) or not ending.isdisjoint(inputs_of(event))
        if changes:
            changing.add(name)
        if ends:
            ending.add(name)
    return changing, ending


def _is_on(event: Event) -> bool:
    return isinstance(event, HouseEvent) and event.present


def _first_harmful_test(unit: BasicEvent) -> float:
    """NaN, which no time reaches, if there is none."""
    if isinstance(how := unit.behaviour, ImperfectlyTested) and how.tests_do_harm:
        return how.tests.first_tests[0]
    return np.nan


def _may_appear(times: Array, law: Law, age: float, is_renewed: bool) -> Flags:
    may = np.zeros(len(times), dtype=bool)
    for life in {law.lifetime(age), law.lifetime(0.0 if is_renewed else age)}:
        may |= life.at(times).cdf > 0
        if not life.is_constant:  # F may round to 0 where it is merely tiny
            may |= times > life.time_at_hazard(0.0)
    return may
