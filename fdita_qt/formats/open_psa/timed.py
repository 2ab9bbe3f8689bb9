"""Expressions of the mission time. Each is matched with a law exactly, or is refused.

A result here is a whole curve, so a function of time is never taken at just one time.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.open_psa.terms import NO_UNIT, ONE, Term, in_hours, number, operation
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import Exponential, Law, Probability, Uniform, Weibull
from fdita_qt.model.text import phrase, tr

# Built-in -> our path, the power of time and the limits of each argument before the time.
_RATE = ("law.rate", -1, Field("lambda", ""))
BUILT_INS = {
    "exponential": (_RATE,),
    "Weibull": (
        ("law.scale", 1, Field("alpha", "", above_low=True)),
        ("law.shape", 0, Field("beta", "", above_low=True)),
        ("law.shift", 1, Field("t0", "")),
    ),
    "GLM": (
        ("failed_at_start", 0, Field("gamma", "", high=1)),
        _RATE,
        ("duration.rate", -1, Field("mu", "")),
    ),
    "periodic-test": (
        _RATE,
        ("test_interval", 1, Field("tau", "", above_low=True)),
        ("first_test", 1, Field("theta", "")),
    ),
}
_TIME = Field("time", "")
_ZERO = number(0)


@dataclass(frozen=True)
class Clock:
    """`speed` times the mission time."""

    speed: Term = ONE


@dataclass(frozen=True)
class Survival:
    """exp(-rate t)."""

    rate: Term


@dataclass(frozen=True)
class Failure:
    """The probability that a basic event is present: its law, and its numbers by path."""

    law: type[Law]
    numbers: dict[str, Term]

    def event(self) -> BasicEvent:
        def values(prefix: str) -> dict[str, float]:
            return {
                path.removeprefix(prefix): term.value
                for path, term in self.numbers.items()
                if path.startswith(prefix) and (prefix or "." not in path)
            }

        repair = values("duration.")
        return BasicEvent(
            self.law(**values("law.")),
            duration=Exponential(**repair) if repair else None,
            recurring=bool(repair),
            formulas={path: t.text for path, t in self.numbers.items() if not t.is_number},
            **values(""),  # type: ignore[arg-type]
        )


Quantity = Term | Clock | Survival | Failure


def text_length(quantity: Clock | Survival | Failure) -> int:
    if isinstance(quantity, Failure):
        return sum(len(term.text) for term in quantity.numbers.values())
    return len((quantity.speed if isinstance(quantity, Clock) else quantity.rate).text)


def not_a_law(tag: str) -> TreeError:
    return TreeError(
        tr(
            "<{tag}> makes a function of the mission time that is none of the supported laws.",
            tag=tag,
        )
    )


class Laws:
    """Matches quantities with laws for the element `owner`, which warnings name."""

    def __init__(self, owner: str, notes: Notes) -> None:
        self._owner, self._notes = owner, notes

    def failure(self, quantity: Quantity, tag: str) -> Failure:
        match quantity:
            case Failure():
                return quantity
            case Term():
                return Failure(Probability, {"law.p": self.in_hours(quantity, 0)})
            case Clock(speed) if speed.value > 0:  # the rare-event form, rate times time
                high = operation("/", ONE, self.in_hours(speed, -1))
                return Failure(Uniform, {"law.low": _ZERO, "law.high": high})
        raise not_a_law(tag)

    def in_hours(self, term: Term, power: int | None) -> Term:
        """`term` for a place that wants hours to the `power`; None if that is not known."""
        if term.unit.factor == 1:
            return term
        if term.unit.power == power and term.unit.factor > 0:
            self._notes.add(
                phrase(
                    "Values in years or FIT were converted to hours, which some tools"
                    " do not do: {names}."
                ),
                self._owner,
            )
            return in_hours(term)
        self._notes.add(
            phrase("Units do not agree, so the numbers were taken as written: {names}."),
            self._owner,
        )
        return replace(term, unit=NO_UNIT)

    def combined(self, name: str, tag: str, parts: Sequence[Quantity]) -> Quantity:
        """An operation on `parts`, of which at least one depends on the time."""
        terms = [part for part in parts if isinstance(part, Term)]
        timed = [part for part in parts if not isinstance(part, Term)]
        match name, timed:
            case "+" | "-" | "*" | "/" | "min" | "max" | "mean", [only] if not terms:
                return only
            case "*", [Clock(speed)]:
                return Clock(operation("*", *terms, speed))
            case "/", [Clock(speed)] if parts[0] is timed[0]:
                return Clock(operation("/", speed, *terms))
            case "negate", [Clock(speed)]:
                return Clock(_negated(speed))
            case "exp", [Clock(speed)] if speed.value <= 0:
                return Survival(self.in_hours(_negated(speed), -1))
            case "-", [only] if len(parts) == 2 and parts[0] == ONE:
                return self._complement(only, tag)
            case "if", _ if isinstance(parts[0], Term):
                return self._branch(parts[0], parts[1], parts[2])
        speeds = [part.speed for part in timed if isinstance(part, Clock)]
        if name in ("+", "-") and len(speeds) == len(parts):
            return Clock(operation(name, *speeds))
        rates = [part.rate for part in timed if isinstance(part, Survival)]
        if name == "*" and len(rates) == len(parts):
            return Survival(operation("+", *rates))
        raise not_a_law(tag)

    def _complement(self, quantity: Quantity, tag: str) -> Quantity:
        if isinstance(quantity, Survival):
            return Failure(Exponential, {"law.rate": quantity.rate})
        if isinstance(quantity, Failure) and list(quantity.numbers) == ["law.rate"]:
            return Survival(quantity.numbers["law.rate"])
        raise not_a_law(tag)

    def _branch(self, condition: Term, then: Quantity, otherwise: Quantity) -> Quantity:
        Field("condition", "", low=-1e308).check(condition.value)
        if condition.has_names:
            self._notes.add(
                phrase(
                    "A condition chose the law once, and no longer follows its parameters: {names}."
                ),
                self._owner,
            )
        return then if condition.value else otherwise

    def built_in(self, tag: str, parts: Sequence[Quantity]) -> Quantity:
        *arguments, time = parts
        slots, terms = BUILT_INS[tag], []
        for (_, _, limits), argument in zip(slots, arguments, strict=True):
            if not isinstance(argument, Term):
                raise not_a_law(tag)
            limits.check(argument.value)
            terms.append(argument)
        if isinstance(time, Term):
            _TIME.check(time.value)
            has_unit = time.unit.power == 1  # a bare exposure may be meant in the rate's unit
            terms = [
                self.in_hours(term, power if has_unit else None)
                for (_, power, _), term in zip(slots, terms, strict=True)
            ]
            return _at_fixed_time(tag, terms, self.in_hours(time, 1))
        if not isinstance(time, Clock) or not time.speed.value > 0:
            raise not_a_law(tag)
        numbers = {
            path: self._on_clock(term, power, time.speed)
            for (path, power, _), term in zip(slots, terms, strict=True)
        }
        return Failure(Weibull if tag == "Weibull" else Exponential, _without_defaults(numbers))

    def _on_clock(self, term: Term, power: int, speed: Term) -> Term:
        if term == _ZERO:
            return term
        if speed is ONE:
            return self.in_hours(term, power)
        if term.unit == NO_UNIT:  # it is in whichever unit the clock runs
            speed = replace(speed, unit=NO_UNIT)
        scaled = operation("/" if power > 0 else "*", term, speed) if power else term
        return self.in_hours(scaled, power)


def _without_defaults(numbers: dict[str, Term]) -> dict[str, Term]:
    if "first_test" in numbers and numbers["first_test"].text == numbers["test_interval"].text:
        del numbers["first_test"]
    if numbers.get("duration.rate") == numbers.get("failed_at_start") == _ZERO:
        return {"law.rate": numbers["law.rate"]}
    return numbers


def _negated(term: Term) -> Term:
    """-(-x) reads better as x."""
    inner = term.text[1:]
    if term.text.startswith("-") and not term.is_number and not any(s in inner for s in "+-"):
        return replace(term, text=inner, value=-term.value)
    return operation("negate", term)


def _occurred(hazard: Term) -> Term:
    return operation("negate", operation("expm1", operation("negate", hazard)))


def _at_fixed_time(tag: str, terms: Sequence[Term], time: Term) -> Term:
    """An exposure of the event's own makes a constant probability."""
    if tag == "Weibull":
        scale, shape, shift = terms
        run = time if shift == _ZERO else operation("max", _ZERO, operation("-", time, shift))
        return _occurred(operation("^", operation("/", run, scale), shape))
    if tag == "GLM":
        start, rate, repair = terms
        both = operation("+", rate, repair)
        if not both.value:
            return start
        drift = operation("-", operation("/", rate, both), start)
        return operation("+", start, operation("*", drift, _occurred(operation("*", both, time))))
    if tag == "periodic-test":
        _, interval, first = terms
        tests_after_first = operation("ceil", operation("/", operation("-", time, first), interval))
        last_test = operation(
            "+", first, operation("*", interval, operation("-", tests_after_first, ONE))
        )
        time = operation("if", operation("le", time, first), time, operation("-", time, last_test))
    return _occurred(operation("*", terms[0], time))
