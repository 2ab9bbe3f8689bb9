"""How far one number may go before a target is missed: the longest interval, the highest rate."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from fdita_qt.analyses.limit_search import LimitSearch
from fdita_qt.analyses.schedule import tests_beneath
from fdita_qt.analyses.targets import Holder, Verdict, events_of, targets_of, verdicts
from fdita_qt.engine.control import Control
from fdita_qt.engine.structure.preparation import chosen_event, prepared
from fdita_qt.model.errors import AnalysisError, TreeError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.expressions import names_in
from fdita_qt.model.measures import Measure
from fdita_qt.model.settings import with_settings
from fdita_qt.model.splitting import is_harmed_by_tests
from fdita_qt.model.targets import Target
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import numeric_fields, value_at, with_entry

_INTERVALS = ("test_interval", "full_test_interval")
# Shorter intervals than these mean more tests than anyone would make, and slow integrals.
_SHORTEST_INTERVAL = 1e-4
# Two sawteeth whose periods are as p to q raise the mean of their product by 1 / (3 p q).
_IN_STEP = sorted(
    ((p, q) for p in range(1, 13) for q in range(1, 12 // p + 1) if math.gcd(p, q) == 1),
    key=math.prod,
)
_MOST_IN_STEP = 24
# Shares of a limit at which to make sure that it is not the edge of a dip, from staggered tests.
_STEPS_BACK = (0.98, 0.93, 0.85, 0.7, 0.5)


@dataclass(frozen=True)
class Quantity:
    """A `parameter`, or the number at `path` (such as `law.rate` or `test_interval`) of an `event`
    or a `failure_model`. An event in a common-cause group changes with the other members."""

    owner: Literal["event", "failure_model", "parameter"]
    name: str
    path: str = ""

    def value_in(self, tree: Tree) -> float:
        if self.owner == "parameter" and self.name in tree.parameters:
            return tree.parameter_values[self.name]
        return float(value_at(self._unit(tree), self.path))

    def dimension_in(self, tree: Tree) -> Dimension:
        if self.owner == "parameter":
            return tree.parameters[self.name].dimension
        return numeric_fields(self._unit(tree))[self.path].dimension

    def is_interval_in(self, tree: Tree) -> bool:
        """Whether it is the time between some tests."""
        if self.owner != "parameter":
            return self.path in _INTERVALS
        units = (*tree.events.values(), *tree.failure_models.values())
        formulas = (unit.formulas for unit in units if isinstance(unit, BasicEvent))
        return any(
            each.get(path, "").strip() == self.name for each in formulas for path in _INTERVALS
        )

    def with_value(self, tree: Tree, value: float) -> Tree:
        if self.owner == "parameter":
            return with_settings(tree, {self.name: value})
        if self.owner == "failure_model":
            model = self._changed(self._unit(tree), value)
            users = {
                name: self._in_step(event, value)
                for name, event in tree.events.items()
                if isinstance(event, BasicEvent) and event.failure_model == self.name
            }
            models = {**tree.failure_models, self.name: model}
            return replace(tree, failure_models=models, events={**tree.events, **users})
        groups = (g.members for g in tree.common_causes.values() if self.name in g.members)
        names = (self.name,) if self.path == "first_test" else next(groups, (self.name,))
        return tree.with_events({n: self._changed(tree.basic_event(n), value) for n in names})

    def _changed(self, unit: BasicEvent, value: float) -> BasicEvent:
        return with_entry(self._in_step(unit, value), self.path, value, {})

    def _in_step(self, unit: BasicEvent, value: float) -> BasicEvent:
        """A staggered test keeps its place within the interval."""
        if self.path != "test_interval" or not unit.first_test or not unit.test_interval:
            return unit
        return with_entry(unit, "first_test", unit.first_test * value / unit.test_interval, {})

    def _unit(self, tree: Tree) -> BasicEvent:
        owners = {"event": tree.events, "failure_model": tree.failure_models}.get(self.owner, {})
        unit = owners.get(self.name)
        field = numeric_fields(unit).get(self.path) if isinstance(unit, BasicEvent) else None
        if not isinstance(unit, BasicEvent) or field is None or field.is_list:
            raise TreeError(tr("There is no number '{name}' to vary.", name=self))
        return unit

    def __str__(self) -> str:
        return f"{self.name}.{self.path}" if self.path else self.name


@dataclass(frozen=True, kw_only=True)
class Allowance:
    """The last `value` of `quantity` that meets the target, rounded to the safe side.

    Attributes:
        value: None where all that were tried, from `tried[0]` to `tried[1]`, give today's verdict.
        is_greatest: Whether the values that meet it lie below `value`, and not above.
        least: Where tests do harm, the interval below which the target is missed again, if any.
        today, verdict: The quantity as the tree has it, and the verdict on that.
    """

    quantity: Quantity
    today: float
    verdict: Verdict
    value: float | None
    is_greatest: bool
    tried: tuple[float, float]
    least: float | None = None


def quantity_named(tree: Tree, text: str) -> Quantity:
    """From a parameter's name, or from `ID.PATH`, where ID is an event or else a failure model."""
    if text in tree.parameters:
        return Quantity("parameter", text)
    found = [Quantity("event", n, text[len(n) + 1 :]) for n in tree.events]
    found += [Quantity("failure_model", n, text[len(n) + 1 :]) for n in tree.failure_models]
    for quantity in sorted(found, key=lambda each: -len(each.name)):
        if quantity.path and str(quantity) == text:
            quantity.value_in(tree)
            return quantity
    message = tr(
        "There is no number '{name}' to vary. Name a parameter, or write ID.test_interval or"
        " ID.law.rate.",
        name=text,
    )
    raise TreeError(message)


