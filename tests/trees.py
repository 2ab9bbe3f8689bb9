"""Short ways to write a tree in a test."""

import pytest

from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.laws import Law
from fdita_qt.model.tree import Tree


def gate(kind, inputs, **options):
    return Gate(kind, tuple(inputs.split()), **options)


def tree_of(mission_time=1.0, **entries):
    """The first entry is the top. A law stands for a basic event, and a bool for a house."""
    events = {name: _event(entry) for name, entry in entries.items()}
    return Tree(events=events, top=next(iter(events)), mission_time=mission_time)


def _event(entry):
    if isinstance(entry, Law):
        return BasicEvent(entry)
    return HouseEvent(entry) if isinstance(entry, bool) else entry


def nine_digits(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)
