"""Q over time as it is drawn: with both sides of each test, or at the end of each flight."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fdita_qt.analyses.schedule import flight_ends, instants_of, tests_beneath
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Method, Result
from fdita_qt.engine.route import mean_presence_each, mission_mesh, presence_each, value_of
from fdita_qt.engine.structure.preparation import prepared
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

_STEPS = 120
_COLUMNS = 1500
_MOST_OF_THE_TIME, _ROOM, _SPIKE = 0.95, 1.2, 8


@dataclass(frozen=True, kw_only=True, eq=False)
class Sawtooth:
    """A time stands twice where Q jumps. `low` and `high` are None where it is exact.

    With `is_by_flight`, the times are the ends of flights, and `mean` is the mean over them.
    """

    times: Array
    values: Array
    low: Array | None
    high: Array | None
    method: Method
    mean: float
    is_by_flight: bool

    @property
    def peak(self) -> float:
        return float(self.values.max())

    @property
    def below_spikes(self) -> float | None:
        """Where to end an axis if short outages, as during tests, would flatten the teeth."""
        if self.is_by_flight or len(self.times) < 2:
            return None
        heights = np.maximum(self.values[:-1], self.values[1:])
        order = np.argsort(heights)
        spans = np.cumsum(np.diff(self.times)[order])
        usual = heights[order[np.searchsorted(spans, _MOST_OF_THE_TIME * spans[-1])]]
        level = _ROOM * max(float(usual), self.mean)
        return level if 0 < level < self.peak / _SPIKE else None


def sawtooth(tree: Tree, event: str, end: float, control: Control | None = None) -> Sawtooth:
    """From 0 to `end`. Flights go on to the longest check interval, if that is later."""
    tree, control = prepared(tree), control or Control()
    rows = tests_beneath(tree, [event])[event]
    if tree.flight_time is not None:
        sides = {True: flight_ends(tree, end, rows, control)}
    else:
        tests = instants_of(rows, end, control)
        tests = tests[(tests > 0) & (tests < end * (1 - 1e-12))]
        between = [np.linspace(0, end, _STEPS + 1)[:-1], _mesh(tree, event, end, control)]
        sides = {True: np.append(tests, end), False: np.unique(np.concatenate([tests, *between]))}
    results = [
        value_of(presence_each(tree, [event], times, control=control, before=before)[event])
        for before, times in sides.items()
    ]
    times = np.concatenate(list(sides.values()))
    values, low, high = np.concatenate([_with_ends(each) for each in results], axis=1)
    method = max((each.present_method or Method.EXACT for each in results), key=list(Method).index)
    if tree.flight_time is None:
        mean = value_of(mean_presence_each(tree, [event], end, control=control)[event]).value
    else:
        mean = float(values.mean())
    order = np.argsort(times, kind="stable")
    kept = order[_outline(times[order], values[order])]
    return Sawtooth(
        times=times[kept],
        values=values[kept],
        low=None if method is Method.EXACT else low[kept],
        high=None if method is Method.EXACT else high[kept],
        method=method,
        mean=mean,
        is_by_flight=tree.flight_time is not None,
    )


def _mesh(tree: Tree, event: str, end: float, control: Control) -> Array:
    """It is dense wherever Q is steep, as during a repair. Only an exact curve has one."""
    try:
        return mission_mesh(tree, [event], end, control=control)[0]
    except AnalysisError:
        return np.empty(0)


def _with_ends(result: Result) -> Array:
    if result.present is None:
        raise AnalysisError(" ".join((tr("Q could not be computed."), *result.warnings)))
    ends = (result.present, result.present_low, result.present_high)
    return np.array([result.present if each is None else each for each in ends])


def _outline(times: Array, values: Array) -> NDArray[np.intp]:
    """The places of the least and the greatest value in each narrow column of the plot."""
    columns = (times / times[-1] * _COLUMNS).astype(int)
    by_height = np.lexsort((values, columns))
    firsts = np.flatnonzero(np.diff(columns, prepend=-1))
    lasts = np.append(firsts[1:], len(times)) - 1
    return np.unique([by_height[firsts], by_height[lasts], firsts, lasts])
