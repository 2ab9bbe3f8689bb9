"""The tree: an immutable value, so that it is its own snapshot for undo and for analysis."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from fdita_qt.model.common_cause import CommonCause, group_error
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate, inputs_of
from fdita_qt.model.fields import Field
from fdita_qt.model.gates import GATES, Family
from fdita_qt.model.layout import Layout
from fdita_qt.model.parameters import Parameter, parameter_values
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.units import TIME_UNITS, Dimension
from fdita_qt.model.values import recalculated

if TYPE_CHECKING:
    import networkx as nx

MISSION_TIME = Field("mission_time", phrase("Mission time"), Dimension.TIME, above_low=True)
_GRAPH_CACHES = ("graph", "dynamic_gates")
_DYNAMIC_KINDS = {
    name for name, kind in GATES.items() if kind.family is Family.SPARE or not kind.has_output
}


@dataclass(frozen=True, kw_only=True)
class Tree:
    """A fault tree: `events` by id, in a kept order, with all times and rates in `time_unit`.

    A Tree is always well formed: no loops, no missing inputs, no value out of range. It may be
    unfinished. To change one, make another with `with_events` or `dataclasses.replace`.
    `warnings` says what an import left out; it is passed on to results and is not saved.
    """

    events: Mapping[str, Event] = field(default_factory=dict)
    top: str | None = None
    title: str = ""
    description: str = ""
    time_unit: str = "h"
    mission_time: float = 8760.0
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    common_causes: Mapping[str, CommonCause] = field(default_factory=dict)
    layout: Layout = field(default_factory=Layout)
    warnings: tuple[str, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        if self.time_unit not in TIME_UNITS:
            message = tr(
                "Unknown time unit '{unit}'. The units are: {known}.",
                unit=self.time_unit,
                known=", ".join(TIME_UNITS),
            )
            raise TreeError(message, field="time_unit")
        object.__setattr__(self, "mission_time", MISSION_TIME.check(self.mission_time))
        object.__setattr__(self, "events", self._up_to_date(self.events))
        self._check_structure()
        self._check_groups()

    @cached_property
    def graph(self) -> nx.DiGraph[str]:
        """The structure as a frozen networkx graph, with an edge from a gate to each input.

        networkx loses the order of edges in copies, so each edge has its `order`, from 0.
        """
        import networkx as nx  # a fifth of the window's start-up, so not before it is needed

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.events)
        for name, event in self.events.items():
            for order, child in enumerate(dict.fromkeys(inputs_of(event))):
                graph.add_edge(name, child, order=order)
        nx.freeze(graph)
        return graph

    @cached_property
    def parameter_values(self) -> Mapping[str, float]:
        return parameter_values(self.parameters)

    @cached_property
    def dynamic_gates(self) -> Mapping[str, Gate]:
        """The spare gates, dependencies and restrictions."""
        return {
            name: event
            for name, event in self.events.items()
            if type(event) is Gate and event.kind in _DYNAMIC_KINDS
        }

    @property
    def constraints(self) -> tuple[str, ...]:
        """The dependencies and restrictions: gates that have no output."""
        return tuple(n for n, gate in self.dynamic_gates.items() if not gate.definition.has_output)

    def parents(self, name: str) -> list[str]:
        return list(self.graph.predecessors(name))

    def roots(self) -> list[str]:
        """The events that are no gate's input."""
        used = {child for event in self.events.values() for child in inputs_of(event)}
        return [name for name in self.events if name not in used]

    def would_close_loop(self, gate: str, new_input: str) -> bool:
        return gate in self.branch(new_input)

    def branch(self, *tops: str) -> list[str]:
        """`tops` and all below them, each once and after its inputs, left to right."""
        return inputs_first(self.events, tops)

    def with_events(self, changes: Mapping[str, Event | None]) -> Tree:
        """Add or replace events, or remove those given as None. The rest keep their order."""
        events = dict(self.events)
        if all(_same_place(events.get(name), new) for name, new in changes.items()):
            kept = {name: new for name, new in changes.items() if new is not None}
            return self._with_same_structure("events", events | self._up_to_date(kept))
        for name, new in changes.items():
            if new is None:
                events.pop(name, None)
            else:
                events[name] = new
        top = self.top if self.top in events else None
        return replace(self, events=events, top=top, layout=self.layout.restricted_to(events))

    def with_layout(self, layout: Layout) -> Tree:
        return self._with_same_structure("layout", layout)

    def _with_same_structure(self, key: str, value: object) -> Tree:
        """A copy that shares the graph: on a large tree, checking it again is most of an edit."""
        tree = copy.copy(self)
        vars(tree).update(vars(self), **{key: value})
        return tree

    def __getstate__(self) -> dict[str, object]:
        return {key: value for key, value in vars(self).items() if key not in _GRAPH_CACHES}

    def _up_to_date(self, events: Mapping[str, Event]) -> dict[str, Event]:
        values, current = self.parameter_values, {}
        for name, event in events.items():
            try:
                current[name] = recalculated(event, values)
            except TreeError as error:
                raise error.at(name) from None
        return current

    def _check_structure(self) -> None:
        for name, event in self.events.items():
            if not name.strip():
                raise TreeError(tr("An event's id must not be empty."), field="id")
            for child in inputs_of(event):
                if child not in self.events:
                    message = tr("Its input '{name}' is not defined.", name=child)
                    raise TreeError(message, name, "inputs")
        if self.top is not None and self.top not in self.events:
            raise TreeError(
                tr("The top event '{name}' is not defined.", name=self.top), field="top"
            )
        inputs_first(self.events, self.events)

    def _check_groups(self) -> None:
        group_of: dict[str, str] = {}
        for name, group in self.common_causes.items():
            for member in group.members:
                if not isinstance(self.events.get(member), BasicEvent):
                    raise group_error(
                        name, tr("Its member '{member}' is not a basic event.", member=member)
                    )
                if group_of.setdefault(member, name) != name:
                    raise group_error(
                        name,
                        tr(
                            "'{member}' is already in group '{other}'.",
                            member=member,
                            other=group_of[member],
                        ),
                    )
            try:
                group.shares(self.parameter_values)
            except TreeError as error:
                raise group_error(name, error) from None


def _same_place(old: Event | None, new: Event | None) -> bool:
    if isinstance(old, Gate) and isinstance(new, Gate):
        return old.inputs == new.inputs and not {old.kind, new.kind} & _DYNAMIC_KINDS
    return old is not None and type(old) is type(new)


def inputs_first(events: Mapping[str, Event], tops: Iterable[str]) -> list[str]:
    """Depth-first order without recursion, so that any depth works. A loop is a TreeError."""
    done: dict[str, None] = {}
    path: dict[str, None] = {}
    pending = [iter(tops)]
    while pending:
        for name in pending[-1]:
            if name in done:
                continue
            event = events[name]
            if not isinstance(event, Gate):
                done[name] = None
                continue
            if name in path:
                ids = list(path)
                loop = " → ".join([*ids[ids.index(name) :], name])
                raise TreeError(tr("The gates form a loop: {loop}.", loop=loop), name, "inputs")
            path[name] = None
            pending.append(iter(event.inputs))
            break
        else:
            pending.pop()
            if path:
                done[path.popitem()[0]] = None
    return list(done)
