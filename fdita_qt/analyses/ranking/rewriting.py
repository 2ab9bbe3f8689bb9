"""Rewriting a prepared tree so that a dependent's id stands for its own failure alone."""

from collections.abc import Collection, Container, Mapping
from dataclasses import replace

from fdita_qt.engine.structure.network import Network, loops_in_order, reachable
from fdita_qt.engine.structure.preparation import PreparedTree
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent, inputs_of
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Exponential, Probability

NEVER, ALWAYS = BasicEvent(Exponential(0.0)), BasicEvent(Probability(1.0))


def unused(stem: str, taken: Container[str]) -> str:
    name = f"[{stem}]"
    while name in taken:
        name += "'"
    return name


def with_static_gates(tree: PreparedTree) -> tuple[PreparedTree, dict[str, str]]:
    """Where order plays no part, a hot spare gate is an AND, and a dependent is its own failure
    OR its triggers. Also gives the id of that OR for each such dependent."""
    if not tree.dynamic_gates:
        return tree, {}
    tree, switched = _with_a_switch_as_input(_with_hot_spares_as_and(tree))
    triggers = triggers_of(tree)
    ordered = _in_ordered_logic(tree, triggers)
    either = {n: unused(f"{n} or its triggers", tree.events) for n in triggers if n not in ordered}
    changes = _rewired(tree, either)
    for name, gate in tree.dynamic_gates.items():
        if gate.family is Family.DEPENDENCY:
            kept = [dependent for dependent in gate.inputs[1:] if dependent not in either]
            changes[name] = replace(gate, inputs=(gate.inputs[0], *kept)) if kept else HouseEvent()
    for name, new in either.items():
        changes[new] = Gate("or", (name, *(either.get(n, n) for n in triggers[name])))
    return tree.changed(changes), switched | either


def with_own_failures(
    tree: PreparedTree, dependents: Collection[str]
) -> tuple[PreparedTree, dict[str, str]]:
    """The dependencies strike a stand-in of each of `dependents`, which goes on failing by itself.
    Also gives the id of the OR of the two, which takes the dependent's place."""
    if not dependents:
        return tree, {}
    either = {name: unused(f"{name} or its triggers", tree.events) for name in dependents}
    struck = {name: unused(f"{name} struck", tree.events) for name in dependents}
    changes = _rewired(tree, either)
    for name, gate in tree.dynamic_gates.items():
        if gate.family is Family.DEPENDENCY:
            trigger, *others = gate.inputs
            inputs = either.get(trigger, trigger), *(struck.get(n, n) for n in others)
            changes[name] = replace(gate, inputs=inputs)
    waiting = {name: either.get(head, head) for name, head in tree.waiting.items()}
    for name, new in either.items():
        changes |= {new: Gate("or", (name, struck[name])), struck[name]: NEVER}
        if name in waiting:
            waiting[new] = waiting[struck[name]] = waiting[name]
    return replace(tree.changed(changes), waiting=waiting), either


def triggers_of(tree: PreparedTree) -> dict[str, list[str]]:
    triggers: dict[str, list[str]] = {}
    for gate in tree.dynamic_gates.values():
        for dependent in gate.inputs[1:] if gate.family is Family.DEPENDENCY else ():
            triggers.setdefault(dependent, []).append(gate.inputs[0])
    return triggers


def _rewired(tree: PreparedTree, new_ids: Mapping[str, str]) -> dict[str, Event]:
    return {
        name: replace(gate, inputs=tuple(new_ids.get(child, child) for child in gate.inputs))
        for name, gate in tree.events.items()
        if isinstance(gate, Gate) and not new_ids.keys().isdisjoint(gate.inputs)
    }


def _slowed(tree: PreparedTree) -> list[str]:
    """The basic events whose clocks run slower while they wait."""
    units = ((name, tree.events.get(name)) for name in tree.waiting)
    return [name for name, unit in units if isinstance(unit, BasicEvent) and unit.dormancy < 1]


def _with_hot_spares_as_and(tree: PreparedTree) -> PreparedTree:
    network, slowed = Network(tree), set(_slowed(tree))
    woken = {tree.waiting[name] for name in slowed}
    return tree.changed(
        {
            name: Gate("and", network[name].inputs, label=gate.label)
            for name, gate in tree.dynamic_gates.items()
            if gate.family is Family.SPARE
            and gate.inputs
            and network[name].is_unshared_spare
            and network[name].inputs == gate.inputs
            and all(len(_users(tree, child)) == 1 for child in gate.inputs)
            and woken.isdisjoint(below := tree.branch(name))
            and slowed.isdisjoint(below)
        }
    )


def _with_a_switch_as_input(tree: PreparedTree) -> tuple[PreparedTree, dict[str, str]]:
    """A probability that fails one spare from the start is an input of that spare's OR. The two
    differ in ties alone, so nothing else may be able to fail at time 0."""
    triggers, slowed = triggers_of(tree), _slowed(tree)
    switches = [
        (name, *gate.inputs)
        for name, gate in tree.dynamic_gates.items()
        if gate.kind == "fdep" and len(gate.inputs) == 2 and gate.inputs[1] in slowed
    ]
    at_start = [n for n, event in tree.events.items() if switches and _may_start_present(event)]
    for name, switch, spare in switches:
        network = Network(tree)
        if (
            at_start == [switch]
            and isinstance(getattr(tree.events[switch], "law", None), Probability)
            and triggers[spare] == [switch]
            and list(tree.parents(switch)) == [name]
            and network[spare].inputs == (name,)
            and not any(map(network.can_end, network.closure(spare)))
        ):
            tree, either = with_own_failures(tree, [spare])
            both = Gate("or", (spare, switch))
            return tree.changed({name: HouseEvent(), either[spare]: both}), either
    return tree, {}


def _may_start_present(event: Event) -> bool:
    if isinstance(event, BasicEvent):
        is_sudden = event.failed_at_start or event.has_imperfect_tests
        return bool(event.law and (is_sudden or event.first_life().at(0.0).cdf))
    return event.family is Family.NEGATING if isinstance(event, Gate) else event == HouseEvent(True)


def _users(tree: PreparedTree, unit: str) -> list[str]:
    gates = (tree.dynamic_gates.get(parent) for parent in tree.parents(unit))
    return [gate.kind for gate in gates if gate and gate.family is Family.SPARE]


def _in_ordered_logic(tree: PreparedTree, triggers: Mapping[str, list[str]]) -> set[str]:
    """The events for which more matters than whether they and their triggers have failed."""

    def causes(name: str) -> list[str]:
        return [*inputs_of(tree.events[name]), *triggers.get(name, ())]

    seeds = _slowed(tree)
    for gate in tree.events.values():
        if isinstance(gate, Gate) and gate.family not in (Family.MONOTONE, Family.NEGATING):
            is_certain = gate.family is Family.DEPENDENCY and gate.probability is None
            seeds += () if is_certain else gate.inputs
    for loop in loops_in_order(triggers, causes):
        seeds += loop if len(loop) > 1 else ()
    return set(reachable(seeds, causes))
