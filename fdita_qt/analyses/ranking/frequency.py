"""Terms that count how often an initiator begins while a gate holds.

Given an event, Q1 and Q0 are then the frequencies if it is present throughout, or never.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from fdita_qt.analyses.measures import Measured, measure_each
from fdita_qt.analyses.ranking.chances import Chances
from fdita_qt.analyses.ranking.joints import Choice, observing
from fdita_qt.analyses.ranking.question import Term
from fdita_qt.analyses.ranking.reading import (
    Contributions,
    Estimates,
    PresenceReading,
    Reading,
    Sets,
)
from fdita_qt.analyses.ranking.rewriting import ALWAYS, NEVER, unused
from fdita_qt.analyses.ranking.skeleton import Skeleton, logic_of
from fdita_qt.engine.route import occurrences_each
from fdita_qt.engine.solvers.static.logic import Logic
from fdita_qt.engine.structure.preparation import PreparedTree
from fdita_qt.engine.structure.traits import Trait, traits_of
from fdita_qt.model.errors import FditaError, NoExactMethodError
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Array
from fdita_qt.model.measures import Measure
from fdita_qt.model.tree import inputs_first

# The most that the chance of having begun within the last instant may be. Its square underflows,
# so that two events never begin together.
_INSTANT = 1e-170
# A smaller chance counts as none, since its product with an instant would be lost.
_FAINT = 1e-100


def frequency_reading(term: Term, skeleton: Skeleton, chances: Chances, time: float) -> Reading:
    """On the diagram, if the initiator begins only when one of its plain leaves does."""
    assert term.initiator is not None
    initiator, events = skeleton.ground.failure_of(term.initiator), skeleton.events
    if skeleton.root not in skeleton.parts:
        branch = inputs_first(events, [initiator])
        negating = [n for n in branch if getattr(events[n], "family", None) is Family.NEGATING]
        traits = traits_of(skeleton.tree.events, skeleton.tree.branch(*negating))
        ends_matter = any(traits[name] & Trait.LASTING for name in negating)
        if skeleton.parts.keys().isdisjoint(branch) and not ends_matter:
            leaves = [name for name in branch if isinstance(events[name], BasicEvent)]
            rates, is_smooth = _rates(skeleton.tree, leaves, chances, time)
            if is_smooth:
                return _OnsetReading(term, skeleton, chances, rates, time)
    return _SolvedReading(term, skeleton, chances, time)


def _rates(
    tree: PreparedTree, names: Sequence[str], chances: Chances, time: float
) -> tuple[dict[str, Array], bool]:
    """The rates of those that appear after time 0, and whether the columns integrate them all."""
    times, _, weights = chances.columns
    assert weights is not None
    rates, is_smooth = {}, True
    found = occurrences_each(tree, names, np.append(times, time), control=chances.control)
    for name, outcome in found.items():
        if isinstance(outcome, FditaError):
            is_smooth = False
            continue
        # A column may round on to a pole. The check below finds what that leaves out.
        rate = np.nan_to_num(np.append(outcome.rate[:-2], 0.0), posinf=0.0)
        at_start, in_all = outcome.count[-2:]
        is_smooth &= bool(abs(at_start + time * (weights @ rate) - in_all) <= 1e-9 * in_all)
        if rate.any():
            rates[name] = rate
    return rates, is_smooth


def _with_rates(
    chances: Array, rates: Sequence[Array | None], columns: Array, weight: float, time: float
) -> Estimates:
    """A set comes about when its last event appears, or is there at time 0."""
    of_rates = np.array([columns * 0 if rate is None else rate for rate in rates])
    at_start = np.append(np.zeros(len(columns) - 1), 1 / time)
    table = np.hstack([chances, of_rates.reshape(chances.shape)])
    return Estimates(table, weight * np.append(at_start, columns), len(columns), False)


class _OnsetReading(PresenceReading):
    """The initiator is present, and was not an instant ago. For that, each of its leaves gets a
    second one, *fresh*: that the leaf, if it is present, has appeared within the instant."""

    def __init__(
        self,
        term: Term,
        skeleton: Skeleton,
        chances: Chances,
        rates: Mapping[str, Array],
        time: float,
    ) -> None:
        super().__init__(term, skeleton, chances)
        known = chances.plain
        assert self.mean is not None
        self._rates, self._time, self._plain = rates, time, list(self.states)
        with np.errstate(all="ignore"):
            ages = {
                n: np.where(known[n][0] > _FAINT, r / known[n][0], 0.0) for n, r in rates.items()
            }
        # Each time has an instant of its own, since a falling hazard has no bound near time 0.
        fastest = np.max([np.zeros(len(self.mean)), *ages.values()], axis=0)
        fastest[fastest == 0] = 1.0
        self._fresh = {name: unused(f"{name} fresh", skeleton.events) for name in rates}
        for name, fresh in self._fresh.items():
            self.states[fresh] = np.array([ages[name] / fastest * _INSTANT, np.ones(len(fastest))])
        self._start = unused("start", skeleton.events)
        is_start = np.append(np.zeros(len(self.mean) - 1), 1.0)
        self.states[self._start] = np.array([is_start, 1 - is_start])
        self.weights = self.mean * fastest / _INSTANT + is_start / time

    @cached_property
    def logic(self) -> Logic:
        assert self.term.initiator is not None
        skeleton = self.skeleton
        events: dict[str, Event] = dict(skeleton.events)
        events |= dict.fromkeys([self._start, *self._fresh.values()], BasicEvent())

        def add(gate: Gate) -> str:
            events[name := unused(f"onset {len(events)}", events)] = gate
            return name

        def copied(top: str, new: dict[str, str]) -> str:
            for name in inputs_first(skeleton.events, [top]):
                if isinstance(gate := skeleton.events[name], Gate):
                    new[name] = add(replace(gate, inputs=tuple(new.get(c, c) for c in gate.inputs)))
            return new.get(top, top)

        before, after = {}, {}
        for name, fresh in self._fresh.items():
            before[name] = add(Gate("and", (name, add(Gate("not", (fresh,))))))
            # The leaf itself, but written so that every order of variables keeps the two together.
            after[name] = add(Gate("or", (before[name], add(Gate("and", (name, fresh))))))
        earlier = copied(skeleton.ground.failure_of(self.term.initiator), before)
        is_new = add(Gate("or", (self._start, add(Gate("not", (earlier,))))))
        top = add(Gate("and", (copied(skeleton.root, after), is_new)))
        return logic_of(events, top, self.control)

    def _by_leaf(self, union_work: int) -> tuple[Sequence[str], Contributions]:
        names, found = super()._by_leaf(union_work)
        place = {name: place for place, name in enumerate(names)}
        for name, fresh in self._fresh.items():
            row, present = place[name], self.states[name][0]
            begun = found.removed[place[fresh]] / np.where(present > 0, present, 1.0)
            rest = found.if_present[row] - begun
            noise = 1e-13 * begun + np.finfo(float).tiny / np.maximum(present, _FAINT)
            found.if_present[row] = np.where(rest > noise, rest, 0.0)
            found.birnbaum[row] = found.if_present[row] - found.if_absent[row]
        rows = [place[name] for name in self._plain]
        return self._plain, Contributions(*(array[rows] for array in found))

    def estimates(self, leaves: Sequence[str]) -> Estimates:
        assert self.mean is not None
        chances, rates = super().estimates(leaves).chances, list(map(self._rates.get, leaves))
        found = _with_rates(chances, rates, self.mean, self.term.weight, self._time)
        is_own = self.term.initiator == self.term.gate
        return found._replace(exact=is_own and not self.skeleton.has_negation)

    def values(self, sets: Sets) -> Array:
        return self.fold(self._presence_of(sets) * self._top_given(sets, self._plain))[:, 0]


class _SolvedReading(Reading):
    """For any initiator: every number is the engine's frequency of a changed tree."""

    has_bounds = False

    def __init__(self, term: Term, skeleton: Skeleton, chances: Chances, time: float) -> None:
        super().__init__(term, skeleton, chances)
        self._time = time

    @cached_property
    def total(self) -> Array:
        return self._frequencies(self.skeleton.tree, [((),)], simulate=True)

    def contributions(self, union_work: int) -> tuple[Sequence[str], Contributions]:
        skeleton, mean = self.skeleton, self.chances.columns.weights
        assert mean is not None
        names = [n for leaf in skeleton.leaves for n in self._events_of(leaf)]
        tree, _, own = observing(skeleton.tree, [((name,),) for name in names])
        present = self.chances.of(tree, own).present @ mean
        if_present, if_absent = (
            np.array(
                [self._frequencies(skeleton.tree.changed({n: unit}), [((),)])[0] for n in names]
            )
            for unit in (ALWAYS, NEVER)
        )
        found = present, if_present, if_absent, if_present - if_absent, self.total - if_absent
        covered = self._unions(names)
        return names, Contributions(*(each[:, None] for each in (*found, covered, covered)))

    def estimates(self, leaves: Sequence[str]) -> Estimates:
        alone, mean = self.skeleton.ground.alone, self.chances.columns.weights
        assert mean is not None
        chances = np.nan_to_num(self.chances.of(alone, leaves).present, nan=1.0)
        rates = _rates(alone, leaves, self.chances, self._time)[0]
        # A failure at a fixed time has no rate, so each is also given one of its own size.
        rough = [
            np.maximum(rates.get(name, 0 * chance), chance.max() / self._time)
            for name, chance in zip(leaves, chances, strict=True)
        ]
        return _with_rates(chances, rough, mean, self.term.weight, self._time)

    def values(self, sets: Sets) -> Array:
        return self._frequencies(self.skeleton.tree, [(events,) for events in sets], simulate=True)

    def covered(self, sets: Sets, values: Array) -> Array:
        return values

    def _events_of(self, leaf: str) -> list[str]:
        return self.skeleton.members(leaf) if leaf in self.skeleton.parts else [leaf]

    def _unions(self, names: Sequence[str]) -> Array:
        try:
            logic = self.skeleton.set_logic
            listed = logic.families.listed(self.control.budget.ordered_cut_sets)
        except NoExactMethodError:
            listed = None
        if listed is None or self.skeleton.possibilities.complete_to:
            return np.full(len(names), np.nan)
        sets = [tuple(logic.leaves[leaf] for leaf in leaves) for leaves in listed]
        holding = [tuple(events for events in sets if name in events) for name in names]
        choices = [((),) if len(choice) == len(sets) else choice for choice in holding if choice]
        found = iter(self._frequencies(self.skeleton.tree, choices, simulate=True))
        return np.array([next(found) if choice else 0.0 for choice in holding])

    def _frequencies(
        self, tree: PreparedTree, choices: Sequence[Choice], *, simulate: bool = False
    ) -> Array:
        """Of the term's occurrences at which each choice holds."""
        assert self.term.initiator is not None
        found, chances = np.full(len(choices), np.nan), self.chances
        choices = choices[: max(chances.solutions_left, 0)]
        chances.solutions_left -= len(choices)
        conditions = [choice for choice in dict.fromkeys(choices) if all(choice)]
        tree, either, holds = observing(tree, conditions)
        initiator, gate = (
            either.get(name, name)
            for name in map(self.skeleton.ground.failure_of, (self.term.initiator, self.term.gate))
        )
        added: dict[str, Event] = {}
        counted: dict[Choice, str] = {}
        for choice, extra in zip([((),), *conditions], [None, *holds], strict=True):
            needed = tuple(name for name in (gate, extra) if name not in (None, initiator))
            counted[choice] = initiator
            if needed:
                path = unused(f"path {len(added)}", tree.events)
                counted[choice] = unused(f"sequence {len(added)}", tree.events)
                added[path] = Gate("and", tuple(map(str, needed)))
                added[counted[choice]] = Gate("pand", (path, initiator))
        names = [counted[choice] for choice in choices]
        outcomes = measure_each(
            tree.changed(added), names, Measure.MEAN_FREQUENCY, self._time,
            control=self.control, simulate=simulate,
        )  # fmt: skip
        for place, name in enumerate(names):
            if isinstance(each := outcomes[name], Measured):
                found[place] = self.term.weight * each.value
                chances.note(each.method, (each.high - each.low) / max(2 * each.value, 1e-300))
            elif simulate:
                chances.failure = chances.failure or each
        return found
