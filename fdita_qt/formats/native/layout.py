"""The `layout` key of a `.fdita` file."""

import math
from collections.abc import Container

from fdita_qt.formats.native.entries import Json, optional, plain, refuse_unknown
from fdita_qt.model.errors import TreeError
from fdita_qt.model.fields import Field
from fdita_qt.model.layout import Layout
from fdita_qt.model.text import tr

_COORDINATE = Field("positions", "", low=-math.inf)


def read_layout(entry: dict[str, Json], events: Container[str]) -> Layout:
    refuse_unknown(entry, ["positions"])
    positions = {}
    for name, point in optional(entry, "positions", dict, {}).items():
        if name not in events or type(point) is not list or len(point) != 2:
            raise TreeError(
                tr("The position of '{name}' must be [x, y], of a defined event.", name=name)
            )
        positions[name] = (_COORDINATE.check(point[0]), _COORDINATE.check(point[1]))
    return Layout(positions)


def layout_entry(layout: Layout) -> dict[str, Json]:
    """Only the keys that hold something."""
    positions = {name: [plain(x), plain(y)] for name, (x, y) in layout.positions.items()}
    return {"positions": positions} if positions else {}
