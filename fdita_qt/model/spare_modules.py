"""Which events wait as spares, and which input of a spare gate wakes them."""

from collections.abc import Collection
from typing import NamedTuple

from fdita_qt.model.events import Gate
from fdita_qt.model.tree import Tree


class SpareModule(NamedTuple):
    """Everything linked, up or down, to an input of a spare gate without passing through one.

    That input is its head. A module with several heads is a mistake.
    """

    heads: list[str]
    members: list[str]


def spare_gates(tree: Tree) -> dict[str, Gate]:
    return {name: gate for name, gate in tree.dynamic_gates.items() if gate.kind == "spare"}


def spare_modules(tree: Tree, gates: dict[str, Gate]) -> list[SpareModule]:
    """The modules of these spare `gates`, less any that is joined to the top event."""
    heads = dict.fromkeys(child for gate in gates.values() for child in gate.inputs)
    tops = set(tree.roots()) if tree.top is None else {tree.top}
    barriers = {*gates, *tree.constraints}
    seen: set[str] = set()
    modules = []
    for head in heads:
        if head not in seen:
            members = _linked(tree, head, barriers)
            seen.update(members)
            if tops.isdisjoint(members):
                modules.append(SpareModule([name for name in members if name in heads], members))
    return modules


def waiting_events(modules: list[SpareModule], gates: dict[str, Gate]) -> dict[str, str]:
    """The head of the module of each event that is not active from the start."""
    module_of = {name: module for module in modules for name in module.members}
    active = [name for name in gates if name not in module_of]
    while active:
        primary = gates[active.pop()].inputs[:1]
        if primary and (module := module_of.get(primary[0])):
            for name in module.members:
                del module_of[name]
            active += [name for name in module.members if name in gates]
    return {name: module.heads[0] for name, module in module_of.items()}


def _linked(tree: Tree, start: str, barriers: Collection[str]) -> list[str]:
    members, seen = [start], {start}
    for name in members:
        event = tree.events[name]
        linked = [parent for parent in tree.parents(name) if parent not in barriers]
        if isinstance(event, Gate) and name not in barriers:
            linked += event.inputs
        for other in linked:
            if other not in seen:
                seen.add(other)
                members.append(other)
    return members
