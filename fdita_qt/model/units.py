"""Units of time, and how a value changes with them."""

import math
from enum import StrEnum

from fdita_qt.model.errors import TreeError
from fdita_qt.model.text import phrase, tr

SECONDS_IN = {"s": 1, "min": 60, "h": 3600, "day": 86_400, "year": 8760 * 3600}

# Unit -> its short name, as it follows a number.
TIME_UNITS = {
    "s": phrase("s"),
    "min": phrase("min"),
    "h": phrase("h"),
    "day": phrase("day"),
    "year": phrase("year"),
    "cycle": phrase("cycle"),
}


class Dimension(StrEnum):
    """How a value depends on the unit of time."""

    NONE = "none"
    TIME = "time"
    RATE = "rate"
    LOG_TIME = "log_time"


def convert(value: float, dimension: Dimension, old_unit: str, new_unit: str) -> float:
    """Restate `value` in `new_unit`. Cycles have no length, so they convert to nothing else."""
    if old_unit == new_unit or dimension is Dimension.NONE:
        return value
    if old_unit not in SECONDS_IN or new_unit not in SECONDS_IN:
        raise TreeError(tr("Cycles cannot be converted to or from a unit of time."))
    old, new = SECONDS_IN[old_unit], SECONDS_IN[new_unit]
    if dimension is Dimension.LOG_TIME:
        return value + math.log(old / new)
    if dimension is Dimension.RATE:
        old, new = new, old
    converted = value * (old // new) if old > new else value / (new // old)
    # Going there and back should give 0.1 again, not 0.09999999999999999.
    short = float(f"{converted:.12g}")
    return short if abs(short - converted) <= 2 * math.ulp(converted) else converted
