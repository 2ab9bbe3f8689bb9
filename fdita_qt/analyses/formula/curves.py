"""An event's F in symbols: one expression for each span between the times where a law changes."""

from collections.abc import Mapping, Sequence
from functools import reduce

import sympy as sp

from fdita_qt.analyses.formula import boolean, integrals
from fdita_qt.analyses.formula.laws import TIME, Parameters, SymbolicLife, exact, like_events
from fdita_qt.engine.solvers.state_equations.cofactors import ALWAYS, bits
from fdita_qt.engine.structure.modules import Sharing
from fdita_qt.engine.structure.traits import CAN_END, Trait, traits_of
from fdita_qt.model.behaviours import ImperfectlyTested, tests_in
from fdita_qt.model.events import BasicEvent, Event, Gate, HouseEvent
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import constant_rate
from fdita_qt.model.tree import inputs_first

Pieces = list[sp.Expr]
_MOST_STATES = 60


class NoFormulaError(Exception):
    pass


def _is_changed_by_tests(unit: BasicEvent) -> bool:
    """Then its first appearance does not follow its law, and has a piece for every test."""
    if (tests := tests_in(how := unit.behaviour)) is None:
        return False
    if isinstance(how, ImperfectlyTested) and (how.tests_do_harm or how.rate_in_test != how.rate):
        return True
    is_found_at_once = bool(unit.failed_at_start) and not min(tests.first_tests)
    return is_found_at_once or (tests.renews and constant_rate(unit.law) is None)


