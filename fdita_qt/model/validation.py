"""What an unfinished tree still lacks. The canvas, the form and the commands all show these."""

from collections.abc import Container, Hashable, Iterable, Iterator
from dataclasses import replace

from fdita_qt.model.behaviours import Channel
from fdita_qt.model.common_cause import FACTOR, group_error
from fdita_qt.model.dimensions import dimension_fault
from fdita_qt.model.dynamic_rules import dynamic_problems, exposure_problems
from fdita_qt.model.errors import Problem, TreeError
from fdita_qt.model.essence import essence
from fdita_qt.model.events import BasicEvent, Event, Gate
from fdita_qt.model.fields import Field
from fdita_qt.model.laws import constant_rate
from fdita_qt.model.parameters import parameter_error
from fdita_qt.model.splitting import UNSHARED_TEST_KEYS, in_flights, why_no_split
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.values import numeric_fields


def find_problems(tree: Tree, among: Iterable[str] | None = None) -> list[Problem]:
    """Every problem of the tree, or only those of the events in `among`."""
    names = tree.events if among is None else dict.fromkeys(among)
    problems = [problem for name in names if (problem := _own_problem(name, tree.events[name]))]
    problems += _wrong_dimensions(tree, names)
    shared = (
        *_group_problems(tree, names),
        *dynamic_problems(tree),
        *exposure_problems(tree),
        *_flight_problems(tree),
    )
    problems += [problem for problem in shared if problem.event in names]
    if among is None:
        problems += _tree_problems(tree)
    return problems


def _own_problem(name: str, event: Event) -> Problem | None:
    if isinstance(event, BasicEvent) and event.law is None:
        return Problem(tr("It has no law yet."), name, "law")
    if isinstance(event, BasicEvent) and event.diagnostic_coverage and event.duration is None:
        return Problem(tr("Its diagnosed failures need a repair time."), name, "duration")
    if isinstance(event, BasicEvent) and event.has_imperfect_tests:
        return _imperfect_test_problem(name, event)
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


def _imperfect_test_problem(name: str, unit: BasicEvent) -> Problem | None:
    if constant_rate(unit.law) is None:
        message = tr("Tests that take time or can go wrong need a constant failure rate.")
        return Problem(message, name, "law")
    for key in unit.given(UNSHARED_TEST_KEYS) if isinstance(unit.behaviour, Channel) else ():
        message = tr(
            "'{key}' does not go with a diagnostic or test coverage. Model each mode of failure as"
            " an event of its own.",
            key=key,
        )
        return Problem(message, name, key)
    return None


def dimension_problems(tree: Tree) -> list[Problem]:
    """Each formula whose parameters do not suit its field, such as a rate as a test interval."""
    groups = [Problem(fault) for name in tree.common_causes for fault in _wrong_factors(tree, name)]
    return [*_wrong_dimensions(tree, tree.events), *groups, *_wrong_definitions(tree)]


def _wrong_dimensions(tree: Tree, names: Iterable[str]) -> Iterator[Problem]:
    if all(parameter.dimension is Dimension.NONE for parameter in tree.parameters.values()):
        return
    for name in names:
        if (event := tree.events[name]).formulas:
            fields = numeric_fields(event)
            for path, formula in event.formulas.items():
                if fault := dimension_fault(formula, fields[path], tree.parameters):
                    yield Problem(fault, name, path)


def _wrong_factors(tree: Tree, name: str) -> Iterator[str]:
    group = tree.common_causes[name]
    for factor in (*group.factors, *(group.diagnosed_factors or ())):
        if isinstance(factor, str) and (fault := dimension_fault(factor, FACTOR, tree.parameters)):
            yield str(group_error(name, fault))


def _wrong_definitions(tree: Tree) -> Iterator[Problem]:
    for name, parameter in tree.parameters.items():
        if isinstance(parameter.value, str) and parameter.dimension is not Dimension.NONE:
            field = Field(name, name, parameter.dimension)
            if fault := dimension_fault(parameter.value, field, tree.parameters):
                yield Problem(str(parameter_error(name, fault)), field="parameters")


def _likeness(unit: BasicEvent) -> Hashable:
    """What the members of a group have in common. Their tests may be staggered."""
    renews = unit.test_renews and constant_rate(unit.law) is None
    apart = replace(unit, first_test=None, formulas={}, failure_model=None, target=None)
    return essence(replace(apart, test_renews=renews))


def _group_problems(tree: Tree, among: Container[str]) -> Iterator[Problem]:
    for name, group in tree.common_causes.items():
        if any(member in among for member in group.members):
            for message in _group_faults(tree, name):
                yield from (Problem(message, member, "law") for member in group.members)


def _group_faults(tree: Tree, name: str) -> Iterator[str]:
    group = tree.common_causes[name]
    units = [in_flights(tree.basic_event(member), tree.flight_time) for member in group.members]
    yield from _wrong_factors(tree, name)
    if len(set(map(_likeness, units))) > 1:
        yield tr(
            "The members of common-cause group '{name}' must all have the same law.", name=name
        )
    elif not _own_problem(name, units[0]) and (
        reason := why_no_split(group, units, tree.parameter_values)
    ):
        yield tr(
            "Common-cause group '{name}' would change how its members behave. {reason} Model the"
            " common cause as an event of its own.",
            name=name,
            reason=reason,
        )


def _flight_problems(tree: Tree) -> Iterator[Problem]:
    for name in tree.constraints if tree.flight_time is not None else ():
        for below in tree.branch(name):
            event = tree.events[below]
            if isinstance(event, BasicEvent) and in_flights(event, tree.flight_time) is not event:
                message = tr(
                    "'{name}' below it is checked before every flight, but dependencies and"
                    " restrictions take no tests. Remove the flight time, and make the mission one"
                    " flight.",
                    name=below,
                )
                yield Problem(message, name, "inputs")
                break


def _tree_problems(tree: Tree) -> Iterator[Problem]:
    if tree.events and tree.top is None and not tree.event_trees:
        yield Problem(tr("No top event is chosen yet."), field="top")
    yield from _wrong_definitions(tree)
    if tree.event_trees or tree.consequences:
        from fdita_qt.model.event_tree_problems import event_tree_problems

        yield from event_tree_problems(tree.event_trees, tree.consequences, tree.events)
    for name, variant in tree.variants.items():
        try:
            if variant.events:
                tree.in_variant(name)
        except TreeError as error:
            yield Problem(str(error), field="variants")
