"""An axis whose numbers read well: `2e-6` with no hidden factor, and decades on a log scale."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QRectF

from fdita_qt.model.display import format_number

Ticks = list[tuple[float | None, list[float]]]
# Pixels that one number needs along a horizontal and a vertical axis.
_ROOM = {True: 58, False: 26}


class Axis(pg.AxisItem):
    def __init__(self, side: str) -> None:
        super().__init__(side)
        self.enableAutoSIPrefix(False)
        self.setStyle(maxTextLevel=0, tickLength=4, hideOverlappingLabels=False)
        self._room = _ROOM[side == "bottom"]

    def boundingRect(self) -> QRectF:
        # pyqtgraph drops a number that sticks out past the end of the axis, such as the first 0.
        return super().boundingRect().adjusted(-30, -10, 30, 10)

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        low, high = sorted((low, high))
        most = max(size / self._room, 2)
        if not low < high or not math.isfinite(high - low):
            return []
        if not self.logMode:
            return [(None, _round_values(low, high, most))]
        low, high = max(low, -307), min(high, 307)
        if high - low < 1:
            values = _round_values(10**low, 10**high, most - 1)
            return [(None, [math.log10(value) for value in values if value > 0])]
        if high - low < most / 3.4:
            decades = range(math.floor(low), math.ceil(high))
            places = [decade + math.log10(digit) for decade in decades for digit in (1, 2, 5)]
            return [(None, [place for place in places if low <= place <= high])]
        return [(None, _round_values(low, high, min(most, high - low)))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        numbers = [10.0**value for value in values] if self.logMode else values
        largest = max(map(abs, numbers), default=0)
        is_wide = self.logMode and min(numbers, default=1) < 1e-3
        if is_wide or largest < 1e-3 or largest >= 1e6:
            return [_scientific(number) for number in numbers]
        return [format_number(number, 12) for number in numbers]


def _scientific(number: float) -> str:
    mantissa, exponent = f"{number:.11e}".split("e")
    mantissa = mantissa.rstrip("0").rstrip(".")
    return f"{mantissa}e{int(exponent)}" if int(exponent) else mantissa


def _round_values(low: float, high: float, most: float) -> list[float]:
    """The multiples of 1, 2 or 5 times a power of ten that give at most `most` steps."""
    least = (high - low) / most
    if least < max(1e-307, 1e-14 * abs(high)):
        return [low]
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(digit * decade for digit in (1, 2, 5, 10) if digit * decade >= least * (1 - 1e-9))
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    return [count * step for count in range(first, last + 1)]
