"""What a basic event does once it has appeared.

The union is closed: code that branches on `BasicEvent.behaviour` uses `match` and ends in
`assert_never`. An expanded tree (`expansion.py`) holds no `Channel` and no `Exposed`.
"""

from dataclasses import dataclass

from fdita_qt.model.laws import Law
from fdita_qt.model.laws.lifetime import add_as_typed


@dataclass(frozen=True)
class Stays:
    """It stays for good."""


@dataclass(frozen=True)
class Lasts:
    """It is present once, for `duration`, and then never again."""

    duration: float | Law


@dataclass(frozen=True)
class Repaired:
    """It is present for `duration`, and then the unit starts afresh, as new."""

    duration: float | Law


@dataclass(frozen=True)
class Tested:
    """It stays hidden until a test, and ends `repair` later; with no `repair`, at the test.

    There is a test at each of `first_tests` and at every `interval` after it. Only a common cause
    of staggered units has several. A failed unit is as new after its repair, and a test does
    nothing to one that is being repaired. A working unit keeps its age, unless the test `renews`
    it. `renews` is True for a constant rate, where it makes no difference.
    """

    __test__ = False  # its name would have pytest collect it

    interval: float
    first_tests: tuple[float, ...]
    repair: float | Law | None
    renews: bool

    @property
    def is_periodic(self) -> bool:
        """Whether every interval after the first test is like every other."""
        return self.renews and self.repair is None and len(self.first_tests) == 1

    def first_ends(self, duration: float | None) -> tuple[float, ...]:
        """When each of `first_tests` is over, if it takes so long."""
        if not duration:
            return self.first_tests
        return tuple(add_as_typed(first, duration) for first in self.first_tests)


@dataclass(frozen=True)
class ImperfectlyTested:
    """It fails at a constant `rate`, and its `tests`, in one row, take time or can go wrong.

    A test takes in a unit that is not being repaired just before it starts. It fails a working one
    with the chance `failed_by_test`, and lasts for `duration`. Meanwhile the unit fails at
    `rate_in_test`, and is present in any case if it `is_unavailable`. At its end the test finds a
    failure with the chance `detection`, and the repair begins. That leaves a hidden failure with
    the chance `failed_after_repair`.
    """

    rate: float
    tests: Tested
    duration: float
    is_unavailable: bool
    rate_in_test: float
    failed_by_test: float
    detection: float
    failed_after_repair: float

    @property
    def tests_do_harm(self) -> bool:
        """Whether a working unit is worse off for being tested."""
        return bool(self.is_unavailable or self.failed_by_test or self.rate_in_test > self.rate)


@dataclass(frozen=True)
class Channel:
    """Its hazard is shared among failures that are diagnosed, found by a test and missed by it."""

    diagnosed: float
    tested: float
    missed: float


@dataclass(frozen=True)
class Exposed:
    """It is the constant probability F(`time`)."""

    time: float


Behaviour = Stays | Lasts | Repaired | Tested | ImperfectlyTested | Channel | Exposed


def tests_in(behaviour: Behaviour) -> Tested | None:
    """When its tests start and what repair follows them, whether or not they are perfect."""
    if isinstance(behaviour, ImperfectlyTested):
        return behaviour.tests
    return behaviour if isinstance(behaviour, Tested) else None
