"""A tested unit that is as new after each test that it passes, with repair or staggered tests.

After a test it is either new or in repair, and a repair is known by how long it has taken so far.
So the chances of these few states are carried from one test to the next.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.budget import too_many_tests
from fdita_qt.engine.numerics.convolution import Indices, Times
from fdita_qt.engine.solvers.lasting.spells import begun_at
from fdita_qt.engine.solvers.lasting.tested_repair import RepairThenLife
from fdita_qt.engine.solvers.lasting.tested_schedule import Scheduled
from fdita_qt.model.laws import Array, constant_rate
from fdita_qt.model.laws.lifetime import add_as_typed

# A repair that so few outlast changes no digit, beside those that began later.
_NEGLIGIBLE = 1e-18


class _AfterTests(NamedTuple):
    """For each test, the chances of the states just after it."""

    passed: Array
    #: It passed, or its repair ended at that very instant.
    new: Array
    #: By the time already spent.
    in_repair: dict[float, Array]


class AfterRepair(NamedTuple):
    """Where a repair has led by the next test. `spent` is then the age of one that goes on."""

    working: float
    failed: float
    just_repaired: float
    in_repair: float
    spent: float


class FollowingRepairs(Scheduled):
    """It follows each repair by the time that this has taken so far."""

    @cached_property
    def _cycles(self) -> dict[float, RepairThenLife]:
        return {0.0: self.cycle}

    def cycle_from(self, spent: float) -> RepairThenLife:
        if spent not in self._cycles:
            if len(self._cycles) > self.control.budget.repair_ages:
                raise too_many_tests()
            self._cycles[spent] = RepairThenLife(self.repair, self.law, self.control, spent)
        return self._cycles[spent]

    def step(self, spent: float, gap: float) -> AfterRepair:
        self.control.check()
        cycle = self.cycle_from(spent)
        phases = cycle.at(0.0, Times(np.array([gap]), np.zeros(1), np.ones(1, dtype=bool)))
        before, working, failed = (float(row[0]) for row in phases[:3])
        if constant_rate(self.repair) is not None:
            return AfterRepair(working, failed, 0.0, before, 0.0)
        spent = add_as_typed(spent, gap)
        goes_on = float(self.cycle.repair.at(spent).survival) > _NEGLIGIBLE
        after = float(cycle.repair.at(gap).survival) if goes_on else 0.0
        return AfterRepair(working, failed, max(before - after, 0.0), after, spent)


class RenewedByTests(FollowingRepairs):
    def _after_tests(self, latest: Indices, times: Times) -> Array:
        _, new, in_repair = self.states
        rows = np.zeros((4, len(latest)))
        values = np.array(begun_at(self.cycle.life, self.tests[latest], times))
        rows[:3] = np.where(new[latest] > 0, values, 0.0) * new[latest]
        for spent, masses in in_repair.items():
            if len(some := np.flatnonzero(masses[latest])):
                phases = self.cycle_from(spent).at(self.tests[latest[some]], times.only(some))
                present = phases.in_repair + phases.failed
                found = np.array([present, phases.working, phases.failures, phases.repairs])
                rows[:, some] += masses[latest[some]] * found
        return rows

    def _later_jumps(self) -> Iterator[tuple[float, float]]:
        passed, new, in_repair = self.states
        sources = [(time, mass * (new if time else passed)) for time, mass in self.cycle.life.jumps]
        for spent, masses in in_repair.items():
            sources += [(time, mass * masses) for time, mass in self.cycle_from(spent).jumps]
        for delay, masses in sources:
            within = np.flatnonzero(delay < self.gaps)
            yield from zip((self.tests[within] + delay).tolist(), masses[within], strict=True)

    @cached_property
    def states(self) -> _AfterTests:
        count = len(self.gaps)
        found = _AfterTests(np.zeros(count), np.zeros(count), defaultdict(lambda: np.zeros(count)))
        gaps, kinds = np.unique(self.gaps, return_inverse=True)
        fails, survives, _ = (row.tolist() for row in self.cycle.life.at(gaps, before=True))
        steps: dict[tuple[float, int], AfterRepair] = {}
        failed, passed, _ = (float(v) for v in self.old.at(self.tests[0], before=True))
        new = passed = (1 - self.at_start) * passed
        repairs = {0.0: self.at_start + (1 - self.at_start) * failed}
        for test, kind in enumerate(kinds.tolist()):
            found.passed[test], found.new[test] = passed, new
            passed, just_repaired = new * survives[kind], 0.0
            following = {0.0: new * fails[kind]}
            for spent, mass in repairs.items():
                found.in_repair[spent][test] = mass
                if (step := steps.get((spent, kind))) is None:
                    step = steps[spent, kind] = self.step(spent, float(gaps[kind]))
                passed += mass * step.working
                just_repaired += mass * step.just_repaired
                following[0.0] += mass * step.failed
                if step.in_repair:
                    following[step.spent] = following.get(step.spent, 0.0) + mass * step.in_repair
            new, repairs = passed + just_repaired, following
        return found._replace(in_repair=dict(found.in_repair))
