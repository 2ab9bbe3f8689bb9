"""The limit of F, and the mean time to the first occurrence."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.numerics.curve import Curve, Points
from fdita_qt.engine.numerics.plan import Plan, WholeLife, solve, solve_whole_life
from fdita_qt.engine.route.calculation import Calculation, Solved, until_solved
from fdita_qt.engine.route.planner import Detail, Layout
from fdita_qt.engine.solvers.base import Need, key
from fdita_qt.engine.structure.parts import Parts, plain_kind, returns
from fdita_qt.engine.structure.traits import CHANGES, LASTING
from fdita_qt.model.behaviours import tests_in
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Array, Law, Lifetime, constant_rate
from fdita_qt.model.text import tr

# A life is over, for every digit of a mean, at this cumulative hazard.
_SPENT = 30.0
_LAST_HAZARD = 700.0  # 1 - F is then close to the least float
_STEADY = 3e-10
_FEW_CYCLES = 8
_MOST_TESTS_IN_A_CYCLE = 1000


class _Cycle(NamedTuple):
    """The period after which all tests repeat, the tests in it, and a time by which every unit has
    been renewed."""

    period: float
    tests: int
    renewed: float


def whole_life(calculation: Calculation, solved: Solved, name: str) -> WholeLife:
    """Of an event whose F is exact. Raises NoExactMethodError if they cannot have 9 digits."""
    need, parts, control = solved.needs[name], calculation.parts, calculation.control
    if not parts.traits[name] & CHANGES and len(calculation.times):
        cdf, survival = (float(side[0]) for side in solved.solution.curves[need.key][:2])
        return WholeLife(cdf, survival, 0.0 if cdf else None)
    if parts.traits[name] & LASTING and _has_tests(parts, name):
        if demand := _single_demand(parts, name):
            return _until_the_demand(calculation, need, demand)
        if cycle := _cycle_of_tests(parts, name):
            return _from_steady_cycles(calculation, need, cycle)

    def run(layout: Layout) -> WholeLife:
        is_level = all(life.is_constant for life in layout.plan.lives.values())
        is_hard = any(logic.is_hard for logic in layout.logic.values())
        if need.key in layout.inexact or (is_hard and not is_level):
            raise NoExactMethodError(tr("F is not known exactly for all time."))
        return solve_whole_life(layout.plan, control)

    is_timeless = len(solved.needs) == 1 and not parts.traits[name] & LASTING
    if is_timeless and solved.layout.plan.targets == (need.key,):
        return run(solved.layout)
    return until_solved(calculation.planner(math.inf, Detail.RATES), [need], run)[1]


def _has_tests(parts: Parts, top: str) -> bool:
    units = map(parts.unit, parts.leaves([top]))
    return any(unit and unit.test_interval for unit in units)


def _single_demand(parts: Parts, top: str) -> Lifetime | None:
    """The life of the last input of a priority AND, if that is sure to come, and only once."""
    gate = parts.events[top]
    if not (isinstance(gate, Gate) and gate.kind == "pand"):
        return None
    unit = parts.unit(gate.inputs[-1])
    if unit is None or returns(unit):
        return None
    return life if np.isfinite((life := unit.first_life()).time_at_hazard(_SPENT)) else None


def _until_the_demand(calculation: Calculation, need: Need, demand: Lifetime) -> WholeLife:
    """F gains no more after a time than the chance that the demand is still to come."""
    hazard = 1.5 * _SPENT
    while True:
        end = np.atleast_1d(demand.time_at_hazard(hazard))
        first, moment = _with_integral(calculation, need, end, _moment)
        ever = float(first.present[0])
        needed = min(_SPENT - math.log(ever), _LAST_HAZARD) if ever else _LAST_HAZARD
        if hazard >= needed:
            mean = float(moment.present[0]) / ever if ever else None
            return WholeLife(ever, float(first.absent[0]), mean)
        hazard = needed + 1


def _cycle_of_tests(parts: Parts, top: str) -> _Cycle | None:
    """None unless a history in which `top` has not occurred forgets its start, so that its hazard
    settles."""
    series = parts.static_region([top], lambda name: not _is_or(parts, name))
    in_series = {child for gate in series.values() for child in gate.inputs if _is_or(parts, top)}
    schedules: set[tuple[float, float]] = set()
    renewed = 0.0
    for name in parts.leaves([top]):
        unit = parts.unit(name)
        if unit is not None and returns(unit):
            renewed = max(renewed, _time_to_renewal(unit))
            if tests := tests_in(unit.behaviour):
                schedules |= {
                    (tests.interval, first % tests.interval) for first in tests.first_tests
                }
            continue
        is_memoryless = unit is not None and constant_rate(unit.law) is not None
        if name not in in_series or not (is_memoryless or not parts.traits[name] & CHANGES):
            return None
    intervals = [interval for interval, _ in schedules]
    if renewed == math.inf:
        return None
    from fractions import Fraction

    shortest, count = min(intervals), 1
    for interval in set(intervals):
        ratio = Fraction(interval / shortest).limit_denominator(_MOST_TESTS_IN_A_CYCLE)
        if not math.isclose(ratio, interval / shortest, rel_tol=1e-14):
            return None
        count = math.lcm(count, ratio.numerator)
    if count > _MOST_TESTS_IN_A_CYCLE:
        return None
    period = count * shortest
    return _Cycle(period, sum(round(period / interval) for interval in intervals), renewed)


def _is_or(parts: Parts, name: str) -> bool:
    return isinstance(gate := parts.events[name], Gate) and plain_kind(gate) == "or"


def _time_to_renewal(unit: BasicEvent) -> float:
    assert unit.law is not None
    tests, repair = tests_in(unit.behaviour), unit.duration or 0.0
    time = float(repair.lifetime().time_at_hazard(_SPENT)) if isinstance(repair, Law) else repair
    if tests:
        time += max(tests.first_tests) + tests.interval
    if not (tests.renews if tests else constant_rate(unit.law)):
        time += float(unit.law.lifetime().time_at_hazard(_SPENT))
    return time


def _from_steady_cycles(calculation: Calculation, need: Need, cycle: _Cycle) -> WholeLife:
    """Once each cycle takes the same share of what has survived, the rest is a geometric series."""
    cycles = math.ceil(cycle.renewed / cycle.period) + 1
    # A unit that wears is followed at each of its ages, so the work grows with their square.
    weight = cycle.tests if cycles > _FEW_CYCLES else 1
    while 2 * cycles * weight <= calculation.control.budget.periods_for_a_mean:
        times = cycle.period * np.array([cycles - 1, cycles, 2 * cycles - 1, 2 * cycles])
        (cdf, survival, _, _), (area, *_) = _with_integral(calculation, need, times, _survival)
        if survival[-1] < 1e-14:
            return WholeLife(1.0, 0.0, float(area[-1]))
        falls = np.where(cdf[1::2] < 0.5, np.diff(cdf)[::2], -np.diff(survival)[::2])
        earlier, share = falls / survival[::2]
        if not cdf[-1]:
            return WholeLife(0.0, 1.0, None)
        if share and abs(earlier - share) <= _STEADY * share:
            return WholeLife(
                1.0, 0.0, float(area[-1] + (area[-1] - area[-2]) * (1 - share) / share)
            )
        cycles *= 2
    raise NoExactMethodError(tr("Its hazard takes too many tests to settle."))


def _survival(_: Points, first: Curve) -> tuple[Array, Array]:
    return first.absent, 0 * first.jump


def _moment(points: Points, first: Curve) -> tuple[Array, Array]:
    return (points.base + points.offset) * first.rate, points.base[points.jump_after] * first.jump


def _with_integral(
    calculation: Calculation,
    need: Need,
    times: Array,
    integrand: Callable[[Points, Curve], tuple[Array, Array]],
) -> tuple[Curve, Curve]:
    """F, and the integral of a rate and jumps that are made from it."""
    from fdita_qt.engine.solvers.lasting.integrals import Integral

    planner, area = calculation.planner(float(times[-1]), Detail.RATES), key("area", need.key)
    parts = calculation.parts
    branch = parts.leaves([need.name])
    units = [planner.task.life_of(name) for name in branch if parts.unit(name)]

    def run(layout: Layout) -> tuple[Curve, Curve]:
        if need.key in layout.inexact:
            raise NoExactMethodError(tr("F is not known exactly for all time."))
        step = Integral(area, [need.key], lambda points, c: integrand(points, c[need.key]), units)
        plan = Plan((need.key, area), layout.plan.lives, [*layout.plan.steps, (step, (area,))])
        curves = solve(plan, times, calculation.control).curves
        return curves[need.key], curves[area]

    return until_solved(planner, [need], run)[1]
