"""Groups of events that spares, dependencies and restrictions tie together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx

from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.events import BasicEvent, Event, Gate, inputs_of
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Exponential, Gamma, Law, Weibull
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

_DYNAMIC = (Family.SPARE, Family.DEPENDENCY, Family.RESTRICTION)


class RefusedError(AnalysisError):
    """Whatever depends on `event` cannot be simulated."""

    def __init__(self, message: str, event: str) -> None:
        super().__init__(message, event)
        self.event = event

    def __str__(self) -> str:
        return str(self.args[0])


@dataclass(frozen=True)
class Group:
    """Events that have to be played step by step together. All keep the file's order."""

    #: Basic and house events.
    leaves: Mapping[str, Event]
    #: Gates that have an output, each after its inputs and after its rivals for a spare.
    gates: Mapping[str, Gate]
    dependencies: Mapping[str, Gate]
    restrictions: Mapping[str, Gate]
    #: For each event that is not active from the start, the head of its module.
    sleeps_with: Mapping[str, str]


def groups_behind(tree: Tree, targets: Iterable[str]) -> list[Group]:
    """The groups that can change the history of `targets`."""
    dynamic = {
        name: event
        for name, event in tree.events.items()
        if isinstance(event, Gate) and event.family in _DYNAMIC
    }
    if not dynamic:
        return []
    sleeps_with = _sleepers(tree, dynamic)
    links: nx.Graph[str] = nx.Graph()
    acting = _acting_on(tree, dynamic, sleeps_with, targets)
    members = tree.branch(*acting)
    needed = dict.fromkeys(tree.branch(*targets)) | dict.fromkeys(members)
    members += [name for name in needed if name in sleeps_with and _is_leaf(tree, name)]
    for name in members:
        links.add_node(name)
        links.add_edges_from((name, child) for child in inputs_of(tree.events[name]))
        if name in sleeps_with:
            links.add_edge(name, sleeps_with[name])
    # Steps at one instant come in one order, so whatever can fail at a set time plays together.
    links.add_edges_from(pairwise(name for name in members if _has_set_time(tree.events[name])))
    place = {name: index for index, name in enumerate(tree.events)}
    parts = [sorted(part, key=place.__getitem__) for part in nx.connected_components(links)]
    return [_group(tree, part, sleeps_with) for part in parts]


def last_stage_rate(law: Law | None) -> float | None:
    """The rate at which a failure is tried again after it was blocked, where that has a meaning."""
    if isinstance(law, Exponential):
        return law.rate
    if isinstance(law, Weibull) and law.shape == 1:
        return 1 / law.scale
    if isinstance(law, Gamma) and law.shape % 1 == 0:
        return 1 / law.scale
    return None


def _is_leaf(tree: Tree, name: str) -> bool:
    return not isinstance(tree.events[name], Gate)


def _has_set_time(event: Event) -> bool:
    if isinstance(event, BasicEvent):
        return bool(event.first_life().jumps)
    return not isinstance(event, Gate)


def _module(tree: Tree, head: str) -> set[str]:
    """All that is linked to `head`, up or down, without passing through a spare gate."""

    def links(name: str) -> bool:
        event = tree.events[name]
        return not (isinstance(event, Gate) and event.family in _DYNAMIC)

    found, pending = {head}, [head]
    while pending:
        if links(name := pending.pop()):
            linked = {*inputs_of(tree.events[name]), *filter(links, tree.parents(name))}
            pending += linked - found
            found |= linked
    return found


def _sleepers(tree: Tree, dynamic: Mapping[str, Gate]) -> dict[str, str]:
    awake = set() if tree.top is None else _module(tree, tree.top)
    sleeps_with: dict[str, str] = {}
    for gate in dynamic.values():
        for head in gate.inputs if gate.family is Family.SPARE else ():
            if head not in awake and awake.isdisjoint(module := _module(tree, head)):
                sleeps_with |= dict.fromkeys(module, head)
    return sleeps_with


