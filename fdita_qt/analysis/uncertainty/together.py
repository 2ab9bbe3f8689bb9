"""Q of a tree of static gates in all cases together: each case is a point of one long curve."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.curve import Curve, Points
from fdita_qt.analysis.leaves import life_of
from fdita_qt.analysis.static import static_step
from fdita_qt.analysis.traits import Trait, traits_of
from fdita_qt.analysis.uncertainty.cases import Cases
from fdita_qt.model.cause_events import with_causes_as_events
from fdita_qt.model.errors import NoExactMethodError, TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, inputs_of
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Array, Exponential, Probability
from fdita_qt.model.tree import Tree

# Leaves times points in one pass: about 50 MB.
_MOST_VALUES = 1_000_000
#: The chances of being present and absent. They broadcast to cases by times.
State = tuple[Array, Array]


def can_go_together(tree: Tree) -> bool:
    members = (tree.events[m] for group in tree.common_causes.values() for m in group.members)
    return not any(map(_can_end, members)) and all(
        event.family in (Family.MONOTONE, Family.NEGATING)
        for event in tree.events.values()
        if isinstance(event, Gate)
    )


def solve_together(
    cases: Cases, times: Array, control: Control, report: Callable[[int], None]
) -> Array:
    """By case and time. A case that makes no valid tree is added to `cases.faults`."""
    tree, top = _with_every_cause(cases), str(cases.tree.top)
    branch = tree.branch(top)
    gates = [name for name in branch if isinstance(tree.events[name], Gate)]
    step = static_step(tree.events, gates, [top], control)
    changes = traits_of(tree.events, branch)[top] & Trait.CHANGES or not all(
        _is_probability(cases.tree.events[name]) for name in cases.fields
    )
    asked = times if changes else times[:1]
    leaves, values = _Leaves(cases, tree, asked, control), np.empty((cases.count, len(times)))
    size = max(1, min(_MOST_VALUES // (len(step.inputs) * len(asked)), leaves.most_at_once))
    for start in range(0, cases.count, size):
        report(start)
        part = slice(start, min(start + size, cases.count))
        shape = (part.stop - start, len(asked))
        level, states = np.zeros(shape[0] * shape[1]), leaves.states(part)
        curves = {}
        for name in step.inputs:
            present, absent = (np.broadcast_to(side, shape).ravel() for side in states[name])
            curves[name] = Curve(present, absent, level, level[:0])
        values[part] = step.run(Points.at(level), curves)[top].present.reshape(shape)
    return np.clip(values, 0.0, 1.0)


def _with_every_cause(cases: Cases) -> Tree:
    """A cause whose share is 0 at the means need not have that share in other cases."""
    groups = dict(cases.tree.common_causes)
    for name in cases.factors:
        groups[name] = replace(groups[name], factors=(0.5,) * len(groups[name].factors))
    return with_causes_as_events(replace(cases.tree, common_causes=groups))


class _Leaves:
    def __init__(self, cases: Cases, expanded: Tree, times: Array, control: Control) -> None:
        self._cases, self._times, self._control = cases, times, control
        groups = cases.tree.common_causes
        #: Group -> cause -> how many members it strikes.
        self._causes = {
            name: Counter(c for member in group.members for c in inputs_of(expanded.events[member]))
            for name, group in groups.items()
        }
        self._certain = {
            name: self._state_of(event)
            for name, event in cases.tree.events.items()
            if not isinstance(event, Gate) and name not in cases.fields
        }
        slow = sum(not _has_closed_form(cases.tree.events[name]) for name in cases.fields)
        #: So few cases that progress is heard of several times a second.
        self.most_at_once = 2000 // slow if slow else cases.count

    def states(self, part: slice) -> dict[str, State]:
        states = self._certain | {name: self._varying(name, part) for name in self._cases.fields}
        for name, group in self._cases.tree.common_causes.items():
            states |= self._of_causes(name, states[group.members[0]], part)
        return states

    def _state_of(self, event: Event) -> State:
        if not (isinstance(event, BasicEvent) and event.can_end):
            return life_of(event).at(self._times)[:2]
        from fdita_qt.analysis.lasting.outcomes import presence

        found = presence({"unit": event}, ["unit"], self._times, self._control)["unit"]
        if isinstance(found, NoExactMethodError):
            raise found
        return found

    def _varying(self, name: str, part: slice) -> State:
        event, columns = self._cases.tree.events[name], self._cases.fields[name]
        if _has_closed_form(event) and columns.keys() == {"law.p"}:
            return columns["law.p"][part, None], 1 - columns["law.p"][part, None]
        if _has_closed_form(event) and columns.keys() == {"law.rate"}:
            hazard = columns["law.rate"][part, None] * self._times
            return -np.expm1(-hazard), np.exp(-hazard)
        states = np.full((2, part.stop - part.start, len(self._times)), 0.5)
        for row, case in enumerate(range(part.start, part.stop)):
            self._control.check()
            try:
                states[:, row] = self._state_of(self._cases.event_in(case, name))
            except (TreeError, NoExactMethodError) as error:
                self._cases.faults.setdefault(case, error)
        return states[0], states[1]

    def _of_causes(self, name: str, whole: State, part: slice) -> dict[str, State]:
        group, (present, absent) = self._cases.tree.common_causes[name], whole
        shares, by_size = list(self._shares(name, part)), {}
        is_by_hazard = group.rule == "hazard" and not _is_probability(
            self._cases.tree.events[group.members[0]]
        )
        for size in set(self._causes[name].values()):
            share = np.array([[each.get(size, 0.0)] for each in shares])
            if is_by_hazard:
                with np.errstate(all="ignore"):
                    hazard = np.where(present < 0.5, -np.log1p(-present), -np.log(absent))
                    hazard = np.where(share > 0, share * hazard, 0.0)
                by_size[size] = -np.expm1(-hazard), np.exp(-hazard)
            else:
                by_size[size] = share * present, absent + (1 - share) * present
        return {cause: by_size[size] for cause, size in self._causes[name].items()}

    def _shares(self, name: str, part: slice) -> Iterator[dict[int, float]]:
        if name not in self._cases.factors:
            yield self._cases.tree.common_causes[name].shares({})
            return
        for case in range(part.start, part.stop):
            try:
                yield self._cases.group_in(case, name).shares({})
            except TreeError as error:
                self._cases.faults.setdefault(case, error)
                yield {}


def _can_end(event: Event) -> bool:
    return isinstance(event, BasicEvent) and event.can_end


def _is_probability(event: Event) -> bool:
    return isinstance(event, BasicEvent) and isinstance(event.law, Probability)


def _has_closed_form(event: Event) -> bool:
    """The two laws of nearly all industrial data, which are worked out for all cases at once."""
    if not isinstance(event, BasicEvent) or event.can_end or event.age:
        return False
    return _is_probability(event) or (isinstance(event.law, Exponential) and not event.law.shift)
