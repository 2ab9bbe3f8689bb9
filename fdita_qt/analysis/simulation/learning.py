"""Learning how to bend trials, by the cross-entropy method with tempered weights.

The danger is to learn some ways to the event and forget others: the estimate is then low and its
interval narrow. So a round may move only as far as leaves more effective hits than there are
choices to learn, some trials always stay broad, and learning that does not finish is thrown away.
"""

from dataclasses import replace

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.simulation.bending import Bending, Choices, Mixture
from fdita_qt.analysis.simulation.focus import can_focus, focus_for
from fdita_qt.analysis.simulation.model import Model, generator_for
from fdita_qt.analysis.simulation.tally import OCCURRED
from fdita_qt.model.laws import Array

_LEAST_EFFECTIVE_HITS = 300
_HITS_PER_EFFECTIVE = 5
_MOST_ROUNDS = 30
_ROUNDS_AT_FULL_WEIGHT = 2
_MOST_PARTS = 12
_EFFECTIVE_HITS_PER_PART = 60
_SURE = 0.99
_BROAD_SHARE, _PRODUCT_SHARE = 0.15, 0.25
_PILOT_CHUNK = 4096


class Learner:
    """Finds a `Bending` for one quantity of a model with one target. `work` is what that cost."""

    def __init__(
        self, model: Model, quantity: int, seed: int, stream: int, control: Control
    ) -> None:
        self._model, self._control, self._stream = model, control, stream
        self._generator = generator_for(seed, stream, 0)
        self._natural = Mixture(np.ones(1), np.full((1, len(model.keys)), np.nan))
        times = np.full(1, model.horizon)
        self._job = Bending(model, quantity, times, None, self._natural, seed, (stream, 1))
        self._needed = _LEAST_EFFECTIVE_HITS + 2 * len(model.keys)
        self._chunks = self.trials = 0
        self.work = 0.0

    def learn(self, budget: float) -> Bending | None:
        """None if the budget of work does not allow a job that can be trusted."""
        model = self._model
        lasts = any(unit.can_end for unit in model.units.values())
        if lasts and self._job.quantity == OCCURRED and model.horizon > 1e-200:
            if not can_focus(model):
                return None
            self._job = replace(self._job, focus=focus_for(model))
        usual = self._usual_chances()
        broad = mixture = _broad(usual)
        full_rounds = 0
        for _ in range(_MOST_ROUNDS):
            if (found := self._pilot(mixture, budget)) is None:
                return None
            log_scores, choices, trials = found
            weights, is_full = _tempered(log_scores, self._needed)
            mixture = _blend((_BROAD_SHARE, broad), *self._fitted(choices, weights, usual))
            full_rounds += is_full
            if full_rounds == _ROUNDS_AT_FULL_WEIGHT:
                unit = max(float(np.exp(log_scores).sum()) / trials, 1e-300)
                return replace(self._job, mixture=mixture, stream=(self._stream, 2), unit=unit)
        return None

    def _usual_chances(self) -> Array:
        """The mean natural chance of being struck, for each key."""
        draws, _ = self._job.draws(self._next_chunk(), min(self._model.chunk, 256), self._control)
        for _ in self._model.play(draws):
            self.work += draws.work
        hazards = draws.choices.hazards
        return -np.expm1(-hazards).sum(axis=1) / np.maximum((hazards > 0).sum(axis=1), 1)

    def _next_chunk(self) -> int:
        self._chunks += 1
        return self._chunks

    def _pilot(self, mixture: Mixture, budget: float) -> tuple[Array, Choices, int] | None:
        job, size = replace(self._job, mixture=mixture), min(self._model.chunk, _PILOT_CHUNK)
        found, count, trials = [], 0, 0
        while count < _HITS_PER_EFFECTIVE * self._needed:
            if self.work > budget:
                return None
            hits = job.hits(self._next_chunk(), size, self._control)
            found.append(hits)
            count, trials = count + len(hits.onsets), trials + size
            self.work += hits.work
            self.trials += size
        choices = Choices(*map(np.hstack, zip(*(hits.choices for hits in found), strict=True)))
        return np.concatenate([hits.log_scores for hits in found]), choices, trials

    def _fitted(
        self, choices: Choices, weights: Array, usual: Array
    ) -> list[tuple[float, Mixture]]:
        """One product of chances for all hits, which can mix ways to the event that it has seen
        into new ones, and a sharper product for each cluster of hits."""
        effective = _effective(weights)
        kept = weights > 0.01 / len(weights)
        struck, is_open = (
            flags[:, kept].T.astype(np.float32) for flags in (choices.struck, choices.hazards > 0)
        )
        weights = weights[kept]
        overall = _chances(weights[None], struck, is_open, usual)
        # A chance too small to show in this many hits may still matter.
        unseen = np.where((usual > 0) & (usual < 0.5 / effective), 0.5 / effective, np.nan)
        product = Mixture(np.ones(1), np.fmax(overall, unseen))
        count = min(_MOST_PARTS, int(effective / _EFFECTIVE_HITS_PER_PART))
        clusters = _clusters(weights, struck, is_open, count, self._generator)
        sharp = Mixture(clusters.sum(axis=1), _chances(clusters, struck, is_open, usual))
        self.work += struck.size * (20 + 2 * count) + len(weights) * count * 150 + 2e6
        self._control.check()
        return [(_PRODUCT_SHARE, product), (1 - _BROAD_SHARE - _PRODUCT_SHARE, sharp)]


