"""The columns of a sheet, each with a choice of what it means."""

from itertools import islice

from PySide6.QtCore import Signal

from fdita_qt.formats.tables.cells import Sheet, column_letter, shown
from fdita_qt.formats.tables.matching import Matching
from fdita_qt.formats.tables.vocabulary import MEANINGS, meaning_label
from fdita_qt.gui.widgets.editable_table import EditableTable, Editor
from fdita_qt.gui.widgets.table import Column
from fdita_qt.model.text import tr

_EXAMPLES, _SEARCHED_ROWS = 3, 200


class ColumnTable(EditableTable):
    """A row is the place of a column."""

    matched_by_hand = Signal()
    MEANING, UNIT = 2, 3

    def __init__(self) -> None:
        self.matching, self._examples = Matching(()), list[str]()
        choices = {"": tr("(leave out)")} | {key: meaning_label(key) for key in MEANINGS}
        meaning = Column(
            tr("Meaning"),
            lambda place: f"{choices[self._meaning(place)]}  ▾",
            meaning=tr("Click a cell to choose what the column holds."),
            is_muted=lambda place: not self._meaning(place),
        )
        unit = Column(
            tr("Unit"),
            self._unit,
            meaning=tr(
                "Such as h, 1/year, FIT or %. Without one, the tree's unit of time is used."
            ),
        )
        super().__init__(
            [
                (Column(tr("Column"), self._title, stretches=True), None),
                (
                    Column(
                        tr("Values"),
                        lambda p: self._examples[p],
                        stretches=True,
                        is_muted=lambda _: True,
                    ),
                    None,
                ),
                (meaning, Editor(self._meaning, self._set_meaning, choices)),
                (unit, Editor(self._unit, self._set_unit)),
            ],
            tr("Columns of the table"),
        )
        self.setStyleSheet("QComboBox { combobox-popup: 0; }")  # a list that scrolls
        self.clicked.connect(lambda index: index.column() == self.MEANING and self.edit(index))

    def show_sheet(self, sheet: Sheet, matching: Matching) -> None:
        rows = sheet.rows[matching.first_row : matching.first_row + _SEARCHED_ROWS]
        self.matching, self._examples = matching, []
        for place in range(len(matching.columns)):
            texts = (" ".join(shown(row[place])[:60].split()) for row in rows if place < len(row))
            self._examples.append(" | ".join(islice(filter(None, texts), _EXAMPLES)))
        self.set_rows([p for p, c in enumerate(matching.columns) if c.header or self._examples[p]])

    def _title(self, place: int) -> str:
        return f"{column_letter(place)}   {' '.join(self.matching.columns[place].header.split())}"

    def _meaning(self, place: int) -> str:
        return self.matching.columns[place].meaning or ""

    def _unit(self, place: int) -> str:
        return self.matching.columns[place].unit

    def _set_meaning(self, place: int, meaning: str) -> None:
        self._match(place, meaning, self._unit(place))

    def _set_unit(self, place: int, unit: str) -> None:
        self._match(place, self._meaning(place), unit.strip())

    def _match(self, place: int, meaning: str, unit: str) -> None:
        self.matching = self.matching.by_hand(place, meaning or None, unit)
        self.viewport().update()
        self.fit_columns()
        self.matched_by_hand.emit()
