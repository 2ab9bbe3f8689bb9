"""Bounds and intervals as people read them."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from fdita_qt.model.display import format_probability

_FEWEST_DIGITS, _MOST_DIGITS = 3, 10


def digits_apart(low: float | None, high: float | None) -> int:
    """Enough digits to show the width of an interval."""
    if low is None or high is None or not 0 <= low < high < math.inf:
        return _FEWEST_DIGITS
    digits = math.ceil(math.log10(high / (high - low))) + 1
    return min(max(digits, _FEWEST_DIGITS), _MOST_DIGITS)


def format_ends(
    low: float, high: float, show: Callable[[float, int], str] = format_probability
) -> tuple[str, str]:
    """Both ends, rounded outward, so that a proven bound is still one as it is shown."""
    digits = digits_apart(low, high)

    def rounded(value: float, rounding: str) -> str:
        return show(float(Context(digits, rounding).plus(Decimal(repr(float(value))))), digits)

    return rounded(low, ROUND_FLOOR), rounded(high, ROUND_CEILING)
