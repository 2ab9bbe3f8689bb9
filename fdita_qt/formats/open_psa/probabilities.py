"""Formulas and laws as Open-PSA expressions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import assert_never

from fdita_qt.formats.exchange import Names, number_text
from fdita_qt.formats.open_psa.markup import (
    Node,
    element,
)
from fdita_qt.formats.open_psa.quantities import OPERATIONS
from fdita_qt.model import laws
from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import IMPERFECT_TEST_KEYS, BasicEvent
from fdita_qt.model.expressions import CONSTANTS, Operation, applied, parse
from fdita_qt.model.laws import constant_rate
from fdita_qt.model.limits import MOST_NESTING
from fdita_qt.model.splitting import ShareOf
from fdita_qt.model.text import tr
from fdita_qt.model.values import value_at

_TAGS = {name: tag for tag, (name, _) in OPERATIONS.items()} | {"ln": "log"}
_FROM_THE_LEFT = ("add", "sub", "mul", "div")
# SCRAM checks these by their whole range, and then refuses the model.
_UNCHECKABLE = ("sin", "cos", "tan", "asin", "acos", "atan")
_MOST_PHASES = 100
# SCRAM's longest <periodic-test> takes no rate of 0, and no test or repair without a length.
_NO_RATE, _NO_TIME = 1e-30, 1e-7
_CLOCK = element("system-mission-time")


@dataclass(slots=True)
class _Part:
    node: Node
    value: float  # NaN if it depends on the time
    depth: int = 1


def _float(value: float) -> _Part:
    return _Part(element("float", {"value": number_text(value)}), value)


def is_built_in(event: BasicEvent) -> bool:
    """Whether its expression reads back as this very event, with no attribute to help."""
    law = event.law
    if isinstance(law, laws.Exponential) and (law.shift or not law.rate):
        return False
    has_every_argument = (
        event.test_duration and event.duration and event.rate_in_test != constant_rate(law)
    )
    if _has_long_test(event) and not has_every_argument:
        return False
    plain = isinstance(law, laws.Exponential | laws.Weibull | laws.Probability)
    unsaid = ("age", "exposure", "test_renews", "full_test_interval")
    formulas = (*unsaid, "dormancy", "diagnostic_coverage", "test_coverage")
    return (
        plain
        and not any(getattr(event, key) for key in unsaid)
        and event.formulas.keys().isdisjoint(formulas)
    )


def _has_long_test(event: BasicEvent) -> bool:
    """Whether it needs the <periodic-test> with 11 arguments, or may if a parameter changes."""
    in_formulas = not event.formulas.keys().isdisjoint(IMPERFECT_TEST_KEYS)
    return in_formulas or bool(event.given(IMPERFECT_TEST_KEYS))


class Expressions:
    """`names` gives each parameter's name in the file."""

    def __init__(self, names: Mapping[str, str], values: Mapping[str, float]) -> None:
        self._names, self._values = names, values
        self._time = "t"
        if self._time in values:
            self._time = Names(values).fresh("t")

    def formula(self, entry: float | str) -> Node:
        if not isinstance(entry, str):
            return _float(entry).node
        stack: list[_Part] = []
        for step in parse(entry):
            if isinstance(step, Operation):
                stack[-step.count :] = [_applied(step.name, stack[-step.count :])]
            elif not isinstance(step, str):
                stack.append(_float(step))
            elif step in CONSTANTS:
                stack.append(_Part(element(step), CONSTANTS[step]))
            elif step == self._time:
                stack.append(_Part(_CLOCK, math.nan))
            else:
                node = element("parameter", {"name": self._names.get(step, step)})
                stack.append(_Part(node, self._values[step]))
        if stack[0].depth > MOST_NESTING - 5:
            raise TreeError(
                tr("The expression is nested more than {most} deep.", most=MOST_NESTING)
            )
        return stack[0].node

    def probability(self, event: BasicEvent) -> Node:
        """The chance that `event` is present at the mission time."""
        behaviour = event.behaviour
        match behaviour:
            case Stays():
                return self._staying(event, self._time)
            case Exposed():
                return self._staying(event, _entry(event, "exposure"))
            case Repaired() | Lasts() | Tested():
                return self._ending(event, behaviour)
            case ImperfectlyTested():
                return self._ending(event, behaviour.tests)
            case Channel():
                raise TreeError(tr("Open-PSA has no channels."))
            case _:
                assert_never(behaviour)

    def _staying(self, event: BasicEvent, time: float | str) -> Node:
        law = event.law
        if isinstance(law, laws.Probability) and not event.age:
            return self.formula(_entry(event, "law.p"))
        if isinstance(law, laws.Exponential) and not law.shift:
            return self._built_in("exponential", _entry(event, "law.rate"), time)
        if isinstance(law, laws.Weibull) and not event.age:
            numbers = (_entry(event, f"law.{key}") for key in ("scale", "shape", "shift"))
            return self._built_in("Weibull", *numbers, time)
        return self.formula(f"min(1, max(0, 1 - {_survival(event, f'({time})')}))")

    def _built_in(self, tag: str, *entries: float | str) -> Node:
        return element(tag, {}, map(self.formula, entries))

    def _ending(self, event: BasicEvent, behaviour: Repaired | Lasts | Tested) -> Node:
        law, repair = event.law, event.duration
        has_rate = isinstance(law, laws.Exponential) and not law.shift
        if law == laws.Exponential(0) and not _has_long_test(event):
            if not event.failed_at_start:
                return _float(0).node
            has_rate = False
        if repair is not None and (
            isinstance(behaviour, Lasts)
            or not (has_rate and isinstance(repair, laws.Exponential) and not repair.shift)
        ):
            raise TreeError(
                tr(
                    "The only 'duration' that Open-PSA has is an exponential repair"
                    " of an exponential law."
                )
            )
        if isinstance(behaviour, Tested) and (event.failed_at_start or not has_rate):
            raise TreeError(
                tr(
                    "Open-PSA has a 'test_interval' only for an exponential law,"
                    " without 'failed_at_start'."
                )
            )
        rates = [_entry(event, "law.rate"), *([_entry(event, "duration.rate")] if repair else [])]
        if isinstance(behaviour, Tested):
            numbers = [*rates, *_tests(event, behaviour)]
            numbers = _long_test(event, *numbers[-2:]) if _has_long_test(event) else numbers
            return self._built_in("periodic-test", *numbers, self._time)
        return self._built_in("GLM", _entry(event, "failed_at_start"), *rates, self._time)


