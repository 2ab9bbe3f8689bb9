"""Importance sampling: trials bent towards a rare event, and weighted to make up for it.

What is bent is one choice for each basic event: whether it is *struck*, that is, present at the
trial's focus time. Given that choice, its history follows its law.

Where nothing ends, the focus is the time asked for. Where spells must overlap, the focus is drawn
too. A history whose spells of the target add up to L is then met through any focus in them, so
each meeting counts 1/L, and a spell of microseconds is as easy to find as one of years.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.simulation.choices import BentDraws, Choices, Mixture
from fdita_qt.engine.simulation.draws import Indices
from fdita_qt.engine.simulation.keys import Keys
from fdita_qt.engine.simulation.model import History, Model, onsets_of, spells_of
from fdita_qt.engine.simulation.spells import Spells
from fdita_qt.engine.simulation.tally import OCCURRED, PRESENT, Tally, amounts, powers
from fdita_qt.engine.simulation.ways import Ways
from fdita_qt.model.laws import Array, Lifetime

_MOST_CHOICES = 5_000_000
# Learning may leave a few histories this far above the rest; their cubes must still be numbers.
_LARGEST_LOG_SCORE = 180


class Hits(NamedTuple):
    """The trials that met the event, out of `trials`."""

    trials: int
    work: float
    choices: Choices
    onsets: Array
    #: Their mean over all the trials estimates the quantity at the horizon.
    log_scores: Array
    #: The way that each was drawn by, and the log of how many cut sets that stands for.
    ways: Indices
    log_counts: Array

    @classmethod
    def joined(cls, parts: Sequence["Hits"]) -> "Hits":
        trials, work, choices, *rest = zip(*parts, strict=True)
        tables = map(np.hstack, zip(*choices, strict=True))
        return cls(sum(trials), sum(work), Choices(*tables), *map(np.concatenate, rest))


@dataclass(frozen=True)
class Bending:
    """Bent trials of a model with one target: for Q at its horizon, or else for `times` up to it.

    The sums are the `powers` of the scores at each time, counted in `unit`s so that a tiny score
    can be cubed.
    """

    model: Model
    quantity: int
    times: Array
    keys: Keys
    focus: Lifetime | None
    ways: Ways | None
    mixture: Mixture
    seed: int
    stream: tuple[int, ...]
    unit: float = 1.0

    @property
    def chunk(self) -> int:
        rows = len(self.keys.rows) + (self.ways.size // 50 if self.ways else 0)
        return min(self.model.chunk, max(1, _MOST_CHOICES // (rows + 1)))

    def run(self, index: int, size: int, control: Control) -> Tally:
        hits, history, trials = self._met(index, size, control)
        scores = np.exp(np.minimum(hits.log_scores - np.log(self.unit), _LARGEST_LOG_SCORE))
        model, times = self.model, self.times
        if self.quantity in (OCCURRED, PRESENT):
            place = np.searchsorted(model.up_to(times), hits.onsets)
            sums = [np.bincount(place, scores**power, len(times)) for power in (1, 2, 3)]
            return Tally(size, hits.work, np.cumsum(sums, axis=1))
        spells = spells_of(history, model.horizon)
        by_time = (amounts(model, spells, self.quantity, time, size)[trials] for time in times)
        table = np.transpose([powers(scores * values) for values in by_time])
        return Tally(size, hits.work + len(times) * (3 * size + 6 * len(spells.changes)), table)

    def hits(self, index: int, size: int, control: Control) -> Hits:
        hits, history, trials = self._met(index, size, control)
        if self.quantity in (OCCURRED, PRESENT):
            return hits
        spells = spells_of(history, self.model.horizon)
        values = amounts(self.model, spells, self.quantity, self.model.end, size)[trials]
        return hits._replace(log_scores=hits.log_scores + np.log(np.maximum(values, 1e-300)))

    def draws(self, index: int, size: int, control: Control) -> BentDraws:
        plain = self.model.draws(size, control, self.seed, *self.stream, index)
        return BentDraws(plain, self.keys, self.mixture, self.ways, self.focus)

    def _met(self, index: int, size: int, control: Control) -> tuple[Hits, History, Indices]:
        """The hits, scored for a probability; the target's history; and which trials they are."""
        draws = self.draws(index, size, control)
        ((_, history),) = self.model.play(draws)
        onsets = onsets_of(history, size)
        if self.focus is None and self.quantity != PRESENT:
            trials = np.flatnonzero(onsets <= draws.horizon)
            log_shares = np.zeros(len(trials))
        else:
            trials, log_shares = self._in_focus(spells_of(history, draws.horizon), draws)
        hazards, struck = draws.choices
        choices = Choices(hazards.take(trials, axis=1), struck.take(trials, axis=1))
        each = len(struck) * (10 + len(self.mixture.shares) * (0.8 if self.focus else 0.1))
        each += 15 * len(self.mixture.shares) + np.count_nonzero(self.mixture.shares)
        each += self.ways.size if self.ways else 0
        calls = 60 + (25 * len(self.ways.parts) if self.ways else 0)
        draws.spend(30 * size + len(trials) * each, calls)
        log_scores = log_shares + choices.log_weights(self.mixture, self.ways)
        drawn = draws.way[trials], draws.log_counts[trials]
        return Hits(size, draws.work, choices, onsets[trials], log_scores, *drawn), history, trials

    def _in_focus(self, spells: Spells, draws: BentDraws) -> tuple[Indices, Array]:
        """The trials in which it is present at the focus, and the log of what each counts."""
        focus = draws.focus[spells.trials]
        trials = spells.trials[(spells.starts <= focus) & (focus < spells.ends)]
        if self.focus is None:
            return trials, np.zeros(len(trials))
        ends = np.where(spells.ends > draws.horizon, self.focus.breaks[-1], spells.ends)
        lengths = np.where(spells.starts <= draws.horizon, ends - spells.starts, 0)
        total = np.bincount(spells.trials, lengths, draws.size)
        trials = trials[total[trials] > 0]
        return trials, -np.log(total[trials] * self.focus.at(draws.focus[trials]).density)
