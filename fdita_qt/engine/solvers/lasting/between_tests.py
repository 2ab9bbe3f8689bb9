"""F of AND, OR and vote gates over tested units with any laws, from one test to the next.

Between tests units only fail, so the gate has occurred in a period if it is present at its end.
What is carried from period to period is the joint law of the units' ages, over the histories in
which the gate has not occurred.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.numerics.convolution import Flags, Times, anchored
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.solvers.base import Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.lasting.spells import begun_at
from fdita_qt.engine.solvers.lasting.tested import tests_until
from fdita_qt.engine.solvers.lives import rise
from fdita_qt.engine.structure.parts import leaves_of
from fdita_qt.engine.structure.traits import NEGATED
from fdita_qt.model.behaviours import Tested
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import Gate
from fdita_qt.model.gates import threshold_of
from fdita_qt.model.laws import Array, Lifetime
from fdita_qt.model.laws.lifetime import Values
from fdita_qt.model.text import tr

# An age that so few units reach is no longer followed.
_NEGLIGIBLE = 1e-18
_VALUES_AT_ONCE = 2_000_000


def solve(need: Need, task: Task) -> Piece | None:
    top, parts = need.name, task.parts
    if need.quantity is not Quantity.FIRST or not parts.is_static(top):
        return None
    gates = parts.static_region([top])
    leaves = leaves_of(gates)
    ending = [parts.unit(name) for name in leaves if parts.can_end(name)]
    is_tested = all(u and isinstance(u.behaviour, Tested) and not u.duration for u in ending)
    if parts.traits[top] & NEGATED or not is_tested or any(map(parts.ordered.__contains__, leaves)):
        return None
    if len(leaves) > task.control.budget.units_by_period or None in map(
        threshold_of, gates.values()
    ):
        raise _too_large()
    units = [_unit_of(name, task) for name in leaves]
    truth = truth_table(gates, dict.fromkeys(leaves, np.array([False, True])))
    return Piece(_FirstOccurrence(units, truth, task))


def _too_large() -> NoExactMethodError:
    return NoExactMethodError(tr("There are too many units, or ages of units, to follow together."))


class _Unit(NamedTuple):
    #: Its state as a whole, which has the instants at which anything happens to it.
    state: Lifetime
    old: Lifetime
    new: Lifetime
    tests: Array
    renews: bool = False
    failed_at_start: float = 0.0

    def lives(self, births: Array, times: Times) -> Array:
        """The Values of a life from each birth, by time and birth. Its first is below 0."""
        column = Times(times.base[:, None], times.offset[:, None], times.before[:, None])
        values = (
            np.array(begun_at(self.new, np.maximum(births, 0.0), column))
            if births[-1] >= 0
            else np.empty((3, len(times.base), 1))
        )
        if births[0] < 0:
            values[:, :, 0] = self.old.at(*times)
        return values


def _unit_of(name: str, task: Task) -> _Unit:
    state, unit = task.life_of(name), task.parts.unit(name)
    if unit is None or unit.law is None or not isinstance(tests := unit.behaviour, Tested):
        return _Unit(state, state, state, np.empty(0))
    due = np.concatenate([tests_until(f, tests.interval, task.horizon) for f in tests.first_tests])
    return _Unit(
        state, unit.first_life(), unit.law.lifetime(), due, tests.renews, unit.failed_at_start
    )


def truth_table(gates: Mapping[str, Gate], leaves: Mapping[str, Flags]) -> Flags:
    """Whether the last gate is present. Each leaf has an axis, and says in which states it is."""
    states = dict(
        zip(leaves, np.meshgrid(*leaves.values(), indexing="ij", sparse=True), strict=True)
    )
    for name, gate in gates.items():
        count = sum(states[child].astype(np.int16) for child in set(gate.inputs))
        states[name] = np.asarray(count >= (threshold_of(gate) or 1))
    return states[name]


def _weights(truth: Flags) -> Array:
    """What F, 1 - F and the density gain, as each leaf is working, failed or failing."""
    weights = np.zeros((3,) * (truth.ndim + 1))
    settled = [slice(2)] * truth.ndim
    weights[0][tuple(settled)], weights[1][tuple(settled)] = truth, ~truth
    for axis in range(truth.ndim):
        failing = (*settled[:axis], slice(2, 3), *settled[axis + 1 :])
        weights[2][failing] = np.diff(1.0 * truth, axis=axis)
    return weights.reshape(3, -1)


class _Period(NamedTuple):
    """At its start: F, and the `mass` of each unit's births and, last, of its being failed."""

    cdf: float
    mass: Array
    births: list[Array]
    #: The values of each of those lives just before the start.
    lives: list[Array]


