"""Solved chains, in the forms in which a plan takes its leaves."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.convolution import Flags, Times
from fdita_qt.engine.solvers.lasting.spells import Guide, Spells, State
from fdita_qt.engine.solvers.lives import ComputedLife
from fdita_qt.engine.solvers.markov.absorption import Absorption, absorption_of
from fdita_qt.engine.solvers.markov.chain import FAILED, Chain
from fdita_qt.engine.solvers.markov.explorer import StateSpace
from fdita_qt.engine.solvers.markov.periods import Periods, Tests
from fdita_qt.engine.solvers.markov.squaring import Squaring
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.laws import Array, Exponential, Lifetime
from fdita_qt.model.laws.lifetime import Values
from fdita_qt.model.text import tr

# A leak to FAILED this slight changes no digit of the chain, and shows whatever feeds it.
_LEAK = 1e-20
_CHAINS_AT_ONCE = 20_000  # matrix entries


def _from_time_0(values: Sequence[Array], times: Array, before: Flags) -> Values:
    has_begun = np.where(before, times > 0, times >= 0)
    cdf, survival, density = values
    return Values(cdf * has_begun, np.where(has_begun, survival, 1.0), density * has_begun)


def _jumps(chain: StateSpace | Chain) -> tuple[tuple[float, float], ...]:
    return ((0.0, float(chain.start[FAILED])),) if chain.start[FAILED] else ()


class ChainLife(ComputedLife):
    """The time to absorption of a chain without cycles."""

    def __init__(self, space: StateSpace, absorption: Absorption, control: Control) -> None:
        self._absorption, self._control = absorption, control
        self.jumps, self.is_constant = _jumps(space), not len(space.sources)

    def _values(self, time: Array, offset: Array, before: Flags) -> Values:
        times = time + offset
        values = self._absorption.at(np.maximum(times, 0.0), self._control)
        return _from_time_0(values, times, before)


class RepairedChains:
    """Chains with cycles and the same states, which are solved together when one is first read."""

    def __init__(
        self, space: StateSpace, solve: Callable[[Array], Array] | None, control: Control
    ) -> None:
        self.space, self._solve, self._control = space, solve, control
        self._rates: list[Sequence[float]] = []
        self._last: tuple[Array, Array, Flags, Values] | None = None

    @property
    def has_room(self) -> bool:
        return self._solve is None and len(self._rates) * len(self.space) ** 2 < _CHAINS_AT_ONCE

    def life(self, rates: Sequence[float]) -> Lifetime:
        self._rates.append(rates)
        return _RepairedLife(self, len(self._rates) - 1)

    @cached_property
    def shortest(self) -> float:
        """A power of two near the time of the quickest move."""
        return 2.0 ** math.floor(-math.log2(max(map(max, self._rates))))

    def at(self, time: Array, offset: Array, before: Flags) -> Values:
        """A row for each chain. They all ask for the same points, one after another."""
        last = self._last
        if not (last and last[0] is time and last[1] is offset and last[2] is before):
            times = time + offset
            values = self._values(np.maximum(times, 0.0).ravel()).reshape(3, -1, *times.shape)
            last = self._last = time, offset, before, _from_time_0(list(values), times, before)
        return last[3]

    @cached_property
    def ends(self) -> Array:
        """For each chain, a power of two by which nothing more is absorbed."""
        times = self.shortest * 2.0 ** np.arange(-4, 200)
        weights = self._values(times)[2] * times**2
        matters = weights >= 1e-20 * weights.max(axis=1, keepdims=True)
        matters &= weights > 0
        return 2 * np.max(times * matters, axis=1, initial=times[0])

    def _values(self, times: Array) -> Array:
        if self._solve is None:
            space, control = self.space, self._control
            rates = space.rates(np.array(self._rates))
            squaring = Squaring(space.sources, space.targets, rates, space.start)

            def solve(times: Array) -> Array:
                failed, safe, rest, density = np.moveaxis(squaring.records(times, control), 2, 0)[
                    :4
                ]
                return np.array([failed, safe + rest, density])

            self._solve = solve
        return self._solve(times)


class _RepairedLife(Lifetime):
    def __init__(self, chains: RepairedChains, row: int) -> None:
        self._chains, self._row, self.jumps = chains, row, _jumps(chains.space)

    @cached_property
    def breaks(self) -> tuple[float, ...]:  # type: ignore[override]
        """No real breaks, but edges that keep a grid from stepping over the first repairs."""
        return (0.0, *(self._chains.shortest * 8.0**power for power in range(6)))

    def _at(self, time: Array, offset: Array, before: Flags) -> Values:
        cdf, survival, density = self._chains.at(time, offset, before)
        return Values(cdf[self._row], survival[self._row], density[self._row])

    def _time_at_hazard(self, hazard: Array) -> Array:
        """Only as a guide to a grid: from the quickest move until nothing more is absorbed."""
        first, end = self._chains.shortest / 16, self._chains.ends[self._row]
        return np.where(hazard < 0.1, first * hazard, np.interp(hazard, [0.1, 745], [first, end]))


class TestedChainLife(Lifetime):
    """The time to absorption of a chain with tests, up to a horizon."""

    def __init__(self, periods: Periods) -> None:
        self._periods, self.breaks = periods, tuple(periods.starts.tolist())
        self.jumps = (*_jumps(periods.chain), *periods.jumps)

    def _at(self, time: Array, offset: Array, before: Flags) -> Values:
        times = Times(*np.broadcast_arrays(np.atleast_1d(time), offset, before))
        return _from_time_0(self._periods.at(times), times.rounded, times.before)

    def _time_at_hazard(self, hazard: Array) -> Array:
        return np.full(hazard.shape, np.inf)


class ChainSpells(Spells):
    """A target that comes and goes as its chain moves. Each of its curves is the mean of some gain
    over the states, which is read off a chain that leaks in proportion to that gain."""

    def __init__(
        self,
        space: StateSpace,
        rates: Sequence[float],
        tests: Tests,
        horizon: float,
        control: Control,
    ) -> None:
        self._space, self._rates = space, space.rates(rates)
        self._tests, self._horizon, self._control = tests, horizon, control
        self._solved: dict[int, tuple[Periods | Absorption, float]] = {}
        here, there = space.is_present[space.sources], space.is_present[space.targets]
        flows = (
            np.bincount(space.sources, self._rates * moves, len(space))
            for moves in (there > here, there < here)
        )
        self._gains = [gain.astype(float) for gain in (space.is_present, ~space.is_present, *flows)]
        self.breaks = (0.0, *tests.instants.tolist())
        self.drops = self.breaks[1:]
        self.guides = (Guide([Exponential(max(rates)).lifetime()]),) if max(rates) else ()
        at_start = float(space.start[: len(space)] @ space.is_present)
        periods = self._leaking(0)[0]
        later = periods.jumps if isinstance(periods, Periods) else []
        self.jumps = (*[(0.0, at_start)] * bool(at_start), *later)

    def state(self, times: Times) -> State:
        return State(*(self._mean(gain, times) for gain in range(4)))

    def presence(self, times: Times) -> tuple[Array, Array]:
        present = self._mean(0, times)
        return present, self._mean(1, times) if (present > 0.5).any() else 1 - present

    def _mean(self, gain: int, times: Times) -> Array:
        solved, leak = self._leaking(gain)
        if isinstance(solved, Periods):
            return solved.at(times).density / leak
        return solved.at(times.rounded, self._control).density / leak

    def _leaking(self, gain: int) -> tuple[Periods | Absorption, float]:
        if gain not in self._solved:
            space, gains = self._space, self._gains[gain]
            leak = _LEAK / max(self._horizon * gains.max(), 1.0)
            if not leak >= _LEAK**3:  # what it gathers would fall below the least float
                raise NoExactMethodError(tr("The time is too long for the Markov chain."))
            sources = np.append(space.sources, np.arange(len(space)))
            order = np.argsort(sources, kind="stable")
            targets = np.append(space.targets, np.full(len(space), FAILED, np.int32))[order]
            rates = np.append(self._rates, gains * leak)[order]
            solved: Periods | Absorption
            if len(self._tests.instants):
                first = np.searchsorted(sources[order], np.arange(len(space) + 1))
                chain = Chain(first, targets, rates, space.start)
                solved = Periods(space.tested, chain, self._tests, self._horizon, self._control)
            else:
                chain = Chain.of(sources[order], targets, rates, space.start[: len(space)])
                solved = absorption_of(chain)
            self._solved[gain] = solved, leak
        return self._solved[gain]
