"""A chain run from one test to the next."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.budget import too_many_tests
from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Times, anchored
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.solvers.lasting.tested import tests_until
from fdita_qt.engine.solvers.markov.chain import Chain
from fdita_qt.engine.solvers.markov.machine import Schedule
from fdita_qt.engine.solvers.markov.uniformised import Uniformised
from fdita_qt.model.laws import Array
from fdita_qt.model.laws.lifetime import Values

# A period's own cost, in steps times transitions.
_WORK_OF_A_PERIOD = 2e5
# Up to this many states, a product with a dense matrix is quicker than the steps of a period.
_FEW_STATES = 200

#: From a group of tests and the probabilities before it: those after it, and a jump of the target.
AfterTest = Callable[[int, Array], tuple[Array, float]]


class Tests(NamedTuple):
    """The instants of tests after time 0, the sets of schedules due at once, and each one's."""

    instants: Array
    groups: tuple[tuple[bool, ...], ...]
    group_at: list[int]


def tests_of(schedules: Sequence[Schedule], horizon: float) -> Tests:
    own = [
        np.concatenate([tests_until(first, interval, horizon) for first in firsts])
        for firsts, interval in schedules
    ]
    instants = distinct_instants(np.concatenate([np.zeros(1), *own]))
    is_due = np.zeros((len(instants), len(schedules)), dtype=bool)
    for number, times in enumerate(own):
        is_due[anchored(instants, Times.after(times))[0], number] = True
    due = [tuple(row) for row in is_due[1:].tolist()]
    number_of = {group: number for number, group in enumerate(dict.fromkeys(due))}
    return Tests(instants[1:], tuple(number_of), [number_of[group] for group in due])


class Periods:
    """The time until `chain` reaches FAILED."""

    def __init__(
        self, after_test: AfterTest, chain: Chain, tests: Tests, horizon: float, control: Control
    ) -> None:
        self.chain, self._control = chain, control
        self.starts = np.append(0.0, tests.instants)
        spans = np.diff(self.starts, append=max(horizon, self.starts[-1]))
        pace = Uniformised(chain).pace
        work = sum(_ticks(pace * span) * len(chain.rates) + _WORK_OF_A_PERIOD for span in spans)
        if work > control.budget.chain_steps:
            raise too_many_tests()
        self._vectors = [chain.start]
        #: (time, chance) of the target's appearing at a test.
        self.jumps: list[tuple[float, float]] = []
        size = len(chain.start)
        matrices = {
            span: np.array([self._after(span, start) for start in np.eye(size)])
            for span, periods in Counter(spans.tolist()).items()
            if size <= min(periods, _FEW_STATES)
        }
        for period, group in enumerate(tests.group_at):
            span, start = spans[period], self._vectors[period]
            vector = start @ matrices[span] if span in matrices else self._after(span, start)
            vector, appears = after_test(group, vector)
            if appears:
                self.jumps.append((float(self.starts[period + 1]), appears))
            self._vectors.append(vector)

    def at(self, times: Times) -> Values:
        periods, elapsed = anchored(self.starts, times)
        records = np.empty((len(periods), 5))
        order = np.argsort(periods, kind="stable")
        for inside in np.split(order, np.flatnonzero(np.diff(periods[order])) + 1)[: len(order)]:
            steps = Uniformised(self.chain, self._vectors[periods[inside[0]]])
            steps.advance(np.zeros(_ticks(steps.pace * elapsed[inside].max())), self._control)
            records[inside] = steps.at(elapsed[inside])
        return Values(records[:, 0], records[:, 1] + records[:, 2], records[:, 3])

    def _after(self, span: float, start: Array) -> Array:
        steps = Uniformised(self.chain, start)
        return steps.advance(_poisson(steps.pace * span), self._control)


def _ticks(mean: float) -> int:
    """More ticks than this have no weight that matters, even along the longest path."""
    return int(mean + 14 * math.sqrt(mean) + 100)


def _poisson(mean: float) -> Array:
    """Built outward from the likeliest count, so that no weight overflows."""
    counts = np.arange(1, _ticks(mean))
    below, above = counts[counts <= mean][::-1] / mean, mean / counts[counts > mean]
    weights = np.concatenate([np.cumprod(below)[::-1], [1.0], np.cumprod(above)])
    return weights / weights.sum()
