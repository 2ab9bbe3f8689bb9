"""How far one number may go before a target is missed: the longest interval, the highest rate."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import partial
from typing import Literal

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

_DIGITS = 4
_INTERVALS = ("test_interval", "full_test_interval")
# How far from today's value the search looks, as factors.
_REACHES = (2.0, 4.0, 16.0, 100.0, 1e3, 1e6)
# Shorter intervals than these mean more tests than anyone would make, and slow integrals.
_SHORTEST_INTERVAL = 1e-4
# Two sawteeth whose periods are as p to q raise the mean of their product by 1 / (3 p q).
_IN_STEP = sorted(
    ((p, q) for p in range(1, 13) for q in range(1, 12 // p + 1) if math.gcd(p, q) == 1),
    key=math.prod,
)
_MOST_IN_STEP = 24
# The best interval lies in a flat minimum, so a step below this gains under 1e-4 of the result.
_FINEST_FACTOR = 1.01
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

    search = _Search(judge, today, verdict, least)
    doubtful, shortest = partial(_doubtful, base, varied, verdict), None
    if varied.is_interval_in(tree) and _tests_do_harm(base, varied, holder):
        shortest, value = search.either_side_of_the_best(doubtful)
        is_greatest = value is not None or shortest is None
        shortest, value = (shortest, value) if is_greatest else (None, shortest)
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


class _Search:
    def __init__(
        self, judge: Callable[[float], Verdict | None], today: float, first: Verdict, least: float
    ) -> None:
        self._judge, self._today, self._first, self._least = judge, today, first, least
        self.seen = {today: first}

    def run(self) -> tuple[float | None, bool]:
        """Most numbers harm by growing, so that side is tried first; a life or a coverage not."""
        for is_greatest in (True, False):
            if ends := self._bracket(upward=is_greatest == self._first.met):
                return self._narrowed(*ends), is_greatest
        return None, True

    def either_side_of_the_best(
        self, doubtful: Callable[[float], list[float]]
    ) -> tuple[float | None, float | None]:
        """The least and the greatest value that meet it, where too little harms like too much."""
        if (start := self._one_that_meets()) is None:
            return None, None
        limits: list[float | None] = []
        for upward in (False, True):
            side = _Search(self._judge, start, self.seen[start], self._least)
            ends = side._bracket(upward=upward, persists=True)
            limits.append(limit := ends and side._narrowed(*ends))
            if limit and upward:
                limits[1] = side.below_misses(
                    limit, lambda v: [d for d in doubtful(v) if d > start]
                )
            self.seen |= side.seen
        return limits[0], limits[1]

    def _one_that_meets(self) -> float | None:
        """Climb the margin, by ever finer factors."""
        best, factor = self._today, 4.0
        while not self.seen[best].met:
            near = (v for v in (best / factor, best * factor) if v < _REACHES[-1] * self._today)
            better = max([best, *filter(self._at, near)], key=self._log_margin)
            if better == best and (factor := math.sqrt(factor)) < _FINEST_FACTOR:
                return None
            best = better
        return best

    def below_misses(self, limit: float, doubtful: Callable[[float], list[float]]) -> float:
        """`limit`, or a lower one, such that no value tried below it misses the target."""
        while True:
            for value in doubtful(limit):
                self._at(value)
            misses = min(value for value, found in self.seen.items() if not found.met)
            if misses > limit:
                return limit
            meets = max((value for value in self.seen if value < misses), default=misses / 2)
            if (found := self._at(meets)) is None:
                raise AnalysisError(tr("There is no result for a value of {value}.", value=meets))
            if found.met:
                limit = self._narrowed(meets, misses)

    def _at(self, value: float) -> Verdict | None:
        if value not in self.seen and value >= self._least and (found := self._judge(value)):
            self.seen[value] = found
        return self.seen.get(value)

    def _bracket(self, *, upward: bool, persists: bool = False) -> tuple[float, float] | None:
        """A value that meets the target and one that does not. Unless it `persists`, it gives up
        once it is moving away from the limit."""
        near = self._today
        for reach in _REACHES:
            far = self._today * reach if upward else self._today / reach
            found, is_last = self._at(far), False
            if found is None:
                far, is_last = self._edge(near, far), True
                found = self.seen[far]
            if found.met != self._first.met:
                return (near, far) if self._first.met else (far, near)
            is_further = (self._gap(far) > self._gap(near) * (1 + 1e-6)) and far != near
            if is_last or (is_further and not persists):
                break
            near = far
        return None

    def _gap(self, value: float) -> float:
        return abs(self._log_margin(value))

    def _log_margin(self, value: float) -> float:
        return math.log(min(max(self.seen[value].margin or 0.0, 1e-300), 1e300))

    def _edge(self, valid: float, invalid: float) -> float:
        """Near the last value that has a verdict."""
        if valid < 1 < invalid and self._at(1.0):  # where shares and probabilities end
            valid = 1.0
        for _ in range(4):
            middle = math.sqrt(valid) * math.sqrt(invalid)
            valid, invalid = (middle, invalid) if self._at(middle) else (valid, middle)
        return valid

    def _narrowed(self, meets: float, misses: float) -> float:
        """False position on logarithms, among numbers of a few digits. Each third step halves."""
        safe = Context(_DIGITS, ROUND_FLOOR if meets < misses else ROUND_CEILING)
        for step in range(200):
            margin, deficit = self._gap(meets), self._gap(misses)
            share = 0.5 if step % 3 == 2 or not margin + deficit else margin / (margin + deficit)
            guess = safe.plus(Decimal(repr(meets * (misses / meets) ** min(share, 1 - 1e-9))))
            nearest = float(safe.next_toward(safe.plus(Decimal(repr(meets))), Decimal(misses)))
            low, high = sorted((meets, misses))
            value = float(guess) if low < float(guess) < high else nearest
            if not low < value < high:
                break
            if (found := self._at(value)) is None:
                raise AnalysisError(tr("There is no result for a value of {value}.", value=value))
            meets, misses = (value, misses) if found.met else (meets, value)
        return float(safe.plus(Decimal(repr(meets))))
