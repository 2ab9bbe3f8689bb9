"""One term of a question as numbers: its value, that of its cut sets, and each event's effect."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fdita_qt.analyses.ranking.chances import Chances, Presence
from fdita_qt.analyses.ranking.columns import merged
from fdita_qt.analyses.ranking.parts import Part
from fdita_qt.analyses.ranking.question import Term
from fdita_qt.analyses.ranking.skeleton import Skeleton
from fdita_qt.engine.solvers.static.logic import Logic
from fdita_qt.model.laws import Array

Sets = Sequence[tuple[str, ...]]
# Leaves times columns in one pass over a diagram: about 50 MB.
_VALUES_AT_ONCE = 1_000_000
# Under a dynamic gate Birnbaum is a difference, which is rounding noise below this share.
_NOISE = 1e-10


class Contributions(NamedTuple):
    """Each array goes by event, and then by result.

    Attributes:
        present: The event's own mean chance. All else is in the unit of the measure.
        removed: What goes if the event cannot occur.
        covered: What comes with a cut set that holds the event, or the least that this can be.
        most_covered: The most that it can be.
    """

    present: Array
    if_present: Array
    if_absent: Array
    birnbaum: Array
    removed: Array
    covered: Array
    most_covered: Array


class Estimates(NamedTuple):
    """For the search among cut sets: `chances` by leaf, and their `weights`; see `cut_sets.walk`.

    A set's value is at most what they give, and just that if they are `exact`.
    """

    chances: Array
    weights: Array
    times: int
    exact: bool


class Reading(ABC):
    #: Whether its estimates are sure to be at least the sets' values.
    has_bounds = True

    def __init__(self, term: Term, skeleton: Skeleton, chances: Chances) -> None:
        self.term, self.skeleton, self.chances = term, skeleton, chances
        self.control = skeleton.control

    @property
    @abstractmethod
    def total(self) -> Array:
        """The term's value, by result."""

    def ends(self) -> tuple["Reading", "Reading"]:
        """Readings whose values are proven bounds on this one's."""
        return self, self

    @abstractmethod
    def contributions(self, union_work: int) -> tuple[Sequence[str], Contributions]: ...

    @abstractmethod
    def estimates(self, leaves: Sequence[str]) -> Estimates: ...

    @abstractmethod
    def values(self, sets: Sets) -> Array: ...

    @abstractmethod
    def covered(self, sets: Sets, values: Array) -> Array:
        """The part of the total in which each set is present."""


