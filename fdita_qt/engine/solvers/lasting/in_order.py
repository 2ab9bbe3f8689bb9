"""A priority gate over independent events that can end, for any laws.

Fix a time t. Then "its present outage began by s, and lasts beyond t" is an event that stays as s
grows, and `and` and `pand` act on such events as on any others. So the formulas for those gates,
run along s, give Q(t) at s = t, and their rate there is the rate of appearing.
"""

from collections.abc import Mapping
from itertools import chain, compress
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.budget import too_many_tests
from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import (
    Flags,
    Indices,
    Stretches,
    Times,
    anchored,
    interpolated,
    settled,
)
from fdita_qt.engine.numerics.curve import Curve, Points
from fdita_qt.engine.numerics.gauss import NODES, RUNNING, SMALLEST, WEIGHTS
from fdita_qt.engine.numerics.grid import Grid
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.solvers.base import Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.independent import PriorityGate, StaticGate
from fdita_qt.engine.solvers.lasting.one_time import OneSpell
from fdita_qt.engine.solvers.lasting.spells import (
    Guide,
    Spells,
    State,
    begun_at,
    guide_to,
    has_begun,
    length_of,
    panels_for,
    product,
    steep_starts,
    sums,
)
from fdita_qt.engine.solvers.lasting.tested import tests_until
from fdita_qt.engine.solvers.lasting.tested_repair import repair_law
from fdita_qt.engine.structure.parts import Parts
from fdita_qt.model.behaviours import Tested
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import Gate
from fdita_qt.model.gates import Family, threshold_of
from fdita_qt.model.laws import Array, Lifetime, Probability
from fdita_qt.model.laws.lifetime import SAME_INSTANT, Values, since
from fdita_qt.model.text import tr


def solve(need: Need, task: Task) -> Piece | None:
    name, parts, budget = need.name, task.parts, task.control.budget
    gate = parts.events[name]
    is_priority = isinstance(gate, Gate) and gate.family is Family.PRIORITY
    if need.quantity is not Quantity.STATE or not is_priority or not parts.can_end(name):
        return None
    branch = parts.branch(name, budget.events_in_order) or []
    gates = {inner: event for inner in branch if isinstance(event := parts.events[inner], Gate)}
    if not branch or not all(_keeps_order(inner, gates[inner], parts) for inner in gates):
        raise _no_method()
    leaves = {inner: _leaf(inner, task) for inner in branch if inner not in gates}
    if (
        len({time for leaf in leaves.values() for time in leaf.start.breaks})
        > budget.breaks_in_order
    ):
        raise too_many_tests()
    return Piece(InOrder(leaves, gates, task.control))


def _no_method() -> NoExactMethodError:
    return NoExactMethodError(
        tr("Its inputs share events, or one that can end lies under an OR, a vote or a negation.")
    )


def _keeps_order(name: str, gate: Gate, parts: Parts) -> bool:
    if name in parts.sharing.tangled or gate.family is Family.NEGATING:
        return False
    ending = [child for child in gate.inputs if parts.can_end(child)]
    if gate.kind == "por":
        return ending in ([], [gate.inputs[0]])
    return not ending or gate.kind == "pand" or threshold_of(gate) == len(set(gate.inputs))


class _Leaf(NamedTuple):
    """`start` has the rate and the chances at which outages begin, and each lasts for `length`.
    With `tests`, it lasts until the next of them, and then for `repair`."""

    start: Lifetime
    length: Lifetime
    guides: tuple[Lifetime, ...]
    stays: bool = False
    shows: float = 1.0
    tests: Array | None = None
    repair: Lifetime | None = None

    def outlasts_tests(self, starts: Array, times: Times) -> Array | float:
        """The chance that an outage which began at one of `starts` has not been repaired."""
        if self.tests is None or self.repair is None:
            return 1.0
        following = np.searchsorted(self.tests, starts * (1 + 4 * SAME_INSTANT), side="right")
        is_found = following < len(self.tests)
        found_at = np.append(self.tests, 0.0)[following]
        return np.where(is_found, begun_at(self.repair, found_at, times).survival, 1.0)


class _Flat(Guide):
    """The outages of a unit, at points of any shape."""

    def __init__(self, spells: Spells, task: Task) -> None:
        super().__init__()
        self._spells, self.jumps, self.drops = spells, spells.jumps, spells.drops
        self.breaks, self.singular = (0.0, *spells.breaks), spells.singular
        self._task = task

    def _at(self, time: Array, offset: Array, before: Flags) -> Values:
        points, task = np.broadcast_arrays(time, offset, before), self._task
        if self._spells.is_costly:
            task.shared[_Flat] = read = task.shared.get(_Flat, 0) + points[0].size
            if read > task.control.budget.points_in_order:
                raise too_many_tests()
        values = self._spells.at(*(array.ravel() for array in points))
        return Values(*(array.reshape(points[0].shape) for array in values))


