"""Static gates that share nothing, solved gate by gate with numpy: they never wait for numba."""

from collections.abc import Mapping, Sequence

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.curve import Curve, Points
from fdita_qt.analysis.static.circuit import Wiring
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Array


class DirectStep:
    def __init__(self, wiring: Wiring, control: Control) -> None:
        self.inputs, self._wiring, self._control = wiring.leaves, wiring, control

    def run(self, points: Points, curves: Mapping[str, Curve]) -> Mapping[str, Curve]:
        found = {name: curves[name] for name in self.inputs}
        targets = set(self._wiring.targets)
        with np.errstate(invalid="ignore", over="ignore"):
            for name, gate in self._wiring.gates.items():
                self._control.check()
                inputs = [found[c] if c in targets else found.pop(c) for c in gate.inputs]
                present, absent, rate, jump = self._solve(gate, inputs, points)
                found[name] = Curve(np.minimum(present, 1), np.minimum(absent, 1), rate, jump)
        return {name: found[name] for name in self._wiring.targets}

    def _solve(self, gate: Gate, inputs: Sequence[Curve], points: Points) -> Curve:
        if gate.kind == "not":
            return _negated(inputs[0])
        if gate.kind == "xor":
            result = inputs[0]
            for other in inputs[1:]:
                result = _either(result, other, points)
            return result
        needed = 1 if gate.kind == "or" else gate.k or len(inputs)
        spare = len(inputs) - needed
        if spare + 1 < needed:  # counting the absent is shorter
            return _negated(self._at_least(spare + 1, [_negated(c) for c in inputs], points))
        return self._at_least(needed, inputs, points)

    def _at_least(self, needed: int, inputs: Sequence[Curve], points: Points) -> Curve:
        """Row j is about the inputs so far: `exactly` j, and the change in more than j."""
        exactly = np.zeros((needed, len(points)))
        exactly[0] = 1.0
        present, rate = np.zeros(len(points)), np.zeros_like(exactly)
        before, after = points.jump_before, points.jump_after
        jump = np.zeros((needed, len(after)))
        for curve in inputs:
            self._control.check()
            holds, fails = curve.present, curve.absent
            rate = _passed_on(rate, holds, fails) + _times(exactly, curve.rate)
            if len(after):
                jump = (
                    _passed_on(jump, holds[after], fails[after]) + exactly[:, before] * curve.jump
                )
            present += exactly[-1] * holds
            exactly = _passed_on(exactly, holds, fails)
        return Curve(present, exactly.sum(axis=0), rate[-1], jump[-1])


def _passed_on(rows: Array, holds: Array, fails: Array) -> Array:
    """Each row stays where one more input is absent, and moves up where it is present."""
    result = _times(rows, fails)
    if len(rows) > 1:
        result[1:] += _times(rows[:-1], holds)
    return result


def _times(first: Array, second: Array) -> Array:
    """A product in which 0 times infinity is 0."""
    product = first * second
    if np.isnan(product.sum()):
        product[(first == 0) | (second == 0)] = 0.0
    return product


def _negated(curve: Curve) -> Curve:
    return Curve(curve.absent, curve.present, 0.0 - curve.rate, 0.0 - curve.jump)


def _either(first: Curve, second: Curve, points: Points) -> Curve:
    first_gap, second_gap = first.absent - first.present, second.absent - second.present
    return Curve(
        first.present * second.absent + first.absent * second.present,
        first.present * second.present + first.absent * second.absent,
        _times(first.rate, second_gap) + _times(second.rate, first_gap),
        first.jump * second_gap[points.jump_before] + second.jump * first_gap[points.jump_after],
    )
