import math
from dataclasses import replace

import numpy as np
import pytest

from fdita_qt.analyses.cut_sets.analysis import cut_sets
from fdita_qt.analyses.flights import flight_figures
from fdita_qt.analyses.importance.analysis import importance
from fdita_qt.analyses.integrity import integrity
from fdita_qt.analyses.measures import measure, measure_each, measure_for, weighted_times
from fdita_qt.engine.route import presence_each
from fdita_qt.formats import load
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import AnalysisError, TreeError
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential
from fdita_qt.model.measures import Measure
from fdita_qt.model.tree import Tree
from fdita_qt.presentation.measures import flight_listing, integrity_listing, summary
from fdita_qt.shipped import SAMPLES
from tests.trees import nine_digits

VALVE = BasicEvent(Exponential(2e-5), test_interval=1000)
TREE = Tree(
    events={
        "top": Gate("or", ("valve", "pipe")),
        "valve": VALVE,
        "pipe": BasicEvent(Exponential(0)),
    },
    top="top",
    mission_time=3000,
)
PFD = 1 + math.expm1(-0.02) / 0.02


def test_the_default_measure_suits_the_tree():
    assert measure_for(TREE) == "mean_unavailability"
    assert measure_for(TREE, "pipe") == "probability"
    assert measure_for(replace(TREE, flight_time=5)) == "per_flight_hour"
    named = replace(TREE, flight_time=5, measure="mean_frequency")
    assert measure_for(named) == "mean_frequency"
    assert measure_for(named, asked="probability") == "probability"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("probability", -math.expm1(-0.06)),
        ("unavailability", -math.expm1(-0.02)),  # the mission ends on a test
        ("mean_unavailability", PFD),
        ("mean_frequency", -math.expm1(-0.02) / 1000),
    ],
)
def test_each_measure_of_a_tested_valve(name, expected):
    found = measure(TREE, measure=name)
    assert (found.value, found.method) == (nine_digits(expected), "exact")
    assert found.low == found.value == found.high
    assert ("just before the test" in summary(found, TREE)) == (name == "unavailability")


def test_no_band_is_named_for_part_of_a_test_interval():
    assert "band: SIL 2" in summary(measure(TREE), TREE)
    assert "SIL" not in summary(measure(TREE, time=10), TREE)


def test_an_event_without_a_value_does_not_stop_the_others():
    found = measure_each(TREE.with_events({"pipe": BasicEvent()}), TREE.events)
    assert isinstance(found["top"], TreeError)
    assert found["valve"].value == nine_digits(PFD)
    with pytest.raises(AnalysisError, match="needs a flight time"):
        measure(TREE, measure="per_flight_hour")


@pytest.mark.parametrize("name", ["unavailability", "mean_unavailability", "per_flight_hour"])
def test_weighted_times_give_the_measure(name):
    tree = replace(TREE, flight_time=250)
    times, before, weights, _ = weighted_times(tree, None, Measure(name))
    present = presence_each(tree, ["top"], times, before=before)["top"].present
    assert weights @ present == nine_digits(measure(tree, measure=name).value)


@pytest.mark.parametrize("mission", [5, 5000])
def test_flights_reach_the_longest_check(mission):
    tree = replace(load(SAMPLES / "brakes.fdita"), mission_time=mission)
    flight = np.arange(1000)
    pump, c1, c2, accumulator = (
        -np.expm1(-rate * 5 * (flight % every + 1))
        for rate, every in ((3e-5, 1), (1e-4, 1), (1e-4, 100), (2e-7, 1000))
    )
    selector = -math.expm1(-5e-6 * 0.25)
    top = (pump + (1 - pump) * c1 * c2) * (accumulator + (1 - accumulator) * selector)
    found = flight_figures(tree)
    assert (found.per_flight, found.worst_flight) == nine_digits((top.mean(), top.max()))
    assert (found.flights, found.worst_flight_number) == (1000, 1000)
    assert measure(tree).value == nine_digits(top.mean() / 5)
    assert any("extended to 5000 h" in n for n in flight_listing(found, tree).notes) == (
        mission == 5
    )


def test_flights_of_an_awkward_length_end_before_their_checks():
    tree = in_time_unit(replace(TREE, flight_time=0.1, mission_time=2000), "day")
    expected = -np.expm1(-2e-6 * np.arange(1, 10_001)).mean()
    found = measure(tree)
    assert found.value == nine_digits(expected / 0.1 * 24)
    assert summary(found, tree).startswith(f"P/FH = {expected / 0.1:.4g} /h")


def test_integrity_of_a_sawtooth():
    found = integrity(replace(TREE, mission_time=10))
    assert (found.time, found.pfd.value) == (1000, nine_digits(PFD))
    assert (found.risk_reduction, found.peak) == nine_digits((1 / PFD, -math.expm1(-0.02)))
    assert (found.sil_on_demand, found.sil_continuous, found.peak_time) == (2, 0, 1000)
    below = [1, *(min(-math.log1p(-(10.0**-sil)) / 0.02, 1) for sil in (1, 2, 3, 4)), 0]
    assert list(found.time_in_bands.values()) == pytest.approx(-np.diff(below), abs=1e-4)
    assert found.shares == {"valve": 1, "pipe": 0}
    assert any("architectural" in note for note in integrity_listing(found, TREE).notes)


def test_the_band_of_pfh_is_per_hour_in_any_unit():
    tree = load(SAMPLES / "trip_function.fdita")
    assert (
        integrity(tree).sil_continuous == integrity(in_time_unit(tree, "year")).sil_continuous == 2
    )


@pytest.mark.parametrize(("interval", "warns"), [(2.5, True), (1, True), (6, False), (5001, False)])
def test_a_check_within_a_flight_is_pointed_out(interval, warns):
    events = {"a": BasicEvent(Exponential(1e-6), test_interval=interval)}
    tree = Tree(events=events, top="a", flight_time=2, mission_time=100)
    for analysis in measure, cut_sets, importance:
        assert any("within a flight" in text for text in analysis(tree).warnings) == warns


@pytest.mark.parametrize("kind", ["pand", "por"])
def test_an_exposure_cannot_come_after_another_failure(kind):
    events = {
        "monitor": BasicEvent(Exponential(1e-3)),
        "landing": BasicEvent(Exponential(1e-2), exposure=0.1),
        "function": Gate("or", ("landing",)),
        "late": Gate(kind, ("monitor", "function")),
        "early": Gate(kind, ("function", "monitor")),
    }
    tree = Tree(events=events, top="late", mission_time=100)
    with pytest.raises(TreeError, match="'landing' has an exposure"):
        measure(tree)
    expected = -math.expm1(-1e-3) * (-math.expm1(-0.1) if kind == "pand" else 1)
    assert measure(tree, "early").value == pytest.approx(expected)
