"""Giving each part to the first solver that takes it, and putting the pieces in order."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import chain
from typing import Any, NamedTuple

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.curve import Step
from fdita_qt.engine.numerics.grid import GridStep
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.numerics.plan import CurveError, Plan
from fdita_qt.engine.provenance import Declined, Quantity, SolvedPart, Solver, Trail
from fdita_qt.engine.route.logic import Listener, Logic
from fdita_qt.engine.route.solvers import SOLVERS, solve_function
from fdita_qt.engine.solvers.base import Bounds, Need, Piece, SolveAlone, Task
from fdita_qt.engine.solvers.leaves import life_of
from fdita_qt.engine.structure.parts import Parts, leaves_of
from fdita_qt.engine.structure.traits import NEGATED
from fdita_qt.model.errors import NoExactMethodError
from fdita_qt.model.events import Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Lifetime
from fdita_qt.model.text import tr

# Where more inputs than this are both uncertain and negated, their extremes are too many to try.
_MOST_NEGATED = 3


class Detail(Enum):
    """How much of the state of a part that can end is needed."""

    VALUES = auto()  # Q at the asked times
    CURVE = auto()  # and its instants, to integrate it
    RATES = auto()  # and its rate of occurrence


class LooseStep(NamedTuple):
    """A step that is not exact, or that reads curves that are not. It grows with each of those,
    except perhaps with the `negated` ones."""

    bounds: Bounds
    outputs: tuple[str, ...]
    negated: tuple[str, ...] = ()


@dataclass
class Layout:
    """`plan` gives every exact curve that is wanted, or that one of the `loose` steps reads."""

    plan: Plan
    loose: list[LooseStep] = field(default_factory=list)
    #: For each curve that is not exact, some of the parts beneath it that trials can improve.
    inexact: dict[str, frozenset[str]] = field(default_factory=dict)
    #: Each curve's step, if it is one of several static gates.
    logic: dict[str, Logic] = field(default_factory=dict)


class Planner:
    #: `Layout.inexact` lists no more parts than one above this.
    MOST_SIMULATED_PARTS = 4

    def __init__(
        self,
        parts: Parts,
        horizon: float,
        detail: Detail,
        control: Control,
        solve_alone: SolveAlone,
        shared: dict[Hashable, Any],
        listener: Listener,
    ) -> None:
        self._parts, self._detail, self._control, self._listener = parts, detail, control, listener
        with_rates = detail is Detail.RATES
        self.task = Task(parts, horizon, with_rates, control, self._life_of, solve_alone, shared)
        self._needs: dict[str, Need] = {}
        self._reads: dict[str, Sequence[str]] = {}
        self._plain: dict[str, Lifetime] = {}
        #: For each curve that a solver of the table was asked for; None if all declined.
        self._chosen: dict[str, tuple[Solver, Piece] | None] = {}
        self._declined: dict[str, list[Declined]] = defaultdict(list)
        self._logics: dict[tuple[str, ...], Logic] = {}
        #: Static gates that have only bounds, and those that have nothing.
        self._bounded: dict[str, Logic] = {}
        self._unsolved: set[str] = set()
        self._late_failures = 0

    def layout(self, needs: Sequence[Need]) -> Layout:
        self._needs |= {need.key: need for need in needs if need.quantity is not Quantity.STATE}
        targets = list(dict.fromkeys(need.key for need in needs))
        while True:
            order = self._walk(targets)
            inexact = self._inexact(order)
            if not self._decline_above(inexact) and (laid := self._laid(targets, order, inexact)):
                return laid

    def give_up(self, error: CurveError, layout: Layout) -> None:
        """Hear that some curves of `layout` could not be found after all."""
        keys = [key for key in error.curves if key in self._reads] or list(layout.plan.targets)
        self._late_failures += 1
        if self._late_failures >= self._control.budget.late_failures:
            # Each failure costs a run, so what the same solver had yet to do goes with this one.
            solver = (self._chosen.get(keys[0]) or [None])[0]
            given = [key for _, outputs in layout.plan.steps for key in outputs]
            later = given[given.index(keys[0]) :] if keys[0] in given else layout.plan.lives
            keys += [key for key in later if (c := self._chosen.get(key)) and c[0] is solver]
        for key in dict.fromkeys(keys):
            if self._chosen.get(key):
                self._decline(key, str(error))
            elif key in layout.logic and layout.logic[key].solver is Solver.TRUNCATED_DIAGRAMS:
                self._bounded[key] = layout.logic[key]
            else:
                self._give_up_logic([key], error)

    def need_of(self, key: str) -> Need:
        return self._needs.get(key) or Need(Quantity.STATE, key)

    def reason(self, key: str) -> str:
        """Why this curve has no exact value: the first reason given for the part that has none."""
        found = [key]
        for current in found:
            if current in self._unsolved or self._chosen.get(current, True) is None:
                declined = self._declined[current]
                return declined[0].reason if declined else tr("No exact method fits.")
            found += (child for child in self._reads[current] if child not in found[:1])
        return next(iter(self._declined[key]), ("", tr("No exact method fits.")))[1]

    def subtracting(self) -> set[str]:
        """The curves whose 1 - F comes of a subtraction."""
        found = {
            key for key, chosen in self._chosen.items() if chosen and not chosen[1].has_complement
        }
        for key in self._walk(list(self._reads)) if found else ():
            if not found.isdisjoint(self._reads[key]):
                found.add(key)
        return found

    def trail(self, layout: Layout, simulated: Iterable[str], counted: Iterable[str]) -> Trail:
        parts = {}
        for key, logic in layout.logic.items():
            declined = tuple(d for d in logic.declined if d.solver is not logic.solver)
            parts[key] = SolvedPart(key, Quantity.STATE, logic.solver, declined)
        solvers = {key: chosen and chosen[0] for key, chosen in self._chosen.items()}
        solvers |= dict.fromkeys(self._unsolved) | dict.fromkeys(simulated, Solver.SIMULATION)
        solvers |= {key: Solver.TRUNCATED_DIAGRAMS for key in counted if key in solvers}
        for key, solver in solvers.items():
            quantity, name = self.need_of(key)
            parts[key] = SolvedPart(name, quantity, solver, tuple(self._declined.get(key, ())))
        return Trail(self._reads, parts)

    def _walk(self, targets: Sequence[str]) -> Sequence[str]:
        """The curves that these need, each after those that it reads."""
        if not self._reads and (order := self._parts.plain_branches(targets)):
            events, known, plain = self._parts.events, self._reads, self._plain
            for key in order:
                if type(event := events[key]) is Gate:
                    known[key] = event.inputs
                else:
                    known[key], plain[key] = (), life_of(event)
            return order
        done: dict[str, None] = {}
        path: list[str] = []
        pending, known = [iter(targets)], self._reads
        while pending:
            for key in pending[-1]:
                if key not in done:
                    if reads := known[key] if key in known else self._first_look(key):
                        path.append(key)
                        pending.append(iter(reads))
                        break
                    done[key] = None
            else:
                pending.pop()
                if path:
                    done[path.pop()] = None
        return list(done)

    def _first_look(self, key: str) -> Sequence[str]:
        parts = self._parts
        event = parts.events.get(key)
        reads: Sequence[str] = ()
        if isinstance(event, Gate) and key not in parts.ordered:
            reads = event.inputs
        elif event is None or isinstance(event, Gate) or key in parts.dynamic or parts.can_end(key):
            self._chosen[key] = chosen = self._choose(key)
            needs = chosen[1].needs if chosen else ()
            self._needs |= {need.key: need for need in needs if need.quantity is not Quantity.STATE}
            reads = [need.key for need in needs]
        else:
            self._plain[key] = life_of(event)
        self._reads[key] = reads
        return reads

    def _choose(self, key: str) -> tuple[Solver, Piece] | None:
        self._control.check()
        need, declined = self.need_of(key), self._declined.get(key, ())
        skipped = self._control.budget.excluded.union(solver for solver, _ in declined)
        for solver in SOLVERS:
            try:
                if solver not in skipped and (piece := solve_function(solver)(need, self.task)):
                    return solver, piece
            except NoExactMethodError as error:
                self._declined[key].append(Declined(solver, str(error)))
        return None

    def _decline(self, key: str, reason: str) -> None:
        chosen = self._chosen.pop(key)
        assert chosen is not None
        self._declined[key].append(Declined(chosen[0], reason))
        del self._reads[key]

    def _give_up_logic(self, keys: Iterable[str], reason: object) -> None:
        for key in keys:
            self._declined[key].append(Declined(Solver.DIAGRAM, str(reason)))
            self._unsolved.add(key)

    def _life_of(self, name: str) -> Lifetime:
        if name not in self._reads:
            self._first_look(name)
        chosen = self._chosen.get(name)
        life = self._plain.get(name) or (chosen and chosen[1].source)
        if not isinstance(life, Lifetime):
            raise NoExactMethodError(_lacks(name))
        return life

    def _inexact(self, order: Sequence[str]) -> dict[str, frozenset[str]]:
        own = self._unsolved | {
            key
            for key, chosen in self._chosen.items()
            if chosen is None or isinstance(chosen[1].source, Bounds)
        }
        inexact: dict[str, frozenset[str]] = {}
        for key in order if own or self._bounded else ():
            below = [inexact[child] for child in self._reads[key] if child in inexact]
            if key in own:
                inexact[key] = frozenset([key])
            elif below or key in self._bounded:
                parts = sorted(frozenset[str]().union(*below))
                inexact[key] = frozenset(parts[: self.MOST_SIMULATED_PARTS + 1])
        return inexact

    def _decline_above(self, inexact: Mapping[str, object]) -> bool:
        """An integral needs exact curves, and so does what reads one. True if any lacks them."""
        stale = []
        for key in inexact:
            if chosen := self._chosen.get(key):
                source, needs = chosen[1][:2]
                is_strict = isinstance(source, Bounds) or hasattr(source, "integrate")
                stale += [
                    (key, need.name)
                    for need in needs
                    if need.key in inexact and (is_strict or need.quantity is Quantity.COUNT)
                ][:1]
        for key, name in stale:
            self._decline(key, _lacks(name))
        return bool(stale)

    def _laid(
        self, targets: Sequence[str], order: Sequence[str], inexact: dict[str, frozenset[str]]
    ) -> Layout | None:
        """None if some static gates have turned out to have no solution, which changes the rest."""
        layout = Layout(Plan((), {}), inexact=inexact)
        lives, pieces = layout.plan.lives, {}
        for key in order:
            if key in self._plain:
                lives[key] = self._plain[key]
            elif chosen := self._chosen.get(key):
                if isinstance(source := chosen[1].source, Lifetime):
                    lives[key] = self._with_detail(key, source)
                else:
                    pieces[key] = chosen[1]
                    lives |= chosen[1].lives or {}
        level = self._levels(order, pieces)
        steps: list[tuple[tuple[int, bool], Step | GridStep | LooseStep, tuple[str, ...]]] = []
        for key, piece in pieces.items():
            source = piece.source
            assert not isinstance(source, Lifetime)
            if key in inexact:
                bounds = source if isinstance(source, Bounds) else Bounds(source, source)  # type: ignore[arg-type]
                steps.append(((level[key], True), LooseStep(bounds, (key,)), (key,)))
            elif not isinstance(source, Bounds):
                steps.append(((level[key], True), source, (key,)))
        wanted = chain(targets, *(self._reads[key] for key in pieces))
        on_mesh = {key for key, piece in pieces.items() if hasattr(piece.source, "integrate")}
        for key in reversed(order) if on_mesh else ():
            if key in on_mesh:
                on_mesh.update(self._reads[key])
        for height, gates, outputs in self._regions(wanted, level, inexact, on_mesh):
            try:
                steps.append(((height, False), self._static(gates, outputs, layout), outputs))
            except NoExactMethodError as error:
                self._give_up_logic(outputs, error)
                return None
        for _, step, outputs in sorted(steps, key=lambda entry: entry[0]):
            if isinstance(step, LooseStep):
                layout.loose.append(step)
            else:
                layout.plan.steps.append((step, outputs))
        read = chain(targets, *(step.bounds.lower.inputs for step in layout.loose))
        layout.plan.targets = tuple(key for key in dict.fromkeys(read) if key not in inexact)
        return layout

    def _with_detail(self, key: str, life: Lifetime) -> Lifetime:
        if self._detail is Detail.VALUES and self._parts.can_end(key):
            from fdita_qt.engine.solvers.lasting.spells import Spells, StateOnly

            return StateOnly(life) if isinstance(life, Spells) else life
        return life

    def _levels(self, order: Sequence[str], pieces: Mapping[str, Piece]) -> dict[str, int]:
        """How many simulated parts and other steps than static gates lie beneath each curve, on
        its longest path."""
        level: dict[str, int] = defaultdict(int)
        steps = {*pieces, *(key for key, chosen in self._chosen.items() if chosen is None)}
        for key in order if steps else ():
            below = (level[child] + (child in steps) for child in self._reads[key])
            level[key] = max(below, default=0)
        return level

    def _regions(
        self,
        wanted: Iterable[str],
        level: Mapping[str, int],
        inexact: Mapping[str, object],
        on_mesh: set[str],
    ) -> Iterable[tuple[int, dict[str, Gate], tuple[str, ...]]]:
        """Static gates of one level cannot feed one another, so they share their work. Those that
        feed no integral stay apart, off its mesh. Each region comes with its level and outputs."""
        parts = self._parts
        groups: dict[tuple[int, bool, bool, bool, int], dict[str, None]] = defaultdict(dict)

        def want(key: str) -> None:
            has_rates = self._detail is Detail.RATES and parts.can_end(key)
            kind = level[key], key in inexact, has_rates, key in on_mesh, id(self._bounded.get(key))
            if key not in self._unsolved:
                groups[kind][key] = None

        for key in wanted:
            if parts.is_static(key):
                want(key)
        while groups:
            kind = max(groups, key=lambda kind: kind[:4])
            outputs = tuple(groups.pop(kind))

            def is_lower_module(key: str, height: int = kind[0]) -> bool:
                return level[key] < height and key in parts.modules

            # Transitions need the ends of their leaves, which only lives have.
            gates = parts.static_region(
                outputs, is_lower_module if kind[0] and not kind[2] else None
            )
            for gate in gates.values() if kind[0] else ():
                for child in gate.inputs:
                    if child not in gates and parts.is_static(child):
                        want(child)
            yield kind[0], gates, outputs

    def _static(
        self, gates: dict[str, Gate], outputs: tuple[str, ...], layout: Layout
    ) -> Step | LooseStep:
        is_exact = outputs[0] not in layout.inexact
        if is_exact and self._needs_transitions(outputs, layout.plan.lives):
            from fdita_qt.engine.solvers.lasting.transitions import Transitions, endings_of

            endings = endings_of(leaves_of(gates), self.task)
            layout.plan.lives |= endings
            return Transitions(gates, outputs, endings, self._control)
        logic = self._bounded.get(outputs[0]) or self._logics.get(outputs)
        logic = self._logics[outputs] = logic or Logic(
            gates, outputs, self._control, self._listener
        )
        layout.logic |= dict.fromkeys(outputs, logic)
        if is_exact:
            return logic
        uncertain = [key for key in logic.inputs if key in layout.inexact]
        if outputs[0] in self._bounded and not uncertain:
            return LooseStep(logic.bounds, outputs)
        negations = [name for name, gate in gates.items() if gate.family is Family.NEGATING]
        beneath = self._parts.static_region(negations, lambda name: name not in gates)
        negated = {child for gate in beneath.values() for child in gate.inputs}.intersection(
            uncertain
        )
        if logic.declined or len(negated) > _MOST_NEGATED:
            raise NoExactMethodError(_lacks(uncertain[0] if uncertain else outputs[0]))
        return LooseStep(Bounds(logic, logic), outputs, tuple(sorted(negated)))

    def _needs_transitions(self, outputs: Sequence[str], lives: Mapping[str, Lifetime]) -> bool:
        """Otherwise their rates of occurrence are linear in those of their leaves."""
        parts = self._parts
        if self._detail is not Detail.RATES or not parts.can_end(outputs[0]):
            return False
        if any(parts.traits[name] & NEGATED for name in outputs):
            return True
        begins = distinct_instants(
            {time for life in lives.values() for time, _ in life.jumps if time}
        )
        if not len(begins):
            return False
        ends = distinct_instants({t for life in lives.values() for t in getattr(life, "drops", ())})
        return len(distinct_instants([*begins, *ends])) < len(begins) + len(ends)


def _lacks(name: str) -> str:
    return tr("'{name}' has no exact curve to work from.", name=name)
