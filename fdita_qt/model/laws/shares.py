"""A share of another lifetime, as a common-cause group divides it."""

import numpy as np
from numpy.typing import NDArray

from fdita_qt.model.laws.lifetime import Array, Lifetime, Values


class _Share(Lifetime):
    def __init__(self, whole: Lifetime, share: float) -> None:
        self._whole, self._share = whole, share
        self.breaks, self.singular = whole.breaks, whole.singular
        self.is_constant = whole.is_constant


class ProbabilityShare(_Share):
    """F multiplied by the share."""

    def __init__(self, whole: Lifetime, share: float) -> None:
        super().__init__(whole, share)
        self.jumps = tuple((time, share * mass) for time, mass in whole.jumps)

    def _at(self, time: Array, offset: Array, before: NDArray[np.bool_]) -> Values:
        cdf, survival, density = self._whole.at(time, offset, before)
        share = self._share
        return Values(share * cdf, survival + (1 - share) * cdf, share * density)

    def spanning_times(self, hazards: Array) -> Array:
        return self._whole.spanning_times(hazards)  # a small share never reaches a large hazard

    def _time_at_hazard(self, hazard: Array) -> Array:
        probability = -np.expm1(-hazard) / self._share
        return np.where(probability < 1, self._whole.quantile(np.minimum(probability, 1)), np.inf)


class HazardShare(_Share):
    """1 - F raised to the share."""

    def __init__(self, whole: Lifetime, share: float) -> None:
        super().__init__(whole, share)
        jumps = []
        for time, mass in whole.jumps:
            left = float(whole.at(time, before=True).survival)
            with np.errstate(divide="ignore"):
                taken = -np.expm1(share * np.log1p(-min(mass / left, 1.0)))
            jumps.append((time, left**share * float(taken)))
        self.jumps = tuple(jumps)

    def _at(self, time: Array, offset: Array, before: NDArray[np.bool_]) -> Values:
        cumulative, hazard = self._whole.hazards(time, offset, before)
        survival = np.exp(-self._share * cumulative)
        density = np.where(survival > 0, self._share * hazard * survival, 0.0)
        return Values(-np.expm1(-self._share * cumulative), survival, density)

    def _time_at_hazard(self, hazard: Array) -> Array:
        return self._whole.time_at_hazard(hazard / self._share)