class PresenceReading(Reading):
    """A mean of Q, on the decision diagram."""

    def __init__(self, term: Term, skeleton: Skeleton, chances: Chances) -> None:
        super().__init__(term, skeleton, chances)
        self.weights = self.mean = chances.columns.weights
        #: By leaf: its chances of being present and absent, by column.
        self.states = {
            name: chances.plain[name] for name in skeleton.leaves if name not in skeleton.parts
        }
        self.parts: dict[str, Part] = {}
        names = list(skeleton.parts)
        for name, *state in zip(
            names, *(found := chances.of(skeleton.tree, names))[:2], strict=True
        ):
            self.states[name] = np.array(state)
            own = Presence(state[0][None], state[1][None], found.is_exact)
            self.parts[name] = Part(skeleton, name, own, chances)
        if self.parts or term.initiator or self.weights is None:
            return
        if chances.steady.keys() >= set(self.states):
            self.states = {name: chances.steady[name] for name in self.states}
            self.weights = self.mean = self.weights.sum(keepdims=True)
        else:
            kept, weights = merged(list(self.states.values()), self.weights)
            self.states = {name: state.take(kept, axis=1) for name, state in self.states.items()}
            self.weights = self.mean = weights

    @property
    def logic(self) -> Logic:
        return self.skeleton.logic

    def table(self, leaves: Sequence[str]) -> tuple[Array, Array]:
        width = len(self.chances.columns.times if self.weights is None else self.weights)
        found = np.array([self.states[name] for name in leaves]).reshape(len(leaves), 2, width)
        self.control.check()
        return found[:, 0].copy(), found[:, 1].copy()

    def fold(self, by_column: Array) -> Array:
        if self.weights is None:
            return self.term.weight * by_column
        used = np.s_[:] if self.weights.all() else self.weights > 0
        return self.term.weight * (by_column[..., used] @ self.weights[used, None])

    def average(self, by_column: Array) -> Array:
        return by_column if self.mean is None else by_column @ self.mean[:, None] / self.mean.sum()

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        return self.table(self.logic.leaves)

    @cached_property
    def _total(self) -> Array:
        return self.logic.probability(*self._table)

    @property
    def total(self) -> Array:
        return self.fold(self._total)

    def contributions(self, union_work: int) -> tuple[Sequence[str], Contributions]:
        names, found = self._by_leaf(union_work)
        if self.parts:
            rows = dict(self._opened(names, found))
            names, width = list(rows), len(self._total)
            table = np.array(list(rows.values())).reshape(len(names), len(found), width)
            found = Contributions(*table.swapaxes(0, 1))
        return names, Contributions(self.average(found.present), *map(self.fold, found[1:]))

    def _by_leaf(self, union_work: int) -> tuple[Sequence[str], Contributions]:
        present, absent = self._table
        if_present, if_absent, birnbaum = self.logic.effects(present, absent)
        removed = present * birnbaum
        urgency = abs(self.fold(removed)[:, 0])
        shares = self.logic.fussell_vesely(present, absent, urgency, union_work)
        covered = np.where(self._total > 0, shares * self._total, 0.0)
        least = most = covered
        if (is_open := np.isnan(covered)).any():
            # Where an event is critical, a cut set with it is present.
            least = np.where(is_open, np.maximum(removed, 0.0) * self.logic.is_convex, covered)
            sums = np.minimum(self.logic.sums_by_leaf(present), present * if_present)
            most = np.where(is_open, np.maximum(sums, least), covered)
        found = Contributions(present, if_present, if_absent, birnbaum, removed, least, most)
        return self.logic.leaves, found

    def _opened(
        self, names: Sequence[str], found: Contributions
    ) -> Iterator[tuple[str, Sequence[Array]]]:
        """The top depends on the events of a part only through that part."""
        for name, *row in zip(names, *found, strict=True):
            if name not in self.parts:
                yield name, row
                continue
            _, if_present, if_absent, birnbaum, _, least, most = row
            influences, shares = self.parts[name].influences(), self.parts[name].shares()
            for member, (present, given, without) in influences.items():
                gap = np.where(abs(given - without) < _NOISE * given, 0.0, given - without)
                yield member, Contributions(
                    present,
                    given * if_present + (1 - given) * if_absent,
                    without * if_present + (1 - without) * if_absent,
                    gap * birnbaum,
                    np.where(present == 0, 0.0, present * gap * birnbaum),
                    least * shares[member][0],
                    most * shares[member][1],
                )  # fmt: skip

    def estimates(self, leaves: Sequence[str]) -> Estimates:
        assert self.weights is not None
        alone = {name: state[0] for name, state in self.states.items()}
        for part in self.parts.values():
            alone |= dict(zip(part.members, part.alone.present, strict=True))
        chances = np.array([alone[name] for name in leaves]).reshape(-1, len(self.weights))
        weights = self.term.weight * self.weights
        return Estimates(np.nan_to_num(chances, nan=1.0), weights, len(weights), not self.parts)

    def values(self, sets: Sets) -> Array:
        return self.fold(self._presence_of(sets))[:, 0]

    def covered(self, sets: Sets, values: Array) -> Array:
        if self.logic.is_monotone:
            return values
        return self.fold(self._presence_of(sets) * self._top_given(sets))[:, 0]

    @cached_property
    def _part_of(self) -> dict[str, str]:
        return {member: name for name, part in self.parts.items() for member in part.members}

    def _presence_of(self, sets: Sets) -> Array:
        """By set and column: that all its events are present, and with them their parts."""
        assert self.weights is not None
        found = np.ones((len(sets), len(self.weights)))
        within: dict[str, dict[int, list[str]]] = {}
        for place, events in enumerate(sets):
            for name in events:
                if part := self._part_of.get(name):
                    within.setdefault(part, {}).setdefault(place, []).append(name)
                else:
                    found[place] *= self.states[name][0]
        for part, members in within.items():
            joint = self.parts[part].with_each([(tuple(names),) for names in members.values()])
            # Where the part is present at the start, its cut sets are those that end it.
            found[list(members)] *= np.nan if self.skeleton.possible[part][1] else joint
        return found

    def _top_given(self, sets: Sets, absent: Sequence[str] = ()) -> Array:
        """By set and column: the top's chance given the set, and given that the rest of the
        leaves `absent` are."""
        place = {name: place for place, name in enumerate(self.logic.leaves)}
        base, width = np.array(self._table), len(self._total)
        base[:, [place[name] for name in absent]] = [[[0.0]], [[1.0]]]
        size = max(1, _VALUES_AT_ONCE // max(base[0].size, 1))
        found = np.empty((len(sets), width))
        for begin in range(0, len(sets), size):
            batch = sets[begin : begin + size]
            table = np.tile(base, len(batch))
            for number, events in enumerate(batch):
                rows = [place[self._part_of.get(name, name)] for name in events]
                table[:, rows, number * width : (number + 1) * width] = [[[1.0]], [[0.0]]]
            found[begin : begin + size] = self.logic.probability(*table).reshape(-1, width)
        return found
