"""Times at which to draw a curve, so that no jump, kink or narrow peak falls between them."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Method, Result
from fdita_qt.engine.route import evaluate_each
from fdita_qt.model.behaviours import tests_in
from fdita_qt.model.errors import FditaError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.expansion import expanded
from fdita_qt.model.laws import Array, Law, Lifetime
from fdita_qt.model.tree import Tree

_STEPS = 120
_LOG_DECADES, _MOST_DECADES = 4, 15
_MOST_BREAKS, _MOST_PEAK_POINTS, _MOST_SPLITS = 400, 400, 40
_REFINEMENTS = 3
# A point this much before a break shows the value from the left: the jump is drawn upright.
_JUST_BEFORE = 1 - 1e-9
_QUANTILES = 1 / (1 + np.exp(-np.linspace(-9, 9, 49)))
# A rise of F between two points, as a share of its whole rise, that would show as a corner.
_COARSE_RISE = 0.06


def trace(
    tree: Tree, event: str, horizon: float, *, is_log: bool = False, control: Control | None = None
) -> Result:
    """The curve of `event` from 0 to `horizon`, with more points wherever it proves steep."""
    times = plot_times(tree, event, horizon, is_log=is_log, control=control)
    return trace_each(tree, [event], times, control)[event]


def trace_each(
    tree: Tree, events: Sequence[str], times: Array, control: Control | None = None
) -> dict[str, Result]:
    """Curves from shared work, at `times` and at the further ones that the first event needs.

    The first event's error is raised; any other that has no result is left out.
    """
    for _ in range(1 + _REFINEMENTS):
        outcomes = evaluate_each(tree, events, times, control=control)
        if isinstance(first := outcomes[events[0]], FditaError):
            raise first
        if not len(more := _times_lacking(first)):
            break
        times = np.union1d(times, more)
    return {name: result for name, result in outcomes.items() if isinstance(result, Result)}


def plot_times(
    tree: Tree, event: str, horizon: float, *, is_log: bool = False, control: Control | None = None
) -> Array:
    """Even steps, both sides of each break and test, and quantiles of each narrow law."""
    control = control or Control()
    all_breaks: list[float] = []
    all_peaks: list[Array] = [np.empty(0)]
    for unit in _distinct_units(tree, event):
        control.check()
        all_breaks += _breaks(unit, horizon)
        all_peaks += _peaks(unit, horizon)
    breaks, peaks = np.unique(all_breaks), np.unique(np.concatenate(all_peaks))
    breaks = _thinned(breaks[(breaks > 0) & (breaks <= horizon)], _MOST_BREAKS)
    peaks = _thinned(peaks[(peaks > 0) & (peaks < horizon)], _MOST_PEAK_POINTS)
    parts = [np.linspace(0, horizon, _STEPS + 1), breaks, breaks * _JUST_BEFORE, peaks]
    times = np.unique(np.concatenate(parts))
    if not is_log:
        return times
    decades = min(max(math.ceil(math.log10(horizon / times[1])), _LOG_DECADES), _MOST_DECADES)
    early = horizon * np.logspace(-decades, 0, _STEPS + 1)
    return np.union1d(early, times[(times == 0) | (times > early[0])])


def last_break(tree: Tree, event: str) -> float:
    """The latest time at which one of the event's laws starts, ends or jumps."""
    lives = (unit.first_life() for unit in _distinct_units(tree, event))
    return max((time for life in lives for time in life.breaks), default=0.0)


def _distinct_units(tree: Tree, event: str) -> list[BasicEvent]:
    plain = expanded(tree)
    units = (plain.events[name] for name in plain.branch(event, *plain.constraints))
    distinct = {
        (unit.law, unit.age, unit.behaviour): unit
        for unit in units
        if isinstance(unit, BasicEvent) and unit.law is not None
    }
    return list(distinct.values())


def _breaks(unit: BasicEvent, horizon: float) -> Iterator[float]:
    starts = unit.first_life().breaks
    yield from starts
    tests = [0.0]
    if behaviour := tests_in(unit.behaviour):
        for first in behaviour.first_tests:
            if (last := (horizon - first) // behaviour.interval) >= 0:
                counts = np.round(np.linspace(0, last, int(min(last + 1, _MOST_BREAKS))))
                tests += (first + behaviour.interval * counts).tolist()
        yield from tests
        if unit.test_duration:  # a repair begins at its end
            tests[1:] = [start + unit.test_duration for start in tests[1:]]
            yield from tests
    if (duration := unit.duration) is not None:
        lengths = duration.lifetime().breaks if isinstance(duration, Law) else (duration,)
        begun = tests if len(tests) > 1 else [0.0, *_thinned(starts, 20)]
        yield from np.add.outer(begun, _thinned(lengths, 20)).ravel()


def _peaks(unit: BasicEvent, horizon: float) -> Iterator[Array]:
    lives: list[Lifetime] = [unit.first_life()]
    if isinstance(unit.duration, Law):
        lives.append(unit.duration.lifetime())
    for life in lives:
        if life.is_constant:
            continue
        for start in life.singular:
            yield start + horizon / _STEPS * 2.0 ** np.arange(-6, 1)
        times = _quantiles(life)
        if len(times) and 0 < (width := times[-1] - times[0]) < horizon / 2:
            # On a lattice, so that laws that are nearly alike share their points.
            step = 2.0 ** math.floor(math.log2(width) - 7)
            lattice = np.round(times / step) * step
            yield np.append(lattice, [times[0] - width / 4, times[-1] + width / 4])


@lru_cache(maxsize=1024)  # an edit changes one law of many
def _quantiles(life: Lifetime) -> Array:
    times = life.quantile(_QUANTILES)
    return times[np.isfinite(times)]


def _thinned(times: ArrayLike, most: int) -> Array:
    values = np.asarray(times, dtype=float)
    return values[np.linspace(0, len(values) - 1, min(len(values), most)).round().astype(int)]


def _times_lacking(result: Result) -> Array:
    """Points inside each step over which F rises steeply: a gate can be narrower than its laws."""
    if result.method is not Method.EXACT or result.cdf is None:
        return np.empty(0)
    times, rises = result.times, np.diff(result.cdf)
    is_coarse = (rises > _COARSE_RISE * rises.sum()) & (rises > 1e-9 * result.cdf[-1])
    is_coarse &= times[:-1] < times[1:] * _JUST_BEFORE**2
    is_coarse[0] &= times[1] > times[-1] * 10.0**-_LOG_DECADES
    starts = np.flatnonzero(is_coarse)[:_MOST_SPLITS]
    return np.linspace(times[starts], times[starts + 1], 9)[1:-1].ravel()
