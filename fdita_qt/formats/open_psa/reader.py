"""From Open-PSA files to a tree."""

from collections.abc import Mapping
from dataclasses import replace

from fdita_qt.formats.naming import Notes
from fdita_qt.formats.open_psa.definitions import Definitions
from fdita_qt.formats.open_psa.logic import Logic
from fdita_qt.formats.open_psa.markup import parse
from fdita_qt.model.events import BasicEvent, Event, HouseEvent
from fdita_qt.model.laws import Probability
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree


def read(data: bytes) -> Tree:
    return read_together({"": data})


def read_together(files: Mapping[str, bytes]) -> Tree:
    notes = Notes()
    found = Definitions([parse(data, name) for name, data in files.items()], notes)
    logic = Logic(found.events, notes)
    events: dict[str, Event] = {}
    for name, entry in found.events.by_name.items():
        if entry.kind == "gate":
            events[name] = logic.gate(entry)
            continue
        (value,) = entry.node.arguments(1, 1)
        if entry.kind == "house-event":
            events[name] = HouseEvent(value.truth())
        elif value.tag == "float":
            events[name] = BasicEvent(Probability(float(value.required("value"))))
        else:
            raise value.error(tr("Unknown element <{tag}>.", tag=value.tag))
    tree = Tree(events=events | logic.added, warnings=notes.warnings())
    return replace(tree, top=tree.roots()[0])