def _leaf(name: str, task: Task) -> _Leaf:
    life, unit, forever = task.life_of(name), task.parts.unit(name), Probability(0.0).lifetime()
    if not task.parts.can_end(name):
        start = life if unit is None else unit.first_life()
        return _Leaf(start, forever, (guide_to(start),), stays=True)
    if isinstance(life, OneSpell):
        return _Leaf(life.start, life.length, life.guides, life.stays, life.shows)
    # A unit that can fail the moment that it is new may stay down without a new outage.
    if not (unit and unit.law and isinstance(life, Spells)) or unit.law.lifetime().at(0.0).cdf:
        raise _no_method()
    if unit.has_imperfect_tests:
        raise NoExactMethodError(tr("The tests of '{name}' take time or can go wrong.", name=name))
    tests, start = unit.behaviour, _Flat(life, task)
    if not isinstance(tests, Tested):
        return _Leaf(start, length_of(unit), life.guides)
    if unit.failed_at_start and not min(tests.first_tests):
        raise _no_method()
    instants = (tests_until(first, tests.interval, task.horizon) for first in tests.first_tests)
    repair = repair_law(tests.repair).lifetime()
    due = distinct_instants(np.concatenate([*instants]))
    return _Leaf(start, forever, life.guides, tests=due, repair=repair)


class InOrder(Spells):
    """`gates` are listed inputs first and end with the priority gate. Above an input that ends
    there may be only `and` and `pand`, or `por` with it first."""

    knows_its_ends = False

    def __init__(
        self, leaves: Mapping[str, _Leaf], gates: Mapping[str, Gate], control: Control
    ) -> None:
        self._leaves, self._gates, self._control = leaves, gates, control
        self._ending = {name for name, leaf in leaves.items() if not leaf.stays}
        for name, gate in gates.items():
            if not self._ending.isdisjoint(gate.inputs):
                self._ending.add(name)
        inputs = leaves.values()
        starts = {0.0, *chain.from_iterable(x.start.breaks for x in inputs)}
        lengths = {0.0, *chain.from_iterable(x.length.breaks for x in inputs)}
        self.breaks = sums(starts, lengths)
        self.drops = sums(
            (time for x in inputs for time, _ in x.start.jumps),
            (time for x in inputs for time, _ in x.length.jumps if time),
        )
        self.drops += tuple(t for x in inputs if isinstance(x.start, _Flat) for t in x.start.drops)
        self.guides = tuple(Guide([g]) if g.singular else g for x in inputs for g in x.guides)
        self.guides += tuple(Guide([x.length], time) for x in inputs for time in starts)
        self._instants = distinct_instants([time for x in inputs for time, _ in x.start.jumps])
        if steep := [time for x in inputs for time in steep_starts(x.start)]:
            rates = self._at_the_end(Times.after(np.array(steep)))[1]
            self.singular = tuple(compress(steep, ~np.isfinite(rates)))
        if len(self._instants):
            masses = self._at_the_end(Times.after(self._instants))[2]
            self.jumps = tuple(zip(self._instants.tolist(), masses.tolist(), strict=True))

    def state(self, times: Times) -> State:
        breaks = np.array(self.breaks)
        present, begins = interpolated(lambda some: self._at_the_end(some)[:2], breaks, times)
        return State(present, 1 - present, begins, np.full(len(present), np.nan))

    def _at_the_end(self, times: Times) -> Array:
        """Q, the rate of appearing, and the chance of appearing at that very instant."""
        end = float(times.rounded.max(initial=0.0))
        leaves = self._leaves.values()
        returning = (Guide([g]) for x in leaves if isinstance(x.start, _Flat) for g in x.guides)
        starts = panels_for([*(x.start for x in leaves), *returning], end)
        lengths = panels_for([x.length for x in self._leaves.values()], end)
        return settled(starts, lengths, times, self._along_the_starts, self._control)

    def _along_the_starts(self, stretches: Stretches) -> tuple[Array, Array]:
        frame = _Frame(stretches, self._instants)
        curves = {name: frame.curve_of(leaf) for name, leaf in self._leaves.items()}
        for name, gate in self._gates.items():
            frame.needs_absence = name not in self._ending
            if gate.family is Family.PRIORITY:
                curves |= PriorityGate(name, gate).integrate(frame, curves)
            else:
                curves |= StaticGate(name, gate).run(frame, curves)
        return frame.at_the_end(curves[name]), frame.doubt()


