"""The entries of a tree: gates, basic events and house events. All are immutable."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from operator import attrgetter, is_

from fdita_qt.model.behaviours import (
    Behaviour,
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.errors import TreeError
from fdita_qt.model.essence import COSMETIC
from fdita_qt.model.fields import Field
from fdita_qt.model.gates import GATES, Family, GateKind, Kind, kind_named
from fdita_qt.model.laws import Law, Lifetime, constant_rate
from fdita_qt.model.targets import Target
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.units import Dimension

BASIC_FIELDS = {
    field.name: field
    for field in (
        Field("age", phrase("Age"), Dimension.TIME),
        Field("duration", phrase("Duration"), Dimension.TIME, above_low=True),
        Field("test_interval", phrase("Test interval"), Dimension.TIME, above_low=True),
        Field("first_test", phrase("First test"), Dimension.TIME),
        Field("failed_at_start", phrase("Chance of being failed at the start"), high=1.0),
        Field("dormancy", phrase("Dormancy factor"), high=1.0),
        Field("diagnostic_coverage", phrase("Diagnostic coverage"), high=1.0),
        Field("test_coverage", phrase("Test coverage"), high=1.0),
        Field("full_test_interval", phrase("Full test interval"), Dimension.TIME, above_low=True),
        Field("test_duration", phrase("Test duration"), Dimension.TIME),
        Field("rate_in_test", phrase("Failure rate during a test"), Dimension.RATE),
        Field("failed_by_test", phrase("Chance that a test causes a failure"), high=1.0),
        Field("test_detection", phrase("Chance that a test notices a failure"), high=1.0),
        Field("failed_after_repair", phrase("Chance of a bad restart after repair"), high=1.0),
        Field("exposure", phrase("Exposure time"), Dimension.TIME, above_low=True),
    )
}
BASIC_FLAGS = {
    "recurring": phrase("Recurring"),
    "test_renews": phrase("A test renews the unit"),
    "unavailable_in_test": phrase("Out of service during a test"),
}
#: The keys that mean something only beside a `test_duration`.
DURING_TEST_KEYS = ("unavailable_in_test", "rate_in_test")
#: The keys of a test that takes time or can go wrong.
IMPERFECT_TEST_KEYS = (
    "test_duration", *DURING_TEST_KEYS, "failed_by_test", "test_detection", "failed_after_repair",
)  # fmt: skip
#: The keys that mean something only beside a `test_interval`.
TEST_KEYS = (
    "first_test", "test_renews", "test_coverage", "full_test_interval", *IMPERFECT_TEST_KEYS,
)  # fmt: skip
_STAYS = Stays()
PDEP_PROBABILITY = Field("probability", phrase("Probability"), high=1.0)

# How a basic event is drawn; the role changes no result.
ROLES = {
    "basic": phrase("Basic event"),
    "undeveloped": phrase("Undeveloped event"),
    "condition": phrase("Condition"),
}


@dataclass(frozen=True, kw_only=True)
class _Described:
    """`formulas` maps a field's path, such as `law.rate`, to the arithmetic on named parameters
    that gives it. The field itself always holds the resulting number."""

    label: str = field(default="", metadata=COSMETIC)
    description: str = field(default="", metadata=COSMETIC)
    source: str = field(default="", metadata=COSMETIC)
    attributes: Mapping[str, str] = field(default_factory=dict, hash=False, metadata=COSMETIC)
    target: Target | None = None
    formulas: Mapping[str, str] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Gate(_Described):
    """A gate of some `kind` over the ids in `inputs`, whose order is data.

    `k` belongs to `vote`, `strict` to `pand` and `por`, and `probability` to `pdep`.
    """

    kind: Kind
    inputs: tuple[str, ...] = ()
    k: int | None = None
    strict: bool = False
    probability: float | None = None

    def __post_init__(self) -> None:
        kind_named(self.kind)
        if isinstance(self.inputs, str):
            raise TreeError(tr("'{key}' must list ids in quotes.", key="inputs"), field="inputs")
        object.__setattr__(self, "inputs", tuple(self.inputs))
        if self.kind not in ("and", "or"):
            self._refuse_repeated_input()
        given = {
            "k": self.k is not None,
            "strict": self.strict,
            "probability": self.probability is not None,
        }
        for option, is_given in given.items():
            if is_given and option != self.definition.option:
                message = tr(
                    "A gate of kind '{kind}' takes no '{option}'.", kind=self.kind, option=option
                )
                raise TreeError(message, field=option)
        if self.k is not None and (type(self.k) is not int or self.k < 1):
            raise TreeError(tr("'k' must be a whole number, 1 or more."), field="k")
        if self.probability is not None:
            object.__setattr__(self, "probability", PDEP_PROBABILITY.check(self.probability))

    def _refuse_repeated_input(self) -> None:
        seen: set[str] = set()
        for name in self.inputs:
            if name in seen:
                message = tr(
                    "Input '{name}' is listed twice; only 'and' and 'or' allow that.", name=name
                )
                raise TreeError(message, field="inputs")
            seen.add(name)

    @property
    def definition(self) -> GateKind:
        return GATES[self.kind]

    @property
    def family(self) -> Family:
        return GATES[self.kind].family


@dataclass(frozen=True)
class BasicEvent(_Described):
    """An event that appears at a random time given by `law`; without one it is unfinished.

    It stays for good unless it has a `duration` (a time or a law; with `recurring` it then starts
    afresh) or a `test_interval`. Tests begin at `first_test`, by default one interval in, and a
    `duration` is then the repair that follows a test. A working unit keeps its age, unless
    `test_renews`. `diagnostic_coverage`, `test_coverage` and `full_test_interval` make it a
    channel of IEC 61508. `test_duration` and the five keys after it are for tests that take time
    or can go wrong: see `ImperfectlyTested`. With `exposure` it is the constant probability
    F(exposure). `failed_at_start` is the chance that it is present at time 0. While it waits as a
    spare, its clock runs at `dormancy` times its speed. With `failure_model`, a tree fills in the
    law, the repair and the tests from its model of that name.

    `behaviour` gives all this as one value.
    """

    law: Law | None = None
    age: float = 0.0
    duration: float | Law | None = None
    recurring: bool = False
    test_interval: float | None = None
    first_test: float | None = None
    failed_at_start: float = 0.0
    dormancy: float = 1.0
    role: str = field(default="basic", metadata=COSMETIC)
    _: KW_ONLY
    test_renews: bool = False
    diagnostic_coverage: float = 0.0
    test_coverage: float = 1.0
    full_test_interval: float | None = None
    test_duration: float | None = None
    unavailable_in_test: bool = False
    rate_in_test: float | None = None
    failed_by_test: float = 0.0
    test_detection: float = 1.0
    failed_after_repair: float = 0.0
    exposure: float | None = None
    failure_model: str | None = None
    #: Only in an expanded tree: where the tests of a common cause's other members begin.
    other_first_tests: tuple[float, ...] = field(default=(), repr=False)
    #: The values last taken from the failure model, by which an edit of this event is told.
    _taken: tuple[object, ...] | None = field(
        default=None, repr=False, compare=False, metadata=COSMETIC
    )

    def __post_init__(self) -> None:
        # Most events of a large tree have a law and no more.
        if all(map(is_, _settings_of(self), _BARE)):
            return
        for name, definition in BASIC_FIELDS.items():
            value = getattr(self, name)
            if value is not getattr(BasicEvent, name) and not (
                name == "duration" and isinstance(value, Law)
            ):
                object.__setattr__(self, name, definition.check(value))
        if self.role not in ROLES:
            message = tr(
                "Unknown role '{role}'. The roles are: {known}.",
                role=self.role,
                known=", ".join(ROLES),
            )
            raise TreeError(message, field="role")
        if self.failure_model is None or self.law is not None:
            self._check_together()
        if self.test_interval is not None:
            object.__setattr__(self, "recurring", False)  # a tested unit returns in any case
        if self.law is not None and self.age:
            self.law.lifetime(self.age)  # refuses an age that no unit reaches

    def _check_together(self) -> None:
        if self.recurring and self.duration is None:
            raise TreeError(tr("'recurring' needs a 'duration'."), field="recurring")
        if self.test_interval is None:
            for name in self.given(TEST_KEYS):
                raise TreeError(tr("'{key}' needs a 'test_interval'.", key=name), field=name)
        elif self.test_duration is None:
            for name in self.given(DURING_TEST_KEYS):
                raise TreeError(tr("'{key}' needs a 'test_duration'.", key=name), field=name)
        elif self.test_duration >= min(self.test_interval, self.full_test_interval or math.inf):
            message = tr("A test must be shorter than the interval between tests.")
            raise TreeError(message, field="test_duration")
        if self.exposure is not None and (self.can_end or self.diagnostic_coverage):
            message = tr("An event with an 'exposure' takes no duration, test or diagnostics.")
            raise TreeError(message, field="exposure")
        if self.failed_at_start and not self.can_end:
            message = tr("'failed_at_start' needs a 'duration' or a 'test_interval'.")
            raise TreeError(message, field="failed_at_start")

    def given(self, keys: Iterable[str]) -> list[str]:
        """Those of `keys` that differ from their defaults."""
        return [key for key in keys if getattr(self, key) != getattr(BasicEvent, key)]

    @property
    def behaviour(self) -> Behaviour:
        if self.exposure is not None:
            return Exposed(self.exposure)
        if self.diagnostic_coverage or self.test_coverage < 1:
            found = 0.0 if self.test_interval is None else self.test_coverage
            hidden = 1 - self.diagnostic_coverage
            return Channel(self.diagnostic_coverage, hidden * found, hidden * (1 - found))
        if self.test_interval is not None:
            first = self.test_interval if self.first_test is None else self.first_test
            renews = self.test_renews or constant_rate(self.law) is not None
            firsts = (first, *self.other_first_tests)
            tests = Tested(self.test_interval, firsts, self.duration, renews)
            return self._imperfectly(tests) if self.has_imperfect_tests else tests
        if self.duration is None:
            return _STAYS
        return Repaired(self.duration) if self.recurring else Lasts(self.duration)

    def _imperfectly(self, tests: Tested) -> ImperfectlyTested:
        """Any other law than a constant rate is a problem of the tree, so it is never solved."""
        rate = math.nan if (known := constant_rate(self.law)) is None else known
        return ImperfectlyTested(
            rate,
            tests,
            self.test_duration or 0.0,
            self.unavailable_in_test and bool(self.test_duration),
            self.rate_in_test if self.test_duration and self.rate_in_test is not None else rate,
            self.failed_by_test,
            self.test_detection,
            self.failed_after_repair,
        )

    @property
    def has_imperfect_tests(self) -> bool:
        """Whether its tests take time or can go wrong."""
        goes_wrong = self.failed_by_test or self.test_detection < 1 or self.failed_after_repair
        return bool(self.test_duration or goes_wrong)

    @property
    def can_end(self) -> bool:
        return self.duration is not None or self.test_interval is not None

    def first_life(self) -> Lifetime:
        """The time to the first appearance, for a unit that is not failed at the start."""
        if self.law is None:
            raise TreeError(tr("It has no law yet."), field="law")
        return self.law.lifetime(self.age)


#: For `replace`: the defaults that take away an event's tests, or only their imperfections.
UNTESTED = {key: getattr(BasicEvent, key) for key in ("test_interval", *TEST_KEYS)}
PERFECT_TESTS = {key: UNTESTED[key] for key in IMPERFECT_TEST_KEYS}
_settings_of = attrgetter(*BASIC_FIELDS, *BASIC_FLAGS, "role")
_BARE = _settings_of(BasicEvent)


@dataclass(frozen=True)
class HouseEvent(_Described):
    """A switch: present always, or never."""

    present: bool = False


Event = Gate | BasicEvent | HouseEvent


def inputs_of(event: Event) -> tuple[str, ...]:
    return event.inputs if isinstance(event, Gate) else ()
