"""Expressions of the mission time. Each is matched with a law exactly, or is refused.

A result here is a whole curve, so a function of time is never taken at just one time.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from fdita_qt.formats.open_psa.definitions import Definition
from fdita_qt.formats.open_psa.periodic_test import (
    AVAILABLE,
    chance_with_imperfect_tests,
    chance_with_repair,
    without_idle_arguments,
)
from fdita_qt.formats.open_psa.reading import Reading
from fdita_qt.formats.open_psa.terms import KEEP_UNIT, ONE, Term, in_hours, number, operation
from fdita_qt.formats.open_psa.units import NO_UNIT
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import IMPERFECT_TEST_KEYS, BasicEvent
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import Exponential, Law, Probability, Uniform, Weibull
from fdita_qt.model.text import phrase, tr

# Our path, the power of time and the limits of an argument.
_RATE = ("law.rate", -1, Field("lambda", ""))
_REPAIR = ("duration.rate", -1, Field("mu", ""))
_SCALE = ("law.scale", 1, Field("alpha", "", above_low=True))
_SHAPE = ("law.shape", 0, Field("beta", "", above_low=True))
_TESTS = (
    ("test_interval", 1, Field("tau", "", above_low=True)),
    ("first_test", 1, Field("theta", "")),
)
_REPAIRED = (("failed_at_start", 0, Field("gamma", "", high=1)), _RATE, _REPAIR)
_LONG_TEST = (
    _RATE,
    ("rate_in_test", -1, Field("lambda_test", "")),
    _REPAIR,
    *_TESTS,
    ("failed_by_test", 0, Field("gamma", "", high=1)),
    ("test_duration", 1, Field("pi", "")),
    (AVAILABLE, 0, Field("x", "", high=1)),
    ("test_detection", 0, Field("sigma", "", high=1)),
    ("failed_after_repair", 0, Field("omega", "", high=1)),
)
#: A built-in and its number of arguments -> those before the time.
BUILT_INS = {
    ("exponential", 2): (_RATE,),
    ("exponential", 4): _REPAIRED,
    ("GLM", 4): _REPAIRED,
    ("Weibull", 4): (_SCALE, _SHAPE, ("law.shift", 1, Field("t0", ""))),
    ("Weibull", 3): (_SCALE, _SHAPE),
    ("periodic-test", 4): (_RATE, *_TESTS),
    ("periodic-test", 5): (_RATE, _REPAIR, *_TESTS),
    ("periodic-test", 11): _LONG_TEST,
}
BUILT_IN_TAGS = {tag for tag, _ in BUILT_INS}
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

    def event(self, **texts: Any) -> BasicEvent:  # noqa: ANN401
        numbers = {path: term for path, term in self.numbers.items() if path != AVAILABLE}

        def values(prefix: str) -> dict[str, float]:
            return {
                path.removeprefix(prefix): term.value
                for path, term in numbers.items()
                if path.startswith(prefix) and (prefix or "." not in path)
            }

        repair = values("duration.")
        return BasicEvent(
            self.law(**values("law.")),
            duration=Exponential(**repair) if repair else None,
            recurring=bool(repair),
            unavailable_in_test=AVAILABLE in self.numbers,
            formulas={path: t.text for path, t in numbers.items() if not t.is_number},
            **values(""),  # type: ignore[arg-type]
            **texts,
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
    """Matches quantities with laws for the definition `user`, which warnings name."""

    def __init__(self, user: Definition, reading: Reading) -> None:
        self._node, self._owner = user.node, user.id
        self._reading, self._notes = reading, reading.notes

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
        unit = term.unit
        if not unit.steps:
            return term
        if math.isnan(unit.factor):
            raise TreeError(tr("The units of '{formula}' do not agree.", formula=term.text[:80]))
        is_clear = unit.power == power and not unit.is_doubtful
        if not (is_clear or self._is_to_be_converted(term)):
            return replace(term, unit=NO_UNIT)
        self._notes.add(
            phrase(
                "Values in years or FIT were converted to hours, which some tools"
                " do not do: {names}."
            ),
            self._owner,
        )
        return in_hours(term)

    def _is_to_be_converted(self, term: Term) -> bool:
        text = tr(
            "In '{name}', {formula} has a part that is declared in years or FIT. Is it to be"
            " converted to hours?",
            name=self._owner,
            formula=term.text[:80],
        )
        choices = {
            "written": tr(
                "No, the file's own numbers see to that. It is {value}, as in SCRAM.",
                value=f"{term.value:.6g}",
            ),
            "hours": tr("Yes. It is {value}.", value=f"{in_hours(term).value:.6g}"),
        }
        return self._reading.ask(self._node, f"units:{self._owner}", text, choices) == "hours"

    def alike(self, name: str, terms: Sequence[Term]) -> Sequence[Term]:
        """The arguments of the operation `name`, in hours unless it can keep their unit."""
        if name in ("*", "/") or not any(term.unit.steps for term in terms):
            return terms
        condition, parts = (terms[:1], terms[1:]) if name == "if" else ((), terms)
        units = {part.unit for part in parts if part != _ZERO}
        is_doubtful = any(part.unit.is_doubtful for part in parts)
        if name in KEEP_UNIT and len(units) == 1 and not is_doubtful:
            return terms
        powers = {unit.power for unit in units}
        is_clear = len(powers) == 1 and (len(parts) > 1 or name in KEEP_UNIT) and name != "^"
        power = powers.pop() if is_clear else None
        return [*condition, *(self.in_hours(part, power) for part in parts)]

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
            return Clock(operation(name, *self.alike(name, speeds)))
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
        self._note_choice(condition)
        return then if condition.value else otherwise

    def _note_choice(self, *terms: Term) -> None:
        if any(term.has_names for term in terms):
            self._notes.add(
                phrase(
                    "A condition chose the law once, and no longer follows its parameters: {names}."
                ),
                self._owner,
            )

    def built_in(self, tag: str, parts: Sequence[Quantity]) -> Quantity:
        *arguments, time = parts
        terms: dict[str, tuple[Term, int]] = {}
        for (path, power, limits), term in zip(BUILT_INS[tag, len(parts)], arguments, strict=True):
            if not isinstance(term, Term):
                raise not_a_law(tag)
            limits.check(term.value)
            terms[path] = term, power
        # With three arguments and no time in sight, the last may as well be a shift.
        if isinstance(time, Term) and (tag, len(parts)) != ("Weibull", 3):
            return self._exposed(terms, time)
        if not isinstance(time, Clock) or not time.speed.value > 0:
            raise not_a_law(tag)
        numbers = {path: self._on_clock(*term, time.speed) for path, term in terms.items()}
        law = Weibull if tag == "Weibull" else Exponential
        return Failure(law, _without_defaults(self._held(numbers)))

    def _exposed(self, terms: dict[str, tuple[Term, int]], time: Term) -> Term:
        """A bare number beside one in years may be meant in years or in hours."""
        _TIME.check(time.value)
        numbers = {
            path: self.in_hours(
                term, None if term.unit.has_years and not time.unit.power else power
            )
            for path, (term, power) in terms.items()
        }
        has_units = any(term.unit.power for term, _ in terms.values())
        numbers, time = self._held(numbers), self.in_hours(time, 1 if has_units else None)
        if numbers.keys().isdisjoint(IMPERFECT_TEST_KEYS):
            return _at_fixed_time(numbers, time)
        if any(term.has_names for term in (*numbers.values(), time)):
            self._notes.add(
                phrase(
                    "A <periodic-test> of 11 arguments at a fixed time became a number, which no"
                    " longer follows its parameters: {names}."
                ),
                self._owner,
            )
        return number(
            chance_with_imperfect_tests(Failure(Exponential, numbers).event(), time.value)
        )

    def _held(self, numbers: dict[str, Term]) -> dict[str, Term]:
        if AVAILABLE not in numbers:
            return numbers
        if numbers[AVAILABLE].value not in (0, 1):
            raise TreeError(tr("The argument 'x' of <periodic-test> must be 0 or 1."))
        self._note_choice(numbers[AVAILABLE])
        if numbers["failed_after_repair"].value:
            self._notes.add(
                phrase(
                    "As in SCRAM, a unit can be restarted badly (ω) after a repair, but not after a"
                    " test that it has passed: {names}."
                ),
                self._owner,
            )
        return without_idle_arguments(numbers)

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
    is_never_repaired = (
        numbers.get("duration.rate") == numbers.get("failed_at_start", _ZERO) == _ZERO
    )
    if is_never_repaired and numbers.keys().isdisjoint(IMPERFECT_TEST_KEYS):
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


def _at_fixed_time(numbers: dict[str, Term], time: Term) -> Term:
    """An exposure of the event's own makes a constant probability."""
    terms = list(numbers.values())
    if "law.scale" in numbers:
        scale, shape, shift = terms
        run = time if shift == _ZERO else operation("max", _ZERO, operation("-", time, shift))
        return _occurred(operation("^", operation("/", run, scale), shape))
    if "failed_at_start" in numbers:
        start, rate, repair = terms
        both = operation("+", rate, repair)
        if not both.value:
            return start
        drift = operation("-", operation("/", rate, both), start)
        return operation("+", start, operation("*", drift, _occurred(operation("*", both, time))))
    if "duration.rate" in numbers:
        rate, repair, interval, first = terms
        return chance_with_repair(rate, repair, interval, first, time)
    if "test_interval" in numbers:
        _, interval, first = terms
        tests_after_first = operation("ceil", operation("/", operation("-", time, first), interval))
        last_test = operation(
            "+", first, operation("*", interval, operation("-", tests_after_first, ONE))
        )
        time = operation("if", operation("le", time, first), time, operation("-", time, last_test))
    return _occurred(operation("*", terms[0], time))
