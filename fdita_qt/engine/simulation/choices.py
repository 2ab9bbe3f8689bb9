"""Draws that are made as yes-or-no choices, whose chances can be bent and then accounted for."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.simulation.draws import (
    Clock,
    Draws,
    Flags,
    Indices,
    hazard_by,
    places_of,
    reach_of,
    work_of,
)
from fdita_qt.engine.simulation.keys import CHANCE, FOCUS, STRUCK, Keys, Split
from fdita_qt.engine.simulation.ways import Ways, log_sum
from fdita_qt.model.laws import Array, Lifetime

#: The hazards at which a time is split, each after the number of its key.
_Levels = list[tuple[int, Array]]

_LONG_SPELL = 12.0  # a hazard
_APART = 1 + 1e-15


@dataclass(frozen=True)
class Mixture:
    """A trial takes row k of `chances`, and way w, with probability `shares[k, w]`.

    A row gives the chance of a yes for each key; NaN leaves it as it is. Way 0 forces nothing. A
    row that is taken with any other way bends no key that a way can force.
    """

    shares: Array
    chances: Array


class Choices(NamedTuple):
    """By key and trial: -log of the natural chance of a no, 0 without a choice; the outcome."""

    hazards: Array
    struck: Flags

    def log_weights(self, mixture: Mixture, ways: Ways | None) -> Array:
        """The log of the natural probability over the probability under `mixture`."""
        from scipy.sparse import csr_array

        is_bent = ~np.isnan(mixture.chances)
        chances = np.where(is_bent, mixture.chances, 0.5)
        spared = np.log1p(-chances) * is_bent
        odds = np.log(chances) * is_bent - spared
        # First as if every choice were a no. Most have the same hazard in all trials. No product
        # here is dense, since the rounding of those depends on threads.
        hazards, first = self.hazards, self.hazards[:, :1].T
        varies = (hazards != hazards[:, :1]).any(axis=1)
        ratios = csr_array(spared[:, varies]) @ (hazards[varies] > 0).astype(float)
        ratios += csr_array(is_bent[:, varies].astype(float)) @ hazards[varies]
        if hazards.size:
            ratios += ((spared * (first > 0) + is_bent * first) * ~varies).sum(
                axis=1, keepdims=True
            )
        at = keys, trials = places_of(self.struck)
        natural = np.log(-np.expm1(-hazards[at])) + hazards[at]
        for values, table in (np.ones(len(keys)), odds), (-natural, is_bent.astype(float)):
            ratios += (csr_array((values, (trials, keys)), shape=hazards.shape[::-1]) @ table.T).T
        if ways is None or mixture.shares.shape[1] == 1:
            return -log_sum(ratios + np.log(mixture.shares))
        by_way = ways.log_ratios(hazards[ways.keys], self.struck[ways.keys])
        peak = by_way.max(axis=0)
        by_way -= peak
        scaled = np.exp(by_way, out=np.zeros_like(by_way), where=by_way > -700)
        with np.errstate(divide="ignore"):
            return -log_sum(ratios + peak + np.log(csr_array(mixture.shares) @ scaled))


class BentDraws(Draws):
    """Each trial's focus is drawn from the law `focus`; without one it is the horizon."""

    def __init__(
        self, plain: Draws, keys: Keys, mixture: Mixture, ways: Ways | None, focus: Lifetime | None
    ) -> None:
        vars(self).update(vars(plain))
        self._keys, self._chances = keys, np.ascontiguousarray(mixture.chances.T)
        # Evenly spread, so that luck does not decide how many trials each part gets.
        ends = np.cumsum(mixture.shares)
        spread = (np.arange(self.size) + self.generator.random(self.size)) / self.size
        drawn = np.searchsorted(ends, spread * ends[-1] / _APART, side="right")
        self._turns: dict[str, Array] = {}
        self._part, self.way = np.divmod(drawn, mixture.shares.shape[1])
        shape = len(keys.rows), self.size
        self._forced, self.log_counts = np.zeros(shape, dtype=np.int8), np.zeros(self.size)
        if ways is not None:
            self.spend(self.size * (100 + len(ways.keys)), 30 + 25 * len(ways.parts))
            self._forced, self.log_counts = ways.forced(self.way, shape[0], self.generator)
        self.choices = Choices(np.zeros(shape), np.zeros(shape, dtype=bool))
        self._is_at_horizon = focus is None
        self.focus: Array = np.full(self.size, self.horizon)
        if focus is not None:
            self.spend(120 * self.size, 30)
            levels, anywhere = (
                self._set_levels(FOCUS, Split.FOCUS),
                (np.zeros(()), np.full((), np.inf)),
            )
            hazards = self._struck_at(FOCUS, np.arange(self.size), levels, *anywhere)
            self.focus = np.minimum(focus.time_at_hazard(hazards), self.horizon)

    def chance(self, name: str, probability: float) -> Flags:
        if not 0 < probability < 1:
            return super().chance(name, probability)
        return self._strike(name, CHANCE, slice(None), -np.log1p(-probability))

    def life(self, name: str, life: Lifetime) -> Array:
        trials, times = np.arange(self.size), np.full(self.size, np.inf)
        if not self._is_at_horizon:
            return self.only_lives(name, life, trials, times)
        if not (reach := reach_of(life, self.horizon)):
            return times
        if reach < np.inf:
            trials = np.flatnonzero(self._strike(name, STRUCK, slice(None), reach))
        if life.is_constant:
            times[trials] = 0.0
            return times
        self.spend(25 * len(trials), 20)
        levels = self._levels(name, trials, 0.0, np.inf, partial(hazard_by, life))
        hazards = self._struck_at(name, trials, levels, np.zeros(()), reach)
        times[trials] = np.minimum(self.times_at(life, hazards, reach), self.horizon)
        self._note(name, trials, times[trials])
        return times

    def only_lives(
        self,
        name: str,
        life: Lifetime,
        trials: Indices,
        lasts: Array,
        repair: Lifetime | None = None,
    ) -> Array:
        """A unit that is not struck had its spell too soon, or has it later."""
        self.spend((110 + work_of(life)) * len(trials), 70)
        if repair and name in self._keys.splits[Split.LENGTH]:
            lasts[:] = self.lengths(name, repair, trials)
        focus = self.focus[trials]
        too_soon, by_focus = hazard_by(life, focus - lasts), hazard_by(life, focus)
        with np.errstate(all="ignore"):
            within = -np.expm1(too_soon - by_focus) * np.exp(-too_soon)
            sooner, later = -np.expm1(-too_soon), np.exp(-by_focus)
            choice = np.where(within < 0.5, -np.log1p(-within), -np.log(sooner + later))
        struck, is_open = choice == np.inf, (within > 0) & (choice < np.inf)
        struck &= within > 0
        struck[is_open] = self._strike(name, STRUCK, trials[is_open], choice[is_open])
        is_sooner = self.generator.random(len(trials)) * (sooner + later) < sooner
        span = np.where(is_sooner, too_soon, np.inf)
        hazards = np.where(is_sooner, 0.0, by_focus) + self._up_to(span, len(trials))
        window = too_soon[struck], by_focus[struck]
        levels = self._levels(name, trials[struck], 0.0, lasts[struck], partial(hazard_by, life))
        hazards[struck] = self._struck_at(name, trials[struck], levels, *window)
        times = self.times_at(life, hazards, reach_of(life, self.horizon))
        self._note(name, trials[struck], times[struck])
        return times

    def lives(
        self,
        name: str,
        life: Lifetime,
        trials: Indices,
        born: Array,
        lasts: Array,
        repair: Lifetime | None = None,
    ) -> Array:
        self.spend(work_of(life) * len(trials), 0)
        hazards = self.generator.standard_exponential(len(trials))
        if repair and name in self._keys.splits[Split.LENGTH]:
            # The spell to bend is picked without a look at any length: the first near the focus.
            to_focus = self.focus[trials] - born
            is_near = hazards > hazard_by(life, to_focus - repair.time_at_hazard(_LONG_SPELL))
            is_near &= (to_focus >= 0) & ~self._has_length(name, trials)
            lasts[is_near] = self.lengths(name, repair, trials[is_near])
        self._bend(name, lambda _, age: hazard_by(life, age), trials, born, lasts, hazards)
        times = self.times_at(life, hazards, reach_of(life, self.horizon))
        if name in self._keys.order.begins:
            is_there = (born + times <= self.focus[trials]) & (
                born + times + lasts > self.focus[trials]
            )
            self._note(name, trials[is_there], (born + times)[is_there])
        return times

    def hazards(self, name: str, clock: Clock, trials: Indices, born: Array, lasts: Array) -> Array:
        hazards = self.generator.standard_exponential(len(trials))
        self._bend(name, clock, trials, born, lasts, hazards)
        return hazards

    def lengths(self, name: str, repair: Lifetime, trials: Indices) -> Array:
        """Of each unit, one spell in a trial is bent."""
        if name not in self._keys.splits[Split.LENGTH]:
            return super().lengths(name, repair, trials)
        self.spend((30 + work_of(repair)) * len(trials), 20)
        is_first = ~self._has_length(name, trials)
        levels = self._set_levels(name, Split.LENGTH)
        hazards = self.generator.standard_exponential(len(trials))
        anywhere = np.zeros(()), np.full((), np.inf)
        hazards[is_first] = self._struck_at(name, trials[is_first], levels, *anywhere)
        return repair.time_at_hazard(hazards)

    def _has_length(self, name: str, trials: Indices) -> Flags:
        row = self._keys.rows[name, self._keys.numbers[name, Split.LENGTH]]
        return np.asarray(self.choices.hazards[row, trials] > 0)

    def _bend(
        self, name: str, clock: Clock, trials: Indices, born: Array, lasts: Array, hazards: Array
    ) -> None:
        """Of a unit's lives, only one is not over, with its spell, by the focus. That is bent."""
        self.spend(70 * len(trials), 60)
        to_focus = self.focus[trials] - born
        too_soon = clock(np.arange(len(trials)), to_focus - lasts)
        chosen = np.flatnonzero((hazards > too_soon) & (to_focus >= 0))
        window = clock(chosen, to_focus[chosen]) - too_soon[chosen]
        is_open = (window > 0) & (window < np.inf)
        chosen, window = chosen[is_open], window[is_open]
        struck = self._strike(name, STRUCK, trials[chosen], window)
        hazards[chosen] += window
        chosen, low, window = chosen[struck], too_soon[chosen[struck]], window[struck]
        at = trials[chosen]
        levels = self._levels(name, at, born[chosen], lasts[chosen], partial(clock, chosen))
        hazards[chosen] = self._struck_at(name, at, levels, low, low + window)

    def _note(self, name: str, trials: Indices, starts: Array) -> None:
        """Those that must follow this unit have their turn from here."""
        for head in self._keys.order.begins.get(name, ()):
            turns = self._turns.setdefault(head, np.zeros(self.size))
            turns[trials] = np.maximum(turns[trials], starts)

    def _set_levels(self, name: str, kind: Split) -> _Levels:
        splits = self._keys.splits[kind].get(name, ())
        return list(enumerate(splits, self._keys.numbers.get((name, kind), 0)))

    def _levels(
        self,
        name: str,
        trials: Indices,
        born: Array | float,
        lasts: Array | float,
        hazard: Callable[[Array], Array],
    ) -> _Levels:
        """The hazards at which a struck unit's life is split."""
        if (name, 0) not in self._keys.rows:
            return []
        to_focus = self.focus[trials] - born
        turn = opens = np.maximum(to_focus - lasts, 0)
        if (turns := self._turns.get(self._keys.order.follows.get(name, FOCUS))) is not None:
            turn = np.maximum(turns[trials] - born, opens)
        ages: dict[Split, Callable[[Array], Array]] = {
            Split.TURN: lambda _: np.nextafter(turn, -1),
            Split.ROOM: lambda share: turn + share * (to_focus - turn),
            Split.LAG: lambda lag: to_focus - lag,
            Split.LEAD: lambda lead: opens + lead,
        }
        levels = self._set_levels(name, Split.TIME)
        for kind, age in ages.items():
            levels += [(number, hazard(age(at))) for number, at in self._set_levels(name, kind)]
        self.spend(20 * len(levels) * len(trials), 12 * len(levels))
        return sorted(levels, key=lambda level: level[0])

    def _struck_at(
        self, name: str, trials: Indices, levels: _Levels, low: Array, high: Array
    ) -> Array:
        """Hazards at which these trials' lives end, given that they are from `low` to `high`."""
        if levels:
            low, high = (np.broadcast_to(bound, len(trials)).copy() for bound in (low, high))
        for number, level in levels:
            # A level that differs from an end by rounding alone is no choice.
            inside = np.flatnonzero((low * _APART < level) & (level * _APART < high))
            self.spend(3 * len(trials) + 50 * len(inside), 25)
            middle = np.broadcast_to(level, len(trials))[inside]
            below, above = middle - low[inside], high[inside] - middle
            # The odds of being sooner, as the hazard of a choice.
            hazards = np.logaddexp(0, below + np.log(np.expm1(-below) / np.expm1(-above)))
            is_sooner = self._strike(name, number, trials[inside], hazards)
            high[inside[is_sooner]], low[inside[~is_sooner]] = middle[is_sooner], middle[~is_sooner]
        return np.minimum(low + self._up_to(high - low, len(trials)), high)

    def _strike(self, name: str, which: int, trials: Indices | slice, hazards: Array) -> Flags:
        row = self._keys.rows[name, which]
        bent, natural = self._chances[row], -np.expm1(-hazards)
        if np.ndim(hazards):
            chances = bent[self._part[trials]]
            chances = np.where(np.isnan(chances), natural, chances)
        else:
            chances = np.where(np.isnan(bent), natural, bent)[self._part[trials]]
        self.spend(12 * len(chances), 8)
        # A forced choice is moved past every chance, or below it.
        struck: Flags = self.generator.random(len(chances)) < chances + self._forced[row, trials]
        self.choices.hazards[row, trials], self.choices.struck[row, trials] = hazards, struck
        return struck

    def _up_to(self, hazards: Array, count: int) -> Array:
        """Standard exponential numbers, given that they are below `hazards`."""
        return -np.log1p(self.generator.random(count) * np.expm1(-hazards))