def _acting_on(
    tree: Tree, dynamic: Mapping[str, Gate], sleeps_with: Mapping[str, str], targets: Iterable[str]
) -> list[str]:
    """The dynamic gates that `targets` depend on, in the file's order."""
    acts_on: dict[str, list[str]] = {}
    for name, gate in dynamic.items():
        reach = tree.branch(name) if gate.family is Family.RESTRICTION else gate.inputs
        for other in reach[1:] if gate.family is Family.DEPENDENCY else reach:
            acts_on.setdefault(other, []).append(name)
    found = set(targets)
    pending = list(found)
    while pending:
        name = pending.pop()
        causes = {*inputs_of(tree.events[name]), *acts_on.get(name, ())}
        causes.add(sleeps_with.get(name, name))
        pending += causes - found
        found |= causes
    return [name for name in dynamic if name in found]


def _group(tree: Tree, names: list[str], sleeps_with: Mapping[str, str]) -> Group:
    gates = {name: event for name in names if isinstance(event := tree.events[name], Gate)}

    def of(family: Family) -> dict[str, Gate]:
        return {name: gate for name, gate in gates.items() if gate.family is family}

    _refuse_endings(tree, names)
    for name, gate in of(Family.RESTRICTION).items():
        _refuse_blocked_wear(tree, name, gate)
    return Group(
        leaves={name: tree.events[name] for name in names if name not in gates},
        gates={name: gates[name] for name in _bottom_up(gates)},
        dependencies=of(Family.DEPENDENCY),
        restrictions=of(Family.RESTRICTION),
        sleeps_with={name: sleeps_with[name] for name in names if name in sleeps_with},
    )


def _bottom_up(gates: Mapping[str, Gate]) -> list[str]:
    """Of two gates that want one spare, the first in the file comes first if it can."""
    order: nx.DiGraph[str] = nx.DiGraph()
    for name, gate in gates.items():
        if gate.definition.has_output:
            order.add_node(name)
            order.add_edges_from((child, name) for child in gate.inputs if child in gates)
    rivals: dict[str, list[str]] = {}
    for name, gate in gates.items():
        for spare in gate.inputs[1:] if gate.family is Family.SPARE else ():
            for earlier in rivals.setdefault(spare, []):
                if not nx.has_path(order, name, earlier):
                    order.add_edge(earlier, name)
            rivals[spare].append(name)
    return list(nx.topological_sort(order))


def _refuse_endings(tree: Tree, names: Iterable[str]) -> None:
    for name in names:
        event = tree.events[name]
        if (isinstance(event, BasicEvent) and event.can_end) or (
            isinstance(event, Gate) and event.family is Family.NEGATING
        ):
            message = tr(
                "'{name}' can end, but spares, dependencies and restrictions have a meaning only "
                "for failures that are permanent.",
                name=name,
            )
            raise RefusedError(message, name)


def _refuse_blocked_wear(tree: Tree, name: str, restriction: Gate) -> None:
    """A failure that is blocked for good needs no rule; one that is let through later does."""
    for place, head in enumerate(restriction.inputs):
        if _is_leaf(tree, head):
            continue
        below = {other: tree.events[other] for other in tree.branch(head)}
        if restriction.kind == "seq":
            is_let_through = place > 0
        else:
            is_let_through = any(
                isinstance(event, Gate) and event.family is not Family.MONOTONE
                for event in below.values()
            )
        for other, event in below.items() if is_let_through else ():
            if (
                isinstance(event, BasicEvent)
                and last_stage_rate(event.law) is None
                and not event.first_life().is_constant
            ):
                message = tr(
                    "'{gate}' can block the failure of '{name}', which is then not remembered. "
                    "That has a meaning only for an exponential law.",
                    gate=name,
                    name=other,
                )
                raise RefusedError(message, other)
