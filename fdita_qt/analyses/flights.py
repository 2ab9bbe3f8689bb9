"""The average and the worst flight (ARP4761), from Q at the end of each, before any check."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from fdita_qt.analyses.schedule import Row, flight_ends, tests_beneath
from fdita_qt.engine.control import Control
from fdita_qt.engine.result import Method, Result
from fdita_qt.engine.route import presence_each
from fdita_qt.engine.structure.preparation import chosen_event, chosen_times, prepared
from fdita_qt.model.errors import AnalysisError, FditaError
from fdita_qt.model.laws import Array
from fdita_qt.model.text import phrase, tr
from fdita_qt.model.tree import Tree

FLIGHT_FIGURES = {
    "per_flight": phrase("Average probability per flight"),
    "per_flight_hour": phrase("Average probability per flight hour"),
    "worst_flight": phrase("Probability in the worst flight"),
}
_VALUES_AT_ONCE = 10_000_000
# With this many flights between checks, one check in flight changes the mean by 1 % at most.
_MANY_FLIGHTS = 100


@dataclass(frozen=True, kw_only=True, eq=False)
class FlightFigures:
    """Figures over the `flights` that end by `time`, which is at least the longest check interval.

    Attributes:
        per_flight, worst_flight: The mean and the greatest of Q at the ends of the flights.
        per_flight_hour: `per_flight` over the flight time, in the tree's unit of time.
        worst_flight_number: The first flight that is the worst, from 1.
        intervals: By name, the bounds or the 95 % interval of each figure that is not exact.
    """

    event: str
    time: float
    flights: int
    method: Method
    per_flight: float
    per_flight_hour: float
    worst_flight: float
    worst_flight_number: int
    intervals: Mapping[str, tuple[float, float]]
    warnings: tuple[str, ...] = ()


def flight_figures(
    tree: Tree,
    event: str | None = None,
    time: float | None = None,
    *,
    control: Control | None = None,
) -> FlightFigures:
    """The flights of `event` (default: the top) up to `time` (default: the mission time)."""
    name = chosen_event(tree, event)
    outcome = flight_figures_each(tree, [name], time, control=control)[name]
    if isinstance(outcome, FditaError):
        raise outcome
    return outcome


def flight_figures_each(
    tree: Tree,
    events: Iterable[str],
    time: float | None = None,
    *,
    control: Control | None = None,
    simulate: bool = True,
) -> dict[str, FlightFigures | FditaError]:
    """For many events from shared work. Each has its own number of flights."""
    control, mission = control or Control(), float(chosen_times(tree, time)[0])
    tree = prepared(tree)
    rows = tests_beneath(tree, (chosen_event(tree, name) for name in events))
    ends = {each: flight_ends(tree, mission, each, control) for each in set(rows.values())}
    longest, names = max(ends.values(), key=len, default=np.ones(1)), list(rows)
    found: dict[str, FlightFigures | FditaError] = {}
    size = max(_VALUES_AT_ONCE // len(longest), 1)
    for start in range(0, len(names), size):
        some = names[start : start + size]
        outcomes = presence_each(
            tree, some, longest, control=control, before=True, simulate=simulate
        )
        for name, outcome in outcomes.items():
            own = rows[name]
            found[name] = (
                _summed_up(outcome, ends[own], own) if isinstance(outcome, Result) else outcome
            )
    return found


def checks_in_flight(rows: Iterable[Row], flight: float) -> Iterator[str]:
    """A warning, if there are any."""
    times = [time / flight for row in rows if row[1] < _MANY_FLIGHTS * flight for time in row]
    if any(abs(time - round(time)) > 1e-3 for time in times):
        yield tr(
            "Some checks fall within a flight, and a failure that they end does not count for that"
            " flight. The result may be too low: make each check interval a whole number of"
            " flights."
        )


def _summed_up(result: Result, ends: Array, rows: Iterable[Row]) -> FlightFigures | FditaError:
    if result.present is None or result.present_method is None:
        return AnalysisError(" ".join((tr("Q could not be computed."), *result.warnings)))

    def figures(values: Array) -> dict[str, float]:
        mean, worst = float(values[: len(ends)].mean()), float(values[: len(ends)].max())
        return {"per_flight": mean, "per_flight_hour": mean / float(ends[0]), "worst_flight": worst}

    values, intervals = figures(result.present), {}
    if result.present_method is not Method.EXACT:
        assert result.present_low is not None and result.present_high is not None
        low, high = figures(result.present_low), figures(result.present_high)
        intervals = {key: (low[key], high[key]) for key in values}
    is_worst = result.present[: len(ends)] >= values["worst_flight"] * (1 - 1e-9)
    return FlightFigures(
        event=result.event,
        time=float(ends[-1]),
        flights=len(ends),
        method=result.present_method,
        **values,
        worst_flight_number=int(is_worst.argmax()) + 1,
        intervals=intervals,
        warnings=(*result.warnings, *checks_in_flight(rows, float(ends[0]))),
    )