def usual_quantities(tree: Tree, event: str | None = None) -> list[Quantity]:
    """The test intervals and the rates beneath `event`, each by the name under which it is kept."""

    def each() -> Iterator[Quantity]:
        firsts = {m: g.members[0] for g in tree.common_causes.values() for m in g.members}
        for path in ("test_interval", "law.rate"):
            for name in tree.events if event is None else tree.branch(event):
                unit = tree.events[name]
                if not isinstance(unit, BasicEvent) or path not in numeric_fields(unit):
                    continue
                if used := sorted(names_in(unit.formulas.get(path, "0"))):
                    yield from (Quantity("parameter", parameter) for parameter in used)
                elif unit.failure_model is not None:
                    yield Quantity("failure_model", unit.failure_model, path)
                else:
                    yield Quantity("event", firsts.get(name, name), path)

    return list(dict.fromkeys(each()))


def allowance(
    tree: Tree,
    quantity: Quantity | str,
    subject: Holder | None = None,
    target: Target | None = None,
    *,
    control: Control | None = None,
) -> Allowance:
    """The value of `quantity`, nearest to today's, at which the verdict on a target changes; or a
    shorter interval, if one below that value misses the target by falling in step with other tests.

    `quantity` may be text: a parameter's name, or such as `valve.test_interval`. By default the
    subject is the top event, and the target is its own.
    """
    varied = quantity_named(tree, quantity) if isinstance(quantity, str) else quantity
    holder = chosen_event(tree, subject) if isinstance(subject, str | None) else subject
    if (aim := target or targets_of(tree).get(holder)) is None:
        raise AnalysisError(tr("'{name}' has no target.", name=holder))
    today, base, control = varied.value_in(tree), replace(tree, variants={}), control or Control()
    (verdict,) = verdicts(base, {holder: aim}, control=control)
    if verdict.met is None:
        raise AnalysisError(verdict.reason)
    if today <= 0:
        raise AnalysisError(tr("'{name}' must be above 0 to be varied.", name=varied))
    is_time = varied.dimension_in(tree) is Dimension.TIME
    least = min(_SHORTEST_INTERVAL * tree.mission_time, today / 100) if is_time else 0.0
    flight = tree.flight_time if varied.is_interval_in(tree) else None
    least = max(least, flight or 0.0)  # checks within a flight would only hide failures

    def usable(value: float) -> float:
        """The result jumps at each whole number of flights, and checks come between flights."""
        return flight * math.floor(value / flight + 1e-9) if flight and value > flight else value

    def judge(value: float) -> Verdict | None:
        control.report(None, tr("Searching for the limit"))
        try:
            changed = varied.with_value(base, usable(value))
        except TreeError:  # out of range, such as a coverage above 1
            return None
        (found,) = verdicts(changed, {holder: aim}, control=control)
        return None if found.met is None else found

    search = LimitSearch(judge, today, verdict, least)
    doubtful, shortest = partial(_doubtful, base, varied, verdict), None
    if varied.is_interval_in(tree) and _tests_do_harm(base, varied, holder):
        shortest, value = search.either_side_of_the_best(doubtful)
        if not (is_greatest := value is not None or shortest is None):
            shortest, value = None, shortest
    else:
        value, is_greatest = search.run()
        if value is not None and is_greatest:
            value = search.below_misses(value, doubtful)
    return Allowance(
        quantity=varied,
        today=today,
        verdict=verdict,
        value=value and usable(value),
        is_greatest=is_greatest,
        tried=(usable(min(search.seen)), max(search.seen)),
        least=shortest and usable(shortest),
    )


def _tests_do_harm(tree: Tree, varied: Quantity, holder: Holder) -> bool:
    """Of those tests beneath `holder` that `varied` moves."""
    try:
        moved = prepared(varied.with_value(tree, varied.value_in(tree) * 1.001))
    except TreeError:  # it is at the end of its range
        return True
    plain = prepared(tree)
    return any(
        isinstance(unit := plain.events[name], BasicEvent)
        and is_harmed_by_tests(unit)
        and unit != moved.events.get(name)
        for name in plain.branch(*events_of(tree, holder))
    )


def _doubtful(tree: Tree, varied: Quantity, verdict: Verdict, limit: float) -> list[float]:
    """Values below `limit` that may be worse than it: with tests, shorter is not always safer."""

    def intervals(value: float) -> set[float]:
        changed = varied.with_value(tree, value)
        rows = tests_beneath(changed, events_of(changed, verdict.subject)).values()
        return {interval for each in rows for _, interval in each} - {tree.flight_time}

    try:
        at_limit, fixed = intervals(limit), intervals(limit * 0.999)
    except TreeError:
        return []
    moving, fixed = sorted(at_limit - fixed), at_limit & fixed
    values = [limit * share for share in _STEPS_BACK]
    if verdict.target.measure is Measure.UNAVAILABILITY:  # worst where the mission ends on a test
        end = tree.mission_time
        return [
            end / math.ceil(end / (own * value / limit)) * limit / own
            for own in moving
            for value in (limit, *values)
        ]
    if not (moving and fixed):
        return []
    in_step = (
        other * p / q * limit / own
        for p, q in _IN_STEP
        for other in sorted(fixed)
        for own in moving
    )
    return values + [value for value in in_step if limit / 3 < value < limit][:_MOST_IN_STEP]
