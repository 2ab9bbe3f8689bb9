"""How often demands find a gate present, asked of the engine. What it cannot solve is left out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from fdita_qt.analyses.sequences.bounded import bounded
from fdita_qt.analyses.sequences.constants import is_constant
from fdita_qt.analyses.sequences.logic import Logic
from fdita_qt.analyses.sequences.results import Frequencies, Values, least_sure
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Method
from fdita_qt.engine.route import (
    downtime_each,
    mean_presence_each,
    occurrences_each,
    presence_each,
)
from fdita_qt.engine.structure.preparation import PreparedTree, influenced_by
from fdita_qt.model.errors import FditaError, NoExactMethodError
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.laws import Array
from fdita_qt.model.splitting import is_harmed_by_tests

Found = TypeVar("Found")
ByGate = dict[str | None, Frequencies]

# An instant is told from the time before it by this share of the time.
_JUST_BEFORE = 1e-13
_LEAST_JUMP = 1e-6  # as a share of the occurrences so far: a smaller one has too few digits


def _solved(outcomes: Mapping[str, Found | FditaError]) -> Iterator[tuple[str, Found]]:
    for name, outcome in outcomes.items():
        if not isinstance(outcome, FditaError):
            yield name, outcome
        elif not isinstance(outcome, NoExactMethodError):
            raise outcome


def independent_of(tree: PreparedTree, initiator: str, gates: Sequence[str]) -> list[str]:
    """The gates whose conditional probability is their own Q, even where no demand comes."""
    if initiator in influenced_by(tree, tree.dynamic_gates):
        return []
    linked = influenced_by(tree, tree.branch(initiator))
    return [gate for gate in gates if gate not in linked]


class Demands:
    def __init__(self, tree: PreparedTree, times: Array, control: Control) -> None:
        self._tree, self._times, self._control = tree, times, control
        self.warnings: dict[str, None] = {}
        self._is_constant = is_constant(tree)

    def steady(self, gates: Sequence[str]) -> ByGate:
        """For one demand per unit of time."""
        times, found = self._times, ByGate()

        def put(name: str, present: Values, area: Values, method: Method) -> None:
            found[name] = Frequencies(
                times=times, method=method, conditional=present, frequency=present, occurrences=area
            )

        if self._is_constant:
            for name, (present, method) in self._presence(self._tree, gates).items():
                put(name, present, present.times(times), method)
            return found
        for name, each in _solved(downtime_each(self._tree, gates, times, control=self._control)):
            put(name, Values.exact(each.present), Values.exact(each.area), Method.EXACT)
        if areas := self._bounded_areas([gate for gate in gates if gate not in found]):
            for name, (present, _) in self._presence(self._tree, list(areas)).items():
                put(name, present, Values(*areas[name]), Method.BOUNDED)
        return found

    def _presence(
        self, tree: PreparedTree, gates: Sequence[str]
    ) -> dict[str, tuple[Values, Method]]:
        times = self._times
        asked = times[:1] if self._is_constant else times
        # With a house event among them, the engine would look for constants in all the rest.
        found = {
            name: (Values.exact(np.full(len(times), float(event.present))), Method.EXACT)
            for name in gates
            if isinstance(event := tree.events[name], HouseEvent)
        }
        rest = [name for name in gates if name not in found]
        outcomes = presence_each(tree, rest, asked, control=self._control, simulate=False)
        for name, result in _solved(outcomes):
            if result.present is not None and result.present_method is not None:
                ends = (result.present, result.present_low, result.present_high)
                arrays = (result.present if each is None else each for each in ends)
                values = Values(*(each.repeat(len(times) // len(asked)) for each in arrays))
                found[name] = values, result.present_method
                self.warnings |= dict.fromkeys(result.warnings)
        return found

    def _bounded_areas(self, gates: Sequence[str]) -> dict[str, Array]:
        """The integral of Q from 0 to each time, with its bounds, where those are of use."""
        areas = {gate: np.zeros((3, len(self._times))) for gate in gates}
        for place in np.flatnonzero(self._times):
            if not areas:
                break
            time = float(self._times[place])
            means = mean_presence_each(
                self._tree, areas, time, control=self._control, simulate=False
            )
            areas = {name: areas[name] for name, _ in _solved(means)}
            for name, mean in _solved(means):
                areas[name][:, place] = time * np.array([mean.value, mean.low, mean.high])
        return areas

    def by(self, initiator: str, gates: Sequence[str]) -> ByGate:
        """For a demand whenever `initiator` begins. The key None counts them all."""
        if self._is_constant:
            return self._at_the_start(initiator, gates)
        times, logic = self._times, Logic(self._tree)
        # A priority AND begins exactly when its last input begins while the first holds.
        asked: dict[str | None, str] = {
            gate: logic.add(Gate("pand", (gate, initiator))) if gate != initiator else initiator
            for gate in gates
        }
        asked[None] = initiator
        both = (
            np.concatenate([times, times * (1 - _JUST_BEFORE)]) if self._jumps(initiator) else times
        )
        tree = self._tree.changed(logic.added)
        solved = dict(_solved(occurrences_each(tree, asked.values(), both, control=self._control)))
        if initiator not in solved:
            return {}
        size, whole = len(times), solved[initiator]

        def jumps(count: Array) -> Array:
            before = count[size:] if len(count) > size else count
            return count[:size] - np.where(times > 0, before, 0.0)

        is_jump = jumps(whole.count) > _LEAST_JUMP * whole.count[:size]
        entered = Values.exact(np.where(is_jump, jumps(whole.count), whole.rate[:size]))
        independent = independent_of(self._tree, initiator, gates)
        apart = self._presence(self._tree, independent)
        found: ByGate = {}
        for gate, name in asked.items():
            if each := solved.get(name):
                part = Values.exact(np.where(is_jump, jumps(each.count), each.rate[:size]))
                conditional = Values(*np.clip(part.over(entered), 0, 1))
                if gate in apart and apart[gate][1] is Method.EXACT:
                    conditional = apart[gate][0]
                found[gate] = Frequencies(
                    times=times,
                    method=Method.EXACT,
                    conditional=None if gate is None else conditional,
                    frequency=Values.exact(each.rate[:size]),
                    occurrences=Values.exact(each.count[:size]),
                )
        rest = [gate for gate in gates if gate not in found]
        loose = bounded(self._tree, initiator, rest, independent, times, self._control)
        for gate, known in loose.items():
            if gate in apart:
                found[gate] = replace(known, conditional=apart[gate][0])
                continue
            assert known.frequency is not None and known.occurrences is not None
            sides = zip(known.occurrences, known.frequency, strict=True)
            part = Values(*(np.where(is_jump, count, rate) for count, rate in sides))
            found[gate] = replace(known, conditional=Values(*np.clip(part.over(entered), 0, 1)))
        return found

    def _jumps(self, initiator: str) -> bool:
        """Whether it may begin at a fixed instant after time 0."""
        events = (self._tree.events[name] for name in self._tree.branch(initiator))
        return any(
            is_harmed_by_tests(event) or any(time > 0 for time, _ in event.first_life().jumps)
            if isinstance(event, BasicEvent)
            else isinstance(event, Gate) and event.kind in ("not", "xor")
            for event in events
        )

    def _at_the_start(self, initiator: str, gates: Sequence[str]) -> ByGate:
        """Nothing changes after time 0, so the initiator occurs then or never."""
        logic = Logic(self._tree)
        asked: dict[str | None, str] = {gate: logic.all_of((gate, initiator)) for gate in gates}
        asked[None] = initiator
        present = self._presence(self._tree.changed(logic.added), list(asked.values()))
        if initiator not in present:
            return {}
        entered, method = present[initiator]
        return {
            gate: Frequencies(
                times=self._times,
                method=least_sure((present[name][1], method)),
                conditional=None
                if gate is None
                else Values(*np.minimum(present[name][0].over(entered), 1.0)),
                frequency=Values.exact(np.zeros(len(self._times))),
                occurrences=present[name][0],
            )
            for gate, name in asked.items()
            if name in present
        }
