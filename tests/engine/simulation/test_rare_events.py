"""Importance sampling, and whether intervals hold what they say."""

import math
from dataclasses import replace

import numpy as np
import pytest

from fdita_qt.engine.control import Control
from fdita_qt.engine.route import evaluate
from fdita_qt.engine.simulation import simulate
from fdita_qt.engine.simulation.intervals import from_scores
from fdita_qt.engine.simulation.learning import Learner
from fdita_qt.engine.simulation.model import Model
from fdita_qt.engine.simulation.tally import OCCURRED
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Lognormal, Probability, Table, Weibull
from tests.engine.simulation.checks import assert_near, by_trials_alone
from tests.trees import gate, tree_of

BRIDGE = tree_of(
    top=gate("or", "ab cd aed bec"),
    **{cut: gate("and", " ".join(cut)) for cut in ("ab", "cd", "aed", "bec")},
    **dict.fromkeys("abcde", Weibull(1.7, 2000)),
)
REPAIRED = BasicEvent(Exponential(1e-6), duration=Exponential(0.125), recurring=True)
REPAIRED_PAIR = tree_of(3000, top=gate("and", "a b"), a=REPAIRED, b=REPAIRED)
COLD = BasicEvent(Exponential(1e-4), dormancy=0)
TESTED = BasicEvent(Exponential(1e-7), test_interval=720)


def bridge_cdf(time):
    q = -math.expm1(-((time / 2000) ** 1.7))
    return 2 * q**2 + 2 * q**3 - 5 * q**4 + 2 * q**5


def repaired_pair_cdf(time):
    """A chain of 0, 1 and 2 units down, to first order in rate over repair rate."""
    return 2e-12 / 0.125 * (time + math.expm1(-0.125 * time) / 0.125)


def lasting(rate, duration, **options):
    return BasicEvent(Exponential(rate), duration=duration, **options)


RARE = {
    "two ways": (BRIDGE, bridge_cdf(1)),
    "far below any product of floats squared": (
        tree_of(top=gate("and", "a b"), a=Exponential(1e-100), b=Probability(1e-100)),
        1e-200,
    ),
    "a long AND beside one rarer event": (
        tree_of(
            top=gate("or", "all x"),
            all=gate("and", " ".join("abcdefghijkl")),
            x=Probability(3e-7),
            **dict.fromkeys("abcdefghijkl", Probability(0.3)),
        ),
        0.3**12 + 3e-7,
    ),
    "slow before fast": (
        tree_of(1e5, top=gate("pand", "a b"), a=Exponential(1e-9), b=Exponential(100)),
        1e-11,
    ),
    "holding out": (
        tree_of(top=gate("por", "a b"), a=Exponential(1e-3, 0.5), b=Exponential(40)),
        1e-3 * math.exp(-20) / 40,
    ),
    "cold spares": (tree_of(top=gate("spare", "a b c"), a=COLD, b=COLD, c=COLD), 1e-12 / 6),
    "an unlikely dependency": (
        tree_of(a=Exponential(0), d=gate("pdep", "x a", probability=1e-6), x=Exponential(1e-5)),
        1e-11,
    ),
    "a flash during a leak": (
        tree_of(8760, top=gate("and", "a b"), a=lasting(1e-5, 0.5), b=lasting(2e-6, 1e-7)),
        1e-11 * -math.expm1(-1.2e-5 * 8760) / 1.2e-5,
    ),
    "a rare spark in any of many leaks": (
        tree_of(
            100, top=gate("and", "a b"), a=lasting(0.1, 1e-3, recurring=True), b=lasting(1e-8, 1e-3)
        ),
        100 * 0.1 * 1e-8 * 2e-3,
    ),
    "a lasting failure that must begin during a flash": (
        tree_of(
            100,
            top=gate("or", "order x"),
            order=gate("pand", "a b"),
            a=lasting(1e-4, 1e-6),
            b=Exponential(1e-4),
            x=Exponential(1e-14),
        ),
        1e-10 * -math.expm1(-0.02) / 2 + 1e-12,
    ),
    "repair": (REPAIRED_PAIR, repaired_pair_cdf(3000)),
    "tests": (
        tree_of(2000, top=gate("and", "a b"), a=TESTED, b=TESTED),
        1e-14 * (2 * 720**2 + 560**2),
    ),
    "failed at the start": (
        tree_of(
            100,
            top=gate("and", "a b"),
            a=lasting(0, 1e-3, failed_at_start=1e-6),
            b=Exponential(0.2),
        ),
        2e-10,
    ),
}


