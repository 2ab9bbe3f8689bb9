"""The spells of a basic event that lasts for a while, recurs, or is found by tests."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import assert_never

import numpy as np

from fdita_qt.engine.simulation.draws import Draws, Flags, Indices, hazard_by
from fdita_qt.engine.simulation.imperfect_tests import ImperfectTests
from fdita_qt.engine.simulation.instants import as_typed
from fdita_qt.engine.simulation.schedules import (
    Renewed,
    count_of_tests,
    last_test,
    next_test,
    time_of_test,
)
from fdita_qt.engine.simulation.spells import Found, Spells
from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
    tests_in,
)
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Array, Law, Lifetime, constant_rate
from fdita_qt.model.text import tr

_MIDDLES = (np.arange(64) + 0.5) / 64

#: The next spell of some trials, from the law of the life before it and the time of its birth.
NextSpells = Callable[[Lifetime, Indices, Array], Found]


def plain_behaviour(unit: BasicEvent) -> Stays | Lasts | Repaired | Tested | ImperfectlyTested:
    match behaviour := unit.behaviour:
        case Stays() | Lasts() | Repaired() | Tested() | ImperfectlyTested():
            return behaviour
        case Channel() | Exposed():
            raise AssertionError("the tree is not expanded")
        case _:
            assert_never(behaviour)


def recurs(unit: BasicEvent) -> bool:
    return isinstance(plain_behaviour(unit), Repaired | Tested | ImperfectlyTested)


def is_renewed(unit: BasicEvent) -> bool:
    """Whether its tests change anything for a unit that works."""
    behaviour = plain_behaviour(unit)
    return isinstance(behaviour, Tested) and behaviour.renews and constant_rate(unit.law) is None


def repair_of(unit: BasicEvent) -> float | Law:
    """How long a spell lasts; for a tested unit, once it is found."""
    match behaviour := plain_behaviour(unit):
        case Stays():
            return np.inf
        case Lasts(duration) | Repaired(duration):
            return duration
        case Tested():
            return behaviour.repair or 0.0
        case ImperfectlyTested():
            return behaviour.tests.repair or 0.0
        case _:
            assert_never(behaviour)


@lru_cache(maxsize=4096)
def _typical(duration: float | Law) -> Array:
    if isinstance(duration, Law):
        return duration.lifetime().quantile(_MIDDLES)
    return np.full(1, duration)


def typical_durations(unit: BasicEvent) -> Array:
    """Equally likely lengths of a spell; for a tested unit, with the longest wait."""
    tests = tests_in(plain_behaviour(unit))
    return _typical(repair_of(unit)) + (tests.interval if tests else 0)


def spells_from_tests(unit: BasicEvent) -> list[float]:
    """Typical lengths of the spells that its tests bring about, each from a test's start."""
    how = plain_behaviour(unit)
    if not (isinstance(how, ImperfectlyTested) and how.tests_do_harm):
        return []
    repairs = _typical(repair_of(unit))
    lengths = how.duration + np.array([0.0, np.median(repairs), repairs.max()], dtype=float)
    return sorted({length for length in lengths.tolist() if 0 < length < how.tests.interval})


def likely_spells(unit: BasicEvent, horizon: float) -> float:
    """Roughly how many spells a history has, and at least 1."""
    if not recurs(unit) or not horizon:
        return 1.0
    assert unit.law is not None
    life, behaviour = unit.law.lifetime(), plain_behaviour(unit)
    if isinstance(behaviour, Tested) and behaviour.renews:
        return 1 + horizon / behaviour.interval * float(life.at(behaviour.interval).cdf)
    if isinstance(how := behaviour, ImperfectlyTested):
        hazard = how.rate * how.tests.interval + how.rate_in_test * how.duration
        each = 1.0 if how.is_unavailable else min(hazard + how.failed_by_test, 1.0)
        return 1 + horizon / how.tests.interval * each
    parts = life.quantile(_MIDDLES), typical_durations(unit)
    cycle = sum(float(np.minimum(part, horizon).mean()) for part in parts)
    return 1 + horizon / cycle if cycle else np.inf


def too_many_spells(name: str, most: int) -> str:
    return tr(
        "'{name}' happens more than {most} times in one history, which is too often to simulate. "
        "Ask for an earlier time.",
        name=name,
        most=most,
    )


