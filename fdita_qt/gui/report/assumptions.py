"""What the numbers take for granted: the author's own words, and what follows from the model."""

from collections.abc import Iterator, Sequence
from typing import assert_never

from fdita_qt.gui.report.study import Study
from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.gates import Family
from fdita_qt.model.laws import Probability, constant_rate
from fdita_qt.model.measures import Measure
from fdita_qt.model.splitting import in_flights
from fdita_qt.model.text import phrase, tr
from fdita_qt.presentation.measures import time_text

_MEASURES = {
    Measure.PROBABILITY: phrase(
        "The measure is F: the probability that the event has happened by the end of the mission."
    ),
    Measure.UNAVAILABILITY: phrase(
        "The measure is Q: the probability that the event is present at the end of the mission. "
        "If a test falls then, Q is taken just before it."
    ),
    Measure.MEAN_UNAVAILABILITY: phrase(
        "The measure is PFDavg: the mean of Q over the mission, where Q is the probability that "
        "the event is present. The mean is taken of the whole tree, not of each input."
    ),
    Measure.MEAN_FREQUENCY: phrase(
        "The measure is PFH: the expected number of occurrences, over the length of the mission."
    ),
    Measure.PER_FLIGHT_HOUR: phrase(
        "The measure is the average probability per flight hour (P/FH): the probability that the "
        "event is present at the end of a flight, averaged over the flights, over the flight time."
    ),
}
_GATES = {
    Family.PRIORITY: phrase(
        "A priority gate reads its inputs from left to right. Inputs that begin at the same "
        "instant satisfy it, unless it is marked strict."
    ),
    Family.SPARE: phrase(
        "A spare takes over at once, and while it waits it ages by its dormancy factor."
    ),
    Family.DEPENDENCY: phrase("A dependent failure follows its trigger at the same instant."),
}


def write_assumptions(study: Study) -> None:
    paper, tree, scope = study.paper, study.tree, study.scope
    with study.section("assumptions"):
        if tree.description.strip():
            paper.text(tree.description.strip())
        events = [tree.events[name] for name in scope.listed]
        counts = {
            key: sum(isinstance(event, kind) for event in events)
            for key, kind in (("basic", BasicEvent), ("house", HouseEvent), ("gates", Gate))
        }
        size = tr("Basic events: {basic}. House events: {house}. Gates: {gates}.", **counts)
        mission = tr("The mission runs from 0 to {time}.", time=study.mission)
        units = [event for event in events if isinstance(event, BasicEvent)]
        families = {event.family for event in events if isinstance(event, Gate)}
        for text in (
            f"{mission} {size}",
            *_of_event_trees(study),
            *_of_the_measure(study),
            *_of_dependence(study, families),
            *_of_units(study, units),
            *(tr(text) for family, text in _GATES.items() if family in families),
            *_of_errors(study),
        ):
            paper.text(text, 11, mark="•")


def _of_the_measure(study: Study) -> Iterator[str]:
    if study.event is not None:
        text = tr(_MEASURES[study.measure])
        yield tr("Fault trees: {text}", text=text) if study.scope.subject else text


def _of_event_trees(study: Study) -> Iterator[str]:
    event_trees = [study.tree.event_trees[name] for name in study.scope.sequences]
    if event_trees:
        yield tr(
            "A sequence occurs when its initiator begins while its path holds, judged just after "
            "that instant. A success branch is the exact negation of its barrier's failure."
        )
    if any(each.frequency is not None for each in event_trees):
        yield tr("An initiator that is a frequency is constant, and independent of all events.")
    if event_trees and study.tree.consequences:
        yield tr("Risk is the sum of each consequence's weight times its mean frequency.")


