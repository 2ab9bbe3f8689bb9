"""Getting a tree ready for analysis: which event, which times, and whether it is finished."""

from collections.abc import Collection, Container, Sequence
from difflib import get_close_matches

import numpy as np
from numpy.typing import ArrayLike

from fdita_qt.model.cause_events import with_causes_as_events
from fdita_qt.model.errors import AnalysisError, Problem, TreeError
from fdita_qt.model.events import Gate
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems


def chosen_event(tree: Tree, event: str | None) -> str:
    if event is None:
        if tree.top is None:
            raise TreeError(tr("No top event is chosen yet."), field="top")
        return tree.top
    if event not in tree.events:
        if close := get_close_matches(event, tree.events, 1):
            raise TreeError(
                tr(
                    "There is no event '{name}'. Did you mean '{close}'?",
                    name=event,
                    close=close[0],
                )
            )
        raise TreeError(tr("There is no event '{name}'.", name=event))
    return event


def chosen_times(tree: Tree, times: ArrayLike | None) -> Array:
    try:
        asked = np.array(tree.mission_time if times is None else times, dtype=float, ndmin=1)
    except (TypeError, ValueError):
        asked = np.full(1, np.nan)
    if asked.ndim != 1 or not ((asked >= 0) & (asked <= 1e300)).all():
        raise AnalysisError(tr("Times must be finite numbers, 0 or more."))
    return asked + 0.0


def prepare(tree: Tree, event: str | None) -> tuple[Tree, str]:
    """The tree with its common causes as events, and the event's id; it must be finished."""
    name = chosen_event(tree, event)
    if problem := blocking_problems(tree, [name]).get(name):
        raise as_error(problem)
    return with_causes_as_events(tree), name


def as_error(problem: Problem) -> TreeError:
    return TreeError(problem.message, problem.event, problem.field)


def blocking_problems(tree: Tree, names: Sequence[str]) -> dict[str, Problem]:
    """For each of `names` that can have no result, one reason why."""
    blocked: dict[str, Problem] = {}
    for problem in find_problems(tree, tree.events):
        if problem.event is not None and problem.event not in blocked:
            blocked |= dict.fromkeys(influenced_by(tree, [problem.event], blocked), problem)
    wanted = set(names)
    for name in wanted.intersection(tree.constraints):
        blocked.setdefault(
            name, Problem(tr("It acts on other events and has no result of its own."), name)
        )
    return {name: problem for name, problem in blocked.items() if name in wanted}


def dynamic_gates(tree: Tree) -> list[str]:
    """The spare gates, dependencies and restrictions."""
    return list(tree.dynamic_gates)


def influenced_by(tree: Tree, sources: Collection[str], skipped: Container[str] = ()) -> set[str]:
    """`sources` and every event whose history they can change.

    Influence runs up through gates, and down from a dependency to its dependents and from a
    spare gate or a restriction to everything beneath it.
    """
    reached, pending = set(sources), list(sources)
    while pending:
        name = pending.pop()
        event = tree.events[name]
        onward = [parent for parent in tree.parents(name) if _listens(tree, parent, name)]
        if isinstance(event, Gate) and event.family is Family.DEPENDENCY:
            onward += event.inputs[1:]
        elif isinstance(event, Gate) and event.family in (Family.SPARE, Family.RESTRICTION):
            onward += tree.branch(name)
        for other in onward:
            if other not in reached and other not in skipped:
                reached.add(other)
                pending.append(other)
    return reached


def _listens(tree: Tree, parent: str, child: str) -> bool:
    """A dependency listens to its trigger alone."""
    gate = tree.events[parent]
    assert isinstance(gate, Gate)
    return gate.family is not Family.DEPENDENCY or gate.inputs[0] == child