def failed_at_start(name: str, unit: BasicEvent, draws: Draws) -> Flags:
    if unit.failed_at_start:
        return draws.chance(name, unit.failed_at_start)
    return np.zeros(draws.size, dtype=bool)


def repairs(unit: BasicEvent, count: int, draws: Draws) -> Array:
    if isinstance(duration := repair_of(unit), Law):
        return draws.sample(duration.lifetime(), count)
    return np.full(count, duration)


def found_at_first(unit: BasicEvent) -> float:
    """When the repair of a unit that is failed at the start begins."""
    behaviour = plain_behaviour(unit)
    return min(behaviour.first_tests) if isinstance(behaviour, Tested) else 0.0


def unit_spells(name: str, unit: BasicEvent, draws: Draws) -> Spells:
    """Every spell that begins by the horizon."""
    is_failed = failed_at_start(name, unit, draws)
    match behaviour := plain_behaviour(unit):
        case Tested() if behaviour.is_periodic:
            found = _Periodic(name, unit, behaviour, draws).spells(is_failed)
        case Tested():
            following = _Tested(name, unit, behaviour, draws).next_spells
            found = _in_turn(name, unit, is_failed, following, draws)
        case ImperfectlyTested():
            found = ImperfectTests(name, behaviour, draws).spells(is_failed)
        case Stays() | Lasts() | Repaired():
            following = partial(_next_spells, name, unit, draws)
            found = _in_turn(name, unit, is_failed, following, draws)
        case _:
            assert_never(behaviour)
    trials, starts, ends = map(np.concatenate, zip(*found, strict=True))
    draws.spend(120 * len(trials), 30)
    return Spells.joined(trials, starts, ends)


def _in_turn(
    name: str, unit: BasicEvent, is_failed: Flags, following: NextSpells, draws: Draws
) -> list[Found]:
    assert unit.law is not None
    failed, trials = np.flatnonzero(is_failed), np.flatnonzero(~is_failed)
    ends = found_at_first(unit) + repairs(unit, len(failed), draws)
    found = [(failed, np.zeros(len(failed)), as_typed(ends))]
    found.append(following(unit.first_life(), trials, np.zeros(len(trials))))
    if not recurs(unit):
        return found
    trials, _, born = map(np.concatenate, zip(*found, strict=True))
    while (goes_on := born <= draws.horizon).any():
        if len(found) > 2 * draws.most_spells:
            raise AnalysisError(too_many_spells(name, draws.most_spells))
        found.append(following(unit.law.lifetime(), trials[goes_on], born[goes_on]))
        trials, _, born = found[-1]
    return found


def _next_spells(
    name: str, unit: BasicEvent, draws: Draws, life: Lifetime, trials: Indices, born: Array
) -> Found:
    lasts = repairs(unit, len(trials), draws)
    repair = duration.lifetime() if isinstance(duration := repair_of(unit), Law) else None
    if recurs(unit):
        starts = born + draws.lives(name, life, trials, born, lasts, repair)
    else:
        starts = draws.only_lives(name, life, trials, lasts, repair)
    draws.spend(10 * len(trials), 15)
    if life.jumps:
        starts = as_typed(starts)
    begun = np.flatnonzero((starts <= draws.horizon) & (starts < np.inf))
    starts, lasts = starts[begun], lasts[begun]
    ends = starts + lasts
    if life.jumps or unit.failed_at_start:
        ends = as_typed(ends)
    # However short a spell is beside its start, it happens.
    lost = (ends <= starts) & (lasts > 0)
    ends[lost] = np.nextafter(starts[lost], np.inf)
    return trials[begun], starts, ends


