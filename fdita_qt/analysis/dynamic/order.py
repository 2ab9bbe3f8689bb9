"""Where a result rests on the order of failures at one instant, which the tree does not fix.

The search is by structure alone, so it serves simulated results too, and may warn too often.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from fdita_qt.analysis.dynamic.network import Kind, Network, loops_in_order
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Probability
from fdita_qt.model.stages import stages_of
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

_MOST_NAMES = 10
_SENSITIVE = ("pand", "por", "spare", "mutex")


def order_warnings(tree: Tree, name: str) -> tuple[str, ...]:
    """A warning that names the gates, if the result of `name` may depend on such an order."""
    return order_warnings_of_each(tree, [name]).get(name, ())


def order_warnings_of_each(tree: Tree, names: Sequence[str]) -> dict[str, tuple[str, ...]]:
    """The same for many finished events, from shared work. Those with no warning are left out."""
    if not any(isinstance(e, Gate) and e.kind in _SENSITIVE for e in tree.events.values()):
        return {}
    network = Network(tree)
    loops = list(loops_in_order(names, network.needs))
    races = _Races(network, [name for loop in loops for name in loop])
    found: dict[str, frozenset[str]] = {}
    for loop in loops:
        gates = frozenset(gate for name in loop for gate in races.gates_at(name))
        needed = (found.get(other, ()) for name in loop for other in network.needs(name))
        found |= dict.fromkeys(loop, gates.union(*needed))
    place = {name: number for number, name in enumerate(tree.events)}
    return {n: (_warning(sorted(found[n], key=place.__getitem__)),) for n in names if found[n]}


def _warning(gates: list[str]) -> str:
    listed = ", ".join([*gates[:_MOST_NAMES], *["…"] * (len(gates) > _MOST_NAMES)])
    return tr(
        "The order of failures at one instant may matter at: {gates}. Dependents were taken to"
        " fail in the order listed, and constant probabilities together at time 0. A spare that"
        " two gates want at once went to the first in the file.",
        gates=listed,
    )


class _Races:
    """Sets of basic and house events are bit masks."""

    def __init__(self, network: Network, names: Sequence[str]) -> None:
        self._network, self._events = network, network.tree.events
        self._units = [name for name in names if network[name].kind is Kind.UNIT]
        self._below = {name: 1 << bit for bit, name in enumerate(self._units)}
        for (name,) in loops_in_order(names, self._inputs):
            self._below[name] = self._union(self._inputs(name)) | self._below.get(name, 0)
        #: Sets whose members can all be due at once, with no order among them.
        self._due = self._due_together(names)
        self._tied: dict[float, int] = defaultdict(int)
        self._drawn = 0
        for name in self._units:
            event = self._events[name]
            if isinstance(event, BasicEvent) and event.law and not stages_of(event):
                for time, _ in event.first_life().jumps:
                    self._tied[time] |= self._below[name]
                    self._drawn |= self._below[name] * isinstance(event.law, Probability)

    def gates_at(self, name: str) -> Iterable[str]:
        node = self._network[name]
        if node.kind in (Kind.PAND, Kind.POR):
            sides = [self._below[child] for child in node.inputs]
            return [name] * _is_race(sides, [*self._due, self._drawn])
        if node.kind is Kind.MUTEX:
            sides = [self._below[child] for child in node.inputs]
            return [name] * _is_race(sides, [*self._due, *self._tied.values()])
        return self._rivals(*node.inputs) if node.kind is Kind.CLAIM else ()

    def _rivals(self, spare: str, *users: str) -> Iterator[str]:
        sides = {}
        for user in users:
            inputs = self._network[user].inputs
            sides[user] = inputs[: inputs.index(spare)]
        for pair in combinations(users, 2):
            # An input that both list is used by only one of them at a time.
            masks = [self._union(sides[user]) for user in pair]
            is_tied = any(
                self._below[first] & self._below[second]
                for first in sides[pair[0]]
                for second in sides[pair[1]]
                if first != second
            )
            if is_tied or _is_race(masks, [*self._due, *self._tied.values()]):
                yield from pair

    def _inputs(self, name: str) -> Sequence[str]:
        node = self._network[name]
        return () if node.kind is Kind.UNIT else node.inputs

    def _union(self, names: Iterable[str]) -> int:
        mask = 0
        for name in names:
            mask |= self._below.get(name, 0)
        return mask

    def _due_together(self, names: Sequence[str]) -> list[int]:
        """One failure can make several dependents due; while one waits, another's may follow."""
        effects = []  # (the events whose failure can make some dependents due, those dependents)
        for name in names:
            gate = self._events.get(name)
            if isinstance(gate, Gate) and gate.family is Family.DEPENDENCY:
                effects.append((self._below[name], self._union(gate.inputs[1:])))
        if not effects:
            return []
        for name in self._units:
            acting = [self._network[other] for other in self._network[name].inputs]
            holders = [
                i for node in acting if node.kind is not Kind.DEPENDENCY for i in node.inputs
            ]
            if holders and any(node.kind is Kind.DEPENDENCY for node in acting):
                effects.append((self._union(holders) & ~self._below[name], self._below[name]))

        def due_after(failed: int) -> int:
            due = 0
            for causes, dependents in effects:
                due |= dependents if causes & failed else 0
            return due

        at_start = self._union(name for name in self._units if self._may_tie(name))
        firsts = {due_after(cause) for cause in (at_start, *map(self._below.get, self._units))}
        sets = set()
        for due in firsts:
            while due & (due - 1) and (more := due | due_after(due)) != due:
                due = more
            sets.add(due)
        return [due for due in sets if due & (due - 1)]

    def _may_tie(self, name: str) -> bool:
        event = self._events[name]
        if not isinstance(event, BasicEvent):
            return True
        return bool(event.law and not stages_of(event) and event.first_life().jumps)


def _is_race(sides: Sequence[int], sets: Iterable[int]) -> bool:
    """Whether two different members of one set lie below two different sides."""
    for members in sets:
        hits = [side & members for side in sides if side & members]
        if len(hits) > 1 and any(hit != hits[0] or hit & (hit - 1) for hit in hits):
            return True
    return False
