"""From Open-PSA files to a tree."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from fdita_qt.formats.exchange import Notes, first_top
from fdita_qt.formats.open_psa import extras
from fdita_qt.formats.open_psa.definitions import Definition, Definitions
from fdita_qt.formats.open_psa.descriptions import description_of
from fdita_qt.formats.open_psa.groups import part_of, read_group
from fdita_qt.formats.open_psa.logic import Logic
from fdita_qt.formats.open_psa.markup import Node, parse
from fdita_qt.formats.open_psa.quantities import Quantities
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent, inputs_of
from fdita_qt.model.parameters import Parameter
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import numeric_fields


def read(data: bytes) -> Tree:
    return read_together({"": data})


def read_together(files: Mapping[str, bytes]) -> Tree:
    """One model from several files, given by the names that errors should use."""
    return _Reader([parse(data, name) for name, data in files.items()]).tree()


class _Reader:
    def __init__(self, roots: list[Node]) -> None:
        self._notes = notes = Notes()
        self._roots, self._header = roots, description_of(roots[0])
        self._found = found = Definitions(roots, notes)
        self._logic = Logic(found.events, notes)
        self._quantities = Quantities(found.parameters, notes)
        self._members: dict[Definition, BasicEvent] = {}
        self._is_own = extras.is_own_file(self._header)

    def tree(self) -> Tree:
        groups = {group.id: self._group(group) for group in self._found.members}
        definitions = {entry.id: entry for entry in self._found.events.by_name.values()}
        self._refuse_repeated_ids(definitions)
        events = {name: self._event(entry) for name, entry in definitions.items()}
        events |= self._logic.added
        top = self._top(events)
        self._note_unkept_descriptions()
        try:
            tree = Tree(
                events=events,
                top=top,
                title=self._title(),
                parameters=self._parameters(events.values()),
                common_causes=groups,
            )
            tree = extras.restored_tree(tree, self._header, self._notes)
        except TreeError as error:
            culprit = definitions.get(error.problem.event or "")
            raise culprit.node.error(error) if culprit else error from None
        note_tests_at_mission_end(tree, self._notes)
        return replace(tree, warnings=warnings) if (warnings := self._notes.warnings()) else tree

    def _refuse_repeated_ids(self, definitions: dict[str, Definition]) -> None:
        for entry in self._found.events.by_name.values():
            if definitions[entry.id] is not entry:
                raise entry.node.error(tr("'{key}' is defined twice.", key=entry.id))

    def _group(self, group: Definition) -> CommonCause:
        members = self._found.members[group]
        (distribution,) = part_of(group, "distribution").arguments(1, 1)
        unit = self._basic_event(distribution, group)
        ids = tuple(member.id for member in members)
        cause, unit = read_group(group, ids, unit, self._quantities, self._notes)
        self._members |= dict.fromkeys(members, unit)
        return cause

    def _event(self, definition: Definition) -> Event:
        event: Event
        if definition.kind == "gate":
            event = self._logic.gate(definition)
        elif definition in self._members:
            event = self._members[definition]
        elif definition.kind == "house-event":
            event = HouseEvent(any(value.truth() for value in definition.node.arguments(0, 1)))
        elif content := definition.node.arguments(0, 1):
            event = self._basic_event(content[0], definition)
        else:
            event = BasicEvent()
        with definition.node.blamed(definition.id):
            return extras.described(event, definition.description)

    def _basic_event(self, expression: Node, definition: Definition) -> BasicEvent:
        quantities = self._quantities
        if own := extras.own_failure(definition.description, expression, quantities):
            return own
        failure = quantities.failure(expression, definition)
        with expression.blamed(definition.id):
            return failure.event()

    def _top(self, events: dict[str, Event]) -> str | None:
        """Also drops from `events` the gate that an export put above the top."""
        used = {child for event in events.values() for child in inputs_of(event)}
        for definition in self._found.events.by_name.values():
            if extras.is_wrapper(definition.description) and definition.id not in used:
                match events[definition.id]:
                    case Gate("or", (top,)):
                        del events[definition.id]
                        return top
        if self._header.own.get("top") in events:
            return self._header.own["top"]
        if self._is_own and "top" not in self._header.own:
            return None
        return first_top(events, self._notes)

    def _title(self) -> str:
        if self._is_own:
            return self._header.label
        trees = [node for node in self._found.containers if node.tag == "define-fault-tree"]
        for node in (*self._roots, *(trees if len(trees) == 1 else ())):
            if title := description_of(node).label or node.attributes.get("name"):
                return title
        return ""

    def _parameters(self, events: Iterable[Event]) -> dict[str, Parameter]:
        """A parameter without a unit takes the dimension of the fields that it fills."""
        parameters = self._quantities.parameters
        uses: dict[str, set[Dimension]] = {}
        for event in () if self._is_own else events:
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
            for table in (found.parameters, found.groups)
            for entry in table.by_name.values()
        ]
        for node in (*self._roots, *found.containers, *nodes):
            if description_of(node).attributes:
                self._notes.add(
                    phrase("Only events keep attributes. Those of these were left out: {names}."),
                    node.attributes.get("name", node.tag),
                )


def note_tests_at_mission_end(tree: Tree, notes: Notes) -> None:
    for name, event in tree.events.items():
        if isinstance(event, BasicEvent) and event.test_interval:
            first = event.test_interval if event.first_test is None else event.first_test
            tests = (tree.mission_time - first) / event.test_interval
            if 0 <= tests < 1e15 and math.isclose(tests, round(tests), abs_tol=1e-9):
                notes.add(
                    phrase(
                        "A test falls on the very end of the mission. FDiTA gives the state just"
                        " after a test, and SCRAM the state just before: {names}."
                    ),
                    name,
                )