class _FirstOccurrence(Lifetime):
    def __init__(self, units: Sequence[_Unit], truth: Flags, task: Task) -> None:
        self._units, self._truth, self._weights = units, truth, _weights(truth)
        self._control = task.control
        self._starts = distinct_instants(np.concatenate([[0.0], *(unit.tests for unit in units)]))
        self._periods: list[_Period] = []
        self._follow()
        self.breaks = tuple({0.0, *(time for unit in units for time in unit.state.breaks)})
        self.singular = tuple({time for unit in units for time in unit.state.singular})
        self.guides = tuple(unit.state for unit in units)
        jumps = (time for unit in units for time, _ in unit.state.jumps if time <= task.horizon)
        instants = distinct_instants({0.0, *jumps})
        sizes = rise(self.at(instants, before=True), self.at(instants))
        self.jumps = tuple(
            zip(instants[sizes > 0].tolist(), sizes[sizes > 0].tolist(), strict=True)
        )

    def _follow(self) -> None:
        mass, cdf, cells = np.ones(()), 0.0, 0
        for unit in self._units:
            mass = np.multiply.outer(mass, [1 - unit.failed_at_start, unit.failed_at_start])
        births = [np.full(1, -1.0) for _ in self._units]
        due = [set(anchored(self._starts, Times.after(u.tests))[0].tolist()) for u in self._units]
        for number, start in enumerate(self._starts.tolist()):
            self._control.check()
            now = Times(np.array([start]), np.zeros(1), np.ones(1, dtype=bool))
            if number:
                mass, occurred = self._moved_on(self._periods[-1], now)
                cdf += occurred
            lives = []
            for axis, unit in enumerate(self._units):
                if number in due[axis]:
                    mass, births[axis] = _tested(mass, axis, births[axis], start, unit.renews)
                values = unit.lives(births[axis], now)
                is_kept = values[1, 0] > _NEGLIGIBLE
                is_kept[-1] = True
                mass = mass.compress(np.append(is_kept, True), axis)
                births[axis] = births[axis][is_kept]
                lives.append(values[..., is_kept])
            self._periods.append(_Period(cdf, mass, list(births), lives))
            if (cells := cells + mass.size) > self._control.budget.period_cells:
                raise _too_large()

    def _chances(self, period: _Period, axis: int, times: Times) -> Array:
        """Of working, having failed and failing, by time and by the unit's state at the start."""
        then = Values(*period.lives[axis])
        now = Values(*self._units[axis].lives(period.births[axis], times))
        chances = np.zeros((len(times.base), 3, len(period.births[axis]) + 1))
        found = np.stack([now.survival, np.maximum(rise(then, now), 0.0), now.density], axis=1)
        chances[..., :-1] = found / np.maximum(then.survival, 1e-300)
        chances[:, 1, -1] = 1.0
        return chances

    def _moved_on(self, period: _Period, end: Times) -> tuple[Array, float]:
        """The mass at the period's end, and the chance that the gate has occurred in it."""
        mass = period.mass
        for axis in range(mass.ndim):
            working, failed, _ = self._chances(period, axis, end)[0]
            earlier = np.moveaxis(mass, axis, -1)
            later = earlier * working
            later[..., -1] = earlier @ failed
            mass = np.moveaxis(later, -1, axis)
        is_present = self._truth[np.ix_(*(1 * (np.arange(n) == n - 1) for n in mass.shape))]
        return mass * ~is_present, float(mass[is_present].sum())

    def _at(self, time: Array, offset: Array, before: Flags) -> Values:
        times = Times(*np.broadcast_arrays(np.atleast_1d(time), offset, before))
        numbers = anchored(self._starts, times)[0]
        values, order = np.empty((3, len(numbers))), np.argsort(numbers, kind="stable")
        for inside in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)[: len(order)]:
            period = self._periods[numbers[inside[0]]]
            size = max(period.mass.size, self._weights.size)
            for part in np.array_split(inside, 1 + len(inside) * size // _VALUES_AT_ONCE):
                self._control.check()
                values[:, part] = self._within(period, times.only(part))
        values[:, times.before & (times.rounded == 0)] = [[0.0], [1.0], [0.0]]
        return Values(*values)

    def _within(self, period: _Period, times: Times) -> Array:
        joint, count = period.mass.reshape(1, -1), len(times.base)
        is_steep = np.zeros(count, dtype=bool)
        for axis, size in enumerate(period.mass.shape):
            chances = self._chances(period, axis, times)
            is_steep |= ~np.isfinite(chances).all(axis=(1, 2))
            joint = np.nan_to_num(chances, posinf=0.0) @ joint.reshape(len(joint), size, -1)
            joint = joint.transpose(0, 2, 1).reshape(count, joint[0].size if count else 0)
        cdf, survival, density = self._weights @ joint.T
        return np.array([period.cdf + cdf, survival, np.where(is_steep, np.nan, density)])

    def _time_at_hazard(self, hazard: Array) -> Array:
        return np.full(hazard.shape, np.inf)


def _tested(
    mass: Array, axis: int, births: Array, time: float, renews: bool
) -> tuple[Array, Array]:
    """A failed unit is replaced, and so is a working one if the test `renews` it."""
    mass = mass.sum(axis=axis, keepdims=True) if renews else mass
    none_failed = np.zeros_like(mass.take([0], axis))
    return np.concatenate([mass, none_failed], axis), np.append(
        births[:0] if renews else births, time
    )
