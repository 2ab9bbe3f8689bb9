"""F of an AND of something that stays and of units in series that fail at constant rates.

Once the first has occurred, the gate occurs at once if a unit is down, and otherwise at the next
failure, whose hazard is the sum of their rates. So neither the first law nor the repairs matter.
"""

from collections.abc import Mapping

from fdita_qt.engine.numerics.curve import Curve
from fdita_qt.engine.numerics.grid import Grid
from fdita_qt.engine.solvers.base import Need, Piece, Quantity, Task
from fdita_qt.engine.solvers.lasting.spells import Guide, chance_of_showing, product
from fdita_qt.engine.structure.parts import Parts, plain_kind, returns
from fdita_qt.engine.structure.traits import CHANGES
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Exponential, constant_rate


def solve(need: Need, task: Task) -> Piece | None:
    name, parts = need.name, task.parts
    gate = parts.events[name]
    if need.quantity is not Quantity.FIRST or not isinstance(gate, Gate):
        return None
    ending = [child for child in dict.fromkeys(gate.inputs) if parts.can_end(child)]
    staying = tuple(child for child in dict.fromkeys(gate.inputs) if child not in ending)
    is_pair = plain_kind(gate) == "and" and staying and len(ending) == 1
    if not is_pair or ending not in parts.groups(gate.inputs):
        return None
    if not (hazard := _hazard_of(ending[0], parts)):
        return None
    inputs = parts.gate_over(name, Gate("and", staying)), ending[0]
    return Piece(_Exposure(need.key, inputs, hazard), tuple(map(task.state, inputs)))


def _hazard_of(top: str, parts: Parts) -> float | None:
    """The rate at which it appears whenever it is absent, if that is constant."""
    gates = parts.static_region([top])
    if any(plain_kind(gate) != "or" for gate in gates.values()):
        return None
    hazard = 0.0
    for name in {top, *(child for gate in gates.values() for child in gate.inputs)} - {*gates}:
        if parts.traits[name] & CHANGES:
            unit = parts.unit(name)
            if not unit or unit.has_imperfect_tests or (rate := constant_rate(unit.law)) is None:
                return None
            if unit.can_end and not (returns(unit) and chance_of_showing(unit) == 1):
                return None
            hazard += rate
    return hazard


class _Exposure:
    def __init__(self, output: str, inputs: tuple[str, ...], hazard: float) -> None:
        self._output, self.inputs, self._hazard = output, inputs, hazard
        self.guides = (Guide([Exponential(hazard).lifetime()]),)

    def integrate(self, grid: Grid, curves: Mapping[str, Curve]) -> dict[str, Curve]:
        (first, units), after = (curves[name] for name in self.inputs), grid.jump_after
        arrivals = product(first.rate, units.absent), first.jump * units.absent[after]
        exposed = grid.decaying(*arrivals, self._hazard, first.absent)
        rate = product(first.rate, units.present) + self._hazard * exposed
        jump = first.jump * units.present[after]
        return {self._output: Curve(grid.integrate(rate, jump), first.absent + exposed, rate, jump)}