def _of_dependence(study: Study, families: set[Family]) -> Iterator[str]:
    tree = study.tree
    is_dynamic = not families.isdisjoint({Family.SPARE, Family.DEPENDENCY, Family.RESTRICTION})
    if is_dynamic:
        text = tr(
            "Basic events are independent, except through the common-cause groups, spares, "
            "dependencies and restrictions that the input data lists."
        )
    elif tree.common_causes:
        text = tr("Basic events are independent, except through their common-cause groups.")
    else:
        text = tr(
            "Basic events are independent of each other. The model has no common-cause group."
        )
    yield f"{text} {tr('An event that is used in several places is one event.')}"
    groups = tree.common_causes.values()
    if groups:
        yield tr(
            "A member's data are those of all its failures. Its group shares them out between "
            "independent failures and common causes."
        )
    if any(len({tree.basic_event(n).first_test for n in each.members}) > 1 for each in groups):
        yield tr(
            "Where tests are staggered, a common failure is found at the first test of any member "
            "that it struck."
        )


def _of_units(study: Study, units: Sequence[BasicEvent]) -> Iterator[str]:
    tree = study.tree
    if tree.flight_time is not None:
        yield tr(
            "Flights of {time} follow each other without gaps. An active event is checked and "
            "put right before every flight. A latent one stays until its own check.",
            time=time_text(tree.flight_time, tree),
        )
    elif not any(unit.can_end for unit in units):
        yield tr("Nothing is repaired: a basic event that has appeared stays for good.")
    elif any(isinstance(unit.behaviour, Stays) and not _is_constant(unit) for unit in units):
        yield tr("An event with no test, repair or duration stays for good once it has appeared.")
    yield from dict.fromkeys(
        text for unit in units for text in _of_unit(in_flights(unit, tree.flight_time))
    )


def _is_constant(unit: BasicEvent) -> bool:
    return isinstance(unit.law, Probability)


def _of_unit(unit: BasicEvent) -> Iterator[str]:
    match unit.behaviour:
        case Stays():
            pass
        case Lasts():
            yield tr("An event with a duration that does not recur is present once, for that long.")
        case Repaired():
            yield tr("A repair starts at once, waits for no other, and leaves the unit as new.")
        case Tested() | ImperfectlyTested():
            yield from _of_tests(unit)
        case Channel():
            yield tr(
                "A channel's failures are shared among independent modes: diagnosed ones, which "
                "are repaired at once; those that a test finds; and those that it misses, which "
                "stay until a full test or, without one, for good."
            )
            yield from _of_tests(unit) if unit.test_interval else ()
        case Exposed():
            yield tr(
                "An event with an exposure time is a constant probability: that of failing "
                "within that time."
            )
        case _:
            assert_never(unit.behaviour)
    if unit.age:
        yield tr("A unit with an age has run that long without failing when the mission starts.")


def _of_tests(unit: BasicEvent) -> Iterator[str]:
    yield tr(
        "A test takes no time, unless it has a duration. A failure stays hidden until a test finds "
        "it, and the unit is then as new, after its repair time if it has one."
    )
    if unit.test_duration:
        yield tr(
            "A test with a duration finds a failure at its end. A unit that is being repaired as "
            "it starts is not tested."
        )
    if unit.failed_by_test:
        yield tr("A failure that a test causes comes at its start, and strikes that unit alone.")
    if unit.test_detection < 1:
        yield tr("A failure that a test does not notice has the same chance at the next test.")
    if unit.failed_after_repair:
        yield tr("A bad restart after a repair is a hidden failure, which waits for a test.")
    if constant_rate(unit.law) is None:
        yield tr("A working unit keeps its age at a test, unless it is marked as renewed by it.")


def _of_errors(study: Study) -> Iterator[str]:
    if any(parameter.uncertainty for parameter in study.tree.parameters.values()):
        yield tr("Outside the section on uncertainty, every parameter is at its mean.")
    yield tr(
        "An exact result has 9 significant digits, a bounded one lies between proven bounds, and "
        "a simulated one has a 95 % interval. This is the calculation's error, not the data's."
    )
