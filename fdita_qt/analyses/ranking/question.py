"""What is asked: about which event or sequences, by which measure, and so at which times."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from fdita_qt.analyses.flights import checks_in_flight
from fdita_qt.analyses.measures import measure_for, weighted_times
from fdita_qt.analyses.ranking.rewriting import unused
from fdita_qt.analyses.schedule import is_at_a_test, tests_beneath
from fdita_qt.analyses.sequences.subjects import Subject, members, weighted_gates
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Result
from fdita_qt.engine.route import mission_length, mission_mesh
from fdita_qt.engine.structure.preparation import (
    PreparedTree,
    as_error,
    blocking_problems,
    chosen_times,
    prepare,
    prepared,
)
from fdita_qt.engine.structure.traits import CAN_END, Trait, traits_of
from fdita_qt.model.errors import AnalysisError, FditaError, TreeError
from fdita_qt.model.event_tree_branches import coverage
from fdita_qt.model.event_trees import EventTree
from fdita_qt.model.events import Event, Gate
from fdita_qt.model.laws import Array
from fdita_qt.model.measures import Measure, measure_named
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree

#: An event's id, or some sequences. None is the top event or, without one, all sequences.
About = str | Subject | None
_ABOUT_Q = phrase(
    "Some events can end. All figures are about being present at this time (Q), "
    "not about having occurred by then (F)."
)
_BY_FREQUENCY = phrase(
    "F cannot be shared out among events that end. The figures are about the mean frequency, "
    "which is close to F over the mission time where the event is rare."
)


class Columns(NamedTuple):
    """The times at which chances are taken, just `before` them or not, and their weights.

    Without weights each time is a result of its own. With an initiator the last time is 0, for
    what is present from the start, and has no weight.
    """

    times: Array
    before: bool = False
    weights: Array | None = None


class Term(NamedTuple):
    """`weight` times Q of `gate`; or times the rate at which `initiator` begins while it holds.

    `sequence` and `consequence` are given where all its paths have the same one.
    """

    gate: str
    weight: float = 1.0
    initiator: str | None = None
    event_tree: str | None = None
    sequence: str | None = None
    consequence: str | None = None


@dataclass(frozen=True)
class Question:
    """Its answer is the weighted sum, over the columns, of the sum of the terms."""

    tree: PreparedTree
    name: str
    measure: Measure
    time: float
    columns: Columns
    terms: tuple[Term, ...]
    warnings: tuple[str, ...] = ()
    #: The engine's results for its plain leaves, once they have been found.
    leaves: dict[str, Result | FditaError] = field(default_factory=dict, compare=False)


@dataclass
class _Latest:
    """Cut sets and importance usually ask the same. Only one is kept, since it may be large."""

    tree: Tree | None = None
    asked: object = None
    question: Question | None = None


def subject_of(tree: Tree, about: About) -> str | Subject | None:
    return Subject() if about is None and tree.top is None and tree.event_trees else about


def applicable_measure(tree: Tree, about: About, asked: str | None = None) -> Measure:
    """The one that `ask` would choose without a time."""
    about = subject_of(tree, about)
    if isinstance(about, Subject):
        return _measure_of_sequences(tree, about, asked)
    return measure_for(tree, about, asked)


def _measure_of_sequences(tree: Tree, subject: Subject, asked: str | None) -> Measure:
    """Without an initiator or a frequency, they have only their conditional probability: at the
    end of the mission or, since that may fall on a test, its mean."""
    try:
        event_trees = [tree.event_trees[n] for n in {name for name, _, _ in members(tree, subject)}]
    except TreeError:  # the analysis itself says what is wrong
        return Measure.MEAN_FREQUENCY
    if not any(each.initiator is None and each.frequency is None for each in event_trees):
        return Measure.MEAN_FREQUENCY
    if asked in (Measure.UNAVAILABILITY, Measure.MEAN_UNAVAILABILITY):
        return Measure(asked)
    barriers = [name for each in event_trees for name in each.linked_events if name in tree.events]
    is_tested = any(tests_beneath(tree, barriers).values())
    return Measure.MEAN_UNAVAILABILITY if is_tested else Measure.UNAVAILABILITY


def ranked_measure(tree: Tree, about: About, time: float | None, asked: str | None) -> Measure:
    """That of the answer to `ask`. F cannot be shared out among events that end."""
    if isinstance(about := subject_of(tree, about), Subject):
        return _measure_of_sequences(tree, about, asked)
    if asked is None and time is not None:
        return Measure.UNAVAILABILITY
    ready, name = prepare(tree, about)
    chosen, branch = measure_for(tree, name, asked), ready.branch(name)
    if chosen is Measure.PROBABILITY and traits_of(ready.events, branch)[name] & CAN_END:
        is_tested = any(getattr(ready.events[n], "test_interval", None) for n in branch)
        return Measure.MEAN_FREQUENCY if is_tested else Measure.UNAVAILABILITY
    return chosen


def ask(
    tree: Tree, about: About, time: float | None, measure: str | None, control: Control
) -> Question:
    """A `time` without a `measure` asks for an event's Q at that instant."""
    latest = control.cache.get("latest question", _Latest)
    asked = about, time, measure, replace(control.budget, union_work=0)
    if latest.question is None or latest.tree is not tree or latest.asked != asked:
        question = _ask(tree, about, time, measure, control)
        latest.tree, latest.asked, latest.question = tree, asked, question
    return latest.question


