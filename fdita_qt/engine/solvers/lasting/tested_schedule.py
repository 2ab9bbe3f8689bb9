"""What every tested unit whose intervals differ has in common: its tests and its instants."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from fdita_qt.engine.budget import too_many_tests
from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Indices, Times
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.solvers.lasting.spells import (
    Spells,
    State,
    has_begun,
    product,
    steep_starts,
    sums,
)
from fdita_qt.engine.solvers.lasting.tested_repair import RepairThenLife, repair_law
from fdita_qt.model.behaviours import Tested
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Array, Lifetime, constant_rate
from fdita_qt.model.laws.lifetime import SAME_INSTANT

# Cumulative hazards at which a repair needs edges, so that a grid does not step over it.
_REPAIR_EDGES = np.array([2.2, 7.0, 18.0, 40.0])


class Scheduled(Spells):
    """A unit that is followed from test to test. A test sees the state just before its instant."""

    is_costly = True

    def __init__(self, event: BasicEvent, tests: Tested, horizon: float, control: Control) -> None:
        assert event.law is not None
        self.control, self.horizon, self.interval = control, horizon, tests.interval
        self.law, self.repair = event.law, repair_law(tests.repair)
        self.at_start, self.old = event.failed_at_start, event.first_life()
        self.cycle = RepairThenLife(self.repair, self.law, control)
        #: The tests, to a little past the horizon, and the time from each to the next.
        self.tests, self.gaps = _schedule(tests, horizon, control.budget.tests_followed)

    @abstractmethod
    def _after_tests(self, latest: Indices, times: Times) -> Array:
        """Q, 1 - Q and the rates of failure and repair, where `latest` is the last test."""

    @abstractmethod
    def _later_jumps(self) -> Iterable[tuple[float, float]]:
        """The appearances at an instant, from the first test on."""

    def latest_tests(self, times: Times) -> Indices:
        """-1 before the first."""
        rounded = times.rounded
        latest = np.searchsorted(self.tests, rounded * (1 + 4 * SAME_INSTANT), "right") - 1
        near = np.flatnonzero(
            (self.tests[latest] >= rounded * (1 - 4 * SAME_INSTANT)) & (latest >= 0)
        )
        latest[near] -= ~has_begun(self.tests[latest[near]], times.only(near))
        if (latest >= len(self.gaps)).any():
            raise too_many_tests()
        return latest

    def state(self, times: Times) -> State:
        latest = self.latest_tests(times)
        rows = np.zeros((4, len(latest)))
        if len(untested := np.flatnonzero(latest < 0)):
            rows[:3, untested] = (1 - self.at_start) * np.array(self.old.at(*times.only(untested)))
            rows[0, untested] += self.at_start
        if len(tested := np.flatnonzero(latest >= 0)):
            found = self._after_tests(latest[tested], times.only(tested))
            for row, values in zip(rows, found, strict=True):  # far quicker than all rows at once
                row[tested] = values
        present, absent, failures, repairs = rows
        # A unit that fails just as its repair ends neither ends nor appears.
        if at_once := dict(self.cycle.life.jumps).get(0.0):
            with np.errstate(invalid="ignore"):  # where both are infinite
                failures = np.fmax(failures - at_once * repairs, 0.0)
            repairs = product(1 - at_once, repairs)
        return State(present, absent, failures, repairs)

    @cached_property
    def jumps(self) -> tuple[tuple[float, float], ...]:  # type: ignore[override]
        found: dict[float, float] = defaultdict(float)
        found[0.0] = self.at_start * (1.0 if self.tests[0] else self._stays_down())
        for time, mass in self.old.jumps:
            if time < self.tests[0]:
                found[time] += (1 - self.at_start) * mass
        for time, mass in self._later_jumps():
            found[time] += mass
        last = self.horizon * (1 + 4 * SAME_INSTANT)
        return tuple(sorted((t, mass) for t, mass in found.items() if mass > 0 and t <= last))

    def _stays_down(self) -> float:
        phases = self.cycle.at(0.0, Times.after(0.0))
        return float(phases.in_repair[0] + phases.failed[0])

    @cached_property
    def drops(self) -> tuple[float, ...]:  # type: ignore[override]
        return self._after_each_test(length for length, _ in self.cycle.repair.jumps)

    @cached_property
    def breaks(self) -> tuple[float, ...]:  # type: ignore[override]
        repair = self.cycle.repair
        if constant_rate(self.repair) is None:
            ends = {0.0, *self._edges(repair)}
        else:
            ends = {0.0, *(t for t in repair.time_at_hazard(_REPAIR_EDGES) if t < self.interval)}
        later = sums(ends, {0.0, *self._edges(self.cycle.life)})
        return tuple(sorted({0.0, *self._edges(self.old), *self._after_each_test(later)}))

    @cached_property
    def singular(self) -> tuple[float, ...]:  # type: ignore[override]
        repair, life = self.cycle.repair, self.cycle.life
        later = sums({0.0, *repair.breaks}, steep_starts(life))
        later += sums(steep_starts(repair), {0.0, *life.breaks})
        return (*steep_starts(self.old), *self._after_each_test(later))

    def _after_each_test(self, delays: Iterable[float]) -> tuple[float, ...]:
        self.control.check()
        last = self.horizon * (1 + 4 * SAME_INSTANT)
        delays = [delay for delay in delays if delay <= last]
        if len(delays) * len(self.tests) > 10 * self.control.budget.tests_followed:
            raise too_many_tests()
        times = distinct_instants(np.add.outer(self.tests, delays).ravel().tolist())
        return tuple(times[times <= last].tolist())

    def _edges(self, life: Lifetime) -> tuple[float, ...]:
        """Its breaks, and the edges of its own panels where it changes much between two tests."""
        if life.is_constant or float(life.at(self.horizon).cdf) < 0.5:
            return life.breaks
        median = float(life.quantile(0.5))
        times = life.time_at_hazard(np.array([1e-14, 1e-7, 1e-3, 0.2, 0.7, 3.0, 9.0, 20.0, 40.0]))
        times = times[np.isfinite(times)]  # a life may never end
        is_close = np.diff(times) < self.interval / 2
        is_needed = np.append(is_close, False) | np.append(False, is_close)
        start = min(life.breaks)
        return (*life.breaks, *times[is_needed & (times - start > 1e-2 * (median - start))])


def _schedule(tests: Tested, horizon: float, most: int) -> tuple[Array, Array]:
    reach = max(horizon * (1 + 1e-5), *tests.first_tests) + tests.interval
    counts = [(reach - first) / tests.interval for first in tests.first_tests]
    if not sum(counts) <= most:
        raise too_many_tests()
    turns = np.concatenate([np.arange(np.ceil(count) + 1) for count in counts])
    firsts = np.repeat(tests.first_tests, [int(np.ceil(count)) + 1 for count in counts])
    order = np.argsort(firsts + turns * tests.interval, kind="stable")
    turns, firsts = turns[order], firsts[order]
    # Worked out apart from the times, the gaps have few distinct values.
    return firsts + turns * tests.interval, np.diff(firsts) + np.diff(turns) * tests.interval
