"""The cells of one row, by meaning, as words and as numbers in the tree's unit."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache

from fdita_qt.formats.tables.cells import Cell, text_of
from fdita_qt.formats.tables.matching import column_unit
from fdita_qt.formats.tables.vocabulary import BLANKS, TRUTHS, plain_words
from fdita_qt.model.errors import TreeError
from fdita_qt.model.expressions import NAME
from fdita_qt.model.text import tr
from fdita_qt.model.typed_numbers import Unit, is_quantity, read_quantity
from fdita_qt.model.units import Dimension

_DECIMAL = re.compile(r"(?<![0-9.,])([0-9]+)([.,])([0-9]+)(?![0-9.,])")
_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])(?! ?[eEеЕ*×xх·])")
_PLAIN = re.compile(r"(?:0|[1-9][0-9]{0,30})(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?")
# These columns have a dimension only under some laws.
_OF_ANY_DIMENSION = ("sigma", "duration_sigma")


def has_decimal_commas(cells: Iterable[Cell]) -> bool:
    """Whether some number has a decimal comma for sure, and none has a decimal point."""
    marks = {
        found[2]
        for cell in cells
        if isinstance(cell, str) and (found := _DECIMAL.search(cell[:60]))
        if not _LIKE_THOUSANDS.match(cell, found.start())
    }
    return marks == {","}


@lru_cache(maxsize=64)
def _changes_nothing(unit: Unit | None, dimension: Dimension, time_unit: str) -> bool:
    """Most cells need no conversion, and exact conversion is slow."""
    if unit is None:
        return True
    return (
        unit.dimension is dimension
        and read_quantity("1", dimension, time_unit, default_unit=unit) == 1
    )


@dataclass(frozen=True)
class Setting:
    """What all rows share. `units` has those of the headers, by meaning."""

    time_unit: str
    units: Mapping[str, Unit]
    has_decimal_commas: bool
    parameters: Mapping[str, float]


class Row:
    """An error's `field` is the meaning of the column at fault."""

    def __init__(self, number: int, cells: dict[str, Cell], attributes: dict[str, Cell]) -> None:
        self.number, self.cells, self.attributes = number, cells, attributes

    @contextmanager
    def blamed(self, key: str) -> Iterator[None]:
        try:
            yield
        except TreeError as error:
            raise TreeError(error.problem.message, field=key) from None

    def has(self, key: str) -> bool:
        return key in self.cells and self.cells[key] not in BLANKS

    def text(self, key: str) -> str:
        cell = self.cells.get(key, "")
        if isinstance(cell, str):
            return cell
        with self.blamed(key):
            return text_of(cell)

    def word(self, key: str) -> str:
        return plain_words(self.text(key)[:100]) if self.has(key) else ""

    def truth(self, key: str, default: bool) -> bool:
        if not self.has(key):
            return default
        if (word := self.word(key)) not in TRUTHS:
            raise TreeError(tr("'{text}' is neither yes nor no.", text=word[:40]), field=key)
        return TRUTHS[word]

    def entry(self, key: str, dimension: Dimension, setting: Setting) -> float | str:
        """A number, or a formula on the tree's parameters."""
        text = self.text(key)
        names = NAME.findall(text) if setting.parameters else ()
        if any(name in setting.parameters for name in names) and not is_quantity(text):
            return text
        return self.number_in(key, self.cells[key], dimension, setting)

    def numbers(self, key: str, dimension: Dimension, setting: Setting) -> tuple[float, ...]:
        text = self.text(key)
        parts = text.split(";") if ";" in text else text.split()
        return tuple(self.number_in(key, part.strip(), dimension, setting) for part in parts)

    def number_in(self, key: str, cell: Cell, dimension: Dimension, setting: Setting) -> float:
        with self.blamed(key):
            text, unit = text_of(cell), self._unit(key, dimension, setting)
            mark = "." if not isinstance(cell, str) else "," if setting.has_decimal_commas else None
            if mark == "," and "." in text and _LIKE_THOUSANDS.match(text):
                raise TreeError(
                    tr(
                        "'{text}' is unclear in a table with decimal commas."
                        " Type it without the point.",
                        text=text[:40],
                    )
                )
            if _PLAIN.fullmatch(text) and _changes_nothing(unit, dimension, setting.time_unit):
                return float(text)
            if unit and dimension is Dimension.LOG_TIME:
                own = read_quantity("1", Dimension.TIME, setting.time_unit, default_unit=unit)
                return read_quantity(text, Dimension.NONE, "h", decimal_mark=mark) + math.log(own)
            return read_quantity(
                text, dimension, setting.time_unit, default_unit=unit, decimal_mark=mark
            )

    def own_unit(self) -> Unit | None:
        with self.blamed("unit"):
            return (
                column_unit(self.text("unit")[:100], Dimension.NONE) if self.has("unit") else None
            )

    def _unit(self, key: str, dimension: Dimension, setting: Setting) -> Unit | None:
        unit = setting.units.get(key)
        if key in _OF_ANY_DIMENSION and dimension is Dimension.NONE:
            return None
        if own := self.own_unit():
            wanted = Dimension.TIME if dimension is Dimension.LOG_TIME else dimension
            fits = own.dimension is wanted or (own.dimension, wanted) == (
                Dimension.TIME,
                Dimension.RATE,
            )
            if unit is None and (fits or key in ("value", "rate")):
                unit = own
            elif (
                unit
                and key in ("value", "rate", "mttf")
                and own.dimension is unit.dimension
                and own != unit
            ):
                raise TreeError(tr("The row and the header give different units."))
        if (
            unit
            and key != "value"
            and (unit.dimension, dimension) == (Dimension.TIME, Dimension.RATE)
        ):
            return replace(
                unit, dimension=Dimension.RATE, size=1 / unit.size
            )  # "rate, h" is per hour
        return unit
