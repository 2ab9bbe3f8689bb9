"""Sharing a unit's failures among the modes of a channel, and among common causes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self, assert_never

from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
    tests_in,
)
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.events import IMPERFECT_TEST_KEYS, PERFECT_TESTS, UNTESTED, BasicEvent
from fdita_qt.model.laws import Exponential, Law, Lifetime, Probability, Weibull, constant_rate
from fdita_qt.model.laws.shares import HazardShare, ProbabilityShare
from fdita_qt.model.origins import Mode
from fdita_qt.model.text import phrase, tr

# Causes are independent, so two of them can hold one member down at once. That adds a little to
# its Q, on the safe side. Past this share of Q, the group no longer describes the member.
_MOST_EXCESS = 0.05
#: These link one mode or cause of failure to another, so they are for a unit that is not split.
UNSHARED_TEST_KEYS = ("rate_in_test", "test_detection", "failed_after_repair")


@dataclass(frozen=True)
class ShareOf(Law):
    """A share of `whole` that no ordinary law expresses. It is never saved."""

    whole: Law
    share: float
    rule: str
    kind, label = "share", phrase("Common-cause share")
    fields = ()

    def _lifetime(self, age: float) -> Lifetime:
        split = HazardShare if self.rule == "hazard" else ProbabilityShare
        return split(self.whole.lifetime(age), self.share)

    @classmethod
    def typical(cls, life: float) -> Self:
        return cls(Exponential.typical(life), 0.1, "hazard")


def _share_of(law: Law, share: float, rule: str) -> Law:
    if share == 1:
        return law
    if isinstance(law, Probability):
        return Probability(law.p * share if rule == "probability" else _chance(law.p, share))
    if rule == "hazard" and isinstance(law, Exponential):
        return replace(law, rate=law.rate * share)
    if rule == "hazard" and (rate := constant_rate(law)) is not None:
        return Exponential(rate * share)
    if rule == "hazard" and isinstance(law, Weibull) and share > 1e-100 ** min(law.shape, 1):
        return replace(law, scale=law.scale / share ** (1 / law.shape))
    return ShareOf(law, share, rule)


def _chance(whole: float, share: float) -> float:
    """Such that independent parts, whose shares add up to 1, together have the chance `whole`."""
    return -math.expm1(share * math.log1p(-whole)) if whole < 1 else 1.0


def part_of(
    unit: BasicEvent, share: float, rule: str = "hazard", *, as_standard: bool = False
) -> BasicEvent:
    """A share of the unit's failures. `as_standard` multiplies a constant probability by it."""
    assert unit.law is not None
    rule = "probability" if as_standard and isinstance(unit.law, Probability) else rule
    behaviour = unit.behaviour
    return replace(
        unit,
        law=_share_of(unit.law, share, rule),
        # A share of a probability has a memory, even where the whole has none.
        test_renews=isinstance(behaviour, Tested) and behaviour.renews,
        failed_at_start=_chance(unit.failed_at_start, share),
        formulas={},
    )


def modes_of(event: BasicEvent) -> Iterator[tuple[Mode | None, float, BasicEvent]]:
    """Each mode, its share of the hazard, and the unit as it would be with that mode alone."""
    channel = event.behaviour
    if not isinstance(channel, Channel):
        yield None, 1.0, event
        return
    tested = replace(event, diagnostic_coverage=0.0, test_coverage=1.0, full_test_interval=None)
    if channel.diagnosed:
        yield "diagnosed", channel.diagnosed, replace(tested, **UNTESTED, recurring=True)
    if channel.tested or is_harmed_by_tests(tested):
        yield "tested", channel.tested, tested
    if channel.missed and event.full_test_interval is not None:
        fully = replace(tested, test_interval=event.full_test_interval, first_test=None)
        yield "missed", channel.missed, found_as_tests_end(fully)
    elif channel.missed:
        # Only an event that can end may be failed at the start.
        never = Probability(0.0) if event.failed_at_start else None
        yield "missed", channel.missed, replace(tested, **UNTESTED, duration=never, recurring=False)


def is_harmed_by_tests(unit: BasicEvent) -> bool:
    """Then it can be present even with no share of the failures."""
    return isinstance(how := unit.behaviour, ImperfectlyTested) and how.tests_do_harm


def found_as_tests_end(unit: BasicEvent) -> BasicEvent:
    """For a mode or a cause that the tests only find. What they do to the unit is counted once,
    with the unit's own tested failures."""
    if not unit.given(IMPERFECT_TEST_KEYS):
        return unit
    tests = tests_in(unit.behaviour)
    assert tests is not None
    ends = tests.first_ends(unit.test_duration)
    return replace(unit, **PERFECT_TESTS, first_test=ends[0], other_first_tests=ends[1:])


def in_flights(event: BasicEvent, flight_time: float | None) -> BasicEvent:
    """An event that would stay is active: it is tested before every flight. A constant
    probability is the same in every flight."""
    if flight_time is None or event.law is None or isinstance(event.law, Probability):
        return event
    return replace(event, test_interval=flight_time) if event.behaviour == Stays() else event


def rule_for(group: CommonCause, units: Sequence[BasicEvent]) -> str:
    """A share of the probability keeps a member's behaviour only if each life runs undisturbed."""
    behaviour = units[0].behaviour
    is_undisturbed = isinstance(behaviour, Stays | Exposed) or (
        isinstance(behaviour, Tested) and behaviour.is_periodic and not _are_staggered(units)
    )
    return group.rule if is_undisturbed else "hazard"


def _are_staggered(units: Sequence[BasicEvent]) -> bool:
    return len({u.test_interval if u.first_test is None else u.first_test for u in units}) > 1


def why_no_split(
    group: CommonCause, units: Sequence[BasicEvent], parameters: Mapping[str, float]
) -> str | None:
    """Why independent causes cannot add up to these like members; None if they can."""
    law = units[0].law
    for key in units[0].given(UNSHARED_TEST_KEYS):
        return tr("Their '{key}' has no meaning for a failure that several share.", key=key)
    for mode, mode_share, unit in modes_of(units[0]):
        behaviour = unit.behaviour
        match behaviour:
            case Stays() | Exposed() | Channel():
                continue
            case Lasts():
                is_one_length = not isinstance(behaviour.duration, Law)
                if mode == "missed" or (isinstance(law, Probability) and is_one_length):
                    continue
                return tr("Each can occur only once, but would occur once for each cause.")
            case Repaired() | ImperfectlyTested():
                is_in_step = False
            case Tested():
                is_in_step = behaviour.is_periodic and not _are_staggered(units)
            case _:
                assert_never(behaviour)
        if not is_in_step and constant_rate(law) is None:
            return tr(
                "Their rate of failure changes with age, and a repair would renew only one cause."
            )
        shares = group.shares(parameters, diagnosed=mode == "diagnosed")
        apart = 1 - sum(math.comb(len(units) - 1, k - 1) * s * s for k, s in shares.items())
        if apart / 2 * mode_share * _chance_under_repair(unit) > _MOST_EXCESS:
            return tr("They are under repair so often that two causes would often overlap.")
    return None


def _chance_under_repair(unit: BasicEvent) -> float:
    """Roughly, the greatest chance that a repair is going on which a second cause would outlast."""
    if unit.duration is None:
        return 0.0
    length, is_random = unit.duration, isinstance(unit.duration, Law)
    if isinstance(length, Law):
        length = float(length.lifetime().quantile(-math.expm1(-1)))
    load = (constant_rate(unit.law) or 0.0) * length
    return max(load / (1 + load) if load < math.inf else 0.0, unit.failed_at_start * is_random)
