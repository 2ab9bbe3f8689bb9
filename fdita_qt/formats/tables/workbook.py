"""XLSX workbooks. Formulas are never run: a cell gives the value that was saved with it."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font

from fdita_qt.formats.tables.cells import (
    Cell,
    Rows,
    Sheet,
    Unreadable,
    Value,
    check_size,
    column_letter,
    guarded,
    unguarded,
)
from fdita_qt.model.errors import FileError
from fdita_qt.model.limits import MOST_UNPACKED_BYTES
from fdita_qt.model.text import tr

_MOST_CHARACTERS = 32_767  # in one cell of Excel
_NOT_IN_XML = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LITERALS = re.compile(r'"[^"]*"|\\.')
_WIDEST_COLUMN, _MEASURED_ROWS = 60, 200
_FORMULA = Unreadable("")


def sheets_of(data: bytes) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not needed
            _check_unpacked_size(data)
            sheets = list(_sheets(data, data_only=False))
            if any(cell is _FORMULA for sheet in sheets for row in sheet.rows for cell in row):
                sheets = list(map(_with_values, sheets, _sheets(data, data_only=True)))
            return sheets
    except FileError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        reason = str(error).partition("\n")[0][:120] or type(error).__name__
        raise FileError(tr("The workbook is damaged: {reason}", reason=reason)) from None


def _check_unpacked_size(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise FileError(
                tr(
                    "Unpacked, the workbook is over the limit of {most} MB.",
                    most=MOST_UNPACKED_BYTES // 10**6,
                )
            )


def _sheets(data: bytes, data_only: bool) -> Iterator[Sheet]:
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )
    cells = count = 0
    for sheet in sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
        sheet.reset_dimensions()  # some programs state them wrongly
        rows = []
        for row in sheet.iter_rows():
            cells, count = cells + len(row), count + 1
            values = [_cell(cell, data_only) for cell in row]
            while values and values[-1] == "":
                values.pop()
            rows.append(values)
            check_size(count, len(values), cells)
        yield Sheet(rows, sheet.title)


def _cell(cell: Any, data_only: bool) -> Cell:  # noqa: ANN401
    value = cell.value
    if value is None:
        # A formula that gave empty text is marked as text; one never calculated is not.
        return _FORMULA if data_only and cell.data_type == "n" else ""
    if cell.data_type == "f":
        return _FORMULA
    if cell.data_type == "e":
        return Unreadable(tr("The cell holds the error {error}.", error=value))
    if isinstance(value, str) and len(value) > _MOST_CHARACTERS:
        return Unreadable(tr("The cell has more text than a workbook allows."))
    if isinstance(value, str | bool):
        return unguarded(str(value).replace("_x000D_", ""))
    if not isinstance(value, int | float):
        return Unreadable(
            tr("The spreadsheet has made a date or a time of day of this cell. Type it again.")
        )
    if "%" in cell.number_format and "%" in _LITERALS.sub("", cell.number_format):
        return (
            f"{Decimal(repr(value)) * 100:e} %"  # so that a '%' in the header does not apply twice
        )
    return float(value)


def _with_values(sheet: Sheet, saved: Sheet) -> Sheet:
    missing = Unreadable(
        tr("The formula has no saved value. Open the workbook, and save it again.")
    )
    for row, values in zip(sheet.rows, saved.rows, strict=True):
        for place, cell in enumerate(row):
            if cell is _FORMULA:
                value = values[place] if place < len(values) else ""
                row[place] = missing if value is _FORMULA else value
    return sheet


def written(sheets: Mapping[str, Rows]) -> bytes:
    """The first row of each sheet is its header."""
    _check_lengths(sheets)
    book = openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", name)[:31])
        sheet.freeze_panes = "A2"
        for place, column in enumerate(zip(*rows[:_MEASURED_ROWS], strict=False)):
            width = max(len(value) if isinstance(value, str) else 10 for value in column)
            sheet.column_dimensions[column_letter(place)].width = min(width + 3, _WIDEST_COLUMN)
        for number, row in enumerate(rows):
            sheet.append([_stored(sheet, value, is_header=not number) for value in row])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _check_lengths(sheets: Mapping[str, Rows]) -> None:
    for row in (row for rows in sheets.values() for row in rows):
        if any(isinstance(value, str) and len(value) >= _MOST_CHARACTERS for value in row):
            raise FileError(
                tr(
                    "The row of '{name}' has more text than a cell of a workbook holds. Use CSV.",
                    name=str(row[0])[:60],
                )
            )


def _stored(sheet: object, value: Value, is_header: bool) -> object:
    if not isinstance(value, str):
        return value if value is None or math.isfinite(value) else str(value)
    text = _NOT_IN_XML.sub(" ", value)
    cell = WriteOnlyCell(sheet, guarded(text) if text.startswith("'") else text)
    cell.data_type = "s"
    if guarded(text) != text:
        cell.quotePrefix = True  # it stays text even when it is edited
    if is_header:
        cell.font = Font(bold=True)
    return cell
