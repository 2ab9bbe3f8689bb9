"""CSV and its kin: cells between commas, semicolons or tabs."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from fdita_qt.formats.tables.cells import Cell, Rows, Sheet, check_size, guarded, text_of, unguarded
from fdita_qt.formats.tables.matching import HEADER_DEPTH, header_score
from fdita_qt.model.limits import MOST_COLUMNS

_DELIMITERS = "\t;,|"  # in the order that settles a tie
_HINT = re.compile(r'"?sep=([\t;,|])"?[\t;,|]*\n', re.IGNORECASE)
_SAMPLE_CHARACTERS = 50_000


def sheet_of(text: str) -> Sheet:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if hint := _HINT.match(text):  # Excel's own way to name the delimiter; it shows no such row
        delimiter, text = hint[1], text[hint.end() :]
    else:
        sample = text.lstrip()[:_SAMPLE_CHARACTERS]
        delimiter = max(_DELIMITERS, key=lambda each: _fit(sample, each))
    rows, cells = [], 0
    for row in _rows(text, delimiter):
        rows.append(row)
        cells += len(row)
        check_size(len(rows), len(row), cells)
    return Sheet(rows, delimiter=delimiter)


def _fit(sample: str, delimiter: str) -> tuple[int, int]:
    """How good a header it gives, then how many rows it cuts alike."""
    if delimiter not in sample:
        return 0, 0
    rows = list(islice(_rows(sample, delimiter), HEADER_DEPTH))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(map(header_score, rows), default=0), max(widths.values(), default=0)


def _rows(text: str, delimiter: str) -> Iterator[list[Cell]]:
    """Unlike the csv module: spaces may surround quotes, and a lone quote swallows nothing."""
    sign = re.escape(delimiter)
    cell = re.compile(rf'(?:[ \xa0]*+"((?:[^"]++|"")*+)"[ \xa0]*+|([^{sign}\n]*+))({sign}|\n|\Z)')
    row: list[Cell] = []
    for found in cell.finditer(text):
        quoted, bare, end = found.groups()
        row.append(unguarded(bare if quoted is None else quoted.replace('""', '"')))
        if end != delimiter or len(row) > MOST_COLUMNS:  # which the caller refuses
            yield row
            row = []
            if not end:
                return


def written(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [guarded(v) if isinstance(v, str) else "" if v is None else text_of(v) for v in row]
        for row in rows
    )
    # Without the mark, Excel takes the text for the local code page.
    return text.getvalue().encode("utf-8-sig", "replace")
