"""Groups of events that spares, dependencies and restrictions tie together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx

from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent, inputs_of
from fdita_qt.model.gates import Family
from fdita_qt.model.spare_modules import spare_gates, spare_modules
from fdita_qt.model.tree import Tree

_DYNAMIC = (Family.SPARE, Family.DEPENDENCY, Family.RESTRICTION)
# A negated constant fails at time 0 though nothing else may. No event has this id.
_FIRST_STEP = ""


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
    modules = spare_modules(tree, spare_gates(tree))
    sleeps_with = {name: module.heads[0] for module in modules for name in module.members}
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


def _is_leaf(tree: Tree, name: str) -> bool:
    return not isinstance(tree.events[name], Gate)


def _has_set_time(event: Event) -> bool:
    if isinstance(event, BasicEvent):
        return bool(event.first_life().jumps)
    return not isinstance(event, Gate)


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

    leaves = {name: tree.events[name] for name in names if name not in gates}
    if of(Family.NEGATING):
        leaves[_FIRST_STEP] = HouseEvent(present=True)
    return Group(
        leaves=leaves,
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
