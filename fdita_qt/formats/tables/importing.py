"""A sheet applied to a tree, or made into one. It is all of the sheet or nothing."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

from fdita_qt.formats.exchange import Notes, first_top
from fdita_qt.formats.tables.cells import Cell, Sheet, shown
from fdita_qt.formats.tables.matching import Matching, column_unit
from fdita_qt.formats.tables.row_events import TEXT_KEYS, event_of
from fdita_qt.formats.tables.row_laws import is_same
from fdita_qt.formats.tables.rows import Row, Setting, has_decimal_commas
from fdita_qt.formats.tables.vocabulary import (
    ATTRIBUTE,
    MEANINGS,
    TOTALS,
    TYPE_WORDS,
    meaning_label,
)
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import FileError, TreeError
from fdita_qt.model.events import Event
from fdita_qt.model.limits import check_event_count
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import MISSION_TIME, Tree
from fdita_qt.model.typed_numbers import Unit
from fdita_qt.model.units import SECONDS_IN, Dimension

_MOST_FAULTS, _FAULTS_IN_MESSAGE = 100, 5
_LISTED_ID = re.compile(r' *+"((?:[^"]++|"")*+)" *+(?=[;,\n]|\Z)|([^;,\n]++)')


class TableError(FileError):
    """`faults` has one sentence for each cell that is wrong."""

    def __init__(self, faults: list[str]) -> None:
        more = ["…"] * (len(faults) > _FAULTS_IN_MESSAGE)
        super().__init__("\n".join([*faults[:_FAULTS_IN_MESSAGE], *more]))
        self.faults = faults


def imported(
    sheet: Sheet, matching: Matching, base: Tree | None = None
) -> tuple[Tree, tuple[str, ...]]:
    """`base` with the rows applied by id, or a new tree; and warnings. Raises FileError."""
    importer = _Importer(sheet, matching, base if base and base.events else None)
    tree = importer.tree(base or Tree())
    return tree, importer.notes.warnings()


class _Importer:
    def __init__(self, sheet: Sheet, matching: Matching, base: Tree | None) -> None:
        self.notes = Notes()
        self._sheet, self._matching, self._is_new = sheet, matching, base is None
        self._faults: list[str] = []
        self._rows: dict[str, Row] = {}
        self._parents: list[tuple[str, Row]] = []
        self._places: dict[str, int] = {}
        self._known = {_tidy_id(name): name for name in (base.events if base else ())}
        self._known |= {name: name for name in (base.events if base else ())}

    def tree(self, base: Tree) -> Tree:
        units = self._read_header()
        self._read_rows()
        if self._is_new and not base.parameters:
            base = _in_unit_of(base, units)
        numeric = [key for key in self._places if MEANINGS[key].dimension]
        cells = (row.cells.get(key, "") for row in self._rows.values() for key in numeric)
        setting = Setting(base.time_unit, units, has_decimal_commas(cells), base.parameter_values)
        events = dict(base.events) | self._events(base, setting)
        check_event_count(len(events))
        top, mission_time = self._top(base, events), self._mission_time(base, setting)
        self._stop_at_faults()
        try:
            return replace(base, events=events, top=top, mission_time=mission_time)
        except TreeError as error:
            row = self._rows.get(error.problem.event or "")
            raise TableError([self._placed(row.number, error) if row else str(error)]) from None

    def _stop_at_faults(self) -> None:
        if self._faults:
            raise TableError(self._faults)

    def _placed(self, number: int, error: TreeError) -> str:
        place, message = self._places.get(error.problem.field or ""), error.problem.message
        if place is None:
            return tr("Row {row}: {message}", row=number, message=message)
        column = self._matching.column_name(place)
        return tr(
            "Row {row}, column {column}: {message}", row=number, column=column, message=message
        )

    @contextmanager
    def _in_row(self, number: int) -> Iterator[None]:
        """Note a fault and go on, so that all are shown at once."""
        try:
            yield
        except TreeError as error:
            self._faults.append(self._placed(number, error))
            if len(self._faults) >= _MOST_FAULTS:
                raise TableError(self._faults) from None

    def _read_header(self) -> dict[str, Unit]:
        units = {}
        for place, column in enumerate(self._matching.columns):
            if column.meaning in (None, ATTRIBUTE):
                continue
            key = str(column.meaning)
            try:
                if (first := self._places.setdefault(key, place)) != place:
                    other = self._matching.column_name(first)
                    raise TreeError(
                        tr(
                            "Column {column} is '{meaning}' already.",
                            column=other,
                            meaning=meaning_label(key),
                        )
                    )
                dimension = MEANINGS[key].dimension
                if dimension and (unit := column_unit(column.unit, dimension)):
                    units[key] = unit
            except TreeError as error:
                name = self._matching.column_name(place)
                self._faults.append(tr("Column {column}: {message}", column=name, message=error))
        if "id" not in self._places:
            self._faults.append(tr("No column holds the ids. Head one of them 'id'."))
        elif len(self._places) == 1 and not any(
            c.meaning == ATTRIBUTE for c in self._matching.columns
        ):
            self._faults.append(
                tr(
                    "No column but the ids is known. Use headers"
                    " such as 'label', 'rate' or 'inputs'."
                )
            )
        self._stop_at_faults()
        return units

    def _read_rows(self) -> None:
        columns, first = self._matching.columns, self._matching.first_row
        header = self._sheet.rows[first - 1] if first else None
        left_out: set[int] = set()
        for number, cells in enumerate(self._sheet.rows[first:], first + 1):
            filled = [(place, cell) for place, cell in enumerate(cells) if cell != ""]
            if not filled or cells == header:
                continue
            row = Row(number, {}, {})
            for place, cell in filled:
                if (meaning := columns[place].meaning) is None:
                    left_out.add(place)
                elif meaning == ATTRIBUTE:
                    row.attributes[columns[place].attribute_name] = cell
                else:
                    row.cells[meaning] = cell
            with self._in_row(number):
                self._check_width(cells, header)
                self._add(row, is_lone=len(filled) == 1 and isinstance(filled[0][1], str))
        for place in sorted(left_out):
            self.notes.add(
                phrase("These columns were left out: {names}."), self._matching.column_name(place)
            )
        if not self._rows and not self._faults:
            raise TableError([tr("The table has no rows of events.")])

    def _check_width(self, cells: list[Cell], header: list[Cell] | None) -> None:
        """A delimiter in a number or a list, with no quotes, moves the rest of its row along."""
        delimiter = self._sheet.delimiter
        if delimiter not in (",", ";") or not header or len(cells) <= len(header):
            return
        texts = list(map(shown, cells))
        splits_number = any(a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(texts))
        place = self._places.get("inputs")
        splits_list = place is not None and all(texts[place : place + 2])
        if any(texts[len(header) :]) or splits_list or (splits_number and delimiter == ","):
            raise TreeError(
                tr(
                    "It has more cells than the header. Put quotes around a value with '{sign}'.",
                    sign=delimiter,
                )
            )

    def _add(self, row: Row, is_lone: bool) -> None:
        name = row.text("id")
        if not name:
            is_text = not row.cells.keys() - set(TEXT_KEYS)
            if is_lone or is_text or row.word("label") in TOTALS:
                return self._skip(row)
            raise TreeError(tr("An event's id must not be empty."), field="id")
        name = self._known.get(name) or self._known.setdefault(_tidy_id(name), name)
        self._known[name] = name
        if row.has("parent"):
            self._parents.append((name, row))
        first = self._rows.setdefault(name, row)
        # One event under several gates may be listed again, in full or by its id alone.
        if any(
            first.cells.get(key) != cell
            for key, cell in row.cells.items()
            if key not in ("id", "parent")
        ):
            raise TreeError(
                tr("'{name}' is in row {row} too, with other values.", name=name, row=first.number),
                field="id",
            )
        return None

    def _skip(self, row: Row) -> None:
        self.notes.add(
            phrase("These rows hold no event, and were left out: {names}."), str(row.number)
        )

    def _ids_in(self, row: Row, key: str) -> list[str]:
        names = []
        for quoted, bare in _LISTED_ID.findall(row.text(key)):
            text = quoted.replace('""', '"') or bare.strip()
            whole = self._known.get(text) or self._known.get(_tidy_id(text))
            parts = [whole] if whole else text.split()
            if not all(part in self._known for part in parts):
                unknown = [part for part in parts if part not in self._known]
                name = text if len(unknown) == len(parts) else unknown[0]
                raise TreeError(
                    tr("The event '{name}' is not defined.", name=name[:100]), field=key
                )
            names += [self._known[part] for part in parts]
        return names

    def _inputs(self, base: Tree) -> dict[str, list[str]]:
        inputs: dict[str, list[str]] = {}
        for name, row in self._rows.items():
            if row.has("inputs"):
                with self._in_row(row.number):
                    inputs[name] = self._ids_in(row, "inputs")
        links = {(gate, child) for gate, children in inputs.items() for child in children}
        listed = set(inputs)
        for name, row in self._parents:
            with self._in_row(row.number):
                for gate in self._ids_in(row, "parent"):
                    if gate not in inputs:
                        inputs[gate] = list(getattr(base.events.get(gate), "inputs", ()))
                        links.update((gate, child) for child in inputs[gate])
                        self._rows.setdefault(gate, Row(row.number, {}, {}))
                    if (gate, name) not in links:
                        if gate in listed:
                            raise TreeError(
                                tr("The inputs of '{gate}' do not list this event.", gate=gate),
                                field="parent",
                            )
                        links.add((gate, name))
                        inputs[gate].append(name)
        return inputs

    def _events(self, base: Tree, setting: Setting) -> dict[str, Event]:
        inputs, events = self._inputs(base), {}
        used = {child for children in inputs.values() for child in children}
        for name, row in self._rows.items():
            old = base.events.get(name)
            if old is None and name not in used:
                if name not in inputs and _is_remark(row):
                    self._skip(row)
                    continue
                if not self._is_new or (inputs and name not in inputs):
                    self.notes.add(
                        phrase("These ids are new, and no gate uses them: {names}."), name
                    )
            with self._in_row(row.number):
                event = event_of(name, row, old, inputs.get(name), setting, self.notes)
                events[name] = old if old is not None and event == old else event
        return events

    def _top(self, base: Tree, events: dict[str, Event]) -> str | None:
        marked = []
        for name, row in self._rows.items():
            if name in events:
                with self._in_row(row.number):
                    if row.truth("top", False) or (row.has("type") and _is_typed_top(row)):
                        marked.append(name)
                        if len(marked) > 1:
                            raise TreeError(
                                tr("'{name}' is the top event already.", name=marked[0]),
                                field="top",
                            )
        if marked or base.top:
            return marked[0] if marked else base.top
        return first_top(events, self.notes)

    def _mission_time(self, base: Tree, setting: Setting) -> float:
        times: list[float] = []
        for row in self._rows.values():
            if row.has(key := "mission_time"):
                with self._in_row(row.number):
                    times.append(
                        MISSION_TIME.check(
                            row.number_in(key, row.cells[key], Dimension.TIME, setting)
                        )
                    )
                    if times[-1] != times[0]:
                        raise TreeError(
                            tr("A tree has one mission time, and another row gives another."),
                            field=key,
                        )
        return times[0] if times and not is_same(times[0], base.mission_time) else base.mission_time


def _is_remark(row: Row) -> bool:
    """A heading, a footnote or a row of totals."""
    is_total = row.word("id") in TOTALS and not row.has("type")
    return is_total or (len(row.cells) == 1 and not row.attributes)


def _is_typed_top(row: Row) -> bool:
    return TYPE_WORDS.get(row.word("type")) == "top"


def _tidy_id(text: str) -> str:
    return " ".join(text.split())


def _in_unit_of(empty: Tree, units: dict[str, Unit]) -> Tree:
    """An empty tree takes the unit of time that all headers share, if they share one."""
    sizes = {
        None if unit.in_cycles else unit.size if unit.dimension is Dimension.TIME else 1 / unit.size
        for unit in units.values()
        if unit.dimension is not Dimension.NONE
    }
    for name, seconds in (*SECONDS_IN.items(), ("cycle", None)):
        if sizes == {seconds}:
            return in_time_unit(empty, name)
    return empty