class SymbolicCurves:
    """With `integrate` off, integrals are left as they are."""

    def __init__(
        self, events: Mapping[str, Event], parameters: Parameters, *, integrate: bool
    ) -> None:
        self._events, self._parameters = events, parameters
        self._integral = integrals.evaluated if integrate else integrals.unevaluated
        self._traits = traits_of(events, events)
        self._tangled = Sharing(events, list(events)).tangled
        self._lives: dict[str, SymbolicLife] = {}
        self._durations: dict[str, sp.Expr] = {}
        knots = [sp.S.Zero]
        for name, event in events.items():
            if isinstance(event, BasicEvent):
                if _is_changed_by_tests(event):
                    raise NoFormulaError
                life = self._lives[name] = SymbolicLife(name, event, parameters)
                knots += life.knots
                if isinstance(event.duration, float) and not (
                    event.recurring or event.failed_at_start
                ):
                    spell = self._durations[name] = parameters.of(name, "duration", event.duration)
                    knots += [spell, *(knot + spell for knot in life.knots)]
        by_value = {parameters.number(knot): knot for knot in reversed(knots)}
        starts = sorted(value for value in by_value if value >= 0)
        self._knots = [by_value[start] for start in starts]
        self._middles = [
            (a + b) / 2 for a, b in zip(starts, [*starts[1:], starts[-1] + 2], strict=True)
        ]

    def piecewise(self, name: str) -> tuple[sp.Expr, sp.Expr]:
        """F and its density."""
        cdf = self._cdf(name)
        if self._traits[name] & (Trait.ORDERED | CAN_END):
            cdf = [integrals.tidied(piece) for piece in cdf]
        density = [integrals.tidied(sp.diff(piece, TIME)) for piece in cdf]
        return self._joined(cdf), self._joined(density)

    def _joined(self, pieces: Pieces) -> sp.Expr:
        ends = [knot > TIME for knot in self._knots[1:]]
        spans = zip(pieces, [*ends, True], [*pieces[1:], None], strict=True)
        # Left to SymPy, like neighbours would be joined by an "or" of their conditions.
        return sp.Piecewise(*((piece, end) for piece, end, after in spans if piece != after))

    def _cdf(self, name: str) -> Pieces:
        event, traits = self._events[name], self._traits[name]
        if isinstance(event, HouseEvent):
            return [sp.Integer(event.present)] * len(self._knots)
        if isinstance(event, BasicEvent):
            failed = exact(event.failed_at_start)
            return [
                failed + (1 - failed) * self._lives[name].cdf(TIME, near) for near in self._middles
            ]
        if traits & Trait.LASTING and (event.kind != "or" or name in self._tangled):
            return self._overlap(event)
        needs_states = traits & Trait.NEGATED or (name in self._tangled and traits & Trait.ORDERED)
        if needs_states and not traits & Trait.LASTING:
            if traits & Trait.ORDER_OF_OUTAGES:
                raise NoFormulaError
            return self._by_states(name)
        branch = {inner: self._events[inner] for inner in inputs_first(self._events, [name])}
        groups = like_events(branch)
        if name in self._tangled or (len(groups) == 1 and not traits & Trait.ORDERED):
            return self._by_polynomial(name, groups)
        inputs = [self._cdf(child) for child in dict.fromkeys(event.inputs)]
        if event.family is not Family.PRIORITY:
            return [boolean.of_independent(event, span) for span in zip(*inputs, strict=True)]
        if event.kind == "pand":
            return reduce(
                lambda a, b: self._stieltjes(a, b, before=0 if event.strict else None), inputs
            )
        assert event.kind == "por", event.kind
        unrivalled = [sp.Mul(*(1 - f for f in span[1:])) for span in zip(*inputs, strict=True)]
        return self._stieltjes(unrivalled, inputs[0], before=None if event.strict else 1)

    def _by_polynomial(self, name: str, groups: list[tuple[str, ...]]) -> Pieces:
        letters = {ids: sp.Dummy() for ids in groups}
        chances = {inner: letter for ids, letter in letters.items() for inner in ids}
        polynomial = boolean.of_branch(self._events, name, self._tangled, chances)
        polynomial = (
            min(polynomial, sp.expand(polynomial), key=sp.count_ops)
            if len(groups) <= 2
            else polynomial
        )
        curves = {letter: self._cdf(ids[0]) for ids, letter in letters.items()}
        return [
            polynomial.xreplace({letter: curve[span] for letter, curve in curves.items()})
            for span in range(len(self._knots))
        ]

    def _stieltjes(self, weight: Pieces, cdf: Pieces, before: int | None = None) -> Pieces:
        """The integral of `weight` against `cdf`. With `before`, the weight's value before time 0,
        a jump meets the weight from just before it."""
        rates = [w * sp.diff(f, TIME) for w, f in zip(weight, cdf, strict=True)]
        met = weight if before is None else [sp.Integer(before), *weight[:-1]]
        jumps = [
            integrals.value_at(w, knot) * size if size else 0
            for w, knot, size in zip(met, self._knots, self._jumps(cdf), strict=True)
        ]
        return self._accumulated(rates, jumps)

    def _jumps(self, cdf: Pieces) -> Pieces:
        return [
            sp.expand(integrals.value_at(after, knot) - integrals.value_at(before, knot))
            for before, after, knot in zip([sp.S.Zero, *cdf], cdf, self._knots, strict=False)
        ]

    def _accumulated(self, rates: Pieces, jumps: Sequence[sp.Expr] = ()) -> Pieces:
        pieces: Pieces = []
        for span, (rate, knot) in enumerate(zip(rates, self._knots, strict=True)):
            so_far = integrals.value_at(pieces[-1], knot) if pieces else 0
            pieces.append(so_far + (jumps[span] if jumps else 0) + self._integral(rate, knot))
        return pieces

    def _without_jumps(self, names: Sequence[str]) -> list[Pieces]:
        curves = [self._cdf(name) for name in names]
        if any(any(self._jumps(curve)) for curve in curves):
            raise NoFormulaError
        return curves

    def _overlap(self, gate: Gate) -> Pieces:
        """An AND of one-time events occurs when one of them appears while the others are there."""
        names = list(dict.fromkeys(gate.inputs))
        if gate.kind not in ("and", "inhibit") or not all(
            name in self._durations
            or (name in self._lives and not self._traits[name] & Trait.LASTING)
            for name in names
        ):
            raise NoFormulaError
        curves, rates = self._without_jumps(names), []
        for span, near in enumerate(self._middles):
            present = [
                curve[span] - self._ended(name, near)
                for name, curve in zip(names, curves, strict=True)
            ]
            rates.append(
                sum(
                    sp.diff(curve[span], TIME) * sp.Mul(*present[:i], *present[i + 1 :])
                    for i, curve in enumerate(curves)
                )
            )
        return self._accumulated(rates)

    def _ended(self, name: str, near: sp.Expr) -> sp.Expr:
        if name not in self._durations:
            return sp.S.Zero
        spell = self._durations[name]
        return self._lives[name].cdf(TIME - spell, near - self._parameters.number(spell))

    def _by_states(self, name: str) -> Pieces:
        """The engine's state equations, in symbols."""
        formulas, root, leaves = boolean.as_remainder(self._events, name)
        curves, spans = self._without_jumps(leaves), range(len(self._knots))
        if formulas.is_present[root]:
            return [sp.S.One for _ in spans]
        inflows = {state: [sp.S.Zero for _ in spans] for state in (ALWAYS, root)}
        for _ in range(_MOST_STATES):
            state = max(
                inflows, key=lambda state: (formulas.events[state].bit_count(), state == ALWAYS)
            )
            weight = self._accumulated(
                inflows.pop(state), [int(state == root and not s) for s in spans]
            )
            if state == ALWAYS:
                return weight
            for event in bits(formulas.events[state]):
                onward = formulas.given(state, event, ALWAYS, settle=True)
                onward = ALWAYS if formulas.is_present[onward] else onward
                dropped = bits(formulas.events[state] & ~formulas.events[onward] & ~(1 << event))
                inflow = inflows.setdefault(onward, [sp.S.Zero for _ in spans])
                for s in spans:
                    survival = sp.Mul(*(1 - curves[other][s] for other in dropped))
                    inflow[s] += weight[s] * sp.diff(curves[event][s], TIME) * survival
        raise NoFormulaError
