"""Common-cause groups written out as ordinary events."""

from dataclasses import dataclass, replace
from itertools import combinations
from typing import Self

from fdita_qt.model.dynamic_rules import dynamic_problems
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.laws import Exponential, Law, Lifetime, Probability, Weibull
from fdita_qt.model.laws.shares import HazardShare, ProbabilityShare
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree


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


def share_of(law: Law, share: float, rule: str) -> Law:
    if isinstance(law, Probability):
        return Probability(law.p * share)
    if rule == "hazard" and isinstance(law, Exponential):
        return replace(law, rate=law.rate * share)
    if rule == "hazard" and isinstance(law, Weibull) and share > 1e-100 ** min(law.shape, 1):
        return replace(law, scale=law.scale / share ** (1 / law.shape))
    return law if share == 1 else ShareOf(law, share, rule)


def with_causes_as_events(tree: Tree) -> Tree:
    """Each member becomes an OR of the causes that strike it, named like `[pump_a pump_b]`.

    A group whose members lack a law, or break a rule of the dynamic gates, is left out:
    `find_problems` reports it, and its causes would link events that are in order.
    """
    if not tree.common_causes:
        return tree
    events: dict[str, Event] = dict(tree.events)
    faulty = {problem.event for problem in dynamic_problems(tree)}
    for name, group in tree.common_causes.items():
        unit = tree.events[group.members[0]]
        assert isinstance(unit, BasicEvent)
        if unit.law is None or not faulty.isdisjoint(group.members):
            continue
        causes: dict[str, list[str]] = {member: [] for member in group.members}
        for size, share in group.shares(tree.parameter_values).items():
            law = share_of(unit.law, share, group.rule)
            for struck in combinations(group.members, size):
                cause = f"[{' '.join(struck)}]"
                if cause in events:
                    raise TreeError(
                        tr("Group '{name}' needs this id for one of its causes.", name=name),
                        cause,
                        "id",
                    )
                label = tr("Common cause: {members}") if size > 1 else tr("{members}, alone")
                events[cause] = replace(
                    unit,
                    law=law,
                    failed_at_start=unit.failed_at_start * share,
                    label=label.format(members=", ".join(struck)),
                    formulas={},
                )
                for member in struck:
                    causes[member].append(cause)
        for member, inputs in causes.items():
            events[member] = Gate("or", tuple(inputs), label=tree.events[member].label)
    return replace(tree, events=events, common_causes={})