def _broad(usual: Array) -> Mixture:
    """Trials as they are, trials with few to nearly all struck, and trials of coin tosses."""
    fewest = min(1 / max(len(usual), 1), 0.2)
    levels = [*np.geomspace(fewest, 0.6, int(np.log(0.6 / fewest)) + 2), 1 - min(fewest * 2, 0.15)]
    rows = [np.where(usual < level, level, np.nan) for level in (0.0, *levels)]
    rows.append(np.full(len(usual), 0.5))
    return Mixture(np.full(len(rows), 1 / len(rows)), np.array(rows))


def _blend(*parts: tuple[float, Mixture]) -> Mixture:
    shares = np.concatenate([share * part.shares / part.shares.sum() for share, part in parts])
    return Mixture(shares / shares.sum(), np.vstack([part.chances for _, part in parts]))


def _effective(weights: Array) -> float:
    """How many equal weights would tell as much."""
    return float(weights.sum() ** 2 / (weights**2).sum())


def _tempered(log_scores: Array, needed: int) -> tuple[Array, bool]:
    """The scores to the highest power, up to 1, that leaves `needed` effective hits."""
    relative = log_scores - log_scores.max()
    low, high = 0.0, 1.0
    if _effective(np.exp(relative)) >= needed:
        low = high
    while high - low > 1e-3 * high:
        middle = (low + high) / 2
        low, high = (
            (middle, high) if _effective(np.exp(middle * relative)) >= needed else (low, middle)
        )
    weights = np.exp(low * relative)
    return weights / weights.sum(), low == 1


def _shares_struck(weights: Array, struck: Array, is_open: Array) -> Array:
    rows = weights.astype(np.float32)
    return (rows @ struck / np.maximum(rows @ is_open, 1e-30)).astype(float)


def _chances(weights: Array, struck: Array, is_open: Array, usual: Array) -> Array:
    """For each row of weights the share struck, or NaN where that may as well be the usual one."""
    seen = _shares_struck(weights, struck, is_open)
    effective = np.array([[_effective(row)] for row in weights])
    chances = np.clip(seen, np.minimum(usual, 0.05), np.maximum(usual, _SURE))
    differs = np.abs(chances - usual) > 3 * np.sqrt(usual * (1 - usual) / effective)
    return np.where(differs, np.clip(chances, 1e-300, 1 - 1e-9), np.nan)


def _clusters(
    weights: Array, struck: Array, is_open: Array, count: int, generator: np.random.Generator
) -> Array:
    """The weights shared out among up to `count` products of chances, by expectation-maximisation."""
    overall = _shares_struck(weights[None], struck, is_open)
    seeds = generator.choice(len(weights), count, p=weights / weights.sum())
    chances, shares = (overall + struck[seeds]) / 2, np.full(count, 1 / count)
    for _ in range(8):
        chances = np.clip(0.95 * chances + 0.05 * overall, 1e-4, 1 - 1e-4).astype(np.float32)
        spared = np.log1p(-chances)
        fits = (np.log(chances) - spared) @ struck.T + spared @ is_open.T + np.log(shares)[:, None]
        belonging = np.exp(fits - fits.max(axis=0))
        clusters: Array = weights * belonging / belonging.sum(axis=0)
        clusters = clusters[clusters.sum(axis=1) > 0.002]
        chances, shares = _shares_struck(clusters, struck, is_open), clusters.sum(axis=1)
    return clusters