def _ask(
    tree: Tree, about: About, time: float | None, measure: str | None, control: Control
) -> Question:
    end = float(chosen_times(tree, None if time is None else [time])[0])
    if isinstance(about := subject_of(tree, about), Subject):
        return _about_sequences(tree, about, checked_measure(tree, about, measure), end, control)
    ready, name = prepare(tree, about)
    can_end = bool(traits_of(ready.events, ready.branch(name))[name] & CAN_END)
    if measure is None and time is not None:
        columns = Columns(np.array([end]), weights=np.ones(1))
        notes = tuple(_instant_caveats(tree, name, end, can_end=can_end, before=False))
        return Question(ready, name, Measure.UNAVAILABILITY, end, columns, (Term(name),), notes)
    chosen = ranked_measure(tree, name, time, measure)
    is_instead = chosen is Measure.MEAN_FREQUENCY and chosen is not measure_for(tree, name, measure)
    notes = (tr(_BY_FREQUENCY),) * is_instead
    term = Term(name)
    if chosen is Measure.MEAN_FREQUENCY and can_end:
        columns, term = _over_the_mission(ready, [name], end, control), Term(name, 1.0, name)
    elif chosen is Measure.MEAN_FREQUENCY:  # it occurs once at most
        columns = Columns(np.array([end]), weights=1 / mission_length(tree, end))
    elif chosen is Measure.PROBABILITY:
        columns = Columns(np.array([end]), weights=np.ones(1))
    else:
        times, before, weights, end = weighted_times(tree, name, chosen, end, control)
        columns = Columns(times, before, weights)
        if chosen is Measure.UNAVAILABILITY:
            notes = tuple(_instant_caveats(tree, name, end, can_end=can_end, before=before))
        elif chosen is Measure.PER_FLIGHT_HOUR:
            notes = tuple(checks_in_flight(tests_beneath(tree, [name])[name], float(times[0])))
    return Question(ready, name, chosen, end, columns, (term,), notes)


def ask_over_time(tree: Tree, about: About, times: Array) -> Question:
    """For Q of an event at each of `times`, or the frequency of sequences then."""
    if not len(times):
        raise AnalysisError(tr("Give at least one time."))
    if isinstance(about := subject_of(tree, about), Subject):
        ready, terms = _terms(tree, about)
        if any(term.initiator for term in terms):
            raise AnalysisError(tr("Curves need event trees that start from a frequency."))
        is_rate = checked_measure(tree, about, None) is Measure.MEAN_FREQUENCY
        chosen = Measure.MEAN_FREQUENCY if is_rate else Measure.UNAVAILABILITY
        return Question(ready, str(about), chosen, 0.0, Columns(times), terms)
    ready, name = prepare(tree, about)
    notes = (tr(_ABOUT_Q),) * bool(traits_of(ready.events, ready.branch(name))[name] & CAN_END)
    return Question(ready, name, Measure.UNAVAILABILITY, 0.0, Columns(times), (Term(name),), notes)


