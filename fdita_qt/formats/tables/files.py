"""Tables from and to files."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from fdita_qt.formats.exchange import listed
from fdita_qt.formats.files import decode_any, named, read_bytes, write_atomically
from fdita_qt.formats.tables import delimited
from fdita_qt.formats.tables.cells import Rows, Sheet
from fdita_qt.formats.tables.importing import imported
from fdita_qt.formats.tables.matching import best_sheet, guess_matching
from fdita_qt.model.errors import FileError
from fdita_qt.model.limits import MOST_FILE_BYTES
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

READ_SUFFIXES = (".xlsx", ".csv", ".tsv", ".txt")
WRITTEN_SUFFIXES = READ_SUFFIXES[:2]
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def sheets_in(data: bytes) -> list[Sheet]:
    """The sheets that hold something. The content tells the format, whatever the extension."""
    if data.startswith(_OLD_WORKBOOK):
        raise FileError(
            tr("This is an old .xls workbook, or one with a password. Save it as plain .xlsx.")
        )
    if data.startswith(b"PK\3\4"):
        from fdita_qt.formats.tables import workbook

        sheets = workbook.sheets_of(data)
    else:
        sheets = [delimited.sheet_of(decode_any(data))]
    return _filled(sheets, tr("The file is empty."))


def pasted_sheets(text: str) -> list[Sheet]:
    if len(text) > MOST_FILE_BYTES:
        raise FileError(
            tr("The text is over the limit of {most} MB.", most=MOST_FILE_BYTES // 10**6)
        )
    return _filled([delimited.sheet_of(text)], tr("Copy some rows in a spreadsheet first."))


def _filled(sheets: list[Sheet], complaint: str) -> list[Sheet]:
    if filled := [s for s in sheets if any(cell != "" for row in s.rows for cell in row)]:
        return filled
    raise FileError(complaint)


def load_sheets(path: Path) -> list[Sheet]:
    with named(path):
        return sheets_in(read_bytes(path))


def other_sheets_warning(sheets: list[Sheet], chosen: Sheet) -> tuple[str, ...]:
    others = listed(sheet.name for sheet in sheets if sheet is not chosen)
    return (
        (tr("Only the sheet '{name}' was read, and not: {names}.", name=chosen.name, names=others),)
        if others
        else ()
    )


def read(data: bytes) -> Tree:
    sheets = sheets_in(data)
    sheet = best_sheet(sheets)
    tree, warnings = imported(sheet, guess_matching(sheet))
    warnings = (*other_sheets_warning(sheets, sheet), *warnings)
    return replace(tree, warnings=warnings) if warnings else tree


def table_bytes(suffix: str, sheets: Mapping[str, Rows]) -> bytes:
    if suffix.lower() == ".xlsx":
        from fdita_qt.formats.tables import workbook

        return workbook.written(sheets)
    (rows,) = sheets.values()
    return delimited.written(rows)


def save_tables(path: Path, sheets: Mapping[str, Rows]) -> None:
    """`sheets` maps a name to rows under a header. A CSV file takes just one."""
    with named(path):
        data = table_bytes(path.suffix, sheets)
    write_atomically(path, data)
