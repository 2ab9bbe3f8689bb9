"""Every analysis knows tests that take time or can go wrong."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import fdita_qt as ft
from fdita_qt import BasicEvent, EventTree, Exponential, Parameter, Path, Sequence, Target
from fdita_qt.analyses.sawtooth import sawtooth
from fdita_qt.analyses.sweep import Knob, sweep
from fdita_qt.model.measures import Measure
from fdita_qt.presentation.targets import allowance_text, reach_text
from tests.engine.lasting.phases import by_phases
from tests.trees import gate, nine_digits, tree_of

END = 4.6
PUMP = BasicEvent(
    Exponential(0.02), duration=Exponential(4), test_interval=1, test_duration=0.1,
    unavailable_in_test=True, failed_by_test=0.01, test_detection=0.8, failed_after_repair=0.1,
)  # fmt: skip
STANDBY = replace(PUMP, first_test=0.5, unavailable_in_test=False, rate_in_test=0.4)
# Only its tests ever fail it.
SUPPLY = BasicEvent(Exponential(0), duration=Exponential(3), test_interval=2, failed_by_test=0.003)
PLANT = tree_of(
    END,
    top=gate("or", "both supply"),
    both=gate("and", "pump standby"),
    pump=PUMP,
    standby=STANDBY,
    supply=SUPPLY,
)


def phases(holds=lambda pump, standby, supply: supply or (pump and standby), time=END, pump=PUMP):
    return by_phases([pump, STANDBY, SUPPLY], holds, time)


def mean(*holds, **options):
    return phases(*holds, **options).downtime / END


def test_cut_sets():
    found = {frozenset(each.events): each.probability for each in ft.cut_sets(PLANT).cut_sets}
    assert found == {
        frozenset({"pump", "standby"}): nine_digits(mean(lambda a, b, _: a and b)),
        frozenset({"supply"}): nine_digits(mean(lambda a, b, supply: supply)),
    }
    by_frequency = ft.cut_sets(PLANT, measure="mean_frequency")
    assert by_frequency.probability == nine_digits(phases().occurrences / END)


def test_importance():
    pump = ft.importance(PLANT).events["pump"]
    failed, sound = mean(lambda _, b, supply: supply or b), mean(lambda a, b, supply: supply)
    assert pump.birnbaum == nine_digits(failed - sound)
    assert (pump.raw, pump.rrw) == nine_digits((failed / mean(), mean() / sound))


def test_a_sweep_of_the_test_duration():
    lengths, measure = [0, 0.05, 0.7], Measure.MEAN_UNAVAILABILITY
    points = sweep(PLANT, "top", Knob("pump", "test_duration"), lengths, END, measure=measure)
    expected = [mean(pump=replace(PUMP, test_duration=length)) for length in lengths]
    assert [point.outcome.value for point in points] == nine_digits(expected)


@pytest.mark.parametrize(
    ("path", "middle"),
    [("law.rate", 0.02), ("failed_by_test", 0.01), ("test_duration", 0.1), ("test_detection", 0.6)],
)
def test_uncertainty(path, middle):
    def at(value):
        change = {"law": Exponential(value)} if path == "law.rate" else {path: value}
        return mean(pump=replace(PUMP, **change))

    tree = replace(
        PLANT,
        parameters={"x": Parameter(middle, uncertainty=ft.Uncertainty("uniform", 0.5))},
        events={**PLANT.events, "pump": replace(PUMP, formulas={path: "x"})},
    )
    found = ft.uncertainty(tree, samples=200)
    assert found.nominal[-1] == nine_digits(at(middle))
    ends = sorted(at(middle * share) for share in (0.55, 1.45))
    assert [found.low[-1], found.high[-1]] == pytest.approx(ends, abs=0.02 * (ends[1] - ends[0]))


def test_the_peak_and_the_plot_show_each_outage():
    tree = tree_of(END, top=PUMP)
    found, curve = ft.integrity(tree), sawtooth(tree, "top", END)
    assert (found.peak, found.peak_time, curve.peak) == (1, 1, 1)
    assert found.time_in_bands[0] == pytest.approx(0.4 / END, abs=1e-3)
    assert curve.values[(curve.times > 2) & (curve.times < 2.1)].min() > 0.999
    after = by_phases([PUMP], bool, 2.1).present
    assert curve.values[np.isclose(curve.times, 2.1)][-1] == nine_digits(after)


def test_short_outages_leave_the_axis_to_the_teeth():
    tree = valve(4380, 0.01)
    tooth = -math.expm1(-1e-6 * 4380)
    assert tooth < sawtooth(tree, "top", 43800).below_spikes < 1.25 * tooth
    in_service = tree.with_events({"top": replace(tree.events["top"], unavailable_in_test=False)})
    assert sawtooth(in_service, "top", 43800).below_spikes is None


def with_demands(barrier, **start):
    ends = {"lost": Sequence((Path({barrier: True}),)), "held": Sequence((Path({barrier: False}),))}
    return replace(PLANT, event_trees={"t": EventTree(columns=(barrier,), sequences=ends, **start)})


def test_a_barrier():
    lost = ft.sequences(with_demands("top", frequency=0.3)).event_trees["t"].sequences["lost"]
    assert lost.mean_frequency.value == nine_digits([0.3 * mean()])


def test_an_initiator_that_only_tests_set_off():
    """At each test it finds the other input of the OR as that is then."""
    tree = with_demands("top", initiator="supply").with_events({"top": gate("or", "standby")})
    lost = ft.sequences(tree, [4, END]).event_trees["t"].sequences["lost"]
    down = [by_phases([STANDBY], bool, time).present for time in (2, 4)]
    still_up = 1 - 0.003 * math.exp(-6)
    assert lost.method == "exact"
    assert lost.occurrences.value == nine_digits([0.003 * (down[0] + still_up * down[1])] * 2)
    assert lost.conditional.value[0] == nine_digits(down[1])


def test_flights_with_checks_that_miss_failures():
    store = BasicEvent(Exponential(1e-3), test_interval=10, test_detection=0.7)
    found = ft.flight_figures(replace(tree_of(30, top=store), flight_time=5))
    ends = [by_phases([store], bool, end - 1e-11).present for end in range(5, 35, 5)]
    assert found.per_flight == nine_digits(np.mean(ends))


def valve(interval, limit):
    unit = BasicEvent(
        Exponential(1e-6), test_interval=interval, test_duration=4, unavailable_in_test=True,
        target=Target("mean_unavailability", limit),
    )  # fmt: skip
    return tree_of(1e6, top=unit)


def mean_of_valve(interval):
    """A failure during a test is mended at its end, so every life starts there."""

    def downtime(span):
        return quad(lambda age: -math.expm1(-1e-6 * age), 0, span)[0]

    turns, rest = divmod(1e6 - interval, interval)
    each, last = 4 + downtime(interval - 4), min(rest, 4) + downtime(max(rest - 4, 0))
    return (downtime(interval) + turns * each + last) / 1e6


@pytest.mark.parametrize("today", [200, 2000, 8760, 50000])
def test_an_interval_can_be_too_short_as_well_as_too_long(today):
    least, most = (
        brentq(lambda interval: mean_of_valve(interval) - 4e-3, *ends)
        for ends in ((100, 2828), (2828, 20000))
    )
    found = ft.allowance(tree := valve(today, 4e-3), "top.test_interval")
    assert (found.least, found.value) == pytest.approx((least, most), rel=2e-3)
    assert max(mean_of_valve(found.least), mean_of_valve(found.value)) <= 4e-3
    assert reach_text(found, tree) == f"from {found.least:g} h to {found.value:g} h"
    assert "the tests themselves make it miss" in allowance_text(found, tree)


def test_no_interval_meets_a_target_below_the_best():
    """The best is about √(2λπ) = 0.00283."""
    assert ft.allowance(valve(8760, 2.8e-3), "top.test_interval").value is None
    assert ft.allowance(valve(8760, 2.84e-3), "top.test_interval").value > 2828
