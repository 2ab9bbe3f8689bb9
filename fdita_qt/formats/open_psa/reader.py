"""From the definitions of a model to a tree."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from fdita_qt.formats.exchange import Notes, first_top
from fdita_qt.formats.open_psa import extras
from fdita_qt.formats.open_psa.alignments import variants_of
from fdita_qt.formats.open_psa.consequences import consequence_labels
from fdita_qt.formats.open_psa.definitions import Definition, Definitions
from fdita_qt.formats.open_psa.descriptions import description_of
from fdita_qt.formats.open_psa.groups import part_of, read_group
from fdita_qt.formats.open_psa.logic import Logic
from fdita_qt.formats.open_psa.markup import (
    Blame,
    Node,
    NodeError,
    arguments,
    required,
    truth,
)
from fdita_qt.formats.open_psa.quantities import Quantities, plain_law
from fdita_qt.formats.open_psa.reading import Reading
from fdita_qt.formats.open_psa.substitutions import constrain, constraint_of
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import TreeError
from fdita_qt.model.event_trees import Consequence, EventTree
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent, inputs_of
from fdita_qt.model.parameters import Parameter
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import numeric_fields


class Reader:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._notes, self._roots = reading, reading.notes, reading.documents.roots
        self._header = description_of(self._roots[0])
        self._found = found = Definitions(reading)
        self._logic = Logic(found.events, reading.notes)
        self._quantities = Quantities(found.parameters, reading)
        self._members: dict[Definition, BasicEvent] = {}
        self._is_own = "time-unit" in self._header.own

    def first_histogram(self) -> tuple[Node, float] | None:
        return self._quantities.first_histogram

    def tree(self) -> Tree:
        groups = {group.id: self._group(group) for group in self._found.members}
        definitions = {entry.id: entry for entry in self._found.events.by_name.values()}
        if len(definitions) < len(self._found.events.by_name):
            self._refuse_repeated_ids(definitions)
        events = {name: self._event(entry) for name, entry in definitions.items()}
        try:
            tree = self._tree(events, groups)
            return extras.in_own_unit(tree, self._header) if self._is_own else tree
        except TreeError as error:
            culprit = definitions.get(error.problem.event or "")
            raise NodeError(culprit.node, error) if culprit else error from None

    def _tree(self, events: dict[str, Event], groups: dict[str, CommonCause]) -> Tree:
        found, logic, reading = self._found, self._logic, self._reading
        events |= logic.added
        top = self._top(events)
        tops = _top_gates(events) if found.substitutions else []
        constraint = constraint_of(found, logic, reading)
        given = () if constraint is None else ((constraint, True),)
        event_trees: dict[str, EventTree] = {}
        if any(table.by_name for table in found.public.values()):
            from fdita_qt.formats.open_psa.event_trees import EventTrees

            event_trees = EventTrees(found, events, logic, self._quantities, reading, given).read()
        if constraint is not None:
            constrain(events, tops, constraint, logic)
        variants = variants_of(found, events, self._quantities, reading)
        events |= logic.added
        settings = extras.own_settings(self._header, events, self._notes) if self._is_own else {}
        note_tests_at_mission_end(
            events, settings.get("mission_time", Tree.mission_time), self._notes
        )
        self._note_unkept_descriptions()
        return Tree(
            events=events,
            top=top,
            title=self._title(),
            parameters=self._parameters(events.values()),
            common_causes=groups,
            event_trees=event_trees,
            consequences=self._consequences(event_trees.values()),
            variants=variants,
            warnings=self._notes.warnings(),
            **settings,
        )

    def _consequences(self, event_trees: Iterable[EventTree]) -> dict[str, Consequence]:
        own = extras.own_consequences(self._header) if self._is_own else {}
        labels = consequence_labels(self._found)
        names = (each.consequence for tree in event_trees for each in tree.sequences.values())
        return own | {n: Consequence(label=labels.get(n, "")) for n in names if n and n not in own}

    def _refuse_repeated_ids(self, definitions: dict[str, Definition]) -> None:
        for entry in self._found.events.by_name.values():
            if definitions[entry.id] is not entry:
                raise NodeError(entry.node, tr("'{key}' is defined twice.", key=entry.id))

    def _group(self, group: Definition) -> CommonCause:
        members = self._found.members[group]
        (distribution,) = arguments(part_of(group, "distribution"), 1, 1)
        unit = self._basic_event(distribution, group, {})
        ids = tuple(member.id for member in members)
        cause, unit = read_group(group, ids, unit, self._quantities, self._notes)
        self._members |= dict.fromkeys(members, unit)
        return cause

    def _event(self, definition: Definition) -> Event:
        words, node = definition.description, definition.node
        texts: dict[str, Any] = {"label": words.label, "attributes": words.attributes}
        event: Event
        if definition.kind == "gate":
            event = self._logic.gate(definition, texts)
        elif definition in self._members:
            event = replace(self._members[definition], **texts)
        elif definition.kind == "house-event":
            event = HouseEvent(any(truth(value) for value in arguments(node, 0, 1)), **texts)
        elif content := arguments(node, 0, 1):
            event = self._basic_event(content[0], definition, texts)
        else:
            event = BasicEvent(**texts)
        if not words.own:
            return event
        with Blame(node, definition.id):
            return extras.described(event, words)

    def _basic_event(
        self, expression: Node, definition: Definition, texts: dict[str, Any]
    ) -> BasicEvent:
        quantities, words = self._quantities, definition.description
        if words.own and (own := extras.own_failure(words, expression, quantities)):
            return own
        try:
            if law := plain_law(expression):
                return BasicEvent(law, **texts)
            return quantities.failure(expression, definition).event(**texts)
        except TreeError as error:
            raise NodeError(expression, error.at(definition.id)) from None

    def _top(self, events: dict[str, Event]) -> str | None:
        """Also drops from `events` the gate that an export put above the top."""
        for definition in self._found.events.by_name.values():
            words = definition.description
            if words.own and extras.is_wrapper(words) and definition.id in _top_gates(events):
                match events[definition.id]:
                    case Gate("or", (top,)) if not self._is_referred_to(definition):
                        del events[definition.id]
                        return top
                break
        if self._header.own.get("top") in events:
            return self._header.own["top"]
        if self._is_own and "top" not in self._header.own:
            return None
        return first_top(events, self._notes)

    def _is_referred_to(self, definition: Definition) -> bool:
        nodes = (node for root in self._roots for node in root.iter())
        return any(n.tag in ("gate", "event") and required(n) == definition.name for n in nodes)

    def _title(self) -> str:
        if self._is_own:
            return self._header.label
        trees = [node for node in self._found.containers if node.tag == "define-fault-tree"]
        for node in (*self._roots, *(trees if len(trees) == 1 else ())):
            if title := description_of(node).label or node.get("name"):
                return title
        return ""

    def _parameters(self, events: Iterable[Event]) -> dict[str, Parameter]:
        """A parameter without a unit takes the dimension of the fields that it fills."""
        parameters = self._quantities.parameters
        uses: dict[str, set[Dimension]] = {}
        for event in events if parameters and not self._is_own else ():
            for path, formula in event.formulas.items():
                uses.setdefault(formula, set()).add(numeric_fields(event)[path].dimension)
        return {
            name: replace(parameter, dimension=uses[name].pop())
            if len(uses.get(name, ())) == 1 and parameter.dimension is Dimension.NONE
            else parameter
            for name, parameter in parameters.items()
        }

    def _note_unkept_descriptions(self) -> None:
        found = self._found
        nodes = [
            entry.node
            for table in (found.parameters, found.groups, *found.public.values())
            for entry in table.by_name.values()
        ]
        nodes += (part for tree in found.all_of("event-tree") for part in tree.node)
        for node in (*self._roots, *found.containers, *nodes):
            if description_of(node).attributes:
                self._notes.add(
                    phrase("Only events keep attributes. Those of these were left out: {names}."),
                    node.get("name", node.tag),
                )


def _top_gates(events: Mapping[str, Event]) -> list[str]:
    used = {child for event in events.values() for child in inputs_of(event)}
    return [name for name, event in events.items() if isinstance(event, Gate) and name not in used]


def _first_leaps(unit: BasicEvent) -> Iterator[float]:
    """The first of each row of instants at which its Q jumps."""
    first = (unit.test_interval or 0.0) if unit.first_test is None else unit.first_test
    if unit.unavailable_in_test or unit.failed_by_test:
        yield first
    if unit.unavailable_in_test or unit.duration is None:
        yield first + (unit.test_duration or 0.0)


def note_tests_at_mission_end(events: Mapping[str, Event], end: float, notes: Notes) -> None:
    for name, event in events.items():
        if isinstance(event, BasicEvent) and event.test_interval:
            turns = [(end - first) / event.test_interval for first in _first_leaps(event)]
            if any(0 <= n < 1e15 and math.isclose(n, round(n), abs_tol=1e-9) for n in turns):
                notes.add(
                    phrase(
                        "A test falls on the very end of the mission. FDiTA gives the state just"
                        " after a test, and SCRAM the state just before: {names}."
                    ),
                    name,
                )
