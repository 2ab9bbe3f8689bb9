"""Events that last, end and overlap."""

from collections.abc import Sequence

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.result import Result
from fdita_qt.model.errors import FditaError, NoExactMethodError
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def lasting_outcomes(
    tree: Tree, names: Sequence[str], times: Array, control: Control, *, lifetime: bool
) -> dict[str, Result | FditaError]:
    return dict.fromkeys(names, NoExactMethodError(tr("Events that end are not supported.")))