def checked_measure(tree: Tree, subject: Subject, asked: str | None) -> Measure:
    """The measure of some sequences. One that they do not have is refused."""
    chosen = _measure_of_sequences(tree, subject, asked)
    is_other = asked is not None and measure_named(asked) is not chosen
    if is_other and chosen is Measure.MEAN_FREQUENCY:
        raise AnalysisError(tr("Sequences are measured by their mean frequency alone."))
    if is_other or (subject.weighted and chosen is not Measure.MEAN_FREQUENCY):
        raise AnalysisError(
            tr("It has no frequency, as its event tree has no initiator or frequency.")
        )
    return chosen


def _instant_caveats(
    tree: Tree, name: str, time: float, *, can_end: bool, before: bool
) -> Iterator[str]:
    if can_end and any(getattr(tree.events[n], "can_end", False) for n in tree.branch(name)):
        yield tr(_ABOUT_Q)
    if before:
        yield tr("This time falls on a test. Q is taken just before it.")
    elif can_end and is_at_a_test(tests_beneath(tree, [name])[name], time):
        yield tr(
            "This time falls on a test, which has just found all that it can. For a tested "
            "design, rank by PFDavg."
        )


def _about_sequences(
    tree: Tree, subject: Subject, measure: Measure, end: float, control: Control
) -> Question:
    ready, terms = _terms(tree, subject)
    if measure is Measure.UNAVAILABILITY:
        columns = Columns(np.array([end]), weights=np.ones(1))
        return Question(ready, str(subject), measure, end, columns, terms)
    names = [name for term in terms for name in (term.gate, term.initiator) if name]
    columns = _over_the_mission(ready, names, end, control)
    return Question(ready, str(subject), measure, end, columns, terms)


def _terms(tree: Tree, subject: Subject) -> tuple[PreparedTree, tuple[Term, ...]]:
    """Sequences of one event tree that exclude each other and weigh the same are one OR. A risk
    keeps its consequences apart."""
    with_paths, found = weighted_gates(prepared(tree), subject)
    ready = prepared(with_paths)
    names = [name for term in found for name in (term.gate, term.initiator) if name]
    for problem in blocking_problems(ready, names).values():
        raise as_error(problem)
    is_disjoint = {n: _is_disjoint(tree.event_trees[n]) for n in {t.event_tree for t in found}}
    groups: dict[Hashable, list[Term]] = {}
    for place, (event_tree, key, gate, weight, initiator) in enumerate(found):
        leads_to = tree.event_trees[event_tree].sequences[key].consequence
        if weight:
            apart = (subject.weighted and leads_to) if is_disjoint[event_tree] else place
            term = Term(gate, weight, initiator, event_tree, key, leads_to)
            groups.setdefault((event_tree, weight, apart), []).append(term)
    added: dict[str, Event] = {}
    terms = []
    for first, *others in groups.values():
        name = unused(f"{first.event_tree} {len(added)}", ready.events)
        added[name] = Gate("or", tuple(term.gate for term in (first, *others)))
        sequence = first.sequence if all(t.sequence == first.sequence for t in others) else None
        is_alike = all(term.consequence == first.consequence for term in others)
        consequence = first.consequence if is_alike else None
        terms.append(first._replace(gate=name, sequence=sequence, consequence=consequence))
    return ready.changed(added), tuple(terms)


def _is_disjoint(event_tree: EventTree) -> bool:
    if any(path.factor is not None or path.given for path in event_tree.paths()):
        return False
    found = coverage(event_tree)
    return found.is_fully_checked and not (found.overlaps or event_tree.named_columns)


def _over_the_mission(
    tree: PreparedTree, names: Sequence[str], end: float, control: Control
) -> Columns:
    end, traits = float(mission_length(tree, end)[0]), traits_of(tree.events, tree.branch(*names))
    times, weights = np.array([end]), np.ones(1)
    if tree.dynamic_gates or any(traits[name] & Trait.CHANGES for name in names):
        times, weights = mission_mesh(tree, names, end, control=control)
    return Columns(np.append(times, 0.0), False, np.append(weights, 0.0))
