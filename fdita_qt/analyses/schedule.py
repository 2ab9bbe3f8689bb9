"""When the units beneath an event are tested, and when its flights end."""

import math
from collections.abc import Iterable

import numpy as np

from fdita_qt.engine.control import Control
from fdita_qt.engine.numerics.panels import distinct_instants
from fdita_qt.engine.structure.preparation import prepared
from fdita_qt.model.behaviours import tests_in
from fdita_qt.model.errors import AnalysisError
from fdita_qt.model.events import BasicEvent, inputs_of
from fdita_qt.model.laws import Array
from fdita_qt.model.text import tr
from fdita_qt.model.tree import Tree

# Times this close, relatively, differ only by rounding.
_ROUNDING = 1e-12

#: The first of a row of tests, and its interval.
Row = tuple[float, float]


def tests_beneath(tree: Tree, names: Iterable[str]) -> dict[str, frozenset[Row]]:
    """The rows of tests that act on each of `names`, full tests and checks before flights too.

    A test that takes time has a row for its starts and one for its ends.
    """
    plain, names = prepared(tree), list(names)
    rows: dict[str, frozenset[Row]] = {}
    for name in plain.branch(*names):
        event = plain.events[name]
        if isinstance(event, BasicEvent) and (tests := tests_in(event.behaviour)):
            ends = tests.first_ends(event.test_duration)
            rows[name] = frozenset((time, tests.interval) for time in (*tests.first_tests, *ends))
        else:
            rows[name] = frozenset().union(*(rows[child] for child in inputs_of(event)))
    return {name: rows[name] for name in names}


def longest_interval(rows: Iterable[Row]) -> float:
    """The wait for a late first test counts as one."""
    return max(map(max, rows), default=0.0)


def is_at_a_test(rows: Iterable[Row], time: float) -> bool:
    return time > 0 and any(
        math.isclose(first + max(round((time - first) / each), 0) * each, time, rel_tol=_ROUNDING)
        for first, each in rows
    )


def instants_of(rows: Iterable[Row], end: float, control: Control) -> Array:
    last = end * (1 + _ROUNDING)
    counts = {row: (last - row[0]) // row[1] + 1 for row in rows}
    if sum(counts.values()) > control.budget.flights:
        raise AnalysisError(tr("There are too many tests or cycles to integrate over."))
    times = [first + each * np.arange(count) for (first, each), count in counts.items()]
    return distinct_instants(np.concatenate([[], *times]))


def flight_ends(tree: Tree, time: float, rows: Iterable[Row], control: Control) -> Array:
    """Of the flights that fill `time`, or the longest interval between checks if that is longer."""
    if tree.flight_time is None:
        raise AnalysisError(tr("A probability per flight hour needs a flight time."))
    flights = max([time, *(interval for _, interval in rows)]) / tree.flight_time * (1 - _ROUNDING)
    if flights > (most := control.budget.flights):
        raise AnalysisError(tr("The mission has more than {most} flights.", most=most))
    return tree.flight_time * np.arange(1, max(math.ceil(flights), 1) + 1, dtype=float)


def has_tests(tree: Tree) -> bool:
    """Whether Q may drop at an instant: at a test, or between two flights."""
    for event in tree.events.values():  # a plain loop, since the window asks at every edit
        if type(event) is BasicEvent and event.test_interval is not None:
            return True
    return tree.flight_time is not None