class _Tested:
    """One life after another, each followed by the wait for a test and by the repair."""

    def __init__(self, name: str, unit: BasicEvent, tested: Tested, draws: Draws) -> None:
        assert unit.law is not None
        self._name, self._unit, self._tested, self._draws = name, unit, tested, draws
        self._renewed = None
        if is_renewed(unit):
            if draws.horizon > 10 * draws.most_spells * tested.interval:
                raise AnalysisError(too_many_tests(name, 10 * draws.most_spells))
            self._renewed = Renewed(tested, unit.law.lifetime(), draws.horizon)

    def next_spells(self, life: Lifetime, trials: Indices, born: Array) -> Found:
        draws, renewed = self._draws, self._renewed
        reach = lasts = repairs(self._unit, len(trials), draws)
        if draws.focus is not None:  # how long before it a failure is still there at the focus
            draws.spend(150 * len(trials), 60)
            focus = draws.focus[trials]
            reach = focus - last_test(self._tested, np.maximum(focus - lasts, -1))
        if renewed is None:
            starts = born + draws.lives(self._name, life, trials, born, reach)
        else:
            draws.spend(200 * len(trials), 60)
            hazards = draws.hazards(
                self._name,
                lambda at, age: renewed.hazards(life, born[at], age),
                trials,
                born,
                reach,
            )
            starts = renewed.ends(life, born, hazards)
        if life.jumps:
            starts = as_typed(starts)
        begun = np.flatnonzero(starts <= draws.horizon)
        draws.spend(200 * len(begun) * len(self._tested.first_tests), 80)
        ends = as_typed(next_test(self._tested, starts[begun]) + lasts[begun])
        return trials[begun], starts[begun], ends


def too_many_tests(name: str, most: int) -> str:
    return tr(
        "'{name}' is renewed by more than {most} tests in one history, which is too many to "
        "simulate. Ask for an earlier time.",
        name=name,
        most=most,
    )


class _Periodic:
    """Period 0 runs to the first test, and period k from test k to the next.

    Each period has a life of its own, so those without a failure are skipped in one draw.
    """

    def __init__(self, name: str, unit: BasicEvent, tested: Tested, draws: Draws) -> None:
        assert unit.law is not None
        self._name, self._draws = name, draws
        self._first_life, self._life = unit.first_life(), unit.law.lifetime()
        self._interval, (self._first_test,) = tested.interval, tested.first_tests

    def spells(self, is_failed: Flags) -> list[Found]:
        size = self._draws.size
        everyone, focused = np.arange(size), np.full(size, -1.0)
        if self._draws.focus is not None:
            focused = self._period_at(self._draws.focus)
        found = [self._spells(everyone[is_failed], np.zeros(size)[is_failed], 0.0)]
        trials = np.flatnonzero(~is_failed & (focused != 0))
        lives = self._draws.plain_lives(self._first_life, len(trials))
        found.append(self._spells(trials, np.zeros(len(trials)), lives))
        if self._draws.focus is not None:
            found.append(self._in_focus(self._first_life, ~is_failed & (focused == 0), focused))
            found.append(self._in_focus(self._life, focused > 0, focused))
        return found + self._later_periods(focused)

    def _later_periods(self, left_out: Array) -> list[Found]:
        draws, found = self._draws, []
        per_period = float(hazard_by(self._life, self._interval, before=True))
        last = self._period_at(np.full(1, draws.horizon))[0]
        trials, periods = np.arange(draws.size), np.zeros(draws.size)
        while per_period and len(trials):
            draws.spend(30 * len(trials), 10)
            hazards = draws.generator.standard_exponential(len(trials))
            with np.errstate(over="ignore"):
                periods = periods + 1 + np.floor(hazards / per_period)
            within = periods <= last
            trials, periods, hazards = trials[within], periods[within], hazards[within]
            kept = periods != left_out[trials]
            lives = self._life.time_at_hazard(hazards[kept] % per_period)
            found.append(self._spells(trials[kept], periods[kept], lives))
        return found

    def _in_focus(self, life: Lifetime, chosen: Flags, periods: Array) -> Found:
        trials, periods = np.flatnonzero(chosen), periods[chosen]
        to_the_test = np.full(len(trials), np.inf)
        lives = self._draws.lives(self._name, life, trials, self._start(periods), to_the_test)
        return self._spells(trials, periods, lives)

    def _spells(self, trials: Indices, periods: Array, lives: Array | float) -> Found:
        self._draws.spend(150 * len(trials), 60)
        starts, ends = as_typed(self._start(periods) + lives), self._start(periods + 1)
        kept = (starts < ends) & (starts <= self._draws.horizon)
        return trials[kept], starts[kept], ends[kept]

    def _start(self, periods: Array) -> Array:
        return time_of_test(self._first_test, self._interval, periods)

    def _period_at(self, times: Array) -> Array:
        self._draws.spend(100 * len(times), 40)
        return count_of_tests(self._first_test, self._interval, times)
