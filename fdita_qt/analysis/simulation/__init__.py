"""The simulator."""

from collections.abc import Mapping

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.result import Result
from fdita_qt.model.errors import FditaError
from fdita_qt.model.laws import Array
from fdita_qt.model.tree import Tree


def fall_back(
    tree: Tree,
    lacking: Mapping[str, Result | FditaError],
    times: Array,
    control: Control,
    *,
    lifetime: bool,
) -> dict[str, Result | FditaError]:
    return dict(lacking)
