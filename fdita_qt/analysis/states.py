"""State equations: the curve of a gate whose inputs share events, for any laws.

A state is what is left of the formula. Its weight W is the probability of the histories that
lead to it, leaving out the survival of the events that are still in it. When event e appears,
W f_e flows onward, times the survival of the events that thereby drop out of the formula.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fdita_qt.analysis.control import Control
from fdita_qt.analysis.curve import Curve
from fdita_qt.analysis.grid import Grid
from fdita_qt.analysis.independent import combine
from fdita_qt.analysis.remainders import ALWAYS, NEVER, Remainders, bits, too_many_states
from fdita_qt.model.events import Gate
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr

MOST_STATES = 40_000
MOST_WAITING_BYTES = 1_000_000_000


class StateEquations:
    """`gates` lists the region inputs first, ending with its output. Every other input is an
    independent event that stays; those in `constant` never change after time 0. The curve is F
    with `first_occurrence`, and otherwise Q."""

    def __init__(
        self,
        gates: Mapping[str, Gate],
        constant: Collection[str],
        control: Control,
        *,
        first_occurrence: bool,
    ) -> None:
        self._first_occurrence = first_occurrence
        self._name, self._control = list(gates)[-1], control
        uses = Counter(name for gate in gates.values() for name in dict.fromkeys(gate.inputs))
        self.inputs = tuple(name for name in uses if name not in gates)
        shape = tuple((name, g.kind, g.inputs, g.k, g.strict) for name, g in gates.items())
        self._formulas = formulas = control.cache.get(("remainders", shape), Remainders)
        # Each variable is a gate over inputs: those that only one `and` or `or` uses act as one.
        self._variables: list[tuple[str, Sequence[str]]] = []
        known: dict[str, int] = {}

        def variable(kind: str, names: Sequence[str]) -> int:
            self._variables.append((kind, names))
            return formulas.event(len(self._variables) - 1)

        for name, gate in gates.items():
            inputs = list(dict.fromkeys(gate.inputs))
            parts = []
            if gate.kind in ("and", "or") and (
                own := [i for i in inputs if uses[i] == 1 and i not in gates]
            ):
                parts.append(variable(gate.kind, own))
                inputs = [i for i in inputs if uses[i] > 1 or i in gates]
            for child in inputs:
                if child not in known:
                    known[child] = variable("or", [child])
                parts.append(known[child])
            known[name] = formulas.gate(gate, parts)
        self.variable_count = len(self._variables)
        self._root = known[self._name]
        self._constant = sum(
            1 << number
            for number, (_, names) in enumerate(self._variables)
            if all(name in constant for name in names)
        )

    def integrate(self, grid: Grid, curves: Mapping[str, Curve]) -> dict[str, Curve]:
        variables = [
            combine(kind, [curves[n] for n in names], grid) for kind, names in self._variables
        ]
        run = _Run(self._formulas, variables, grid, self._control, self._first_occurrence)
        return {self._name: run.curve(self._root, self._constant)}


@dataclass
class _Inflow:
    rate: Array
    jump: Array


class _Run:
    def __init__(
        self,
        formulas: Remainders,
        variables: Sequence[Curve],
        grid: Grid,
        control: Control,
        first_occurrence: bool,
    ) -> None:
        self._first_occurrence = first_occurrence
        self._formulas, self._variables = formulas, variables
        self._grid, self._control = grid, control
        self._flowing = sum(1 << i for i, curve in enumerate(variables) if curve.rate.any())
        self._jumping = [0] * len(grid.jump_after)
        for number, curve in enumerate(variables):
            for instant in np.flatnonzero(curve.jump):
                self._jumping[instant] |= 1 << number
        # By the number of events left, which every change lessens.
        self._waiting: list[dict[int, _Inflow]] = [{} for _ in range(len(variables) + 1)]
        self._seen = self._finished = 0

    def curve(self, root: int, constant: int) -> Curve:
        grid, formulas = self._grid, self._formulas
        for state, share in self._after_instant(root, 0, constant).items():
            self._inflow(state).jump[0] += share
        absent, present = np.zeros((2, len(grid)))
        absent[grid.jump_before[0]] = 1.0
        for size in range(len(self._variables), 0, -1):
            while self._waiting[size]:
                self._control.report(None, tr("Solving the state equations"))
                state, inflow = self._waiting[size].popitem()
                self._finished += 1
                weight = grid.integrate(inflow.rate, inflow.jump)
                total = present if formulas.is_present[state] else absent
                total += self._times_survival(weight, formulas.events[state])
                self._pass_on(state, weight)
        missed, occurred = self._inflow(NEVER), self._inflow(ALWAYS)
        # Where the gate can end, the flow into ALWAYS is only a part of its rate of change.
        rate = occurred.rate if self._first_occurrence else np.full(len(grid), np.nan)
        return Curve(
            grid.integrate(occurred.rate, occurred.jump, beside=present),
            grid.integrate(missed.rate, missed.jump, beside=absent),
            rate,
            occurred.jump,
        )

    def _inflow(self, state: int) -> _Inflow:
        level = self._waiting[self._formulas.events[state].bit_count()]
        if state not in level:
            self._seen += 1
            waiting_bytes = (self._seen - self._finished) * 8 * len(self._grid)
            if self._seen > MOST_STATES or waiting_bytes > MOST_WAITING_BYTES:
                raise too_many_states()
            level[state] = _Inflow(np.zeros(len(self._grid)), np.zeros(len(self._jumping)))
        return level[state]

    def _times_survival(self, values: Array, events: int) -> Array:
        for event in bits(events):
            values = values * self._variables[event].absent
        return values

    def _absorbed(self, state: int) -> int:
        """Once the gate has been present, its first occurrence is behind it."""
        return ALWAYS if self._first_occurrence and self._formulas.is_present[state] else state

    def _pass_on(self, state: int, weight: Array) -> None:
        formulas = self._formulas
        inside = formulas.events[state]
        for event in bits(inside & self._flowing):
            onward = self._absorbed(formulas.given(state, event, ALWAYS, settle=True))
            dropped = inside & ~formulas.events[onward] & ~(1 << event)
            self._inflow(onward).rate += self._times_survival(
                weight * self._variables[event].rate, dropped
            )
        for instant, jumping in enumerate(self._jumping):
            if instant and jumping & inside and (before := weight[self._grid.jump_before[instant]]):
                for onward, share in self._after_instant(state, instant).items():
                    if onward != state:
                        self._inflow(onward).jump[instant] += before * share

    def _after_instant(self, state: int, instant: int, constant: int = 0) -> dict[int, float]:
        """Where `state` goes, and with what factor, as every event takes its jump at once."""
        formulas, events = self._formulas, self._formulas.events
        sides = (self._grid.jump_before[instant], self._grid.jump_after[instant])
        taken = 0

        def survival(dropped: int) -> float:
            product = 1.0
            for event in bits(dropped):
                product *= self._variables[event].absent[sides[taken >> event & 1]]
            return product

        partial = {state: 1.0}
        for event in bits((self._jumping[instant] | constant) & events[state]):
            self._control.check()
            bit, curve = 1 << event, self._variables[event]
            outcomes = [(ALWAYS, curve.jump[instant])]
            if constant & bit:
                outcomes.append((NEVER, curve.absent[sides[1]]))
            onward: dict[int, float] = defaultdict(float)
            for formula, factor in partial.items():
                if not events[formula] & bit & constant:
                    onward[formula] += factor
                for value, chance in outcomes if events[formula] & bit else ():
                    if chance:
                        rest = formulas.given(formula, event, value, settle=False)
                        onward[rest] += (
                            factor * chance * survival(events[formula] & ~events[rest] & ~bit)
                        )
            partial, taken = onward, taken | bit
        settled: dict[int, float] = defaultdict(float)
        for formula, factor in partial.items():
            rest = self._absorbed(formulas.settled(formula))
            settled[rest] += factor * survival(events[formula] & ~events[rest])
        return settled
