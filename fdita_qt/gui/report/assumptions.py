"""What the numbers take for granted: the author's own words, and what follows from the tree."""

from collections.abc import Iterator

from fdita_qt.gui.report.study import Study
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.gates import Family
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def write_assumptions(study: Study) -> None:
    paper, tree = study.paper, study.tree
    paper.section(tr("Scope and assumptions"))
    if tree.description.strip():
        paper.text(tree.description.strip())
    counts = {
        key: sum(isinstance(event, kind) for event in tree.events.values())
        for key, kind in (("basic", BasicEvent), ("house", HouseEvent), ("gates", Gate))
    }
    size = tr("Basic events: {basic}. House events: {house}. Gates: {gates}.", **counts)
    mission = tr("The mission runs from 0 to {time}.", time=study.mission)
    for text in (f"{mission} {size}", *_assumptions(tree)):
        paper.text(text, 11, mark="•")


def _assumptions(tree: Tree) -> Iterator[str]:
    units = [event for event in tree.events.values() if isinstance(event, BasicEvent)]
    families = {event.family for event in tree.events.values() if isinstance(event, Gate)}
    is_dynamic = not families.isdisjoint({Family.SPARE, Family.DEPENDENCY, Family.RESTRICTION})
    if tree.common_causes or is_dynamic:
        yield tr(
            "Basic events are independent, except through the common-cause groups, spares, "
            "dependencies and restrictions that the input data lists."
        )
    else:
        yield tr("Basic events are independent of each other. No common cause is modelled.")
    yield tr("An event that is used in several places is one event.")
    if any(unit.can_end for unit in units):
        yield tr(
            "An event with a duration ends when that is over. A tested unit stays failed until its "
            "next test, which takes no time and makes it as new. Any other event stays for good."
        )
    else:
        yield tr("Nothing is repaired: a basic event that has appeared stays for good.")
    if any(unit.age for unit in units):
        yield tr("A unit with an age has run that long without failing when the mission starts.")
    if Family.PRIORITY in families:
        yield tr(
            "A priority gate reads its inputs from left to right. Inputs that begin at the same "
            "instant satisfy it, unless it is marked strict."
        )
    if Family.SPARE in families:
        yield tr("A spare takes over at once, and while it waits it ages by its dormancy factor.")
    if any(parameter.uncertainty for parameter in tree.parameters.values()):
        yield tr("Outside the section on uncertainty, every parameter is at its mean.")
    yield tr(
        "An exact result has 9 significant digits, a bounded one lies between proven bounds, and "
        "a simulated one has a 95 % interval. This is the calculation's error, not the data's."
    )
