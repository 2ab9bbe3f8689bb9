"""What an unfinished tree still lacks. The canvas, the form and the commands all show these."""

from collections.abc import Iterable, Iterator

from fdita_qt.model.dynamic_rules import dynamic_problems
from fdita_qt.model.errors import Problem
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def find_problems(tree: Tree, among: Iterable[str] | None = None) -> list[Problem]:
    """Every problem of the tree, or only those of the events in `among`."""
    names = tree.events if among is None else dict.fromkeys(among)
    problems = [problem for name in names if (problem := _own_problem(name, tree.events[name]))]
    shared = (*_group_problems(tree), *dynamic_problems(tree))
    problems += [problem for problem in shared if problem.event in names]
    if among is None and tree.events and tree.top is None:
        problems.append(Problem(tr("No top event is chosen yet."), field="top"))
    return problems


def _own_problem(name: str, event: Event) -> Problem | None:
    if isinstance(event, BasicEvent) and event.law is None:
        return Problem(tr("It has no law yet."), name, "law")
    if not isinstance(event, Gate):
        return None
    kind, count = event.definition, len(event.inputs)
    if not count:
        return Problem(tr("It has no inputs yet."), name, "inputs")
    if kind.option and getattr(event, kind.option) is None:
        return Problem(
            tr("It needs a value for '{option}'.", option=kind.option), name, kind.option
        )
    if count < (fewest := max(kind.fewest_inputs, event.k or 0)):
        message = tr(
            "It needs at least {fewest} inputs and has {count}.", fewest=fewest, count=count
        )
        return Problem(message, name, "k" if event.k else "inputs")
    if kind.most_inputs and count > kind.most_inputs:
        message = tr(
            "It has {count} inputs; the most it takes is {most}.",
            count=count,
            most=kind.most_inputs,
        )
        return Problem(message, name, "inputs")
    return None


def _failure_model(event: Event) -> tuple[object, ...]:
    assert isinstance(event, BasicEvent)
    return (
        event.law, event.age, event.duration, event.recurring,
        event.test_interval, event.first_test, event.failed_at_start, event.dormancy,
    )  # fmt: skip


def _group_problems(tree: Tree) -> Iterator[Problem]:
    for name, group in tree.common_causes.items():
        if len({_failure_model(tree.events[member]) for member in group.members}) > 1:
            message = tr(
                "The members of common-cause group '{name}' must all have the same law.", name=name
            )
            yield from (Problem(message, member, "law") for member in group.members)
