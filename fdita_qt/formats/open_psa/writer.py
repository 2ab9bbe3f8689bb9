"""From a tree to an Open-PSA file that SCRAM accepts, in hours."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fdita_qt.formats.exchange import Names, Notes, number_text, spellings
from fdita_qt.formats.open_psa import extras
from fdita_qt.formats.open_psa.descriptions import (
    Description,
    description_nodes,
    identifier,
    member_extras,
)
from fdita_qt.formats.open_psa.deviates import deviate_arguments
from fdita_qt.formats.open_psa.groups import MODELS, check_shareable, first_level
from fdita_qt.formats.open_psa.markup import Node, serialized
from fdita_qt.formats.open_psa.probabilities import Expressions, is_built_in
from fdita_qt.formats.open_psa.ranges import too_wide_for_deviates
from fdita_qt.formats.open_psa.reader import note_tests_at_mission_end
from fdita_qt.model.cause_events import ShareOf, with_causes_as_events
from fdita_qt.model.common_cause import CommonCause, group_error
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.expressions import calculate
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Probability
from fdita_qt.model.parameters import Parameter, parameter_error
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.validation import find_problems

_UNITS = {Dimension.TIME: {"unit": "hours"}, Dimension.RATE: {"unit": "hours-1"}}
_MODEL_NAMES = {ours: theirs for theirs, ours in MODELS.items()}


def write(tree: Tree, notes: Notes) -> bytes:
    _refuse_what_cannot_be_said(tree)
    unit = tree.time_unit
    if unit == "cycle":
        notes.add(phrase("Open-PSA has no cycles, so other tools will show them as hours."))
    tree = _with_hazard_groups_as_events(in_time_unit(tree, "h"), notes)
    if tree.mission_time != Tree.mission_time:
        notes.add(
            phrase("Open-PSA has no mission time. In other tools, set it to {names} hours."),
            number_text(tree.mission_time),
        )
    note_tests_at_mission_end(tree, notes)
    return serialized(_Writer(tree, notes).document(unit))


def _refuse_what_cannot_be_said(tree: Tree) -> None:
    for name, event in tree.events.items():
        if isinstance(event, Gate) and event.family not in (Family.MONOTONE, Family.NEGATING):
            raise TreeError(tr("Open-PSA has no '{kind}' gate.", kind=event.kind), name)
    members = {member for group in tree.common_causes.values() for member in group.members}
    for problem in find_problems(tree, tree.events):
        if problem.field != "law" or problem.event in members:  # an event may lack its law
            raise TreeError(problem.message, problem.event)


def _with_hazard_groups_as_events(tree: Tree, notes: Notes) -> Tree:
    """The standard's groups split the probability, which is the same only for a constant."""
    groups, split = dict(tree.common_causes), {}
    for name, group in tree.common_causes.items():
        law = getattr(tree.events[group.members[0]], "law", None)
        if group.rule == "hazard" and not isinstance(law, Probability):
            split[name] = groups.pop(name)
            notes.add(phrase("Common-cause groups are written as ordinary events: {names}."), name)
    if not split:
        return tree
    tree = replace(with_causes_as_events(replace(tree, common_causes=split)), common_causes=groups)
    for name, event in tree.events.items():
        if isinstance(event, BasicEvent) and isinstance(event.law, ShareOf):
            notes.add(phrase("Other tools can read these causes, but FDiTA cannot: {names}."), name)
    return tree


def _definition(
    tag: str, name: str, own_id: str, description: Description, content: Sequence[Node], **more: str
) -> Node:
    if own_id != name:
        description.own["id"] = own_id
    return Node(tag, {"name": name, **more}, [*description_nodes(description), *content])


