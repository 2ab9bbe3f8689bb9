"""The description of one numeric field, shared by files, forms and validation."""

import math
from dataclasses import dataclass

from fdita_qt.model.errors import TreeError
from fdita_qt.model.text import tr
from fdita_qt.model.units import Dimension


@dataclass(frozen=True)
class Field:
    """A number's key in the file, its label (a `phrase`), its dimension and its limits."""

    name: str
    label: str
    dimension: Dimension = Dimension.NONE
    low: float = 0.0
    high: float = math.inf
    above_low: bool = False
    is_list: bool = False

    def check(self, value: object, path: str | None = None) -> float:
        """Return `value` as a float, or raise a TreeError that names this field."""
        fault = self._fault(value)
        if fault:
            raise TreeError(fault, field=path or self.name)
        return float(value) + 0.0  # type: ignore[arg-type]  # + 0.0 turns -0.0 into 0.0

    def _fault(self, value: object) -> str | None:
        name = self.name
        if isinstance(value, bool) or not isinstance(value, int | float):
            return tr("'{name}' must be a number, not {value}.", name=name, value=repr(value)[:40])
        if not -1e308 <= value <= 1e308:
            return tr("'{name}' must be a finite number.", name=name)
        if self.low <= value <= self.high and not (self.above_low and value == self.low):
            return None
        words = {"name": name, "value": f"{value:.12g}", "low": f"{self.low:g}"}
        if self.high < math.inf and value > self.high:
            return tr(
                "'{name}' must be at most {high}, not {value}.", high=f"{self.high:g}", **words
            )
        if self.above_low:
            return tr("'{name}' must be above {low}, not {value}.", **words)
        return tr("'{name}' must be {low} or more, not {value}.", **words)