class _Frame(Grid):
    """A grid of starts for each of many times t. Its points are the stretches' nodes, then each t
    itself, and then for each instant and t the moment before it, and the moment after."""

    #: No gate reads 1 - Q of an input that ends, so it is left out for those.
    needs_absence = True

    def __init__(self, stretches: Stretches, instants: Array) -> None:
        self._stretches, self._instants, self._times = stretches, instants, stretches.times
        self._start, self._length, self._factor = stretches.nodes()
        count, self._size = len(self._times.base), len(stretches.owner)
        self._ends = slice(self._size * NODES, self._size * NODES + count)
        before = self._ends.stop + np.arange(len(instants) * count)
        blank = np.zeros(self._ends.stop + 2 * len(before))
        Points.__init__(self, blank, blank, blank > 0, before, before + len(before))
        self._owner = np.append(stretches.owner, np.tile(np.arange(count), len(instants)))
        self._place = _places(stretches, instants, self._owner)
        self._least = np.full(count, np.inf)
        # So early, every law is a plain power of time, and nothing can single out the first starts.
        onset = min(stretches.starts.onset[0], stretches.lengths.onset[0])
        self._is_early = self._times.rounded[stretches.owner] < 1e-3 * onset
        self._doubt, self._relative_doubt = np.zeros((2, self._size))

    def curve_of(self, leaf: _Leaf) -> Curve:
        times, start = self._times, leaf.start
        jump = np.zeros((len(self._instants), len(times.base)))
        for time, mass in start.jumps:
            still = has_begun(time, times) * begun_at(leaf.length, time, times).survival
            still = still * leaf.outlasts_tests(np.array(time), times)
            jump[since(self._instants, time) == 0] += mass * still
        instants = np.repeat(self._instants, len(times.base))
        parts = (
            self._start.of(start),
            start.at(*times),
            start.at(instants, 0, True),
            start.at(instants),
        )
        cdf, survival, rate = (
            np.concatenate([*map(np.ravel, row)]) for row in zip(*parts, strict=True)
        )
        if leaf.stays:
            return Curve(cdf, survival, rate, jump.ravel())
        stretches = self._stretches
        anchors = stretches.starts.anchor[stretches.start_panel]
        hidden = np.reshape(leaf.outlasts_tests(anchors, times.only(stretches.owner)), (-1, 1))
        rate[: self._ends.start] *= (self._length.of(leaf.length).survival * hidden).ravel()
        rate[self._ends] = product(rate[self._ends], leaf.shows)
        present = self.integrate(rate, jump.ravel())
        return Curve(present, np.maximum(1 - present, 0), rate, jump.ravel())

    def integrate(self, rate: Array, jump: Array, beside: Array | None = None) -> Array:
        if beside is not None and not self.needs_absence:
            return beside
        size, owner = self._size, self._owner
        values = rate[: self._ends.start].reshape(size, NODES) * self._factor
        parts = np.append(values @ WEIGHTS, jump)
        table = np.zeros((len(self._least), self._place.max(initial=0) + 2))
        table[owner, self._place + 1] = parts
        running = np.cumsum(table, axis=1)
        so_far = running[owner, self._place]
        inside = np.maximum(so_far[:size, None] + values @ RUNNING, 0.0).ravel()
        found = np.concatenate([inside, running[:, -1], so_far[size:], so_far[size:] + jump])
        yardstick = so_far[:size] + 0.02 * parts[:size]
        yardstick = np.where(self._is_early, running[owner[:size], -1], yardstick)
        if beside is not None:
            found += beside
            yardstick += beside[NODES - 1 : self._ends.start : NODES]
        doubt, totals = self._stretches.doubt_of(values), found[self._ends]
        self._doubt = np.maximum(self._doubt, doubt)
        self._relative_doubt = np.maximum(
            self._relative_doubt, doubt / np.maximum(yardstick, SMALLEST)
        )
        np.minimum(self._least, totals, out=self._least, where=totals > 0)
        return found

    def doubt(self) -> Array:
        """An error may be small beside its own integral so far, or beside every final value."""
        least = np.maximum(self._least, SMALLEST)[self._stretches.owner]
        return np.minimum(self._relative_doubt, self._doubt / least)

    def at_the_end(self, curve: Curve) -> Array:
        is_now = since(self._times.base, self._instants[:, None]) == 0
        jump = (curve.jump.reshape(is_now.shape) * is_now).sum(axis=0)
        return np.array([curve.present[self._ends], curve.rate[self._ends], jump])


def _places(stretches: Stretches, instants: Array, owner: Indices) -> Indices:
    """The place of each stretch, and of each instant, among those of its own time."""
    starts, count = stretches.starts, len(stretches.times.base)
    anchors, first_panel = np.unique(starts.anchor, return_index=True)
    index, past = anchored(anchors, Times.after(instants))
    panel = np.where(past > 0, len(starts), first_panel[index])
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
