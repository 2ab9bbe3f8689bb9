"""What `uncertainty` returns."""

from dataclasses import dataclass
from typing import Literal

from fdita_qt.analysis.result import Method
from fdita_qt.model.laws import Array

#: F, has happened by t, or Q, is present at t.
Quantity = Literal["F", "Q"]


@dataclass(frozen=True)
class Swing:
    """The result with one parameter at its 5 % and at its 95 % point, and the rest at their means.

    A result that could not be computed is None.
    """

    parameter: str
    low: float
    high: float
    at_low: float | None
    at_high: float | None


@dataclass(frozen=True, kw_only=True, eq=False)
class Spread:
    """How uncertain parameters spread one event's probability. An array goes with `times`."""

    event: str
    quantity: Quantity
    #: Always simulated: each sample is solved without trials, but the samples are random.
    method: Method = Method.SIMULATED
    #: How many samples gave a result.
    samples: int
    seed: int
    times: Array
    #: The result with every parameter at its mean, which is not the mean result.
    nominal: Array
    mean: Array
    #: The sampling error: `mean` is within this of the true mean, with 95 % confidence.
    mean_error: Array
    #: The 5 %, 50 % and 95 % points of the samples.
    low: Array
    median: Array
    high: Array
    #: Each sample's result at the last of `times`.
    values: Array
    #: At the last of `times`, the widest first.
    swings: tuple[Swing, ...]
    warnings: tuple[str, ...] = ()