def _tests(event: BasicEvent, tests: Tested) -> tuple[float | str, float | str]:
    """The interval and the first test. Tests that are evenly staggered make one shorter round."""
    if len(tests.first_tests) == 1:
        first = "test_interval" if event.first_test is None else "first_test"
        return _entry(event, "test_interval"), _entry(event, first)
    step = tests.interval / len(tests.first_tests)
    if not all(math.isclose(b - a, step) for a, b in pairwise(tests.first_tests)):
        raise TreeError(tr("Open-PSA can hold staggered tests only if they are evenly spaced."))
    return step, tests.first_tests[0]


def _long_test(event: BasicEvent, interval: float | str, first: float | str) -> list[float | str]:
    rate = _entry(event, "law.rate") if constant_rate(event.law) else _NO_RATE
    takes_time = bool(event.test_duration)
    return [
        rate,
        _entry(event, "rate_in_test") if takes_time and event.rate_in_test is not None else rate,
        1 / _NO_TIME if event.duration is None else _entry(event, "duration.rate"),
        interval,
        first,
        _entry(event, "failed_by_test"),
        _entry(event, "test_duration") if takes_time else _NO_TIME,
        float(not (takes_time and event.unavailable_in_test)),
        _entry(event, "test_detection"),
        _entry(event, "failed_after_repair"),
    ]


def _survival(event: BasicEvent, time: str) -> str:
    if isinstance(law := event.law, ShareOf):
        whole = f"max(0, {_survival(BasicEvent(law.whole, event.age), time)})"
        return (
            f"{whole}^{law.share!r}"
            if law.rule == "hazard"
            else f"(1 - {law.share!r} * (1 - {whole}))"
        )
    if not event.age:
        return f"({_survival_at(event, time)})"
    age = _entry(event, "age")
    later = _survival_at(event, f"({age}) + {time}")
    return f"({later}) / max(1e-300, {_survival_at(event, str(age))})"  # for SCRAM's checks


