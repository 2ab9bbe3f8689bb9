"""What is typed into a number field: a quantity, or a formula on named parameters."""

import math
import re

from fdita_qt.model import typed_numbers
from fdita_qt.model.display import format_number
from fdita_qt.model.errors import TreeError
from fdita_qt.model.expressions import calculate, names_in
from fdita_qt.model.fields import Field
from fdita_qt.model.text import tr
from fdita_qt.model.units import TIME_UNITS, Dimension

# A number, not the tail of a name, with a comma in it.
_COMMA_NUMBER = re.compile(r"(?<![\w.])([0-9]+,[0-9]+)([eE][-+]?[0-9])?")
_TAKES_SEVERAL = re.compile(r"\b(?:min|max|mod) ?\(")


def parse_number(text: str) -> float:
    """A number with no unit of time: `1e-6`, `0,5`, `1.5×10⁻⁶`, `5 %`, `8 760`."""
    return typed_numbers.read_number(text)


def parse_entry(text: str, field: Field, time_unit: str) -> float | str:
    """A value for `field` in `time_unit`, within its limits, or a formula on named parameters.

    Arithmetic that names no parameter, such as `1/8760`, is worked out. A leading `=` marks
    a formula that would otherwise read as a unit, such as `=2/h` for a parameter `h`.
    """
    try:
        entry = _entry(text.strip(), field.dimension, time_unit)
    except TreeError as error:
        raise TreeError(error.problem.message, field=field.name) from None
    return entry if isinstance(entry, str) else field.check(entry)


def entry_text(entry: float | str | None) -> str:
    """What a field shows: the formula, or the fewest digits that give the number back."""
    if entry is None or isinstance(entry, str):
        is_ambiguous = entry and typed_numbers.is_quantity(entry)
        return f"={entry}" if is_ambiguous else entry or ""
    if not math.isfinite(entry):
        return format_number(entry)
    mantissa, _, exponent = repr(float(entry)).partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa.removesuffix(".0")


def unit_text(dimension: Dimension, time_unit: str) -> str:
    """The unit as it follows a number: `h`, `/h`, or nothing."""
    unit = tr(TIME_UNITS[time_unit])
    return {Dimension.TIME: unit, Dimension.RATE: f"/{unit}"}.get(dimension, "")


def _entry(text: str, dimension: Dimension, time_unit: str) -> float | str:
    if not text:
        raise TreeError(tr("Type a number."))
    if typed_numbers.is_quantity(text):
        return typed_numbers.read_quantity(text, dimension, time_unit)
    formula = text.removeprefix("=").strip()
    if flat := re.fullmatch(r"10 ?- ?([0-9]{1,2})", typed_numbers.tidy(text)):
        raise TreeError(tr("For a power of ten, type 1e-{power}.", power=flat[1]))
    if not _TAKES_SEVERAL.search(formula):
        formula = _COMMA_NUMBER.sub(_with_point, formula)
    return formula if names_in(formula) else calculate(formula, {})


def _with_point(number: re.Match[str]) -> str:
    exponent = number[2] or ""
    return typed_numbers.with_decimal_point(number[1], "," if exponent else None) + exponent