@pytest.mark.parametrize("case", RARE)
def test_a_rare_event_is_estimated_within_five_percent(case):
    tree, expected = RARE[case]
    found = simulate(tree, precision=0.025, workers=1)
    assert found.cdf == pytest.approx([expected], rel=0.05, abs=0)
    assert found.cdf_high <= 1.025 * found.cdf
    assert any("weighted" in warning for warning in found.warnings)


def test_a_rare_presence_is_estimated_too():
    found = simulate(tree_of(30, top=lasting(1, 1e-3)), precision=0.025, workers=1)
    assert found.present == pytest.approx([1e-3 * math.exp(-30)], rel=0.05, abs=0)


def test_no_time_scale_of_an_order_is_forgotten():
    """A fast unit with a long tail must outlast slow ones, early or late."""
    tree = tree_of(
        top=gate("pand", "e2 g1 e3 e0"),
        g1=gate("and", "e4 g0"),
        g0=gate("vote", "e2 e0 e5", k=2),
        e0=Lognormal(-6.27, 1.5),
        e2=Exponential(7.1),
        e3=Lognormal(-0.66, 1.5),
        e4=Lognormal(3.35, 1.5),
        e5=Weibull(1.5, 7.9),
    )
    found = simulate(tree, precision=0.05, workers=1)
    assert found.cdf == pytest.approx(evaluate(tree, lifetime=False).cdf, rel=0.08, abs=0)


def test_none_of_a_thousand_equal_ways_is_forgotten():
    pairs = {f"g{n}": gate("and", f"a{n} b{n}") for n in range(1000)}
    units = {f"{side}{n}": Probability(1e-6) for side in "ab" for n in range(1000)}
    tree = tree_of(top=gate("or", " ".join(pairs)), **pairs, **units)
    assert simulate(tree, precision=0.05).cdf == pytest.approx([1e-9], rel=0.03, abs=0)


# Of 200 honest intervals, from 179 to 198 hold the truth in 999 cases out of 1000.
HONEST = range(179, 199)


@pytest.mark.parametrize("trials", [300, 5000])
def test_plain_intervals_cover_the_truth_95_times_in_100(trials):
    runs = [simulate(BRIDGE, times=1000, trials=trials, seed=seed) for seed in range(200)]
    assert sum(run.cdf_low[0] <= bridge_cdf(1000) <= run.cdf_high[0] for run in runs) in HONEST


@pytest.mark.parametrize(
    ("tree", "truth"), [(BRIDGE, bridge_cdf(1)), (REPAIRED_PAIR, repaired_pair_cdf(3000))]
)
def test_weighted_intervals_are_narrow_and_cover_the_truth_95_times_in_100(tree, truth):
    control, covered, widths = Control(), 0, []
    model = Model(tree, ["top"], tree.mission_time)
    for seed in range(200):
        if seed % 25 == 0:  # learning is the slow part
            job = Learner(model, OCCURRED, seed, 1, control).learn(1e10).job
        tally = replace(job, seed=seed).run(0, 3000, control)
        found = from_scores(tally.sums, tally.trials, job.unit)
        covered += found.low[0] <= truth <= found.high[0]
        widths.append((found.high[0] - found.low[0]) / truth)
    assert covered >= HONEST.start
    assert np.median(widths) < 0.15


def test_trials_limit_a_run_to_a_precision_and_it_says_so():
    found = simulate(BRIDGE, times=1500, precision=0.001, trials=50_000)
    assert found.trials == 50_000
    assert found.warnings == ("The trials ended before F was known to ±0.1 % at t = 1500.",)


def test_a_run_to_a_precision_gets_there_at_every_time():
    times = np.geomspace(1, 1500, 20)
    found = simulate(BRIDGE, times=times, precision=0.02, workers=1)
    assert (found.cdf_high <= 1.02 * found.cdf).all()
    assert found.cdf == pytest.approx([bridge_cdf(time) for time in times], rel=0.05, abs=0)


AT_THE_END = {
    "a law jumps": {"x": Table((0, 720, 720), (0, 1e-4, 3e-4))},
    "a test does harm": {"x": replace(TESTED, duration=1.0, failed_by_test=1e-4)},
    "an outage ends": {
        "x": gate("and", "over p"),
        "over": gate("not", "long"),
        "long": BasicEvent(Probability(1), duration=720),
        "p": Probability(1e-4),
    },
}


@pytest.mark.parametrize("how", AT_THE_END)
def test_an_overlap_may_begin_at_the_very_time_asked(how):
    """It then has no length within the mission. The other input stays, so F is Q."""
    once = BasicEvent(Exponential(1e-7), duration=1e6)
    tree = tree_of(top=gate("and", "x once"), once=once, **AT_THE_END[how])
    inputs = [evaluate(tree, name, [720]).present[0] for name in ("x", "once")]
    assert_near(by_trials_alone(tree, [720], present=False).cdf.arrays, [math.prod(inputs)])
