"""Structures of spares, dependencies and restrictions that have no meaning."""

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto
from itertools import pairwise

from fdita_qt.model.errors import Problem
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Probability
from fdita_qt.model.spare_modules import (
    SpareModule,
    ending_spare_gates,
    spare_gates,
    spare_modules,
    waiting_events,
)
from fdita_qt.model.stages import is_constant, jumps_of, stages_of
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


class _Mark(Enum):
    CHANGES = auto()  # after time 0
    ENDS = auto()  # by repair, a test or a duration
    NEGATES = auto()  # it ends when another event appears
    AGES = auto()  # its law is not exponential
    AT_START = auto()  # it may be present at time 0
    CERTAIN = auto()  # a probability of 1
    PRIORITY = auto()
    IMPERFECT_TESTS = auto()


# For each event, the marks in its branch, each with one event that bears it.
_Marks = dict[str, dict[_Mark, str]]


def dynamic_problems(tree: Tree) -> Iterator[Problem]:
    spares = spare_gates(tree)
    if not spares and not tree.constraints:
        return
    gates = spares | {
        name: gate for name in tree.constraints if isinstance(gate := tree.events[name], Gate)
    }
    marks = _marks_below(tree, gates)
    for name, gate in gates.items():
        if name not in spares:
            for parent in tree.parents(name):
                message = tr(
                    "Its input '{name}' has no output: it acts without being an input.", name=name
                )
                yield Problem(message, parent, "inputs")
        for message in _faults_of(tree, name, gate, marks):
            yield Problem(message, name, "inputs")
    modules = spare_modules(tree, spares)
    yield from _shared_primaries(spares)
    yield from _overlaps(modules, spares)
    if tree.common_causes:
        yield from _common_causes(tree, gates, waiting_events(modules, spares))


def exposure_problems(tree: Tree) -> Iterator[Problem]:
    """An exposure puts a failure at time 0. Where it has to come later, the gate would drop it."""
    units = {name: event for name, event in tree.events.items() if isinstance(event, BasicEvent)}
    if not (exposed := {name for name, unit in units.items() if unit.exposure is not None}):
        return
    timed = {n for n, unit in units.items() if unit.law and not is_constant(unit)} - exposed
    for name, gate in tree.events.items():
        if not isinstance(gate, Gate) or gate.family is not Family.PRIORITY:
            continue
        is_too_early = gate.strict
        for earlier, later in pairwise(gate.inputs):
            is_too_early = is_too_early or not timed.isdisjoint(tree.branch(earlier))
            if is_too_early and (found := exposed.intersection(tree.branch(later))):
                message = tr(
                    "'{name}' has an exposure, so it counts as failed from time 0 and cannot come"
                    " after another input. Remove the exposure, or use a gate without order.",
                    name=min(found),
                )
                yield Problem(message, name, "inputs")
                break


def _marks_below(tree: Tree, gates: dict[str, Gate]) -> _Marks:
    driven = {name for gate in gates.values() if gate.kind != "spare" for name in gate.inputs[1:]}
    marks: _Marks = {}
    ending = ending_spare_gates(tree)
    for name in tree.branch(*gates):
        event = tree.events[name]
        found = marks[name] = {_Mark.ENDS: name} if name in ending else {}
        if isinstance(event, Gate):
            for child in reversed(event.inputs):
                found |= marks[child]
            if event.family is Family.NEGATING:
                found[_Mark.NEGATES if _Mark.CHANGES in found else _Mark.AT_START] = name
            elif event.family is Family.PRIORITY:
                found[_Mark.PRIORITY] = name
        else:
            found |= dict.fromkeys(_own_marks(event, is_driven=name in driven), name)
    return marks


def _own_marks(event: Event, *, is_driven: bool) -> Iterator[_Mark]:
    if isinstance(event, HouseEvent) and event.present:
        yield _Mark.AT_START
    if not isinstance(event, BasicEvent) or event.law is None:
        return
    if event.can_end:
        yield _Mark.ENDS
    if event.has_imperfect_tests:
        yield _Mark.IMPERFECT_TESTS
    changes, stages = not is_constant(event), stages_of(event)
    if changes and not (stages and stages.length == 1):
        yield _Mark.AGES
    if any(time == 0 for time, _ in jumps_of(event)):
        yield _Mark.AT_START
    if changes or is_driven:
        yield _Mark.CHANGES
    if isinstance(event.law, Probability) and event.law.p == 1:
        yield _Mark.CERTAIN


