"""Formulas and laws as Open-PSA expressions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from fdita_qt.formats.exchange import Names, number_text
from fdita_qt.formats.open_psa.markup import Node
from fdita_qt.formats.open_psa.quantities import OPERATIONS
from fdita_qt.model import laws
from fdita_qt.model.cause_events import ShareOf
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.expressions import CONSTANTS, Operation, applied, parse
from fdita_qt.model.limits import MOST_NESTING
from fdita_qt.model.text import tr
from fdita_qt.model.values import value_at

_TAGS = {name: tag for tag, (name, _) in OPERATIONS.items()} | {"ln": "log"}
_FROM_THE_LEFT = ("add", "sub", "mul", "div")
# SCRAM checks these by their whole range, and then refuses the model.
_UNCHECKABLE = ("sin", "cos", "tan", "asin", "acos", "atan")
_MOST_PHASES = 100
_CLOCK = Node("system-mission-time")


@dataclass(slots=True)
class _Part:
    node: Node
    value: float  # NaN if it depends on the time
    depth: int = 1


def _float(value: float) -> _Part:
    return _Part(Node("float", {"value": number_text(value)}), value)


def is_built_in(event: BasicEvent) -> bool:
    """Whether its expression reads back as this very event, with no attribute to help."""
    law = event.law
    if isinstance(law, laws.Exponential) and (law.shift or not law.rate):
        return False
    plain = isinstance(law, laws.Exponential | laws.Weibull | laws.Probability)
    return plain and not event.age and not {"age", "dormancy"} & set(event.formulas)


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
                stack.append(_Part(Node(step), CONSTANTS[step]))
            elif step == self._time:
                stack.append(_Part(_CLOCK, math.nan))
            else:
                node = Node("parameter", {"name": self._names.get(step, step)})
                stack.append(_Part(node, self._values[step]))
        if stack[0].depth > MOST_NESTING - 5:
            raise TreeError(
                tr("The expression is nested more than {most} deep.", most=MOST_NESTING)
            )
        return stack[0].node

    def probability(self, event: BasicEvent) -> Node:
        """The chance that `event` is present at the mission time."""
        law = event.law
        assert law is not None
        if event.can_end:
            return self._ending(event)
        if isinstance(law, laws.Probability) and not event.age:
            return self.formula(_entry(event, "law.p"))
        if isinstance(law, laws.Exponential) and not law.shift:
            return self._built_in("exponential", event, "law.rate")
        if isinstance(law, laws.Weibull) and not event.age:
            return self._built_in("Weibull", event, "law.scale", "law.shape", "law.shift")
        return self.formula(f"min(1, max(0, 1 - {self._survival(event)}))")

    def _built_in(self, tag: str, event: BasicEvent, *paths: str) -> Node:
        return Node(tag, {}, [*(self.formula(_entry(event, path)) for path in paths), _CLOCK])

    def _ending(self, event: BasicEvent) -> Node:
        law, repair = event.law, event.duration
        if isinstance(law, laws.Exponential) and not law.shift:
            if not law.rate and not event.failed_at_start:
                return _float(0).node
            is_repaired = (
                event.recurring and isinstance(repair, laws.Exponential) and not repair.shift
            )
            if law.rate and is_repaired:
                return self._built_in("GLM", event, "failed_at_start", "law.rate", "duration.rate")
            if event.test_interval and not event.failed_at_start:
                first = "test_interval" if event.first_test is None else "first_test"
                return self._built_in("periodic-test", event, "law.rate", "test_interval", first)
        if repair is not None:
            raise TreeError(
                tr(
                    "The only 'duration' that Open-PSA has is an exponential repair"
                    " of an exponential law."
                )
            )
        raise TreeError(
            tr(
                "Open-PSA has a 'test_interval' only for an exponential law,"
                " without 'failed_at_start'."
            )
        )

    def _survival(self, event: BasicEvent) -> str:
        if isinstance(event.law, ShareOf):
            whole = self._survival(BasicEvent(event.law.whole, event.age))
            return f"max(0, {whole})^{event.law.share!r}"
        if not event.age:
            return f"({_survival_at(event, self._time)})"
        age = _entry(event, "age")
        later = _survival_at(event, f"({age}) + {self._time}")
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
            return _Part(Node("neg", {}, [_exponential(first.children[0])]), value, depth + 1)
        return _applied("-", [_applied("exp", parts), _float(1)])
    if name == "negate" and first.tag == "neg":
        return _Part(first.children[0], value, parts[0].depth - 1)
    if name in ("min", "max", "mean") and len(parts) == 1:
        return parts[0]
    if name in ("and", "or") and len(parts) == 1:
        nodes *= 2
    if (tag := _TAGS[name]) == first.tag and tag in _FROM_THE_LEFT:
        return _Part(
            Node(tag, {}, [*first.children, nodes[1]]),
            value,
            max(parts[0].depth, parts[1].depth + 1),
        )
    return _Part(Node(tag, {}, nodes), value, depth)


def _exponential(hazard: Node) -> Node:
    """1 - exp(-hazard), in the form that keeps its digits when it is read back."""
    factors = hazard.children
    is_plain = all(
        node.tag == "parameter" or node.attributes.get("value", "-")[0] != "-" for node in factors
    )
    if hazard.tag == "mul" and len(factors) == 2 and is_plain:
        return Node("exponential", {}, factors)
    return Node("exponential", {}, [hazard, _float(1).node])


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