class _Writer:
    def __init__(self, tree: Tree, notes: Notes) -> None:
        self._tree, self._notes = tree, notes
        self._names = spellings(tree.events, identifier)
        self._parameter_names = spellings(tree.parameters, identifier)
        self._expressions = Expressions(self._parameter_names, tree.parameter_values)

    def document(self, unit: str) -> Node:
        tree = self._tree
        group_names = spellings(tree.common_causes, identifier)
        members = {member for group in tree.common_causes.values() for member in group.members}
        content = [
            *self._wrapper(),
            *(
                self._event(name, event)
                for name, event in tree.events.items()
                if name not in members
            ),
            *(self._group(name, group_names[name]) for name in tree.common_causes),
        ]
        name = identifier(re.sub(r"\W+", " ", tree.title).strip()[:60] or "tree")
        parts = [Node("define-fault-tree", {"name": name}, content)]
        if tree.parameters:
            too_wide = too_wide_for_deviates(tree)
            parameters = [self._parameter(n, p, n in too_wide) for n, p in tree.parameters.items()]
            parts.append(Node("model-data", {}, parameters))
        return Node(
            "opsa-mef", {}, [*description_nodes(extras.tree_description(tree, unit)), *parts]
        )

    def _wrapper(self) -> Iterator[Node]:
        top = self._tree.top
        if top is not None and (
            not isinstance(self._tree.events[top], Gate) or self._tree.parents(top)
        ):
            name = Names([*self._names.values(), *self._names]).fresh("top")
            description = Description(own=dict(extras.WRAPPER))
            yield _definition("define-gate", name, name, description, [self._reference(top)])

    def _reference(self, name: str) -> Node:
        return Node(_tag(self._tree.events[name]), {"name": self._names[name]})

    def _event(self, name: str, event: Event) -> Node:
        description = extras.event_description(event)
        try:
            if isinstance(event, Gate):
                content = [self._formula(event)]
            elif isinstance(event, HouseEvent):
                content = [Node("constant", {"value": str(event.present).lower()})]
            else:
                content = self._probability(event, description)
        except TreeError as error:
            raise error.at(name) from None
        return _definition(f"define-{_tag(event)}", self._names[name], name, description, content)

    def _probability(self, event: BasicEvent, description: Description) -> list[Node]:
        if event.law is None:
            return []
        if not is_built_in(event) and not isinstance(event.law, ShareOf):
            description.own["law"] = extras.failure_text(event)
        return [self._expressions.probability(event)]

    def _formula(self, gate: Gate) -> Node:
        """SCRAM takes no connective of one argument, no trivial vote, and `xor` only of two."""
        inputs = [self._reference(name) for name in dict.fromkeys(gate.inputs)]
        if gate.kind == "not":
            return Node("not", {}, inputs)
        while gate.kind == "xor" and len(inputs) > 2:
            pairs = [inputs[place : place + 2] for place in range(0, len(inputs), 2)]
            inputs = [Node("xor", {}, pair) if len(pair) == 2 else pair[0] for pair in pairs]
        if len(inputs) == 1:
            return inputs[0]
        if gate.kind == "inhibit" or gate.k == len(inputs):
            return Node("and", {}, inputs)
        if gate.k:
            return (
                Node("atleast", {"min": str(gate.k)}, inputs)
                if gate.k > 1
                else Node("or", {}, inputs)
            )
        return Node(gate.kind, {}, inputs)

    def _group(self, name: str, spelled: str) -> Node:
        group = self._tree.common_causes[name]
        unit = self._tree.events[group.members[0]]
        assert isinstance(unit, BasicEvent)
        description = Description(group.label, own={"rule": group.rule})
        for member in group.members:
            own = extras.event_description(self._tree.events[member])
            own.own["id"] = "" if member == self._names[member] else member
            description.own |= member_extras(self._names[member], own)
        try:
            check_shareable(unit)
            content = [
                Node("members", {}, [self._reference(member) for member in group.members]),
                Node("distribution", {}, self._probability(unit, description)),
                Node("factors", {}, list(self._factors(group))),
            ]
        except TreeError as error:
            raise group_error(name, error) from None
        return _definition(
            "define-CCF-group", spelled, name, description, content, model=_MODEL_NAMES[group.model]
        )

    def _factors(self, group: CommonCause) -> Iterator[Node]:
        factors = [*group.factors, *[0.0] * (group.most_factors - len(group.factors))]
        for level, factor in enumerate(factors, first_level(group.model, len(group.members))):
            yield Node("factor", {"level": str(level)}, [self._expressions.formula(factor)])

    def _parameter(self, name: str, parameter: Parameter, is_too_wide: bool) -> Node:
        description, uncertainty = Description(parameter.label), parameter.uncertainty
        try:
            expression = self._expressions.formula(parameter.value)
            if uncertainty and is_too_wide:
                description.own["uncertainty"] = f"{uncertainty.kind} {uncertainty.spread!r}"
                self._notes.add(
                    phrase(
                        "SCRAM would refuse the range of these deviates, so other tools"
                        " see only the mean: {names}."
                    ),
                    name,
                )
            elif uncertainty:
                arguments = deviate_arguments(str(parameter.value), uncertainty)
                if not isinstance(parameter.value, str):
                    arguments = [repr(calculate(formula, {})) for formula in arguments]
                nodes = [self._expressions.formula(formula) for formula in arguments]
                expression = Node(f"{uncertainty.kind}-deviate", {}, nodes)
        except TreeError as error:
            raise parameter_error(name, error) from None
        unit = _UNITS.get(parameter.dimension, {})
        return _definition(
            "define-parameter", self._parameter_names[name], name, description, [expression], **unit
        )


def _tag(event: Event) -> str:
    if isinstance(event, Gate):
        return "gate"
    return "house-event" if isinstance(event, HouseEvent) else "basic-event"
