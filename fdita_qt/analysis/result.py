"""What `evaluate` returns."""

from dataclasses import dataclass
from enum import StrEnum

from fdita_qt.model.laws import Array
from fdita_qt.model.text import phrase


class Method(StrEnum):
    """How a value was found."""

    EXACT = "exact"  # 9 significant digits
    BOUNDED = "bounded"  # between proven bounds
    SIMULATED = "simulated"  # within a 95 % interval


METHOD_LABELS = {
    Method.EXACT: phrase("exact"),
    Method.BOUNDED: phrase("bounded"),
    Method.SIMULATED: phrase("simulated"),
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Result:
    """One event's distribution. Each array has a value for each of `times`.

    Whatever was not computed is None, never 0.
    """

    event: str
    times: Array
    #: How `cdf` and `present` were found.
    method: Method | None
    present_method: Method | None
    #: F(t): the probability that it has occurred at least once by t, t included.
    cdf: Array | None = None
    #: Bounds or a 95 % interval on F; both equal `cdf` where that is exact.
    cdf_low: Array | None = None
    cdf_high: Array | None = None
    #: 1 - F, with its own digits.
    survival: Array | None = None
    #: Q(t): the probability that it is present at t.
    present: Array | None = None
    #: 1 - Q, with its own digits.
    absent: Array | None = None
    #: A 95 % interval on Q, where that was simulated.
    present_low: Array | None = None
    present_high: Array | None = None
    #: F' just after t, and F' / (1 - F), which is NaN once nothing survives. Jumps are apart.
    density: Array | None = None
    hazard: Array | None = None
    #: (time, size) of each jump in F.
    jumps: tuple[tuple[float, float], ...] = ()
    #: Whether it can end, so that Q differs from F.
    can_end: bool = False
    #: F at infinity, and 1 minus that.
    ever: float | None = None
    never: float | None = None
    #: Mean time to the first occurrence: infinite where `ever` is below 1.
    mean_time: float | None = None
    #: The same over the histories in which it occurs; None if there are none.
    mean_time_given_occurs: float | None = None
    warnings: tuple[str, ...] = ()
