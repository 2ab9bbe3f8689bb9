"""Finding the value at which a verdict changes, by trying values."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from fdita_qt.analyses.targets import Verdict
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.text import tr

_DIGITS = 4
# How far from today's value the search looks, as factors.
_REACHES = (2.0, 4.0, 16.0, 100.0, 1e3, 1e6)
# The best interval lies in a flat minimum, so a step below this gains under 1e-4 of the result.
_FINEST_FACTOR = 1.01


class LimitSearch:
    def __init__(
        self, judge: Callable[[float], Verdict | None], today: float, first: Verdict, least: float
    ) -> None:
        self._judge, self._today, self._first, self._least = judge, today, first, least
        self.seen = {today: first}

    def run(self) -> tuple[float | None, bool]:
        """Most numbers harm by growing, so that side is tried first; a life or a coverage not."""
        for is_greatest in (True, False):
            if ends := self._bracket(upward=is_greatest == self._first.met):
                return self._narrowed(*ends), is_greatest
        return None, True

    def either_side_of_the_best(
        self, doubtful: Callable[[float], list[float]]
    ) -> tuple[float | None, float | None]:
        """The least and the greatest value that meet it, where too little harms like too much."""
        if (start := self._one_that_meets()) is None:
            return None, None
        down, up = (LimitSearch(self._judge, start, self.seen[start], self._least) for _ in (0, 1))
        least, greatest = down._limit(upward=False), up._limit(upward=True)
        if greatest:
            greatest = up.below_misses(greatest, lambda v: [d for d in doubtful(v) if d > start])
        self.seen |= down.seen | up.seen
        return least, greatest

    def _limit(self, *, upward: bool) -> float | None:
        ends = self._bracket(upward=upward, persists=True)
        return ends and self._narrowed(*ends)

    def _one_that_meets(self) -> float | None:
        """Climb the margin, by ever finer factors."""
        best, factor = self._today, 4.0
        while not self.seen[best].met:
            near = (v for v in (best / factor, best * factor) if v < _REACHES[-1] * self._today)
            better = max([best, *filter(self._at, near)], key=self._log_margin)
            if better == best and (factor := math.sqrt(factor)) < _FINEST_FACTOR:
                return None
            best = better
        return best

    def below_misses(self, limit: float, doubtful: Callable[[float], list[float]]) -> float:
        """`limit`, or a lower one, such that no value tried below it misses the target."""
        while True:
            for value in doubtful(limit):
                self._at(value)
            misses = min(value for value, found in self.seen.items() if not found.met)
            if misses > limit:
                return limit
            meets = max((value for value in self.seen if value < misses), default=misses / 2)
            if (found := self._at(meets)) is None:
                raise AnalysisError(tr("There is no result for a value of {value}.", value=meets))
            if found.met:
                limit = self._narrowed(meets, misses)

    def _at(self, value: float) -> Verdict | None:
        if value not in self.seen and value >= self._least and (found := self._judge(value)):
            self.seen[value] = found
        return self.seen.get(value)

    def _bracket(self, *, upward: bool, persists: bool = False) -> tuple[float, float] | None:
        """A value that meets the target and one that does not. Unless it `persists`, it gives up
        once it is moving away from the limit."""
        near = self._today
        for reach in _REACHES:
            far = self._today * reach if upward else self._today / reach
            found, is_last = self._at(far), False
            if found is None:
                far, is_last = self._edge(near, far), True
                found = self.seen[far]
            if found.met != self._first.met:
                return (near, far) if self._first.met else (far, near)
            is_further = (self._gap(far) > self._gap(near) * (1 + 1e-6)) and far != near
            if is_last or (is_further and not persists):
                break
            near = far
        return None

    def _gap(self, value: float) -> float:
        return abs(self._log_margin(value))

    def _log_margin(self, value: float) -> float:
        return math.log(min(max(self.seen[value].margin or 0.0, 1e-300), 1e300))

    def _edge(self, valid: float, invalid: float) -> float:
        """Near the last value that has a verdict."""
        if valid < 1 < invalid and self._at(1.0):  # where shares and probabilities end
            valid = 1.0
        for _ in range(4):
            middle = math.sqrt(valid) * math.sqrt(invalid)
            valid, invalid = (middle, invalid) if self._at(middle) else (valid, middle)
        return valid

    def _narrowed(self, meets: float, misses: float) -> float:
        """False position on logarithms, among numbers of a few digits. Each third step halves."""
        safe = Context(_DIGITS, ROUND_FLOOR if meets < misses else ROUND_CEILING)
        for step in range(200):
            margin, deficit = self._gap(meets), self._gap(misses)
            share = 0.5 if step % 3 == 2 or not margin + deficit else margin / (margin + deficit)
            guess = safe.plus(Decimal(repr(meets * (misses / meets) ** min(share, 1 - 1e-9))))
            nearest = float(safe.next_toward(safe.plus(Decimal(repr(meets))), Decimal(misses)))
            low, high = sorted((meets, misses))
            value = float(guess) if low < float(guess) < high else nearest
            if not low < value < high:
                break
            if (found := self._at(value)) is None:
                raise AnalysisError(tr("There is no result for a value of {value}.", value=value))
            meets, misses = (value, misses) if found.met else (meets, value)
        return float(safe.plus(Decimal(repr(meets))))