def _applied(name: str, parts: list[_Part]) -> _Part:
    value = applied(name, [part.value for part in parts])
    nodes, depth = [part.node for part in parts], 1 + max(part.depth for part in parts)
    first = nodes[0]
    if name == "mod" and any(part.value % 1 for part in parts):  # SCRAM's takes whole numbers
        whole = _applied(
            "ceil" if parts[0].value * parts[1].value < 0 else "floor", [_applied("/", parts)]
        )
        return _applied("-", [parts[0], _applied("*", [parts[1], whole])])
    if name in _UNCHECKABLE or (name == "negate" and first.tag == "float"):
        return _float(value)
    if name == "expm1":
        if first.tag == "neg" and parts[0].value <= 0:
            return _Part(element("neg", {}, [_exponential(first[0])]), value, depth + 1)
        return _applied("-", [_applied("exp", parts), _float(1)])
    if name == "negate" and first.tag == "neg":
        return _Part(first[0], value, parts[0].depth - 1)
    if name in ("min", "max", "mean") and len(parts) == 1:
        return parts[0]
    if name in ("and", "or") and len(parts) == 1:
        nodes *= 2
    if (tag := _TAGS[name]) == first.tag and tag in _FROM_THE_LEFT:
        return _Part(
            element(tag, {}, [*first, nodes[1]]),
            value,
            max(parts[0].depth, parts[1].depth + 1),
        )
    return _Part(element(tag, {}, nodes), value, depth)


def _exponential(hazard: Node) -> Node:
    """1 - exp(-hazard), in the form that keeps its digits when it is read back."""
    factors = list(hazard)
    is_plain = all(node.tag == "parameter" or node.get("value", "-")[0] != "-" for node in factors)
    if hazard.tag == "mul" and len(factors) == 2 and is_plain:
        return element("exponential", {}, factors)
    return element("exponential", {}, [hazard, _float(1).node])


def _entry(event: BasicEvent, path: str) -> float | str:
    return event.formulas.get(path, value_at(event, path))


def _survival_at(event: BasicEvent, time: str) -> str:
    """The formula of 1 - F for a new unit."""
    law = event.law
    assert law is not None
    v = {f.name: f"({_entry(event, f'law.{f.name}')})" for f in law.fields if not f.is_list}
    x = (
        f"({time} - {v['shift']})"
        if getattr(law, "shift", 0) or "law.shift" in event.formulas
        else f"({time})"
    )
    run = f"max(0, {x})"
    match law:
        case laws.Probability():
            return f"1 - {v['p']}"
        case laws.Exponential():
            return f"exp(-{v['rate']} * {run})"
        case laws.Weibull():
            return f"exp(-({run} / {v['scale']})^{v['shape']})"
        case laws.Rayleigh():
            return f"exp(-({run} / {v['sigma']})^2 / 2)"
        case laws.Fixed():
            return f"if(lt({x}, {v['time']}), 1, 0)"
        case laws.Uniform():
            return f"1 - {_ramp(x, v['low'], v['high'])}"
        case laws.Triangular():
            low, mode, high = v["low"], v["mode"], v["high"]
            rising = f"1 - {_ramp(x, low, mode)}^2" if law.low < law.mode else "0"
            falling = f"(1 - {_ramp(x, mode, high)})^2" if law.mode < law.high else "0"
            both = f"({mode} - {low}) * ({rising}) + ({high} - {mode}) * {falling}"
            return f"({both}) / ({high} - {low})"
        case laws.Table():
            return " - ".join(["1", *_table_rises(law, x)])
        case laws.Gamma() if law.shape.is_integer() and law.shape <= _MOST_PHASES:
            y = f"({run} / {v['scale']})"
            terms = (f"{y}^{k} / {float(math.factorial(k))}" for k in range(1, int(law.shape)))
            return f"exp(-{y}) * ({' + '.join(['1', *terms])})"
        case laws.Gamma():
            raise TreeError(
                tr(
                    "Open-PSA has the 'gamma' law only with a whole shape up to {most}.",
                    most=_MOST_PHASES,
                )
            )
    raise TreeError(tr("Open-PSA has no '{kind}' law.", kind=law.kind))


def _ramp(x: str, start: object, end: object) -> str:
    return f"min(1, max(0, ({x} - {start}) / ({end} - {start})))"


def _table_rises(law: laws.Table, x: str) -> list[str]:
    points = [(law.times[0], 0.0), *zip(law.times, law.probabilities, strict=True)]
    return [
        f"({high} - {low}) * " + (_ramp(x, start, end) if start < end else f"ge({x}, {end})")
        for (start, low), (end, high) in pairwise(points)
        if high > low
    ]
