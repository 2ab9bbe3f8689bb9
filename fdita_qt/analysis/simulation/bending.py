"""Importance sampling: trials bent towards a rare event, and weighted to make up for it.

What is bent is one choice for each basic event: whether it is *struck*, that is, present at the
trial's focus time. Given that choice, its history follows its law.

Where nothing ends, the focus is the time asked for. Where spells must overlap, the focus is drawn
too. A history whose spells of the target add up to L is then met through any focus in them, so
each meeting counts 1/L, and a spell of microseconds is as easy to find as one of years.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.simulation.draws import Draws, Flags, Indices, Key, hazard_by
from fdita_qt.analysis.simulation.focus import Focus
from fdita_qt.analysis.simulation.model import Model, generator_for, onsets_of, spells_of
from fdita_qt.analysis.simulation.tally import PRESENT, Tally
from fdita_qt.model.laws import Array, Lifetime


@dataclass(frozen=True)
class Mixture:
    """A trial takes row k of `chances` with probability `shares[k]`.

    A row gives the chance of being struck for each of the model's keys; NaN leaves it as it is.
    """

    shares: Array
    chances: Array


class Choices(NamedTuple):
    """By key and trial: the hazard of being struck, 0 where there was no choice; the outcome."""

    hazards: Array
    struck: Flags

    def log_weights(self, mixture: Mixture) -> Array:
        """The log of the natural probability over the probability under `mixture`."""
        is_bent = ~np.isnan(mixture.chances)
        used = is_bent.any(axis=0)
        hazards, struck = self.hazards[used], self.struck[used]
        spared, natural = (hazards > 0) & ~struck, -hazards
        natural[struck] = np.log(-np.expm1(-hazards[struck]))
        ratios = np.empty((len(mixture.shares), hazards.shape[1]))
        # No matrix product: its rounding can depend on the number of threads.
        for row, (chances, keys) in enumerate(
            zip(mixture.chances[:, used], is_bent[:, used], strict=True)
        ):
            ratios[row] = (
                np.einsum("k,kt->t", np.log(chances[keys]), struck[keys])
                + np.einsum("k,kt->t", np.log1p(-chances[keys]), spared[keys])
                - natural[keys].sum(axis=0)
            )
        ratios += np.log(mixture.shares)[:, None]
        peak = ratios.max(axis=0)
        return -peak - np.log(np.exp(ratios - peak).sum(axis=0))


class BentDraws(Draws):
    def __init__(
        self, plain: Draws, keys: list[Key], mixture: Mixture, focus: Array | None
    ) -> None:
        vars(self).update(vars(plain))
        self._is_at_horizon = focus is None
        self.focus: Array = np.full(self.size, self.horizon) if focus is None else focus
        self._rows = {key: row for row, key in enumerate(keys)}
        self._chances = np.ascontiguousarray(mixture.chances.T)
        self._part = self.generator.choice(len(mixture.shares), self.size, p=mixture.shares)
        shape = len(keys), self.size
        self.choices = Choices(np.zeros(shape), np.zeros(shape, dtype=bool))

    def chance(self, key: Key, probability: float) -> Flags:
        if not 0 < probability < 1:
            return super().chance(key, probability)
        return self._strike(key, slice(None), -np.log1p(-probability))

    def life(self, key: Key, life: Lifetime) -> Array:
        size = self.size
        if not self._is_at_horizon:
            return self.lives(key, life, np.arange(size), np.zeros(size), np.full(size, np.inf))
        reach = hazard_by(life, self.horizon)
        if not 0 < reach < np.inf:
            return super().life(key, life)
        struck = np.flatnonzero(self._strike(key, slice(None), reach))
        self.spend(40 * len(struck), 35)
        times = np.full(size, np.inf)
        times[struck] = np.minimum(
            life.time_at_hazard(self._up_to(reach, len(struck))), self.horizon
        )
        return times

    def lives(self, key: Key, life: Lifetime, trials: Indices, born: Array, lasts: Array) -> Array:
        """Of a unit's lives, only one is not over, with its spell, by the focus. That is bent."""
        self.spend(70 * len(trials), 60)
        hazards = self.generator.standard_exponential(len(trials))
        to_focus = self.focus[trials] - born
        too_soon = hazard_by(life, to_focus - lasts)
        chosen = np.flatnonzero((hazards > too_soon) & (to_focus >= 0))
        window = hazard_by(life, to_focus[chosen]) - too_soon[chosen]
        is_open = (window > 0) & (window < np.inf)
        chosen, window = chosen[is_open], window[is_open]
        struck = self._strike(key, trials[chosen], window)
        within = too_soon[chosen] + self._up_to(window, len(chosen))
        hazards[chosen] = np.where(struck, within, hazards[chosen] + window)
        return self.times_at(life, hazards, hazard_by(life, self.horizon))

    def _strike(self, key: Key, trials: Indices | slice, hazards: Array) -> Flags:
        row = self._rows[key]
        bent, natural = self._chances[row], -np.expm1(-hazards)
        if np.ndim(hazards):
            chances = bent[self._part[trials]]
            chances = np.where(np.isnan(chances), natural, chances)
        else:
            chances = np.where(np.isnan(bent), natural, bent)[self._part[trials]]
        self.spend(9 * len(chances), 8)
        struck: Flags = self.generator.random(len(chances)) < chances
        self.choices.hazards[row, trials], self.choices.struck[row, trials] = hazards, struck
        return struck

    def _up_to(self, hazards: Array, count: int) -> Array:
        """Standard exponential numbers, given that they are below `hazards`."""
        return -np.log1p(self.generator.random(count) * np.expm1(-hazards))


