"""The spells of a unit whose tests take time or can go wrong. Tests are counted from 1."""

from functools import partial

import numpy as np

from fdita_qt.engine.simulation.draws import Draws, Flags, Indices
from fdita_qt.engine.simulation.instants import as_typed
from fdita_qt.engine.simulation.schedules import count_of_tests, time_of_test
from fdita_qt.engine.simulation.spells import Found
from fdita_qt.model.behaviours import ImperfectlyTested
from fdita_qt.model.laws import Array, Law

_SURE = 50.0  # a hazard
# A bent life must never be over by the focus, so rounding has to make its window narrower.
_NUDGE = 1e-12


class ImperfectTests:
    """A life has one clock of hazard, which jumps as each test starts. What follows its failure is
    drawn before it, as the time from the start of the failure's first test until the unit works."""

    def __init__(self, name: str, how: ImperfectlyTested, draws: Draws) -> None:
        self._name, self._how, self._draws = name, how, draws
        schedule = how.tests.first_tests[0], how.tests.interval
        self._start, self._count = (
            partial(time_of_test, *schedule),
            partial(count_of_tests, *schedule),
        )
        self._leap = _SURE if how.failed_by_test == 1 else -np.log1p(-how.failed_by_test)
        self._in_test = self._leap + how.rate_in_test * how.duration
        self._each = self._in_test + how.rate * (how.tests.interval - how.duration)

    def spells(self, is_failed: Flags) -> list[Found]:
        draws, failed = self._draws, np.flatnonzero(is_failed)
        trials, born = np.arange(draws.size), np.zeros(draws.size)
        born[failed] = as_typed(self._start(np.ones(1)) + self._times_to_restore(len(failed)))
        found = [(failed, np.zeros(len(failed)), born[failed])]
        is_new = ~is_failed
        while len(at := np.flatnonzero(born <= draws.horizon)):
            trials, born = trials[at], born[at]
            # A repair that ends as a test starts is too late for it.
            tests = np.where(is_new[at], 0, self._count(born)) + 1
            starts, ends, last_tests = self._life(trials, born, tests)
            begun = starts <= draws.horizon
            found.append((trials[begun], starts[begun], ends[begun]))
            if self._how.is_unavailable:
                found.append(self._outages(trials, tests, last_tests))
            born, is_new = ends, np.zeros(len(trials), dtype=bool)
        return found

    def _life(self, trials: Indices, born: Array, tests: Array) -> tuple[Array, Array, Array]:
        """The start and the end of the next spell, and the first test that can find it."""
        draws = self._draws
        draws.spend(500 * len(trials), 200)
        reach = restored = self._times_to_restore(len(trials))
        if draws.focus is not None:
            reach = self._reach(draws.focus[trials], tests, restored)

        def clock(at: Indices, age: Array) -> Array:
            return self._hazard(born[at], tests[at], born[at] + np.maximum(age, 0)) * (age >= 0)

        starts, finding = self._failure(
            born, tests, draws.hazards(self._name, clock, trials, born, reach)
        )
        return starts, as_typed(self._start(finding) + restored), finding

    def _times_to_restore(self, count: int) -> Array:
        how, generator = self._how, self._draws.generator
        interval, repair, times = how.tests.interval, how.tests.repair, np.full(count, np.inf)
        can_be_restored = how.detection > 0 and how.failed_after_repair < 1
        pending, turns = np.arange(count * can_be_restored), np.zeros(count * can_be_restored)
        while size := len(pending):
            self._draws.spend(200 * size, 60)
            lasts = (
                self._draws.sample(repair.lifetime(), size) if isinstance(repair, Law) else repair
            )
            turns += generator.geometric(how.detection, size) - 1
            ends = as_typed(turns * interval + how.duration + (0.0 if lasts is None else lasts))
            is_bad = generator.random(size) < how.failed_after_repair
            times[pending[~is_bad]] = ends[~is_bad]
            again = is_bad & (ends <= self._draws.horizon)
            pending, turns = pending[again], count_of_tests(0.0, interval, ends[again])
        return times

    def _reach(self, focus: Array, tests: Array, restored: Array) -> Array:
        """How long before the focus a failure is still there at it. A unit that is out of service
        then needs none, and is left alone."""
        how, latest = self._how, self._count(focus)
        dealt_with = self._count(np.maximum(focus * (1 + _NUDGE) - restored, -1))
        opens = self._start(dealt_with) + how.duration + _NUDGE * focus
        reach = np.where(dealt_with < tests, np.inf, np.maximum(focus - opens, 0))
        is_in_test = (latest >= tests) & (focus < self._start(latest) + how.duration)
        return np.where(is_in_test & how.is_unavailable, 0.0, reach)

    def _hazard(self, born: Array, tests: Array, times: Array) -> Array:
        """What lives that meet these `tests` first have gathered by `times`."""
        how, times = self._how, as_typed(times)
        latest = self._count(times)
        since = times - self._start(latest)
        in_test = np.minimum(since, how.duration)
        later = how.rate * (self._start(tests) - born) + (latest - tests) * self._each + self._leap
        later += how.rate_in_test * in_test + how.rate * (since - in_test)
        return np.where(latest < tests, how.rate * (times - born), later)

    def _failure(self, born: Array, tests: Array, hazards: Array) -> tuple[Array, Array]:
        """When each life has gathered its hazard, and the first test that can find it failed."""
        how = self._how
        with np.errstate(all="ignore"):
            left = hazards - how.rate * (self._start(tests) - born)
            turns, over = np.divmod(np.maximum(left, 0), self._each)
            turns, is_in_test = np.where(self._each > 0, turns, np.inf), over < self._in_test
            in_test = np.where(over > self._leap, (over - self._leap) / how.rate_in_test, 0.0)
            within = np.where(is_in_test, in_test, how.duration + (over - self._in_test) / how.rate)
            starts = np.where(
                left < 0, born + hazards / how.rate, self._start(tests + turns) + within
            )
        finding = np.where(left < 0, tests, tests + turns + ~is_in_test)
        return np.where(np.isnan(starts), np.inf, starts), finding

    def _outages(self, trials: Indices, first: Array, last: Array) -> Found:
        """The tests from `first` to `last` of each trial."""
        last = np.minimum(last, self._count(np.full(1, self._draws.horizon)))
        counts = np.maximum(last - first + 1, 0).astype(np.intp)
        self._draws.spend(150 * int(counts.sum()), 30)
        tests = np.repeat(first + counts - np.cumsum(counts), counts) + np.arange(counts.sum())
        starts = self._start(tests)
        ends = np.maximum(as_typed(starts + self._how.duration), np.nextafter(starts, np.inf))
        return np.repeat(trials, counts), starts, ends
