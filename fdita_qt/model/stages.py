"""Which basic events are made of exponential stages, and so fit a Markov chain."""

from typing import NamedTuple

from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Gamma, Weibull


class Stages(NamedTuple):
    """A life of `length` exponential stages in a row, each of the same `rate`."""

    length: int
    rate: float


def stages_of(event: BasicEvent) -> Stages | None:
    """The stages of the event's first life; None if it has no such form."""
    law = event.law
    if isinstance(law, Exponential) and (law.shift <= event.age or not law.rate):
        return Stages(1, law.rate)
    if isinstance(law, Weibull | Gamma) and law.shape == 1 and law.shift <= event.age:
        return Stages(1, 1 / law.scale)
    if isinstance(law, Gamma) and law.shape.is_integer() and law.shift == event.age:
        return Stages(int(law.shape), 1 / law.scale)
    return None


def is_constant(event: BasicEvent) -> bool:
    """Whether its first life ends at time 0 or never. Imperfect tests may end any life."""
    if event.has_imperfect_tests:
        return False
    stages = stages_of(event)
    return not stages.rate if stages else event.first_life().is_constant


def jumps_of(event: BasicEvent) -> tuple[tuple[float, float], ...]:
    """The jumps of its first life. Stages have none, which saves building that life."""
    return () if stages_of(event) else event.first_life().jumps