class Hits(NamedTuple):
    onsets: Array
    log_scores: Array
    choices: Choices
    work: float


@dataclass(frozen=True)
class Bending:
    """Bent trials of a model with one target, for Q at its horizon or for F at `times` up to it.

    The sums are those of the scores and of their squares at each time, counted in `unit`s so that
    a tiny score can be squared.
    """

    model: Model
    quantity: int
    times: Array
    focus: Focus | None
    mixture: Mixture
    seed: int
    stream: tuple[int, ...]
    unit: float = 1.0

    def run(self, index: int, size: int, control: Control) -> Tally:
        hits = self.hits(index, size, control)
        scores = np.exp(hits.log_scores - np.log(self.unit))
        place = np.searchsorted(self.model.up_to(self.times), hits.onsets)
        sums = [np.bincount(place, values, len(self.times)) for values in (scores, scores**2)]
        return Tally(size, hits.work, np.cumsum(sums, axis=1))

    def hits(self, index: int, size: int, control: Control) -> Hits:
        draws, density = self.draws(index, size, control)
        ((_, history),) = self.model.play(draws)
        onsets = onsets_of(history, size)
        if self.focus is None and self.quantity != PRESENT:
            trials = np.flatnonzero(onsets <= draws.horizon)
            log_shares = np.zeros(len(trials))
        else:
            spells = spells_of(history, draws.horizon)
            focus = draws.focus[spells.trials]
            trials = spells.trials[(spells.starts <= focus) & (focus < spells.ends)]
            log_shares = np.zeros(len(trials))
            if self.focus is not None:
                lengths = np.maximum(np.minimum(spells.ends, draws.horizon) - spells.starts, 0)
                total = np.bincount(spells.trials, lengths, size)
                trials = trials[total[trials] > 0]
                log_shares = -np.log(total[trials] * density[trials])
        choices = Choices(draws.choices.hazards[:, trials], draws.choices.struck[:, trials])
        bent = np.count_nonzero(~np.isnan(self.mixture.chances))
        rows = len(self.mixture.shares)
        draws.spend(30 * size + len(trials) * (3 * bent + 15 * (len(choices.struck) + rows)), 60)
        log_scores = log_shares + choices.log_weights(self.mixture)
        return Hits(onsets[trials], log_scores, choices, draws.work)

    def draws(
        self, index: int, size: int, control: Control
    ) -> tuple[BentDraws, NDArray[np.float64]]:
        """The draws of a chunk, and the density of each trial's focus."""
        generator = generator_for(self.seed, *self.stream, index)
        times, density = self.focus.draw(generator, size) if self.focus else (None, np.ones(size))
        plain = Draws(generator, size, self.model.horizon, control)
        return BentDraws(plain, self.model.keys, self.mixture, times), density
