"""Cutting pasted text into cells. Commas and spaces may part columns or belong to a number."""

import csv
import re
from dataclasses import dataclass

from fdita_qt.formats.failure_times.words import has_failed, role_of
from fdita_qt.model.errors import FileError
from fdita_qt.model.text import tr
from fdita_qt.model.typed_numbers import read_unit, tidy

_STARTS_A_NUMBER = re.compile(r"[>≥+\-−]? ?[.,]?[0-9]")
_ONE_NUMBER = re.compile(
    r"[0-9]+,[0-9]+(?:e[-+]?[0-9]+)?|[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?"
)
_SPACED_NUMBER = re.compile(r"(?<![\w.,])[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])")
_HARD_SPACE = re.compile(r"(?<=[0-9])[\xa0\u202f\u2009](?=[0-9]{3})")
# Full-width letters and digits become the usual ones, and invisible marks go.
_PLAIN = {0xFEE0 + code: code for code in range(0x21, 0x7F)} | dict.fromkeys((0xFEFF, 0x200B, 0x1A))


class LineError(FileError):
    """`line` counts from 1."""

    def __init__(self, message: str, line: int) -> None:
        super().__init__(message, line)
        self.line = line

    def __str__(self) -> str:
        return tr("Line {line}: {message}", line=self.line, message=self.args[0])


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]

    def cell(self, place: int | None) -> str:
        return self.cells[place] if place is not None and place < len(self.cells) else ""


def is_number(cell: str) -> bool:
    return bool(_STARTS_A_NUMBER.match(cell))


def rows_of(text: str) -> tuple[list[Row], str]:
    """The lines that hold something, and what parts their cells."""
    text = _HARD_SPACE.sub("", text.translate(_PLAIN)).replace("\r\r\n", "\n")
    lines = {
        number: line
        for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1)
        if line.strip(' \t\xa0;,|"-=:`') and not re.match(r'\s*#(?![\t;,A-Z])|"?sep=', line)
    }
    numeric = [line.strip() for line in lines.values() if re.search("[0-9]", line)]
    lines_with = {sign: sum(sign in line for line in numeric) for sign in "\t;|,"}
    if not _commas_part(list(lines.values())):
        del lines_with[","]
    delimiter = max(lines_with, key=lines_with.__getitem__) if any(lines_with.values()) else " "
    if delimiter == " ":
        joins = _spaces_group(lines)
        return [Row(n, _words(line, joins)) for n, line in lines.items()], delimiter
    return [Row(n, _cells(line, delimiter)) for n, line in lines.items()], delimiter


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == "," and ", " in line and re.search(r"[0-9],[0-9]+\D*, [0-9]", line):
        return [tidy(cell) for cell in line.split(", ")]  # a list with decimal commas
    if len(line) > csv.field_size_limit():
        return [tidy(cell) for cell in line.split(delimiter)]
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [tidy(cell) for cell in cells]


def _commas_part(lines: list[str]) -> bool:
    """False if every comma can be a decimal mark or a mark of thousands."""
    first = next((n for n, line in enumerate(lines) if is_number(line.strip(' "'))), None)
    if first is None:
        return True
    data = [line.strip().casefold() for line in lines[first:]]
    if any(
        "," in _ONE_NUMBER.sub("0", line) or re.search(r"\.[0-9]+,|,[0-9]{1,2}\.", line)
        for line in data
    ):
        return True
    if not all(re.fullmatch(r"[0-9]+,[0-9]+", line) for line in data):
        return False
    if first:
        titles = lines[first - 1].split(",")
        return len(titles) == 2 and read_unit(titles[1]) is None and any(map(role_of, titles))
    return all(line.endswith((",0", ",1")) for line in data)


def _spaces_group(lines: dict[int, str]) -> bool:
    """Whether `1 200` is one number."""
    data = {n: line.strip() for n, line in lines.items() if is_number(line.strip())}
    spaced = [number for number, line in data.items() if _SPACED_NUMBER.search(line)]
    if not spaced or len(data) == 1:
        return False
    if all(line.split()[0].rstrip(".)") == str(n) for n, line in enumerate(data.values(), 1)):
        return False
    for number in spaced:
        if re.match(r"[0-9]{3} [0-9]{3}", data[number]):
            message = tr(
                "'{text}' could be one time or several. Put one time on a line, with no spaces "
                "inside it.",
                text=data[number][:60],
            )
            raise LineError(message, number)
    return True


def _words(line: str, joins: bool) -> list[str]:
    """Cells between spaces. A unit stays with its number, and words of a status stay together."""
    line = tidy(line.replace('"', ""))
    if not re.search("[0-9]", line):
        titles = re.split(r"(?<!,) (?![(\[])", line)
        return (
            titles
            if {"time", "status"} <= set(map(role_of, titles)) and len(titles) < 4
            else [line]
        )
    if joins:
        line = _SPACED_NUMBER.sub(lambda found: found[0].replace(" ", ""), line)
    cells: list[str] = []
    for word in re.sub("([>≥]) ", r"\1", line).split():
        is_unit = read_unit(word.rstrip("+*")) is not None and word not in ("S", "С")
        is_mark = has_failed(word) is not None and word in "+*sс"
        if cells and not is_number(word) and (is_unit or is_mark or not is_number(cells[-1])):
            cells[-1] += " " + word
        else:
            cells.append(word)
    return cells
