"""Constant expressions as the text of a formula, with their value and their declared unit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from fdita_qt.formats.exchange import number_text
from fdita_qt.model.expressions import applied, check_length
from fdita_qt.model.units import SECONDS_IN

_SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(5)
_HOURS_IN_YEAR = SECONDS_IN["year"] / SECONDS_IN["h"]
_USUAL_CONVERSIONS = (12, 24, 52, 365, _HOURS_IN_YEAR, 1e9)
_KEEP_UNIT = ("+", "-", "negate", "abs", "min", "max", "mean", "if")


@dataclass(frozen=True, slots=True)
class Unit:
    """A value times `factor` is in hours to the `power`. The factor is NaN where units mix."""

    factor: float = 1.0
    power: int = 0


NO_UNIT = Unit()
UNITS = {
    **dict.fromkeys(("bool", "int", "float", "demands"), NO_UNIT),
    "hours": Unit(1, 1),
    "hours-1": Unit(1, -1),
    "years": Unit(_HOURS_IN_YEAR, 1),
    "years-1": Unit(1 / _HOURS_IN_YEAR, -1),
    "fit": Unit(1e-9, -1),
}


@dataclass(frozen=True, slots=True)
class Term:
    """`binding` says how tightly `text` holds together, and so where it needs brackets."""

    text: str
    value: float
    binding: int = _ATOM
    unit: Unit = NO_UNIT
    is_number: bool = False
    has_names: bool = False

    @property
    def entry(self) -> float | str:
        """As the model stores it: a bare number is no formula."""
        return self.value if self.is_number else self.text

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def number(value: float) -> Term:
    return Term(number_text(value), value, _SIGNED if value < 0 else _ATOM, is_number=True)


ONE = number(1)


def operation(name: str, *terms: Term) -> Term:
    """One of our operators or functions. `+ - * /` take any number of terms, from the left."""
    if name in ("+", "-", "*", "/"):
        return _chain(name, terms)
    if name == "negate":
        if terms[0].is_number:
            return replace(number(-terms[0].value + 0.0), unit=terms[0].unit)
        text, binding = f"-{terms[0].within(_POWER)}", _SIGNED
    elif name == "^":
        text, binding = f"{terms[0].within(_ATOM)}^{terms[1].within(_ATOM)}", _POWER
    else:
        text, binding = f"{name}({', '.join(term.text for term in terms)})", _ATOM
    check_length(text)
    value = applied(name, [term.value for term in terms])
    unit = _common_unit(name, terms[1:] if name == "if" else terms)
    return Term(text, value, binding, unit, has_names=any(term.has_names for term in terms))


def _chain(sign: str, terms: Sequence[Term]) -> Term:
    is_sum = sign in "+-"
    if not is_sum:
        first = [] if sign == "*" and terms[0] == ONE else [terms[0]]
        terms = [*first, *(term for term in terms[1:] if term != ONE)] or [ONE]
    if len(terms) == 1:
        return terms[0]
    binding, value, unit = _SUM if is_sum else _PRODUCT, terms[0].value, terms[0].unit
    for term in terms[1:]:
        if not is_sum:
            unit = _product_unit(unit, value, term, -1 if sign == "/" else 1)
        value = applied(sign, [value, term.value])
    parts = [terms[0].within(binding), *(term.within(binding + 1) for term in terms[1:])]
    text = f" {sign} ".join(parts)
    check_length(text)
    unit = _common_unit(sign, terms) if is_sum else unit
    return Term(text, value, binding, unit, has_names=any(term.has_names for term in terms))


def _common_unit(name: str, terms: Sequence[Term]) -> Unit:
    units = {term.unit for term in terms if term.has_names}
    if name in _KEEP_UNIT and len(units) == 1:
        return units.pop()
    return NO_UNIT if all(unit.factor == 1 for unit in units) else Unit(math.nan)


def _product_unit(unit: Unit, value: float, other: Term, exponent: int) -> Unit:
    factor = unit.factor * applied("^", [other.unit.factor, exponent])
    if other.unit == NO_UNIT:
        factor = _after_scaling(factor, applied("^", [other.value, exponent]))
    elif unit == NO_UNIT:
        factor = _after_scaling(factor, value)
    is_hours = math.isclose(factor, 1, rel_tol=2e-3)  # a year may be 365.25 days
    return Unit(1.0 if is_hours else factor, unit.power + exponent * other.unit.power)


def _after_scaling(factor: float, scale: float) -> float:
    """Multiplying by such a number as 1/8760 is the author's own step towards hours."""
    scale = abs(scale)
    if factor == 1 or not scale > 0 or (scale > 1) != (factor > 1):
        return factor
    size = max(scale, 1 / scale)
    is_usual = any(math.isclose(size, usual, rel_tol=2e-3) for usual in _USUAL_CONVERSIONS)
    return factor / scale if is_usual else factor


def in_hours(term: Term) -> Term:
    factor, bare = term.unit.factor, replace(term, unit=NO_UNIT)
    if factor < 1:
        return operation("/", bare, number(float(f"{1 / factor:.12g}")))
    return operation("*", bare, number(float(f"{factor:.12g}")))
