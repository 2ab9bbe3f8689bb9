"""Which column is which, and what each line says."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from fdita_qt.formats.failure_times import words
from fdita_qt.formats.failure_times.lines import LineError, Row, is_number, rows_of
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr
from fdita_qt.model.typed_numbers import Unit, read_quantity
from fdita_qt.model.units import Dimension

MOST_UNITS = 1_000_000

_MOST_HEADINGS = 20
_MARKED = re.compile(r"([>≥]?) ?(.*?[0-9.].*?) ?(\+|\*|\(?[^\W\d]*\)?)")
_SECONDS = ("s", "с")


@dataclass(frozen=True, eq=False)
class FailureTimes:
    """The lives of the units that failed, and the ages of those that had not."""

    failed: Array
    running: Array
    #: How the text was read, where it could have been read otherwise.
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Columns:
    time: int
    status: int | None = None
    count: int | None = None


def read_failure_times(text: str, time_unit: str) -> FailureTimes:
    """Times in `time_unit`, unless they or their column name another."""
    rows, delimiter = rows_of(text)
    first = _first_of_data(rows)
    titles = rows[first - 1] if first else Row(0, [])
    body = [row for row in rows[first:] if row.cells != titles.cells]
    if not body:
        raise FileError(tr("There is no time in the text. Put one on each line."))
    if len(body) == 1 and len(titles.cells) < 2:
        body = _as_column(body[0])
    columns = _columns(titles, body)
    notes = _notes(rows[:first], titles, body, columns)
    cells = [row.cell(columns.time) for row in body]
    reading = _Reading(
        time_unit,
        words.unit_in(titles.cell(columns.time)),
        _decimal_mark(cells, delimiter),
        all(re.search(r"[^\W\deE]", cell) for cell in cells),
    )
    lives: dict[bool, list[float]] = {True: [], False: []}
    statuses = _statuses(titles.cell(columns.status), body, columns.status)
    for row, status in zip(body, statuses, strict=True):
        try:
            time, has_failed = reading.life(row.cell(columns.time), status)
            count = 1 if columns.count is None else _count(row.cell(columns.count))
        except TreeError as error:
            raise LineError(error.problem.message, row.line) from None
        if len(lives[True]) + len(lives[False]) + count > MOST_UNITS:
            raise LineError(
                tr("This is over the limit of {most} units.", most=MOST_UNITS), row.line
            )
        lives[has_failed] += [time] * count
    return FailureTimes(np.array(lives[True]), np.array(lives[False]), notes)


@dataclass(frozen=True)
class _Reading:
    time_unit: str
    column_unit: Unit | None
    decimal_mark: str | None
    #: Whether every time ends in a word, so that an `s` means seconds and not a suspension.
    has_units: bool

    def life(self, cell: str, status: bool | None) -> tuple[float, bool]:
        """The time, and whether the unit failed then."""
        if not cell:
            raise TreeError(tr("The time is missing."))
        marked = None
        if parts := _MARKED.fullmatch(cell):
            sign, number, mark = parts.groups()
            if words.has_failed(mark) is not None and not (self.has_units and mark in _SECONDS):
                cell, marked = number, words.has_failed(mark)
            if sign:
                cell, marked = cell.lstrip(">≥ "), False
        if None not in (marked, status) and marked != status:
            raise TreeError(tr("The time and the status contradict each other."))
        has_failed = False not in (marked, status)
        time = read_quantity(
            cell,
            Dimension.TIME,
            self.time_unit,
            default_unit=self.column_unit,
            decimal_mark=self.decimal_mark,
        )
        if time < 0:
            raise TreeError(tr("A time cannot be negative."))
        if time == 0 and has_failed:
            raise TreeError(
                tr("No law of life fails at time 0. Give the time, or model it as its own event.")
            )
        return time, has_failed


def _first_of_data(rows: list[Row]) -> int:
    """Just below the header, so that a bad first time is an error and not one more heading."""
    for place, (row, below) in enumerate(pairwise(rows[:_MOST_HEADINGS])):
        is_title = sum(map(bool, row.cells)) == 1 and not _has_number(below)
        if _is_header(row) and not (is_title and (len(below.cells) > 1 or _is_header(below))):
            return place + 1
    return next((place for place, row in enumerate(rows) if _has_number(row)), len(rows))


def _has_number(row: Row) -> bool:
    return any(map(is_number, row.cells))


def _is_header(row: Row) -> bool:
    return "time" in map(words.role_of, row.cells) and not _has_number(row)


def _as_column(row: Row) -> list[Row]:
    """A list on one line."""
    rows: list[Row] = []
    for cell in filter(None, row.cells):
        is_status = words.has_failed(cell) is not None or (
            len(row.cells) == 2 and words.is_yes(cell) is not None
        )
        if rows and is_status and len(rows[-1].cells) == 1:
            rows[-1].cells.append(cell)
        else:
            rows.append(Row(row.line, [cell]))
    return rows


def _columns(titles: Row, body: list[Row]) -> _Columns:
    width = max(len(row.cells) for row in body)
    filled = {n: cells for n in range(width) if (cells := [c for r in body if (c := r.cell(n))])}
    roles = {place: words.role_of(titles.cell(place)) for place in filled}
    count = next((place for place in filled if roles[place] == "count"), None)
    rest = [place for place in filled if place != count]
    times = [place for place in rest if roles[place] == "time"] or [
        place for place in rest if _holds_times(filled[place], is_alone=len(rest) == 1)
    ]
    if len(times) > 1 and _counts_lines(filled[times[0]]):
        rest.remove(times.pop(0))
    if len(times) > 1:
        line = next((r.line for r in body if r.cell(times[0]) and r.cell(times[1])), body[0].line)
        message = tr(
            "Several columns could be the time. Keep one, or head the columns 'time', 'status' "
            "and 'count'."
        )
        raise LineError(message, line)
    time = times[0] if times else next(iter(filled))
    rest = [place for place in rest if place != time]
    statuses = (
        [place for place in rest if roles[place] == "status"]
        or [place for place in rest if _holds_statuses(filled[place])]
        # Words after a time may mean anything, so with no header they are not passed over.
        or [place for place in rest if place > time and not titles.cell(place)]
    )
    return _Columns(time, statuses[0] if statuses else None, count)


def _holds_times(cells: list[str], *, is_alone: bool) -> bool:
    is_numeric = 2 * sum(map(is_number, cells)) >= len(cells)
    is_date = all(re.match(r"[0-9]+([-/.:])[0-9]+\1[0-9]+", cell) for cell in cells)
    return is_alone or (is_numeric and not is_date and not _holds_statuses(cells))


def _holds_statuses(cells: list[str]) -> bool:
    known = sum(words.has_failed(c) is not None or words.is_yes(c) is not None for c in cells)
    return 2 * known > len(cells)


def _counts_lines(cells: list[str]) -> bool:
    return all(cell.rstrip(".)") == str(number) for number, cell in enumerate(cells, 1))


def _statuses(title: str, body: list[Row], place: int | None) -> list[bool | None]:
    """Whether each unit failed. A blank says nothing, if the column marks only running units."""
    meanings: dict[str, bool | None] = {"": None}
    for row in body:
        if (cell := row.cell(place)) not in meanings:
            answer, is_cross = words.is_yes(cell), cell.casefold() in ("+", "x", "х", "*")
            if is_cross and len(title) > 1 and words.has_failed(title) is not None:
                answer = True  # a tick under `failed` or `censored`
            said = (
                words.has_failed(cell)
                if answer is None
                else answer == words.yes_means_failed(title)
            )
            if said is None:
                message = tr(
                    "'{text}' is not a status. Write F or 1 for a failure, and S or 0 for a unit "
                    "that is still running.",
                    text=cell[:40],
                )
                raise LineError(message, row.line)
            meanings[cell] = said
    if True in meanings.values():
        for row in body:
            if not row.cell(place):
                raise LineError(tr("The status is missing: did this unit fail?"), row.line)
    return [meanings[row.cell(place)] for row in body]


def _count(cell: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}(?:[.,]0{1,2})?", cell):
        raise TreeError(tr("'{text}' is not a number of units.", text=cell[:40]))
    return int(re.split("[.,]", cell)[0])


def _decimal_mark(cells: list[str], delimiter: str) -> str | None:
    """What the other times show of how `1,234` is meant."""
    marks = {
        found[1]
        for cell in cells
        if (found := re.search(r"([.,])(?:[0-9]{1,2}|[0-9]{4,})(?![0-9.,])", cell))
        or (found := re.match(r"(?:0|[0-9]{4,})([.,])[0-9]", cell))
    }
    if not marks and any(re.search(r",[0-9]{3}[,.][0-9]{3}", cell) for cell in cells):
        return "."
    return marks.pop() if len(marks) == 1 else None if marks or delimiter != "," else "."


def _notes(above: list[Row], titles: Row, body: list[Row], columns: _Columns) -> tuple[str, ...]:
    notes = []
    if skipped := [row.line for row in above if row is not titles or not _is_header(row)]:
        notes.append(
            tr("Lines taken as headings: {lines}.", lines=", ".join(map(str, skipped[:9])))
        )
    if any(words.is_yes(row.cell(columns.status)) is not None for row in body):
        is_usual = words.yes_means_failed(titles.cell(columns.status))
        notes.append(tr("1 means a failure.") if is_usual else tr("1 means still running."))
    used = (columns.time, columns.status, columns.count)
    places = {place for row in body for place, cell in enumerate(row.cells) if cell}
    if unused := [titles.cell(n) or str(n + 1) for n in sorted(places.difference(used))]:
        notes.append(tr("Columns not used: {names}.", names=", ".join(unused)[:100]))
    return tuple(notes)
