"""Static gates that share events, solved by decision diagrams."""

from collections.abc import Mapping

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.curve import Curve, Points
from fdita_qt.analysis.static.careful import changes, values_at
from fdita_qt.analysis.static.circuit import Ints, Table, Wiring
from fdita_qt.analysis.static.leaf_table import leaf_table
from fdita_qt.analysis.static.program import Program, program_of
from fdita_qt.analysis.static.sweep import assign_slots, sweep
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr

# About a tenth of a second, in rows times points.
_WORK_BETWEEN_REPORTS = 1 << 26


class DiagramStep:
    def __init__(self, wiring: Wiring, control: Control) -> None:
        self.inputs, self._targets, self._control = wiring.leaves, wiring.targets, control
        self._program = program_of(wiring.circuit(), control)
        self._code = assign_slots(*self._program)

    def run(self, points: Points, curves: Mapping[str, Curve]) -> Mapping[str, Curve]:
        count = len(points)
        leaves = leaf_table(self.inputs, points, curves, self._control)
        results, doubtful = _sweep(self._code, leaves, count, self._control)
        for point in doubtful:
            column = 2 * count + point
            results[:, column] = self._change(leaves, count, point, point, column)
        sides = zip(points.jump_before.tolist(), points.jump_after.tolist(), strict=True)
        for column, (before, after) in enumerate(sides, 3 * count):
            results[:, column] = self._change(leaves, count, before, after, column)
        return {
            name: Curve(
                row[:count], row[count : 2 * count], row[2 * count : 3 * count], row[3 * count :]
            )
            for name, row in zip(self._targets, results, strict=True)
        }

    def _change(self, leaves: Array, count: int, before: int, after: int, column: int) -> Array:
        """The outputs' change between two points, from the leaves' change in `column`."""
        rows, _, outputs = self._program
        if not leaves[:, column].any():
            return np.zeros(len(outputs))
        old = new = values_at(rows, leaves[:, before].copy(), leaves[:, count + before].copy())
        if after != before:
            new = values_at(rows, leaves[:, after].copy(), leaves[:, count + after].copy())
        found = changes(rows, old, new, leaves[:, column].copy(), outputs, self._control.stop_flag)
        self._control.check()
        return found


def probabilities(program: Program, present: Array, absent: Array, control: Control) -> Array:
    """By output and point, from the leaves' probabilities by leaf and point."""
    count = present.shape[1]
    leaves = np.ascontiguousarray(np.hstack([present, absent, np.zeros_like(present)]))
    return _sweep(assign_slots(*program), leaves, count, control)[0][:, :count]


def _sweep(
    code: tuple[Table, Ints, int], leaves: Array, count: int, control: Control
) -> tuple[Array, list[int]]:
    """The results, and the points whose rates must be found again with care."""
    results, is_doubtful = np.empty((len(code[1]), leaves.shape[1])), np.zeros(count, np.bool_)
    stride = 64 * (1 + _WORK_BETWEEN_REPORTS // (64 * len(code[0]) + 1))
    for begin in range(0, count, stride):
        if begin:
            control.report(begin / count, tr("Evaluating the decision diagram"))
        end = min(count, begin + stride)
        sweep(*code, leaves, results, begin, end, is_doubtful, control.stop_flag)
    control.check()
    return results, is_doubtful.nonzero()[0].tolist()
