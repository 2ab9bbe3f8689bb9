"""A unit with a constant failure rate, whose tests take time or can go wrong.

Each interval runs from the start of one test to the start of the next. The units that are being
repaired as it begins sit that test out. Those that the test finds begin their repair at its end.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Flags, Indices, Times
from fdita_qt.engine.solvers.lasting.spells import MaybeAtOnce, has_begun, product
from fdita_qt.engine.solvers.lasting.tested import tests_until
from fdita_qt.engine.solvers.lasting.tested_renewed import AfterRepair, FollowingRepairs
from fdita_qt.engine.solvers.lasting.tested_repair import RepairThenLife, repair_law
from fdita_qt.model.behaviours import ImperfectlyTested
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Array, Lifetime
from fdita_qt.model.laws.lifetime import Values, add_as_typed, since

# Cumulative hazards at which a high rate during a test needs edges, and at which a life is over.
_TEST_EDGES = (3.0, 9.0, 20.0, 40.0)
_SPENT = 40.0


class _Shares(NamedTuple):
    """For each test, the chances of the states just before it."""

    working: Array
    failed: Array
    #: Its repair ends at that very instant, too late for the test.
    just_repaired: Array
    #: By the time already spent.
    in_repair: dict[float, Array]


class ImperfectTests(FollowingRepairs):
    def __init__(
        self, event: BasicEvent, how: ImperfectlyTested, horizon: float, control: Control
    ) -> None:
        super().__init__(event, how.tests, horizon, control)
        self._how, self._restarts = how, 1 - how.failed_after_repair

    def _after_tests(self, latest: Indices, times: Times) -> Array:
        how, shares, starts = self._how, self._shares, self.tests[latest]
        rows = np.zeros((4, len(latest)))
        is_over = has_begun(starts + how.duration, times)
        for some, phase in (~is_over, self._during_the_test), (is_over, self._after_the_test):
            if len(at := np.flatnonzero(some)):
                rows[:, at] = phase(latest[at], times.only(at))
        for spent, masses in shares.in_repair.items():
            if len(at := np.flatnonzero(masses[latest])):
                repairing = self._repairing(self.cycle_from(spent), starts[at], times.only(at))
                rows[:, at] += masses[latest[at]] * repairing
        if (repaired := shares.just_repaired[latest]).any():
            rows += _running(self._restarts * repaired, how.rate, _elapsed(starts, times))
            rows[0] += how.failed_after_repair * repaired
        return rows

    def _during_the_test(self, tests: Indices, times: Times) -> Array:
        how, working, failed = self._how, *(share[tests] for share in self._shares[:2])
        if how.is_unavailable:
            return np.outer([1.0, 0.0, 0.0, 0.0], working + failed)
        elapsed = _elapsed(self.tests[tests], times)
        rows = _running((1 - how.failed_by_test) * working, how.rate_in_test, elapsed)
        rows[0] += failed + how.failed_by_test * working
        return rows

    def _after_the_test(self, tests: Indices, times: Times) -> Array:
        how, working, failed = self._how, *(share[tests] for share in self._shares[:2])
        ends, (passes, fails) = self.tests[tests] + how.duration, _outcomes_of_a_test(how)
        failed = failed + fails * working
        rows = _running(passes * working, how.rate, _elapsed(ends, times))
        rows[0] += (1 - how.detection) * failed
        return rows + how.detection * failed * self._repairing(self.cycle, ends, times)

    def _repairing(self, cycle: RepairThenLife, starts: Array, times: Times) -> Array:
        phases = cycle.at(starts, times)
        present = phases.in_repair + phases.failed
        rows = self._restarts * np.array([present, phases.working, phases.failures, phases.repairs])
        rows[0] += self._how.failed_after_repair
        return rows

    @cached_property
    def _shares(self) -> _Shares:
        how, count = self._how, len(self.gaps)
        blank = partial(np.zeros, count)
        found = _Shares(blank(), blank(), blank(), defaultdict(blank))
        rest = add_as_typed(self.interval, -how.duration)
        passes, fails = _outcomes_of_a_test(how)
        after_a_find, steps = self.step(0.0, rest), dict[float, AfterRepair]()
        untouched = AfterRepair(*_exponential(how.rate * self.interval), 0.0, 0.0, 0.0)
        survives, fails_later = _exponential(how.rate * rest)
        working, failed = (p * (1 - self.at_start) for p in _exponential(how.rate * self.tests[0]))
        failed, repaired, repairs = failed + self.at_start, 0.0, dict[float, float]()
        for test in range(count):
            found.working[test], found.failed[test] = working, failed
            found.just_repaired[test] = repaired
            failed, passed = failed + fails * working, passes * working
            courses = [(how.detection * failed, after_a_find), (repaired, untouched)]
            for spent, mass in repairs.items():
                found.in_repair[spent][test] = mass
                if spent not in steps:
                    steps[spent] = self.step(spent, self.interval)
                courses.append((mass, steps[spent]))
            working, failed = survives * passed, (1 - how.detection) * failed + fails_later * passed
            repaired, repairs = 0.0, {}
            for mass, step in courses:
                working += mass * self._restarts * step.working
                failed += mass * (step.failed + how.failed_after_repair * step.working)
                repaired += mass * step.just_repaired
                if mass and step.in_repair:
                    repairs[step.spent] = repairs.get(step.spent, 0.0) + mass * step.in_repair
        return found._replace(in_repair=dict(found.in_repair))

    def _later_jumps(self) -> Iterator[tuple[float, float]]:
        masses = _chance_of_appearing(self._how) * self._shares.working
        return zip(self.tests.tolist(), masses.tolist(), strict=False)

    def _stays_down(self) -> float:
        return _outlasts_the_instant(self._how)

    def _after_each_test(self, delays: Iterable[float]) -> tuple[float, ...]:
        return super()._after_each_test([self._how.duration + delay for delay in delays])

    @cached_property
    def drops(self) -> tuple[float, ...]:  # type: ignore[override]
        lengths = {length for length, _ in self.cycle.repair.jumps}
        return self._after_each_test(lengths | {0.0} if self._how.is_unavailable else lengths)

    @cached_property
    def breaks(self) -> tuple[float, ...]:  # type: ignore[override]
        return tuple(sorted({*super().breaks, *super()._after_each_test(_edges(self._how)[:-1])}))


def _exponential(hazard: float) -> tuple[float, float]:
    return math.exp(-hazard), -math.expm1(-hazard)


def _elapsed(starts: Array, times: Times) -> Array:
    return np.maximum(since(times.base, starts) + times.offset, 0.0)


def _running(working: Array, rate: float, elapsed: Array) -> Array:
    """The rows of a state, for the share that was `working` so long ago."""
    still = working * np.exp(-rate * elapsed)
    return np.array([-working * np.expm1(-rate * elapsed), still, rate * still, 0 * still])


def _outcomes_of_a_test(how: ImperfectlyTested) -> tuple[float, float]:
    """The chances that a unit which worked at its start works, and is failed, at its end."""
    survives, fails = _exponential(how.rate_in_test * how.duration)
    spared = 1 - how.failed_by_test
    return spared * survives, how.failed_by_test + spared * fails


def _outlasts_the_instant(how: ImperfectlyTested) -> float:
    """That a unit which is failed as a test starts is still down just after that instant."""
    if how.duration:
        return 1.0
    slow = float(repair_law(how.tests.repair).lifetime().at(0.0).survival)
    return 1 - how.detection + how.detection * (slow + (1 - slow) * how.failed_after_repair)


def _chance_of_appearing(how: ImperfectlyTested) -> float:
    """As a test starts, for a unit that works."""
    return 1.0 if how.is_unavailable else how.failed_by_test * _outlasts_the_instant(how)


def _edges(how: ImperfectlyTested) -> list[float]:
    """Those that a grid needs within a test, from its start to its end."""
    hazard = how.rate_in_test * how.duration
    return [0.0, *(edge / how.rate_in_test for edge in _TEST_EDGES if edge < hazard), how.duration]


def first_appearance(event: BasicEvent, how: ImperfectlyTested, horizon: float) -> Lifetime:
    """`horizon` may be infinite."""
    life, shows = _FirstAppearance(how, horizon), event.failed_at_start
    if not how.tests.first_tests[0] and (appears := _chance_of_appearing(how)) < 1:
        # A test at time 0 may mend it at once, and then cannot also fail it.
        shows *= (_outlasts_the_instant(how) - appears) / (1 - appears)
    return MaybeAtOnce(life, shows) if shows else life


class _FirstAppearance(Lifetime):
    """Its hazard jumps as each test starts, and then grows at one rate and at the other."""

    def __init__(self, how: ImperfectlyTested, horizon: float) -> None:
        self._how, (self._first,), self._interval = how, how.tests.first_tests, how.tests.interval
        chance = _chance_of_appearing(how)
        self._leap = -math.log1p(-chance) if chance < 1 else math.inf
        self._by_first, self._in_test = how.rate * self._first, how.rate_in_test * how.duration
        self._each = self._leap + self._in_test + how.rate * (self._interval - how.duration)
        if horizon == math.inf or chance == 1:
            turns = _SPENT / self._each if self._each else 0.0
            horizon = min(horizon, self._first + self._interval * turns)
        starts = tests_until(self._first, self._interval, horizon)
        self.breaks = (0.0, *np.add.outer(starts, _edges(how)).ravel().tolist())
        if chance:
            masses = chance * self.at(starts, before=True).survival
            self.jumps = tuple(zip(starts.tolist(), masses.tolist(), strict=True))

    def _at(self, time: Array, offset: Array, before: Flags) -> Values:
        how, times = self._how, Times(*np.broadcast_arrays(np.atleast_1d(time), offset, before))
        is_end = np.isinf(times.base)
        times = times._replace(base=np.where(is_end, 0.0, times.base))
        turns = np.round((times.rounded - self._first) / self._interval)
        turns = np.maximum(turns - ~has_begun(self._first + turns * self._interval, times), -1)
        starts = self._first + turns * self._interval
        is_in_test = (turns >= 0) & ~has_begun(starts + how.duration, times)
        within = np.where(
            is_in_test,
            how.rate_in_test * _elapsed(starts, times),
            self._in_test + how.rate * _elapsed(starts + how.duration, times),
        )
        later = self._by_first + product(turns, self._each) + self._leap + within
        hazard = np.where(turns < 0, how.rate * np.maximum(times.rounded, 0), later)
        hazard = np.where(is_end, product(np.inf, self._each), hazard)
        rate = np.where(is_in_test, how.rate_in_test, how.rate)
        return Values(-np.expm1(-hazard), np.exp(-hazard), rate * np.exp(-hazard))

    def _time_at_hazard(self, hazard: Array) -> Array:
        how, left = self._how, np.minimum(hazard, _SPENT) - self._by_first
        turns = np.floor(left / self._each)
        over = np.maximum(left - product(turns, self._each) - self._leap, 0.0)
        within = np.where(
            over <= self._in_test,
            product(over, 1 / np.float64(how.rate_in_test)),
            np.minimum(how.duration + (over - self._in_test) / how.rate, self._interval),
        )
        later = self._first + turns * self._interval + within if self._each else np.inf
        return np.where(left < 0, hazard / how.rate, later)
