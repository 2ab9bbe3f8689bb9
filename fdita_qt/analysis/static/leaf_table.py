"""The curves of all leaves as one table. A row has all of p, 1 - p, the rate and the jumps."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.curve import Curve, Points
from fdita_qt.analysis.leaves import PlainLife
from fdita_qt.analysis.static.circuit import Flags, Ints
from fdita_qt.analysis.static.jit import kernel
from fdita_qt.model.laws import Array, Lifetime

# Up to this exponent, these terms of the series give 1 - exp(-x) to the last digit.
_SERIES_END = 0.5
_SERIES = tuple((-1) ** power / math.factorial(power + 1) for power in range(14, -1, -1))
_NOT_PLAIN = PlainLife(0.0, -1.0)


def leaf_table(
    names: Sequence[str], points: Points, curves: Mapping[str, Curve], control: Control
) -> Array:
    """Where `curves` would work a leaf out from its `lives`, plain ones are done here together."""
    lives: Mapping[str, Lifetime] = getattr(curves, "lives", {})
    plain = [
        life if type(life := lives.get(name)) is PlainLife and name not in curves else _NOT_PLAIN
        for name in names
    ]
    chances, rates = np.array([[life.chance for life in plain], [life.rate for life in plain]])
    table = np.empty((len(names), 3 * len(points) + len(points.jump_after)))
    times, jumps = points.base + points.offset, points.jump_after
    _fill_plain(table, chances, rates, times, points.before, jumps, control.stop_flag)
    for row in (rates < 0).nonzero()[0].tolist():
        control.check()
        np.concatenate(curves[names[row]], out=table[row])
    return table


@kernel
def _fill_plain(
    table: Array,
    chances: Array,
    rates: Array,
    times: Array,
    before: Flags,
    jumps: Ints,
    stop: Flags,
) -> None:
    count, latest = len(times), 0.0
    elapsed, started = np.empty(count), np.empty(count)
    for point in range(count):
        started[point] = times[point] > 0 or (times[point] == 0 and not before[point])
        elapsed[point] = max(times[point], 0.0)
        latest = max(latest, times[point])
    for leaf in range(len(table)):
        chance, rate, row = chances[leaf], rates[leaf], table[leaf]
        if rate < 0 or stop[0]:
            continue
        present, absent, density = row[:count], row[count : 2 * count], row[2 * count :]
        for point in range(count):
            exponent, series = min(rate * min(elapsed[point], 1e308), _SERIES_END), 0.0
            for term in _SERIES:
                series = series * exponent + term
            present[point] = series * exponent + chance * started[point]
            absent[point] = 1 - present[point]
        if rate * latest > _SERIES_END:
            for point in range(count):
                if rate * elapsed[point] > _SERIES_END:
                    absent[point] = math.exp(-rate * elapsed[point])
                    present[point] = 1 - absent[point]
        for point in range(count):
            density[point] = rate * absent[point] * started[point]
        for index in range(len(jumps)):
            row[3 * count + index] = chance * (times[jumps[index]] == 0)
