"""What follows a test that found a failure: the repair, and then a new life."""

from typing import NamedTuple

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Side, Times, convolve, interpolated
from fdita_qt.engine.numerics.panels import first_panels
from fdita_qt.engine.solvers.lasting.spells import begun_at, has_begun, panels_for, sums, sure_time
from fdita_qt.model.laws import Array, Fixed, Law, constant_rate
from fdita_qt.model.laws.lifetime import since


class Phases(NamedTuple):
    """The chance of each phase, and the rates at which the first two end, without their jumps."""

    in_repair: Array
    working: Array
    failed: Array
    repairs: Array
    failures: Array


def repair_law(repair: float | Law | None) -> Law:
    return repair if isinstance(repair, Law) else Fixed(repair or 0.0)


class RepairThenLife:
    """A repair that has already taken `spent`, followed by a life of the law `law`."""

    def __init__(self, repair: Law, law: Law, control: Control, spent: float = 0.0) -> None:
        self.repair, self.life, self._control = repair.lifetime(spent), law.lifetime(), control
        speed, rate = constant_rate(repair), constant_rate(law)
        #: Of repair and of failure, if both are constant.
        self.rates = None if speed is None or rate is None else (speed, rate)
        atoms = sum(mass for _, mass in self.repair.jumps)
        self._has_density = not self.repair.is_constant and atoms < 1

    @property
    def jumps(self) -> list[tuple[float, float]]:
        """(time, chance) of each failure at an instant. One that comes just as the repair ends
        is no new appearance."""
        return [
            (length + life, share * mass)
            for length, share in self.repair.jumps
            for life, mass in self.life.jumps
            if life
        ]

    def at(self, start: float | Array, times: Times) -> Phases:
        """At `times`, none of which is before `start`."""
        if (length := sure_time(self.repair)) is not None:
            end = start + length
            is_over = has_begun(end, times)
            failed, working, failures = np.where(is_over, begun_at(self.life, end, times), 0.0)
            in_repair = (~is_over).astype(float)
            return Phases(in_repair, working, failed, 0 * in_repair, failures)
        elapsed = Times(since(times.base, start), times.offset, times.before)
        if self.rates is not None:
            return memoryless_phases(*self.rates, np.maximum(elapsed.rounded, 0))
        _, in_repair, repairs = begun_at(self.repair, start, times)
        rows = np.zeros((3, len(times.base)))
        if self._has_density:
            breaks = np.array(sums({0.0, *self.repair.breaks}, {0.0, *self.life.breaks}))
            rows += interpolated(self._integrated, breaks, elapsed)
            for life, mass in self.life.jumps:
                rows[2] += mass * begun_at(self.repair, start + life, times).density
        for length, mass in self.repair.jumps:
            values = begun_at(self.life, start + length, times)
            rows += mass * np.where(has_begun(start + length, times), values, 0.0)
        return Phases(in_repair, rows[1], rows[0], repairs, rows[2])

    def _integrated(self, times: Times) -> Array:
        end = float(times.rounded.max(initial=0.0))
        repairs = panels_for([self.repair], end)
        lives = first_panels([self.life], np.array([end]), to_the_end=False)

        def of_repair(side: Side) -> Array:
            return side.of(self.repair).density[None]

        def of_life(side: Side) -> Array:
            return np.array(side.of(self.life))

        return convolve(repairs, of_repair, lives, of_life, times, self._control)[:, 0]


def memoryless_phases(repair: float, rate: float, time: Array) -> Phases:
    gap, slower = abs(rate - repair), min(rate, repair)
    both = (-np.expm1(-gap * time) / gap if gap else time) * np.exp(-slower * time)
    in_repair, working = np.exp(-repair * time), repair * both
    failed = np.maximum(-np.expm1(-slower * time) - slower * both, 0.0)
    return Phases(in_repair, working, failed, repair * in_repair, rate * working)
