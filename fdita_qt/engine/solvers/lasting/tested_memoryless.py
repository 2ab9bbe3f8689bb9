"""The usual channel: a tested unit with constant rates of failure and of repair."""

from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Indices, Times
from fdita_qt.engine.solvers.lasting.spells import State
from fdita_qt.engine.solvers.lasting.tested_renewed import RenewedByTests
from fdita_qt.engine.solvers.lasting.tested_repair import memoryless_phases
from fdita_qt.model.behaviours import Tested
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Array
from fdita_qt.model.laws.lifetime import since


class _Places(NamedTuple):
    """For each time, how many tests there have been, and which of `waits` has passed since."""

    counts: Indices
    kinds: Indices
    waits: Array


class _Latest:
    """Many units have the same tests, and are asked for the same times in turn."""

    found: tuple[Times, _Places] | None = None
    nbytes = 1_000_000  # a nominal size, for the cache


class TestedWithoutMemory(RenewedByTests):
    """One closed form serves every interval, and a grid has the same few waits in all of them."""

    @classmethod
    def kept(cls, event: BasicEvent, tests: Tested, horizon: float, control: Control) -> Self:
        """Like units share one, and it serves each calculation until it is edited."""
        horizon = max(horizon, float(np.ceil(horizon / tests.interval)) * tests.interval)
        key = cls, event.law, event.failed_at_start, tests, horizon, control.budget.tests_followed
        unit = control.cache.get(key, lambda: cls(event, tests, horizon, control))
        unit.control = control
        return unit

    @property
    def nbytes(self) -> int:
        return 10_000 + 300 * len(self.tests)

    def state(self, times: Times) -> State:
        assert self.cycle.rates is not None
        (repair, rate), (counts, kinds, waits) = self.cycle.rates, self._places(times)
        phases, (new, down) = memoryless_phases(repair, rate, waits), self._starts
        new, down = new.take(counts), down.take(counts)
        present = down * (phases.in_repair + phases.failed).take(kinds)
        present -= new * np.expm1(-rate * waits).take(kinds)
        if self.at_start:
            present += self.at_start * (counts == 0)
        absent = down * phases.working.take(kinds) + new * np.exp(-rate * waits).take(kinds)
        return State(present, absent, rate * absent, down * phases.repairs.take(kinds))

    @cached_property
    def _starts(self) -> tuple[Array, Array]:
        """The chances of being new and in repair, at time 0 and then just after each test."""
        _, new, in_repair = self.states
        return np.append(1 - self.at_start, new), np.append(0.0, in_repair[0.0])

    def _places(self, times: Times) -> _Places:
        latest = self.control.cache.get(("places among tests", self.tests.tobytes()), _Latest)
        if latest.found is None or not all(map(np.array_equal, latest.found[0], times)):
            counts = self.latest_tests(times) + 1
            elapsed = since(times.base, np.append(0.0, self.tests)[counts]) + times.offset
            waits, kinds = np.unique(np.maximum(elapsed, 0.0), return_inverse=True)
            copied = Times(times.base.copy(), times.offset.copy(), times.before.copy())
            latest.found = copied, _Places(counts, kinds, waits)
        return latest.found[1]
