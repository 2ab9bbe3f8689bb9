"""Proven bounds on F for `and`, `or` and `vote` gates over events that come and go.

A history in which the gate occurs has exactly one last occurrence. So F is the expected number
of occurrences N, less the number that another one follows. Each occurrence is that of a cut set,
and the number of later ones is bounded event by event. For rare events it is a small share of N.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.numerics.curve import Curve, Points
from fdita_qt.engine.numerics.grid import Grid
from fdita_qt.engine.numerics.panels import first_panels
from fdita_qt.engine.solvers.base import Bounds, Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.lasting.spells import Spells, length_of, product
from fdita_qt.engine.solvers.lasting.tested_repair import repair_law
from fdita_qt.engine.structure.parts import leaves_of, returns
from fdita_qt.engine.structure.traits import NEGATED, ORDERED
from fdita_qt.model.behaviours import ImperfectlyTested, Tested, tests_in
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.gates import threshold_of
from fdita_qt.model.laws import Array, Lifetime
from fdita_qt.model.text import tr

# Peaks are read off a grid, between whose nodes a resolved curve rises far less than this.
_MARGIN = 1.05
# The integrals have 9 digits, and the bounds must hold beyond them.
_ROUNDING = 1e-9
_HAZARDS = np.arange(0, 700, 0.125)


class _Limits(NamedTuple):
    """What an event can do up to the horizon, at most. A rate may be infinite."""

    present: float
    rate: float
    spells: float


def solve(need: Need, task: Task) -> Piece | None:
    top, parts = need.name, task.parts
    if need.quantity is not Quantity.FIRST or not parts.is_static(top) or task.horizon == math.inf:
        return None
    if parts.traits[top] & (NEGATED | ORDERED):
        raise NoExactMethodError(tr("F has no bounds under negation or priority gates."))
    gates = parts.static_region([top])
    leaves = leaves_of(gates)
    if any(parts.can_end(name) for name in parts.dynamic.intersection(leaves)):
        raise NoExactMethodError(tr("F has no bounds over repaired spares."))
    task.charge("bounds", len(leaves))
    sets = _cut_sets(gates, leaves, task)
    cuts = [
        task.count(parts.gate_over(top, Gate("and", tuple(compress(leaves, row))))) for row in sets
    ]
    followed = np.minimum(_later_occurrences(task, leaves, sets), 1.0)
    count = task.count(top)
    lower = [(count.key, 1 - _ROUNDING), *zip((cut.key for cut in cuts), -followed, strict=True)]
    bounds = Bounds(_Sum(need.key, lower), _Sum(need.key, [(count.key, 1 + _ROUNDING)]))
    return Piece(bounds, (count, *cuts))


class _Sum:
    """A weighted sum of expected numbers of occurrences, as a probability."""

    def __init__(self, output: str, terms: Sequence[tuple[str, float]]) -> None:
        self._output, self._terms = output, terms
        self.inputs = tuple(dict(terms))

    def run(self, points: Points, curves: Mapping[str, Curve]) -> dict[str, Curve]:
        total = np.sum([curves[name].present * weight for name, weight in self._terms], axis=0)
        total = np.clip(total, 0.0, 1.0)
        return {self._output: Curve(total, 1 - total, 0 * total, np.zeros(len(points.jump_after)))}


def _cut_sets(gates: Mapping[str, Gate], leaves: Sequence[str], task: Task) -> Array:
    """A row of 0 and 1 for each minimal cut set of the last gate. They are few, so no diagram is
    needed."""
    families = {name: [1 << number] for number, name in enumerate(leaves)}
    for name, gate in gates.items():
        task.control.check()
        inputs = [families[child] for child in dict.fromkeys(gate.inputs)]
        needed = threshold_of(gate)
        assert needed is not None
        families[name] = _at_least(needed, inputs, task.control.budget.bounding_cut_sets)
    return np.array([[cut >> i & 1 for i in range(len(leaves))] for cut in families[name]], float)


def _at_least(k: int, inputs: Sequence[list[int]], most: int) -> list[int]:
    if k == 1:
        return _minimal((cut for family in inputs for cut in family), most)
    levels: list[list[int]] = [[0], *([] for _ in range(k))]
    for done, family in enumerate(inputs, 1):
        for level in range(min(done, k), max(k - len(inputs) + done, 1) - 1, -1):
            more = (cut | other for cut in levels[level - 1] for other in family)
            levels[level] = _minimal([*levels[level], *more], most)
    return levels[k]


def _minimal(cuts: Iterable[int], most: int) -> list[int]:
    kept: list[int] = []
    for cut in sorted(set(cuts), key=int.bit_count):
        if all(smaller & ~cut for smaller in kept):
            kept.append(cut)
        if len(kept) > most:
            raise NoExactMethodError(tr("There are too many cut sets to bound F."))
    return kept


def _later_occurrences(task: Task, leaves: Sequence[str], sets: Array) -> Array:
    """For each cut set: once it has occurred, how often any cut set can be expected to, at most.

    A later set occurs when one of its events appears while the others are present. Each of those
    is in a new spell or, if it was in the first set, perhaps still in the same one.
    """
    horizon, inside = task.horizon, sets > 0
    events = [task.parts.unit(name) for name in leaves]
    outside = np.array([_of_any_history(task.life_of(name), horizon) for name in leaves])
    anew = np.array([_once_present(event, horizon) for event in events])
    remaining = np.array([_remaining(event, horizon) for event in events])
    present, rate, count = (np.where(inside, anew[:, i], outside[:, i]) for i in range(3))
    later = np.zeros(len(sets))
    for members in map(np.flatnonzero, inside):
        task.control.check()
        members = members[np.argsort(remaining[members])]
        for last in members:
            others = members[members != last]
            # Split by the first of the others, shortest spell first, that is in its old spell.
            chance = np.ones(len(sets))
            for place, other in enumerate(others):
                rest = np.where(
                    inside[:, others[place + 1 :]], 1.0, present[:, others[place + 1 :]]
                )
                within = np.minimum(product(rate[:, last], remaining[other]), count[:, last])
                later += product(chance * inside[:, other] * rest.prod(axis=1), within)
                chance = chance * present[:, other]
            later += product(chance, count[:, last])
    return later


def _of_any_history(life: Lifetime, horizon: float) -> _Limits:
    guides = life.guides if isinstance(life, Spells) else ()
    instants = np.array([horizon, *(time for time in life.breaks if time <= horizon)])
    grid = Grid(
        first_panels([life, *guides], instants, to_the_end=False), Points.at(instants[:1], instants)
    )
    present, _, rate = life.at(grid.base, grid.offset, grid.before)
    jumps = sum(mass for time, mass in life.jumps if 0 < time <= horizon)
    with np.errstate(all="ignore"):
        count = grid.total(rate)[0] + jumps
    peak = math.inf if jumps else _MARGIN * float(rate.max())
    return _Limits(min(_MARGIN * float(present.max()), 1.0), peak, _MARGIN * count)


def _once_present(event: BasicEvent | None, horizon: float) -> _Limits:
    """The outages that come after one that is in progress."""
    if event is None or not returns(event):
        return _Limits(0.0, 0.0, 0.0)
    assert event.law is not None
    if isinstance(how := event.behaviour, ImperfectlyTested):
        return _under_imperfect_tests(how, horizon, _remaining(event, horizon))
    tests = how if isinstance(how, Tested) else None
    oldest = (
        min(max(tests.interval, *tests.first_tests), horizon) if tests and tests.renews else horizon
    )
    life = event.law.lifetime()
    chance, rate = float(life.at(oldest).cdf), _peak_hazard(life, oldest)
    if tests and tests.is_periodic:
        return _Limits(chance, rate, (horizon / tests.interval + 1) * chance)
    chance = 1.0 if tests and tests.renews else chance  # its life may start afresh many times
    count = min(rate * horizon, chance / (1 - chance) if chance < 1 else math.inf)
    return _Limits(min(chance, rate * _remaining(event, horizon)), rate, count)


def _under_imperfect_tests(how: ImperfectlyTested, horizon: float, length: float) -> _Limits:
    """Outages begin at the higher of its two rates, and at each test. Each has a mean `length`."""
    rate, at_a_test = max(how.rate, how.rate_in_test), max(how.failed_by_test, how.is_unavailable)

    def within(time: float) -> float:
        return rate * time + at_a_test * (1 + time / how.tests.interval)

    return _Limits(min(within(length), 1.0), math.inf if at_a_test else rate, within(horizon))


def _peak_hazard(life: Lifetime, end: float) -> float:
    if any(time <= end for time, _ in life.jumps):
        return math.inf
    instants = np.array([end, *(time for time in life.breaks if time <= end)])
    grid = Grid(first_panels([life], instants, to_the_end=False), Points.at(instants[:1], instants))
    with np.errstate(all="ignore"):
        hazard = life.hazards(grid.base, grid.offset, grid.before)[1]
    return _MARGIN * float(np.nan_to_num(hazard, nan=math.inf, posinf=math.inf).max())


def _remaining(event: BasicEvent | None, horizon: float) -> float:
    """The mean time that an outage still lasts within the horizon, at most, whatever its age."""
    if event is None or not event.can_end:
        return horizon
    if (tests := tests_in(how := event.behaviour)) is None:
        return _mean_residual(length_of(event), horizon)
    repair = _mean_residual(repair_law(tests.repair).lifetime(), horizon) if tests.repair else 0.0
    wait = max(tests.interval, *tests.first_tests)
    if not isinstance(how, ImperfectlyTested):
        return min(wait + repair, horizon)
    # Each round of tests and repair may have to be gone through again, after the one under way.
    succeeds = how.detection * (1 - how.failed_after_repair)
    return (
        min((wait + how.duration + repair) * (1 + 1 / succeeds), horizon) if succeeds else horizon
    )


def _mean_residual(length: Lifetime, horizon: float) -> float:
    ages = np.minimum(np.append(0.0, length.time_at_hazard(_HAZARDS[1:])), 2 * horizon)
    # Between two ages 1 - F lies between its values at the two hazards.
    weighted = np.diff(ages) * np.exp(-_HAZARDS[:-1])
    left = np.cumsum(weighted[::-1])[::-1] * np.exp(_HAZARDS[1:])
    return min(float(left[ages[:-1] <= horizon].max()), horizon)
