"""Integrals over time: of Q, and of the rate of occurrence, which is F if it occurs only once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from fdita_qt.engine.numerics.curve import Curve, Points
from fdita_qt.engine.numerics.grid import Grid
from fdita_qt.engine.solvers.base import Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.independent import StaticGate
from fdita_qt.engine.solvers.lasting.spells import product
from fdita_qt.engine.solvers.lasting.transitions import Transitions, endings_of
from fdita_qt.engine.structure.parts import leaves_of
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Array, Lifetime

#: A rate and its jumps, from the curves that an integral reads.
Integrand = Callable[[Points, Mapping[str, Curve]], tuple[Array, Array]]


def solve(need: Need, task: Task) -> Piece | None:
    name, state = need.name, (task.state(need.name),)
    match need.quantity:
        case Quantity.STATE:
            return None
        case Quantity.FIRST:
            if not task.parts.occurs_once(name):
                return None
            count = task.count(name)
            same = StaticGate(need.key, Gate("or", (count.key,)))
            return Piece(same, (count,), has_complement=False)
        case Quantity.COUNT:
            return _onsets(need, task) or Piece(
                Integral(need.key, [name], lambda _, c: (c[name].rate, c[name].jump)), state
            )
        case Quantity.DOWNTIME:
            return Piece(
                Integral(need.key, [name], lambda _, c: (c[name].present, 0 * c[name].jump)), state
            )


class Integral:
    def __init__(
        self,
        output: str,
        inputs: Sequence[str],
        integrand: Integrand,
        guides: Sequence[Lifetime] = (),
    ) -> None:
        self._output, self._integrand = output, integrand
        self.inputs, self.guides = tuple(inputs), guides

    def integrate(self, grid: Grid, curves: Mapping[str, Curve]) -> dict[str, Curve]:
        rate, jump = self._integrand(grid, curves)
        total = grid.integrate(rate, jump)
        return {self._output: Curve(total, np.maximum(1 - total, 0.0), rate, jump)}


def _onsets(need: Need, task: Task) -> Piece | None:
    """A priority AND begins when its last input does while the others are present, in order. So
    its occurrences need no Q of its own."""
    name, parts = need.name, task.parts
    gate = parts.events[name]
    if not isinstance(gate, Gate) or gate.kind != "pand" or len(gate.inputs) < 2:
        return None
    *earlier, last = gate.inputs
    if [last] in parts.groups(gate.inputs):
        left = parts.gate_over(name, replace(gate, inputs=tuple(earlier)))

        def apart(points: Points, curves: Mapping[str, Curve]) -> tuple[Array, Array]:
            allowed = curves[left].present[points.jump_after] - gate.strict * curves[left].jump
            jump = np.maximum(allowed, 0.0) * curves[last].jump
            return product(curves[left].present, curves[last].rate), jump

        return Piece(Integral(need.key, [left, last], apart), (task.state(left), task.state(last)))
    if len(earlier) > 1 or any(map(parts.hides_order, gate.inputs)):
        return None
    gates = {**parts.static_region(gate.inputs), name: gate}
    leaves = leaves_of(gates)
    endings = endings_of(leaves, task)
    step = Transitions(gates, [name], endings, task.control)
    integral = Integral(need.key, step.inputs, lambda grid, c: step.run(grid, c)[name][2:])
    return Piece(integral, tuple(map(task.state, leaves)), endings)
