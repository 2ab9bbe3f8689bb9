"""Lifetimes whose density is linear between knots, with jumps at the knots."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fdita_qt.model.laws.lifetime import Array, Lifetime, Values, add_as_typed, since


class Piecewise(Lifetime):
    """`atoms[i]` is the jump at `knots[i]`; `slopes[i]` is the density at both ends of the span
    that follows it; `never` is the probability that is left over."""

    def __init__(
        self,
        knots: Sequence[float],
        atoms: Sequence[float],
        slopes: Sequence[tuple[float, float]] = (),
        never: float = 0.0,
    ) -> None:
        self._knots, self._atoms = np.array(knots, dtype=float), np.array(atoms, dtype=float)
        # A closing span of no density and nominal width stands for all later time.
        self._first, self._last = np.array([*slopes, (0.0, 0.0)], dtype=float).T
        self._widths = np.append(np.diff(self._knots), 1.0)
        self._never = never
        self._masses = self._widths * (self._first + self._last) / 2
        self._up_to_span = np.cumsum(self._atoms + np.append(0.0, self._masses[:-1]))
        later = np.append((self._atoms + self._masses)[1:], never)
        self._after_span = np.cumsum(later[::-1])[::-1]
        self.breaks = tuple(map(float, knots))
        self.jumps = tuple((t, float(p)) for t, p in zip(self.breaks, atoms, strict=True) if p > 0)
        self.is_constant = not self._masses.any() and all(t == 0 for t, _ in self.jumps)

    def moved(self, shift: float, age: float) -> "Piecewise | None":
        """This life, `shift` later and given survival to `age`; None if none survives."""
        if not shift and not age:
            return self
        knots = [add_as_typed(knot, shift, -age) for knot in self._knots]
        atoms, slopes = list(self._atoms), list(zip(self._first[:-1], self._last[:-1], strict=True))
        left = 1.0
        if age and knots[0] <= 0:
            _, survival, density = self.at(add_as_typed(age, -shift))
            left = float(survival)
            if left <= 0:
                return None
            passed = sum(knot <= 0 for knot in knots)
            cut_span = [(float(density), end) for _, end in slopes[passed - 1 : passed]]
            knots, atoms = [0.0, *knots[passed:]], [0.0, *atoms[passed:]]
            slopes = cut_span + slopes[passed:]
        return Piecewise(
            knots,
            [atom / left for atom in atoms],
            [(first / left, last / left) for first, last in slopes],
            self._never / left,
        )

    def _at(self, time: Array, offset: Array, before: NDArray[np.bool_]) -> Values:
        time, offset, before = np.broadcast_arrays(time, offset, before)
        knots, last = self._knots, len(self._knots) - 1

        def has_passed(index: NDArray[np.intp]) -> NDArray[np.bool_]:
            elapsed = since(time, knots[np.clip(index, 0, last)]) + offset
            return (index <= last) & np.where(before, elapsed > 0, elapsed >= 0)

        # The rounded sum finds the span to within one; the exact difference settles it.
        span = np.searchsorted(knots, time + offset, side="right") - 1
        span = np.where(has_passed(span + 1), span + 1, np.where(has_passed(span), span, span - 1))
        started, span = span >= 0, np.maximum(span, 0)
        width = self._widths[span]
        done = np.clip(since(time, knots[span]) + offset, 0, width)
        rest = np.clip(-since(time, knots[np.minimum(span + 1, last)]) - offset, 0, width)
        density = self._first[span] * (rest / width) + self._last[span] * (done / width)
        cdf = self._up_to_span[span] + done * (self._first[span] + density) / 2
        survival = self._after_span[span] + rest * (self._last[span] + density) / 2
        cdf = np.where(survival < cdf, 1 - survival, cdf)
        return Values(cdf * started, np.where(started, survival, 1.0), density * started)

    def _time_at_hazard(self, hazard: Array) -> Array:
        probability = -np.expm1(-hazard)
        reached = self._up_to_span + self._masses
        if not self._never:
            probability = np.minimum(probability, reached[-1])
        span = np.minimum(np.searchsorted(reached, probability), len(reached) - 1)
        excess = np.maximum(probability - self._up_to_span[span], 0)
        first, width = self._first[span], self._widths[span]
        root = np.sqrt(np.maximum(first**2 + 2 * excess * (self._last[span] - first) / width, 0))
        done = np.where(excess > 0, np.minimum(2 * excess / (first + root), width), 0.0)
        return np.where(probability > reached[-1], np.inf, self._knots[span] + done)


def constant(probability: float) -> Piecewise:
    """Present from time 0 with this probability, otherwise never."""
    return Piecewise([0.0], [probability], never=1 - probability)
