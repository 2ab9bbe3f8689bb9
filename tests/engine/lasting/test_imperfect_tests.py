"""Tests that take time, cause a failure, miss one, or are followed by a bad restart."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest

from fdita_qt import evaluate, measure, mission_figures, simulate
from fdita_qt.engine.provenance import Solver
from fdita_qt.engine.route import evaluate_each
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import TreeError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Fixed, Probability, Uniform, Weibull
from fdita_qt.model.validation import find_problems
from tests.engine.forcing import without
from tests.engine.lasting.phases import by_phases, random_unit
from tests.engine.simulation.checks import assert_fits, assert_near, by_trials_alone, spells_of_top
from tests.trees import gate, nine_digits, tree_of

TIMES = [0, 0.4, 0.45, 1, 1.1, 1.5, 2.05, 3, 4.4, 5.7]
LOGIC = {
    "and": (gate("and", "a b"), lambda a, b: a and b),
    "or": (gate("or", "a b"), lambda a, b: a or b),
    "vote": (gate("vote", "a b c", k=2), lambda *present: sum(present) >= 2),
    "xor": (gate("xor", "a b"), lambda a, b: a != b),
}


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-13)


def unit(rate=0.0, **options):
    return BasicEvent(Exponential(rate), **{"test_interval": 1.0, **options})


def random_gate(seed, kind, **options):
    rng, (top, holds) = Random(seed), LOGIC[kind]
    units = {name: random_unit(rng, **options) for name in top.inputs}
    return tree_of(TIMES[-1], top=top, **units), list(units.values()), holds


def assert_follows_the_phases(tree, units, holds, times, *, has_cdf=True):
    expected = [by_phases(units, holds, time) for time in times]
    found = evaluate_each(tree, ["top"], times, simulate=False)["top"]
    assert found.present_method == "exact"
    assert found.present == close([each.present for each in expected])
    if has_cdf:
        assert found.method == "exact"
        assert found.cdf == close([each.cdf for each in expected])
    figures = mission_figures(tree, time=times[-1])
    assert figures.method == "exact"
    assert figures.mean_unavailability == close(expected[-1].downtime / times[-1])
    assert figures.occurrences == close(expected[-1].occurrences)


@pytest.mark.parametrize("seed", range(40))
def test_a_unit_follows_the_standards_markov_graph(seed):
    own = random_unit(Random(seed))
    assert_follows_the_phases(tree_of(top=own), [own], bool, TIMES)


@pytest.mark.parametrize("kind", LOGIC)
@pytest.mark.parametrize("seed", range(5))
def test_a_gate_follows_the_joint_graph(kind, seed):
    assert_follows_the_phases(*random_gate(seed, kind), TIMES[::3], has_cdf=kind != "xor")


@pytest.mark.parametrize("seed", range(24))
def test_trials_agree_whatever_the_repair(seed):
    repairs = (None, Exponential(2), 0.25, 0.6, 0.9, 1.0, 2.3, Uniform(0, 3))
    own = random_unit(Random(seed), repairs)
    for tree in tree_of(top=own), random_gate(seed, "and", repairs=repairs)[0]:
        exact = evaluate_each(tree, ["top"], TIMES, simulate=False)["top"]
        cdf = exact.cdf if exact.method == "exact" else None
        assert_fits(tree, TIMES, cdf=cdf, present=exact.present, seed=seed)


def test_a_repair_that_ends_as_a_test_starts_is_too_late_for_it():
    tree = tree_of(top=unit(test_duration=0.25, failed_by_test=1, duration=0.75))
    assert spells_of_top(tree, 6) == [(1, 2), (3, 4), (5, 6)]
    assert list(evaluate(tree, times=[1, 1.9, 2, 2.9, 3, 4.5]).present) == [1, 1, 0, 0, 1, 0]


def test_tiny_values_keep_their_digits():
    tree = tree_of(top=unit(1e-14, test_duration=0.25, failed_by_test=2e-14, test_detection=0.5))
    found = evaluate(tree, times=[1.125, 1.5])
    assert found.present == nine_digits([3.125e-14, (3.25 / 2 + 0.25) * 1e-14])
    assert found.cdf == nine_digits([3.125e-14, 3.5e-14])


def test_mean_time_to_the_first_failure():
    """With no other failure, it comes at test n with the chance γ (1 - γ)^(n - 1)."""
    harmed = unit(test_interval=3, test_duration=0.5, failed_by_test=0.01)
    assert evaluate(tree_of(top=harmed)).mean_time == nine_digits(3 / 0.01)
    out = unit(0.5, test_duration=0.1, unavailable_in_test=True)
    assert evaluate(tree_of(top=out)).mean_time == nine_digits(-math.expm1(-0.5) / 0.5)
    first_of_two = tree_of(top=gate("or", "a b"), a=harmed, b=Fixed(4))
    assert evaluate(first_of_two).mean_time == nine_digits(0.01 * 3 + 0.99 * 4)


def test_a_demand_during_a_test_finds_the_barrier_out_of_service():
    barrier = unit(test_duration=0.1, unavailable_in_test=True)
    tree = tree_of(top=gate("pand", "barrier demand"), barrier=barrier, demand=Uniform(0, 10))
    found = evaluate_each(tree, ["top"], [5.5], simulate=False)["top"]
    assert found.cdf == nine_digits([5 * 0.1 / 10])


def test_an_event_that_stays_meets_the_next_outage():
    barrier = unit(1e-3, test_duration=0.1, unavailable_in_test=True)
    tree = tree_of(top=gate("and", "barrier fault"), barrier=barrier, fault=Probability(0.25))
    assert evaluate(tree, times=[1]).cdf == nine_digits([0.25])
    worn = tree.with_events({"fault": BasicEvent(Uniform(0, 4))})
    found = evaluate(worn, times=[1])
    assert found.cdf_low <= 0.25 <= found.cdf_high


@pytest.mark.parametrize("seed", range(12))
def test_bounds_hold_the_exact_value(seed):
    tree, units, holds = random_gate(seed, "and")
    rare = [
        replace(
            each,
            law=Exponential(each.law.rate / 100 + 1e-4),
            failed_by_test=each.failed_by_test / 100,
            failed_at_start=0.0,
        )
        for each in units
    ]
    tree = tree.with_events(dict(zip("ab", rare, strict=True)))
    control = without(Solver.MARKOV_CHAIN, Solver.TEST_PERIODS, widest_bounds=math.inf)
    found = evaluate_each(tree, ["top"], [5.7], control=control, simulate=False)["top"]
    assert found.method == "bounded"
    assert found.cdf_low <= by_phases(rare, holds, 5.7).cdf <= found.cdf_high


RARE = {
    "out of service": unit(1e-9, test_duration=1e-4, unavailable_in_test=True, first_test=0.5),
    "failed by tests": unit(1e-9, failed_by_test=1e-4, duration=Exponential(1e3), first_test=0.5),
    "restarted badly": unit(1e-6, failed_after_repair=0.6, duration=Exponential(50)),
    "often missed": unit(1e-6, test_detection=0.3, test_duration=0.2, rate_in_test=1e-5),
}


@pytest.mark.parametrize("kind", RARE)
def test_rare_events_are_steered(kind):
    tree = tree_of(
        top=gate("or", "pair other"),
        pair=gate("and", "a b"),
        a=RARE[kind],
        b=unit(1e-6, failed_by_test=1e-7),
        other=unit(1e-13),
    )
    exact, found = evaluate(tree, times=[5.7]), by_trials_alone(tree, [5.7])
    assert exact.method == "exact"
    assert_near(found.cdf.arrays, exact.cdf)
    steered = simulate(tree, times=[5.7], precision=0.03, workers=1)
    assert_near((steered.present, steered.present_low, steered.present_high), exact.present)


OUTAGE = {"test_duration": 0.1, "unavailable_in_test": True, "failed_by_test": 0.01}


def test_a_channel_is_out_of_service_once_and_its_full_test_acts_at_its_end():
    shares = {"diagnostic_coverage": 0.5, "test_coverage": 0.6, "full_test_interval": 2}
    tree = tree_of(top=unit(0.1, duration=Exponential(8), **shares, **OUTAGE))
    tested = unit(0.03, duration=Exponential(8), **OUTAGE)
    missed = unit(0.02, duration=Exponential(8), test_interval=2, first_test=2.1)
    for time in 0.5, 2.05, 2.2, 4.7:
        diagnosed = 0.05 / 8.05 * -math.expm1(-8.05 * time)
        hidden = by_phases([tested, missed], lambda a, b: a or b, time).present
        assert evaluate(tree, times=[time]).present == close([1 - (1 - diagnosed) * (1 - hidden)])


def test_tests_that_find_nothing_still_take_it_out_of_service():
    tree = tree_of(top=unit(0.1, test_coverage=0, test_duration=0.1, unavailable_in_test=True))
    assert evaluate(tree, times=[1.05, 1.5]).present == nine_digits([1, -math.expm1(-0.15)])


@pytest.mark.parametrize("beta", [0.2, 1.0])
def test_a_common_cause_is_found_by_tests_but_not_caused_by_them(beta):
    pair = tree_of(
        top=gate("and", "a b"), a=unit(0.1, **OUTAGE), b=unit(0.1, first_test=0.5, **OUTAGE)
    )
    tree = replace(pair, common_causes={"g": CommonCause(("a", "b"), "beta", (beta,))})
    alone = [replace(pair.events[name], law=Exponential(0.1 * (1 - beta))) for name in "ab"]
    shared = unit(0.1 * beta, test_interval=0.5, first_test=0.6)
    units, times = [*alone, shared], [0.55, 1.05, 1.3, 3.58]
    assert_follows_the_phases(tree, units, lambda a, b, both: both or (a and b), times)
    assert_fits(tree, times, present=evaluate(tree, times=times).present)


def test_the_mean_over_whole_intervals_counts_each_outage():
    valve = unit(test_interval=100, first_test=50, test_duration=2, unavailable_in_test=True)
    assert measure(tree_of(1000, top=valve)).value == nine_digits(0.02)
    assert measure(tree_of(1000, top=valve), measure="mean_frequency").value == nine_digits(0.01)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (
            {"test_interval": None, "failed_by_test": 0.1},
            "'failed_by_test' needs a 'test_interval'",
        ),
        ({"unavailable_in_test": True}, "'unavailable_in_test' needs a 'test_duration'"),
        ({"rate_in_test": 0}, "'rate_in_test' needs a 'test_duration'"),
        ({"test_duration": 1}, "shorter than the interval"),
        ({"test_detection": 1.5}, "at most 1"),
    ],
)
def test_keys_that_make_no_sense_are_refused(options, words):
    with pytest.raises(TreeError, match=words):
        unit(0.1, **options)


MISSES = unit(0.1, test_detection=0.9)


@pytest.mark.parametrize(
    ("tree", "words"),
    [
        (tree_of(top=replace(MISSES, law=Weibull(2, 9))), "constant failure rate"),
        (tree_of(top=replace(MISSES, test_coverage=0.5)), "'test_detection' does not go with"),
        (tree_of(top=gate("spare", "a b"), a=Exponential(1), b=MISSES), "spare gates do not"),
        (
            replace(
                tree_of(top=gate("and", "a b"), a=MISSES, b=MISSES),
                common_causes={"g": CommonCause(("a", "b"), "beta", (0.1,))},
            ),
            "'test_detection' has no meaning",
        ),
    ],
)
def test_what_has_no_defined_meaning_is_a_problem_and_gets_no_number(tree, words):
    assert words in find_problems(tree)[0].message
    for solve in evaluate, measure, simulate:
        with pytest.raises(TreeError, match=words):
            solve(tree)


def test_a_duration_of_0_is_an_ordinary_test():
    plain = BasicEvent(Weibull(2, 3), test_interval=1)
    idle = replace(plain, test_duration=0, unavailable_in_test=True, rate_in_test=9)
    both = (evaluate(tree_of(top=each), times=TIMES).present for each in (plain, idle))
    np.testing.assert_array_equal(*both)
