"""A priority AND of independent events, each of which has one spell."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from numpy.polynomial import legendre

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.grid import SMALLEST
from fdita_qt.analysis.lasting.one_time import OneSpell
from fdita_qt.analysis.lasting.quadrature import (
    ROOTS,
    TO_SERIES,
    WEIGHTS,
    Indices,
    Stretches,
    Times,
    anchored,
    doubt_of,
    interpolated,
    settled,
)
from fdita_qt.analysis.lasting.spells import (
    Guide,
    Spells,
    State,
    begun_at,
    has_begun,
    panels_for,
    product,
    sums,
)
from fdita_qt.analysis.panels import Panels, distinct_instants
from fdita_qt.model.laws import Array
from fdita_qt.model.laws.lifetime import since

# Values at the roots, times this, are their integral up to each root.
_RUNNING = legendre.legval(ROOTS, legendre.legint(TO_SERIES.T, lbnd=-1))


class InOrder(Spells):
    """It appears when the last input does, if the others began in order and are still present.

    Its rate of ending is not worked out.
    """

    def __init__(self, inputs: Sequence[OneSpell], strict: bool, control: Control) -> None:
        self._inputs, self._strict, self._control = inputs, strict, control
        starts = {0.0, *chain.from_iterable(x.start.breaks for x in inputs)}
        lengths = {0.0, *chain.from_iterable(x.length.breaks for x in inputs)}
        self.breaks = sums(starts, lengths)
        self.singular = sums(chain.from_iterable(x.start.singular for x in inputs), lengths)
        self.singular += sums(starts, chain.from_iterable(x.length.singular for x in inputs))
        self.drops = tuple(chain.from_iterable(x.drops for x in inputs))
        self.guides = tuple(chain.from_iterable(x.guides for x in inputs))
        self.guides += tuple(Guide([x.length], time) for x in inputs for time in starts)
        self._instants = distinct_instants([time for x in inputs for time, _ in x.start.jumps])
        if last := inputs[-1].jumps:
            instants, masses = np.array(last).T
            ready = self._chances(Times.after(instants), up_to_now=not strict)[0]
            self.jumps = tuple(zip(instants.tolist(), (masses * ready).tolist(), strict=True))

    def state(self, times: Times) -> State:
        ready, present = interpolated(self._chances, np.array(self.breaks), times)
        last = self._inputs[-1]
        begins = product(ready * last.shows, last.start.at(*times).density)
        return State(present, 1 - present, begins, np.full(len(present), np.nan))

    def _chances(self, times: Times, *, up_to_now: bool = True) -> Array:
        """That all inputs but the last are present and in order, and that all are."""
        end = float(times.rounded.max(initial=0.0))
        starts = panels_for([x.start for x in self._inputs], end)
        lengths = panels_for([x.length for x in self._inputs], end)

        def rule(stretches: Stretches, times: Times) -> tuple[Array, Array]:
            start, length, factor = stretches.nodes
            start_base = starts.anchor[stretches.start_panel, None]
            length_base = lengths.anchor[stretches.length_panel, None]
            levels = _Levels(stretches, starts, self._instants, len(times.base), self._strict)
            for x in self._inputs:
                density = x.start.at(start_base, start).density * factor
                at_once = self._at_instants(x, times, up_to_now)
                levels.add(density * x.length.at(length_base, length).survival, at_once)
            return np.array(levels.chances[-2:]), levels.doubt()

        return settled(starts, lengths, times, rule, self._control)

    def _at_instants(self, x: OneSpell, times: Times, up_to_now: bool) -> Array:
        """[instant, time]: the chance that `x` began at that instant and is still present."""
        found = np.zeros((len(self._instants), len(times.base)))
        for time, mass in x.start.jumps:
            begun = has_begun(time, times if up_to_now else times._replace(before=~times.before))
            still = begun_at(x.length, time, times).survival
            found[since(self._instants, time) == 0] += mass * begun * still
        return found


class _Levels:
    """Nested running integrals over the starts: level m is the chance of the first m in order.

    A row is a stretch, or one of the instants at which a start has weight, for one time.
    """

    def __init__(
        self, stretches: Stretches, starts: Panels, instants: Array, count: int, strict: bool
    ) -> None:
        self._size, self._strict = len(stretches.owner), strict
        self._owner = np.concatenate([stretches.owner, np.tile(np.arange(count), len(instants))])
        self._place = _places(stretches, starts, instants, self._owner)
        self._table = np.zeros((count, self._place.max(initial=0) + 2))
        self._at_nodes = np.ones((self._size, 1))
        self._at_instants = np.ones(len(self._owner) - self._size)
        self._doubt = self._earlier_doubt = np.zeros(self._size)
        self.chances = [np.ones(count)]

    def add(self, density: Array, at_once: Array) -> None:
        size, owner = self._size, self._owner
        values = density * self._at_nodes
        parts = np.concatenate([values @ WEIGHTS, at_once.ravel() * self._at_instants])
        self._table[owner, self._place + 1] = parts
        running = np.cumsum(self._table, axis=1)
        so_far = running[owner, self._place]
        self._at_nodes = np.maximum(so_far[:size, None] + values @ _RUNNING, 0.0)
        self._at_instants = so_far[size:] + (0.0 if self._strict else parts[size:])
        self.chances.append(running[:, -1])
        # An error so far reaches this level through the input's later starts, and no others.
        self._table[owner, self._place + 1] = np.concatenate([density @ WEIGHTS, at_once.ravel()])
        later = np.cumsum(self._table[:, ::-1], axis=1)[:, ::-1][owner, self._place + 1]
        self._earlier_doubt = self._doubt
        self._doubt = self._doubt * later[:size] + doubt_of(values)

    def doubt(self) -> Array:
        ready, present = (
            np.maximum(c, SMALLEST)[self._owner[: self._size]] for c in self.chances[-2:]
        )
        return np.maximum(self._earlier_doubt / ready, self._doubt / present)


def _places(stretches: Stretches, starts: Panels, instants: Array, owner: Indices) -> Indices:
    """Each row's place, in order of the starts, among the rows of its own time."""
    anchors, first_panel = np.unique(starts.anchor, return_index=True)
    index, past = anchored(anchors, Times.after(instants))
    panel = np.where(past > 0, len(starts), first_panel[index])
    count = (len(owner) - len(stretches.owner)) // max(len(instants), 1)
    blank = np.zeros(count * len(instants))
    keys = (
        np.append(np.where(stretches.by_length, -stretches.low, stretches.low), blank),
        np.append(stretches.by_length, blank),
        np.append(-stretches.length_panel, blank - np.inf),
        np.append(stretches.start_panel, np.repeat(panel, count)),
        owner,
    )
    order = np.lexsort(keys)
    place = np.empty(len(owner), dtype=np.intp)
    place[order] = np.arange(len(owner)) - np.searchsorted(owner[order], owner[order])
    return place
