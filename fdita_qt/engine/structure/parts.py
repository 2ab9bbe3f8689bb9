"""A tree cut into parts that can be solved apart."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Literal

from fdita_qt.engine.control import Control
from fdita_qt.engine.structure.folding import folded
from fdita_qt.engine.structure.modules import Sharing, find_modules, independent_groups
from fdita_qt.engine.structure.network import Network
from fdita_qt.engine.structure.preparation import PreparedTree
from fdita_qt.engine.structure.reduction import Reduction
from fdita_qt.engine.structure.supplies import with_supplies_apart
from fdita_qt.engine.structure.traits import (
    CAN_END,
    CERTAIN,
    CHANGES,
    LASTING,
    ORDERED,
    traits_of,
    traits_of_gate,
)
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.gates import Family, threshold_of
from fdita_qt.model.laws import constant_rate
from fdita_qt.model.tree import inputs_first


class Parts:
    """The branches of `names`, with constants folded, as gates over independent leaves.

    A leaf is a basic event, a house event or one of the `dynamic` modules: the smallest parts that
    spares, dependencies and restrictions tie together, which only `network` describes.
    """

    def __init__(self, tree: PreparedTree, names: Sequence[str], control: Control) -> None:
        self.tree, self._names = tree, tuple(names)
        self.dynamic: set[str] = set()
        self.events: dict[str, Event] = dict(tree.events)
        if tree.dynamic_gates:
            self._reduce(names, control)
        self._list(names)
        if self._holds(names, CERTAIN) and not tree.dynamic_gates:
            self.tree = folded(tree, self._order)
            if self.tree is not tree:
                self.events = dict(self.tree.events)
                self._list(names)
        control.check()
        #: The gates that are no plain logic over independent leaves: order matters to them.
        self.ordered: set[str] = set()
        self.has_order = self._holds(names, ORDERED)
        self._feels_order: set[str] = set()
        self._is_single: dict[str, bool] = {}
        for name in self._order if self.has_order else ():
            if isinstance(gate := self.events[name], Gate) and self.traits[name] & ORDERED:
                control.check()
                self._sort_out(name, gate)

    @cached_property
    def network(self) -> Network:
        return Network(self.tree)

    @cached_property
    def modules(self) -> set[str]:
        return find_modules(self.events, self._order)

    @cached_property
    def sharing(self) -> Sharing:
        return Sharing(self.events, self._order)

    def plain_branches(self, tops: Sequence[str]) -> Sequence[str] | None:
        """These events and all below, inputs first, if they are the ones that it was made for and
        hold only static gates over events that stay. Most large trees are like that."""
        is_plain = not (self.dynamic or self.ordered or self._holds(self._names, LASTING))
        return self._order if is_plain and tuple(tops) == self._names else None

    def can_end(self, name: str) -> bool:
        return bool(self.traits[name] & CAN_END)

    def unit(self, name: str) -> BasicEvent | None:
        """The basic event of this name, if nothing else acts on it."""
        event = self.events[name]
        return event if isinstance(event, BasicEvent) and name not in self.dynamic else None

    def branch(self, name: str, most: int) -> list[str] | None:
        """The event and all below it, inputs first; None if they are more than `most`."""
        found, seen = [name], {name}
        for above in found:
            if isinstance(gate := self.events[above], Gate):
                found += (new := set(gate.inputs) - seen)
                seen |= new
            if len(found) > most:
                return None
        return inputs_first(self.events, [name])

    def leaves(self, tops: Iterable[str]) -> list[str]:
        """All that is no gate among `tops` and beneath them, from left to right."""
        branch = inputs_first(self.events, tops)
        return [name for name in branch if not isinstance(self.events[name], Gate)]

    def is_static(self, name: str) -> bool:
        """Whether it is a gate whose state follows from that of independent leaves alone."""
        return isinstance(self.events.get(name), Gate) and name not in self.ordered

    def hides_order(self, name: str) -> bool:
        """Whether what other gates share with it lies beneath a priority gate."""
        return name in self._feels_order and name not in self.modules

    def static_region(
        self, tops: Iterable[str], is_leaf: Callable[[str], bool] | None = None
    ) -> dict[str, Gate]:
        """Those of `tops` that are static gates, and the static gates beneath, inputs first."""
        tops = tuple(tops)
        if not is_leaf and (order := self.plain_branches(tops)):
            return {name: event for name in order if type(event := self.events[name]) is Gate}
        region: dict[str, Gate] = {}
        path: list[tuple[str, Gate]] = []
        pending, events = [iter(tops)], self.events
        while pending:
            for name in pending[-1]:
                if not isinstance(gate := events.get(name), Gate) or name in region:
                    continue
                if name not in self.ordered and not (is_leaf and path and is_leaf(name)):
                    path.append((name, gate))
                    pending.append(iter(gate.inputs))
                    break
            else:
                pending.pop()
                if path:
                    name, gate = path.pop()
                    region[name] = gate
        return region

    def groups(self, inputs: Iterable[str]) -> list[list[str]]:
        """These events in the most groups that are independent of each other."""
        return independent_groups(dict.fromkeys(inputs), self.sharing.masks)

    def gate_over(self, whole: str, gate: Gate) -> str:
        """The id of a new part of `whole`. A gate over one input is that input."""
        if len(gate.inputs) == 1:
            return gate.inputs[0]
        name = self.network.add_gate(whole, gate)
        self.events[name], self.traits[name] = gate, traits_of_gate(gate, self.traits)
        self.sharing.add(name, gate.inputs)
        self._note_order(name, gate)
        return name

    def occurs_once(self, name: str) -> bool:
        """Whether it can begin only once, so that F is the expected number of occurrences."""
        pending = [name]
        while pending:
            if (last := pending[-1]) in self._is_single:
                pending.pop()
                continue
            deciding = self._deciding_inputs(last)
            if isinstance(deciding, bool):
                self._is_single[last] = deciding
            elif unknown := [child for child in deciding if child not in self._is_single]:
                pending += unknown
            else:
                self._is_single[last] = all(map(self._is_single.__getitem__, deciding))
        return self._is_single[name]

    def _deciding_inputs(self, name: str) -> bool | Sequence[str]:
        """Whether it occurs once at most, or the inputs that must each do so."""
        event = self.events[name]
        if not self.can_end(name):
            return True
        if not isinstance(event, Gate):
            return (unit := self.unit(name)) is not None and not returns(unit)
        if event.kind == "not":
            return not self.can_end(event.inputs[0])
        if event.kind == "pand":  # it begins only when its last input does
            return event.inputs[-1:]
        if event.kind == "por":  # it also begins when an earlier rival ends
            return not any(map(self.can_end, event.inputs[1:])) and event.inputs[:1]
        changing = [child for child in set(event.inputs) if self.traits[child] & CHANGES]
        needed = threshold_of(event)
        keeps = needed is not None and (needed == len(set(event.inputs)) or len(changing) == 1)
        return keeps and changing

    def _reduce(self, names: Sequence[str], control: Control) -> None:
        self.tree = with_supplies_apart(folded(self.tree))
        control.check()
        reduction = Reduction(self.network, names, control)
        self.dynamic = set(reduction.modules)
        self.events = {**dict.fromkeys(self.dynamic, BasicEvent()), **reduction.events}

    def _list(self, names: Sequence[str]) -> None:
        self._order = inputs_first(self.events, names)
        known = {name: CHANGES | LASTING * self.network.can_end(name) for name in self.dynamic}
        self.traits = traits_of(self.events, self._order, known)

    def _holds(self, names: Sequence[str], trait: int) -> bool:
        return any(self.traits[name] & trait for name in names)

    def _sort_out(self, name: str, gate: Gate) -> None:
        """An AND or an OR that order makes hard gives up the inputs that have no part in that."""
        self._note_order(name, gate)
        kind = plain_kind(gate)
        can_split = kind and name in self.ordered and self.network.has_gate(name)
        if kind and can_split and len(groups := self.groups(gate.inputs)) > 1:
            inputs = (self.gate_over(name, Gate(kind, tuple(group))) for group in groups)
            self.events[name] = gate = Gate(kind, tuple(inputs))
            self.sharing.add(name, gate.inputs)
            self.ordered.discard(name)

    def _note_order(self, name: str, gate: Gate) -> None:
        """Order reaches up to a gate through every input that is no module."""
        is_priority = gate.family is Family.PRIORITY
        if is_priority or any(map(self.hides_order, gate.inputs)):
            self._feels_order.add(name)
            if is_priority or name in self.sharing.tangled:
                self.ordered.add(name)


def plain_kind(gate: Gate) -> Literal["and", "or"] | None:
    """Its kind if it needs one input or all of them, whatever it is called."""
    needed = threshold_of(gate)
    return "or" if needed == 1 else "and" if needed == len(set(gate.inputs)) else None


def leaves_of(gates: Mapping[str, Gate]) -> list[str]:
    """What a region of gates reads from outside itself, each once."""
    return list(dict.fromkeys(c for gate in gates.values() for c in gate.inputs if c not in gates))


def returns(event: BasicEvent) -> bool:
    """Whether it can occur more than once."""
    if event.recurring:
        return 0 not in (constant_rate(event.law), constant_rate(event.duration))
    return event.test_interval is not None
