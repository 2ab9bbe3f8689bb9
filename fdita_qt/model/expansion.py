"""A tree written out in plain events, from which every analysis and the simulator start.

A channel becomes an OR of its failure modes, and a member of a common-cause group an OR of the
causes that strike it; a cause that strikes channels is in turn an OR of its modes. An event with
an exposure becomes a constant probability, and in flights an event that would stay is tested
before each. Every id of the tree keeps its meaning.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from fdita_qt.model.behaviours import Channel, Exposed, Stays
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.laws import Probability
from fdita_qt.model.origins import MODE_LABELS, Mode, Origin
from fdita_qt.model.splitting import (
    ShareOf,
    found_as_tests_end,
    in_flights,
    is_harmed_by_tests,
    modes_of,
    part_of,
    rule_for,
)
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems


def expanded(tree: Tree) -> Tree:
    """The same model without groups, channels, exposures, failure models and variants.

    `origins` of the result says what each new event stands for. Their ids are like `[a b]`,
    `a:diagnosed` and `[a b]:missed`, and they have no formulas. A group or a channel that has a
    problem is left out: `find_problems` reports it, and it would link events that are in order.
    """
    changed = {
        name: event
        for name, event in tree.events.items()
        if type(event) is BasicEvent and not _is_plain(event, tree) and name not in tree.origins
    }
    if not (changed or tree.common_causes):
        return tree
    members = [member for group in tree.common_causes.values() for member in group.members]
    faulty = {problem.event for problem in find_problems(tree, [*members, *changed])}
    made = _Expansion(tree)
    for name, event in changed.items():
        made.events[name] = _plain(_detached(event), tree)
    for name, group in tree.common_causes.items():
        if faulty.isdisjoint(group.members):
            made.add_group(name, group)
    for name, event in changed.items():
        if name not in made.parts and name not in faulty and isinstance(event.behaviour, Channel):
            for mode, share, unit in modes_of(_detached(event)):
                made.add(Origin((name,), None, mode), part_of(unit, share))
    return made.tree()


def split_by_probability(tree: Tree) -> dict[str, str]:
    """The causes in an expanded tree that may never occur only because a share of a probability
    never reaches 1, each with its group. Above them, `ever` and the mean times mean nothing."""
    return {
        name: origin.group
        for name, origin in tree.origins.items()
        if origin.group is not None
        and isinstance(event := tree.events.get(name), BasicEvent)
        and isinstance(event.law, ShareOf)
        and event.law.rule == "probability"
        and isinstance(event.behaviour, Stays)
    }


def _is_plain(event: BasicEvent, tree: Tree) -> bool:
    return (
        event.failure_model is None
        and type(event.behaviour) not in (Channel, Exposed)
        and (tree.flight_time is None or in_flights(event, tree.flight_time) is event)
    )


def _detached(event: BasicEvent) -> BasicEvent:
    return event if event.failure_model is None else replace(event, failure_model=None)


def _plain(event: BasicEvent, tree: Tree) -> BasicEvent:
    return _after_exposure(in_flights(event, tree.flight_time))


def _after_exposure(event: BasicEvent) -> BasicEvent:
    if event.exposure is None or event.law is None:
        return event
    law = Probability(float(event.first_life().at(event.exposure).cdf))
    return replace(event, law=law, age=0.0, exposure=None, formulas={})


class _Expansion:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self.events: dict[str, Event] = dict(tree.events)
        self.parts: dict[str, list[str]] = {}
        self._origins = dict(tree.origins)

    def add_group(self, name: str, group: CommonCause) -> None:
        for origin, event in self._causes(name, group):
            self.add(origin, _after_exposure(event))

    def _causes(self, name: str, group: CommonCause) -> Iterator[tuple[Origin, BasicEvent]]:
        tree = self._tree
        units = {member: _detached(tree.basic_event(member)) for member in group.members}
        rule = rule_for(group, list(units.values()))
        model = in_flights(units[group.members[0]], tree.flight_time)
        for mode, mode_share, unit in modes_of(model):
            shares = group.shares(tree.parameter_values, diagnosed=mode == "diagnosed")
            if is_harmed_by_tests(unit):
                shares = {1: 0.0} | shares
            for size, share in shares.items():
                cause = part_of(unit, mode_share * share, rule, as_standard=mode is None)
                for struck in combinations(group.members, size):
                    is_tested = model.test_interval is not None and mode in (None, "tested")
                    firsts = {units[member].first_test for member in struck}
                    found = _found_by_any(cause, firsts) if is_tested else cause
                    yield (
                        Origin(struck, name, mode),
                        found_as_tests_end(found) if size > 1 else found,
                    )

    def add(self, origin: Origin, event: BasicEvent) -> None:
        whole = origin.members[0] if origin.group is None else f"[{' '.join(origin.members)}]"
        is_known = whole in self.parts and self._origins.get(whole) == replace(origin, mode=None)
        if origin.group is not None and not is_known:
            self._claim(whole, replace(origin, mode=None), event)
            for member in origin.members:
                self.parts.setdefault(member, []).append(whole)
        if origin.mode is not None:
            self._claim(name := f"{whole}:{origin.mode}", origin, event)
            self.parts.setdefault(whole, []).append(name)

    def _claim(self, name: str, origin: Origin, event: BasicEvent) -> None:
        if name in self.events:
            message = (
                tr("Channel '{name}' needs this id for one of its modes.", name=origin.members[0])
                if origin.group is None
                else tr("Group '{name}' needs this id for one of its causes.", name=origin.group)
            )
            raise TreeError(message, name, "id")
        self.events[name] = replace(event, label=self._label(origin), target=None)
        self._origins[name] = origin

    def _label(self, origin: Origin) -> str:
        first, mode = origin.members[0], origin.mode
        label = self._tree.events[first].label or first
        if origin.group is not None and len(origin.members) > 1:
            label = tr(
                "Common cause '{group}': {members}",
                group=self._tree.common_causes[origin.group].label or origin.group,
                members=", ".join(origin.members),
            )
        elif origin.group is not None:
            label = tr("{members}, alone", members=label)
        return _with_mode(label, mode)

    def tree(self) -> Tree:
        for name, parts in self.parts.items():
            whole = self.events[name]
            self.events[name] = Gate("or", tuple(parts), label=whole.label, target=whole.target)
        return replace(
            self._tree,
            events=self.events,
            origins=self._origins,
            common_causes={},
            failure_models={},
            variants={},
        )


def _with_mode(label: str, mode: Mode | None) -> str:
    return label if mode is None else f"{label} ({tr(MODE_LABELS[mode])})"


def _found_by_any(cause: BasicEvent, first_tests: set[float | None]) -> BasicEvent:
    """A common failure is found at the first test of any member that it struck."""
    if first_tests == {cause.first_test}:
        return cause
    interval = cause.test_interval
    assert interval is not None
    kept: list[float] = []
    for first in sorted({interval if first is None else first for first in first_tests}):
        turns = [(first - earlier) / interval for earlier in kept]
        if all(abs(turn - round(turn)) > 1e-12 for turn in turns):
            kept.append(first)
    return replace(cause, first_test=kept[0], other_first_tests=tuple(kept[1:]))
