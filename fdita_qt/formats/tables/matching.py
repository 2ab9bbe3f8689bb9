"""Which row is the header, and what each column means."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from fdita_qt.formats.tables.cells import Cell, Sheet, column_letter, shown
from fdita_qt.formats.tables.vocabulary import ATTRIBUTE, HEADERS, MEANINGS, plain_words
from fdita_qt.model.errors import TreeError
from fdita_qt.model.text import tr
from fdita_qt.model.typed_numbers import Unit, read_unit, tidy
from fdita_qt.model.units import Dimension

HEADER_DEPTH = 40  # rows that hold something
_LONGEST_HEADER = 120
_BOUNDARY = re.compile(r"[\s,;(\[/*]|(?<=λ)[xх]", re.IGNORECASE)
_BRACKETS = re.compile(r"[,;()\[\]]")
_MULTIPLIER = re.compile(
    r"[*xх]? ?(?:10 ?\^?|1?e) ?(?<!10)(?P<power>[-+]?[0-9]{1,2})|[*xх]? ?10 ?(?P<flat>-[0-9]{1,2})"
)
_PER_DEMAND = ("per demand", "/demand", "1/demand", "на требование", "доли", "доли ед")


@dataclass(frozen=True)
class Column:
    """`meaning` is a key of MEANINGS, or None to leave the column out. `unit` is as typed."""

    header: str = ""
    meaning: str | None = None
    unit: str = ""

    @property
    def attribute_name(self) -> str:
        first, colon, name = self.header.partition(":")
        return (
            name.strip() if colon and HEADERS.get(plain_words(first)) == ATTRIBUTE else self.header
        )


@dataclass(frozen=True)
class Matching:
    """The data start at the place `first_row`."""

    columns: tuple[Column, ...]
    first_row: int = 0

    def by_hand(self, place: int, meaning: str | None, unit: str) -> "Matching":
        """A column that had this meaning until now is left out."""
        columns = [
            replace(column, meaning=None) if column.meaning == meaning != ATTRIBUTE else column
            for column in self.columns
        ]
        columns[place] = Column(columns[place].header, meaning, unit)
        return replace(self, columns=tuple(columns))

    def column_name(self, place: int) -> str:
        header = " ".join(self.columns[place].header.split())[:40]
        return f"{column_letter(place)} ({header})" if header else column_letter(place)


def column_unit(text: str, dimension: Dimension) -> Unit | None:
    """The unit that a header gives. A power of ten in it makes rates smaller and times longer.

    Handbooks write both λ·10⁶ and λ·10⁻⁶ over millionths, so the power's sign says nothing.
    """
    text = re.sub(r"^(?:ln|in) ", "", " ".join(_BRACKETS.sub(" ", tidy(text).lower()).split()))
    if not text or (text.rstrip(".") in _PER_DEMAND and dimension is Dimension.NONE):
        return None
    if unit := read_unit(text):
        return unit
    if multiplier := _MULTIPLIER.match(text):
        rest = text[multiplier.end() :].lstrip(" *")
        is_share = not rest and dimension is Dimension.NONE
        if unit := Unit(Dimension.NONE, Fraction(1)) if is_share else read_unit(rest):
            power = abs(int(multiplier["power"] or multiplier["flat"]))
            is_time = unit.dimension is dimension is Dimension.TIME
            if is_time or unit.dimension is not Dimension.TIME:
                return replace(
                    unit, size=unit.size * Fraction(10) ** (power if is_time else -power)
                )
    raise TreeError(
        tr("Unknown unit '{unit}'. Write, for example, h, 1/year, FIT or %.", unit=text[:40])
    )


def _is_unit(text: str, dimension: Dimension = Dimension.NONE) -> bool:
    try:
        return column_unit(text, dimension) is not None
    except TreeError:
        return False


@lru_cache(maxsize=1024)
def column_of(header: str) -> Column:
    """The longest name that the header starts with; what follows it is the unit."""
    text = tidy(header[:_LONGEST_HEADER].replace("_", " "))
    if HEADERS.get(plain_words(text.partition(":")[0])) == ATTRIBUTE:
        return Column(header, ATTRIBUTE)
    ends = [len(text), *reversed([sign.start() for sign in _BOUNDARY.finditer(text)])]
    for end in ends:
        key = HEADERS.get(plain_words(text[:end]))
        if key is None or (text[:end].endswith("*") and end < len(text)):
            continue
        rest, dimension = _without_synonyms(text[end:], key), MEANINGS[key].dimension
        unit = " ".join(_BRACKETS.sub(" ", rest).split())
        is_set_apart = bool(_BRACKETS.match(rest.lstrip()))
        if dimension is None and (not unit or is_set_apart):
            return Column(header, key)
        if dimension is not None and (
            not unit or is_set_apart or rest.lstrip()[0] in "/*" or _is_unit(unit, dimension)
        ):
            return Column(header, key, unit)
    tail = next((text[end:] for end in reversed(ends) if _is_unit(text[end:])), "")
    return Column(header, None, " ".join(_BRACKETS.sub(" ", tail).split()))


def _without_synonyms(rest: str, key: str) -> str:
    """`Failure rate λ, 1/h` names its column twice."""
    return re.sub(
        r"[^\W\d_]+", lambda word: "" if HEADERS.get(plain_words(word[0])) == key else word[0], rest
    )


def header_score(row: Sequence[Cell]) -> int:
    """How many meanings the row names, if one of them can be the id."""
    words = [cell for cell in row[:100] if isinstance(cell, str) and cell[:1].isalpha()]
    found = {column_of(word[:_LONGEST_HEADER]).meaning for word in words} - {None}
    return len(found) + bool(found & {"id", "label"}) if found else 0


def best_header(sheet: Sheet) -> tuple[int, int]:
    """The score of the likeliest header, and its place."""
    filled = (place for place, row in enumerate(sheet.rows) if any(cell != "" for cell in row))
    places = [place for place, _ in zip(filled, range(HEADER_DEPTH), strict=False)]
    scores = [(header_score(sheet.rows[place]), place) for place in places]
    return max(scores, key=lambda entry: entry[0], default=(0, 0))


def best_sheet(sheets: Sequence[Sheet]) -> Sheet:
    """The first whose header names an id and something more."""
    return max(sheets, key=lambda sheet: min(best_header(sheet)[0], 3))


def guess_matching(sheet: Sheet, header_row: int | None = None) -> Matching:
    """`header_row` counts from 1; 0 says that there is none, and None asks to find it."""
    if header_row is None:
        header_row = likeliest_header_row(sheet)
    headers = [shown(cell) for cell in sheet.rows[header_row - 1]] if header_row else []
    below = sheet.rows[header_row:]
    width = max(map(len, below), default=0)
    if sheet.delimiter == ",":
        headers = _with_units_rejoined(headers, width)
    if header_row and below and _is_row_of_units(below[0]):
        units = [shown(cell) for cell in below[0]] + [""] * len(headers)
        headers = [_with_unit(name, unit) for name, unit in zip(headers, units, strict=False)]
        header_row += 1
    columns = [column_of(header) for header in headers] + [Column()] * (width - len(headers))
    return Matching(_with_id_and_label(columns), header_row)


def likeliest_header_row(sheet: Sheet) -> int:
    score, place = best_header(sheet)
    if score > 1:
        return place + 1
    for place, row in enumerate(sheet.rows[:HEADER_DEPTH]):  # unknown words above numbers
        if sum(cell != "" for cell in row) > 1:
            has_numbers = any(not isinstance(c, str) or re.match(r"[-+.,]?[0-9]", c) for c in row)
            return 0 if has_numbers else place + 1
    return 0


def _with_units_rejoined(headers: list[str], width: int) -> list[str]:
    """`λ, 1/h`, typed without quotes, falls into two cells."""
    joined: list[str] = []
    extra = len(headers) - width
    for header in headers:
        if (
            extra > 0
            and joined
            and _is_unit(header)
            and MEANINGS.get(column_of(joined[-1]).meaning or "")
        ):
            joined[-1] += f", {header}"
            extra -= 1
        else:
            joined.append(header)
    return joined


def _with_unit(header: str, unit: str) -> str:
    """A unit that contradicts the header's own is added too, and so is refused."""
    is_repeated = plain_words(column_of(header).unit) == plain_words(_BRACKETS.sub(" ", unit))
    return f"{header}, {unit}" if _is_unit(unit) and not is_repeated else header


def _is_row_of_units(row: Sequence[Cell]) -> bool:
    texts = [shown(cell) for cell in row]
    return (
        any(texts)
        and not texts[0].strip("-–—")
        and all(_is_unit(t) for t in texts if t.strip("-–—"))
    )


def _with_id_and_label(columns: list[Column]) -> tuple[Column, ...]:
    """Without an id, a name is the id; without a label, the description is the label."""
    for wanted, substitute in (("id", "label"), ("label", "description")):
        meanings = [column.meaning for column in columns]
        if wanted not in meanings and substitute in meanings:
            place = meanings.index(substitute)
            columns[place] = replace(columns[place], meaning=wanted)
    if columns and not any(column.meaning or column.header for column in columns):
        columns[0] = replace(columns[0], meaning="id")
    return tuple(columns)