def _faults_of(tree: Tree, name: str, gate: Gate, marks: _Marks) -> Iterator[str]:
    if negation := marks[name].get(_Mark.NEGATES):
        yield tr(
            "'{name}' below it negates an event that changes. Spares, dependencies and restrictions"
            " do not take that.",
            name=negation,
        )
    elif gate.family is not Family.SPARE and (ending := marks[name].get(_Mark.ENDS)):
        yield tr(
            "'{name}' can end, but dependencies and restrictions need failures that stay.",
            name=ending,
        )
    elif tested := marks[name].get(_Mark.IMPERFECT_TESTS):
        yield tr(
            "The tests of '{name}' take time or can go wrong, and spare gates do not take that."
            " For a spare that fails as fast while it waits, use an AND gate.",
            name=tested,
        )
    if gate.family is Family.DEPENDENCY:
        for dependent in gate.inputs[1:]:
            if not isinstance(tree.events[dependent], BasicEvent):
                yield tr("Its dependent '{name}' must be a basic event.", name=dependent)
    elif gate.kind == "seq":
        for held in gate.inputs[1:]:
            if not isinstance(tree.events[held], BasicEvent):
                yield from _forgotten_failures(marks[held], _Mark.AGES, _Mark.AT_START)
    elif gate.kind == "mutex":
        yield from _mutex_faults(name, gate, marks)
    elif gate.inputs and (certain := marks[gate.inputs[0]].get(_Mark.CERTAIN)):
        yield tr(
            "Its primary holds '{name}', which has a probability of 1. To take a primary out of"
            " service, use a house event.",
            name=certain,
        )


def _mutex_faults(name: str, gate: Gate, marks: _Marks) -> Iterator[str]:
    early = [child for child in gate.inputs if _Mark.AT_START in marks[child]]
    if len(early) > 1:
        yield tr(
            "'{first}' and '{second}' may both be present at time 0, so neither can exclude the"
            " other.",
            first=early[0],
            second=early[1],
        )
    # Without a priority gate, what a mutex blocks stays blocked, whatever its law.
    if _Mark.PRIORITY in marks[name]:
        yield from _forgotten_failures(marks[name], _Mark.AGES)


def _forgotten_failures(found: dict[_Mark, str], *unfit: _Mark) -> Iterator[str]:
    for culprit in [found[mark] for mark in unfit if mark in found][:1]:
        yield tr(
            "It can block a failure of '{name}', which is then not remembered. That has a meaning"
            " only for an exponential law.",
            name=culprit,
        )


def _shared_primaries(spares: dict[str, Gate]) -> Iterator[Problem]:
    owners: dict[str, str] = {}
    for name, gate in spares.items():
        if gate.inputs and (owner := owners.setdefault(gate.inputs[0], name)) != name:
            message = tr(
                "'{primary}' is already the primary of '{other}'. Only spares can be shared.",
                primary=gate.inputs[0],
                other=owner,
            )
            yield Problem(message, name, "inputs")


def _overlaps(modules: list[SpareModule], spares: dict[str, Gate]) -> Iterator[Problem]:
    others = {
        head: module.heads[head == module.heads[0]]
        for module in modules
        if len(module.heads) > 1
        for head in module.heads
    }
    for name, gate in spares.items():
        for head in [child for child in gate.inputs if child in others][:1]:
            message = tr(
                "'{name}' and '{other}' are linked by a shared event or gate, so one cannot wait"
                " while the other works. Model what they share as a functional dependency.",
                name=head,
                other=others[head],
            )
            yield Problem(message, name, "inputs")


def _common_causes(
    tree: Tree, gates: dict[str, Gate], waiting: dict[str, str]
) -> Iterator[Problem]:
    """A member becomes an OR of its causes, which must all run on one clock."""
    acting: dict[str, list[str]] = defaultdict(list)
    for name, gate in gates.items():
        if gate.kind != "spare":
            for child in gate.inputs[gate.kind != "mutex" :]:
                acting[child].append(name)
    for name, group in tree.common_causes.items():
        has_one_clock = len({waiting.get(member) for member in group.members}) == 1
        for member in group.members:
            event = tree.events[member]
            assert isinstance(event, BasicEvent)
            if member in acting:
                message = tr(
                    "'{gate}' cannot act on a member of common-cause group '{name}'. Model the"
                    " common cause as a functional dependency.",
                    gate=acting[member][0],
                    name=name,
                )
                yield Problem(message, member)
            elif not has_one_clock and member in waiting and event.dormancy < 1:
                message = tr(
                    "It waits as a spare while other members of common-cause group '{name}' do"
                    " not. Model the common cause as a functional dependency.",
                    name=name,
                )
                yield Problem(message, member)
