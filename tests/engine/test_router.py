"""The router solves part by part, says how, and leaves to trials only what nothing solves."""

from dataclasses import replace
from math import exp, expm1

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad
from scipy.linalg import expm

from fdita_qt.analyses.figures import mission_figures
from fdita_qt.engine.provenance import Solver
from fdita_qt.engine.route import evaluate, mean_presence_each
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.laws import Exponential, Lognormal, Probability, Weibull
from fdita_qt.model.tree import Tree
from tests.engine import mixed_trees
from tests.engine.forcing import limited, without

YEAR = 8760.0


def tree_of(mission_time=YEAR, **events):
    return Tree(events=events, top="top", mission_time=mission_time)


def repaired(rate, repair, **more):
    return BasicEvent(Exponential(rate), duration=Exponential(repair), recurring=True, **more)


def cold_pair(law):
    return {
        "pair": Gate("spare", ("a", "b")),
        "a": BasicEvent(law),
        "b": BasicEvent(law, dormancy=0),
    }


def integral(function, end=YEAR, start=0.0):
    return quad(function, start, end, epsabs=0, epsrel=1e-12, limit=200)[0]


def exactly(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def solvers_of(result):
    return {part.part: part.solver for part in result.solvers}


def worn_spares_in_a_pool():
    """A spare that ages and is shared has no exact solution."""
    events = {name: BasicEvent(Weibull(2, 9000), dormancy=0.5) for name in ("p", "q", "shared")}
    events |= {"left": Gate("spare", ("p", "shared")), "right": Gate("spare", ("q", "shared"))}
    return events | {"pool": Gate("and", ("left", "right"))}


def test_the_mean_unavailability_of_a_spare_beside_a_repaired_unit_is_exact():
    tree = tree_of(
        top=Gate("or", ("pair", "r")), r=repaired(1e-8, 2), **cold_pair(Exponential(1e-7))
    )

    def unavailability(time):
        pair, unit = stats.gamma.cdf(1e-7 * time, 2), -1e-8 / (2 + 1e-8) * expm1(-(2 + 1e-8) * time)
        return pair + unit - pair * unit

    mean = mean_presence_each(tree, ["top"])["top"]
    assert mean.method == "exact"
    assert mean.value == exactly(
        (integral(unavailability, 20) + integral(unavailability, YEAR, 20)) / YEAR
    )
    assert mission_figures(tree).mean_unavailability == exactly(mean.value)


@pytest.mark.parametrize("pairs", [61, 700])
def test_any_number_of_independent_repaired_pairs_is_exact(pairs):
    rates = 5e-6 * (1 + np.arange(pairs) % 3)
    events = {"top": Gate("or", tuple(f"g{number}" for number in range(pairs)))}
    for number, rate in enumerate(rates):
        events[f"g{number}"] = Gate("and", (f"a{number}", f"b{number}"))
        events[f"a{number}"] = events[f"b{number}"] = repaired(rate, 0.1)
    chains = (np.array([[-2 * r, 2 * r, 0], [0.1, -0.1 - r, r], [0, 0, 0]]) for r in rates)
    hazard = sum(-np.log1p(-expm(chain * YEAR)[0, 2]) for chain in chains)
    result = evaluate(tree_of(**events), lifetime=False)
    assert (result.method, result.cdf[0]) == ("exact", exactly(-expm1(-hazard)))


def test_a_worn_spare_with_a_switch_or_one_supply_is_exact():
    life = stats.weibull_min(2, scale=1e5)
    both = integral(lambda s: life.pdf(s) * life.cdf(YEAR - s))
    pair = {"top": Gate("or", ("pair",)), **cold_pair(Weibull(2, 1e5))}
    switched = tree_of(
        **pair, switch=BasicEvent(Probability(1e-3)), d=Gate("fdep", ("switch", "b"))
    )
    supplied = tree_of(**pair, bus=BasicEvent(Exponential(1e-9)), d=Gate("fdep", ("bus", "a", "b")))
    lost = -expm1(-1e-9 * YEAR)
    for tree, expected in (
        (switched, 1e-3 * life.cdf(YEAR) + 0.999 * both),
        (supplied, lost + (1 - lost) * both),
    ):
        result = evaluate(tree)
        assert (result.method, result.cdf[0]) == ("exact", exactly(expected))


def test_a_tested_barrier_followed_by_a_demand_is_exact():
    tree = tree_of(
        4000,
        top=Gate("pand", ("barrier", "demand")),
        barrier=BasicEvent(Weibull(2, 9000), test_interval=1000, test_renews=True),
        demand=BasicEvent(Lognormal(8, 0.7)),
    )
    barrier, demand = stats.weibull_min(2, scale=9000), stats.lognorm(0.7, scale=exp(8))
    expected = sum(
        integral(lambda s, test=test: barrier.cdf(s) * demand.pdf(test + s), 1000)
        for test in (0, 1000, 2000, 3000)
    )
    result = evaluate(tree, lifetime=False)
    assert (result.method, result.cdf[0]) == ("exact", exactly(expected))


def test_a_tested_barrier_followed_by_a_demand_has_a_limit_and_a_conditional_mean():
    barrier, demand = (
        BasicEvent(Exponential(1e-5), test_interval=730),
        BasicEvent(Exponential(1e-4)),
    )
    result = evaluate(tree_of(top=Gate("pand", ("b", "d")), b=barrier, d=demand))
    # Each interval is like the first, if the demand has not come yet.
    waits = exp(-1e-4 * 730)
    chance, moment = (
        integral(lambda s, n=n: s**n * -expm1(-1e-5 * s) * 1e-4 * exp(-1e-4 * s), 730)
        for n in (0, 1)
    )
    assert result.ever == exactly(chance / (1 - waits))
    assert result.mean_time_given_occurs == exactly(moment / chance + 730 * waits / (1 - waits))
    assert result.mean_time == np.inf


def test_a_tested_pair_with_weibull_laws_has_an_exact_mean_time():
    valve = BasicEvent(Weibull(1.5, 9000), test_interval=1000, test_renews=True)
    result = evaluate(tree_of(3500, top=Gate("and", ("a", "b")), a=valve, b=valve))
    life = stats.weibull_min(1.5, scale=9000)
    lost = life.cdf(1000) ** 2
    assert result.method == "exact"
    assert result.cdf[0] == exactly(1 - (1 - lost) ** 3 * (1 - life.cdf(500) ** 2))
    assert result.mean_time == exactly(integral(lambda s: 1 - life.cdf(s) ** 2, 1000) / lost)


def test_a_repaired_cold_pair_agrees_with_its_chain_written_by_hand():
    a, b = repaired(1e-3, 0.05, dormancy=0), repaired(2e-3, 0.02, dormancy=0)
    result = evaluate(tree_of(500, top=Gate("spare", ("a", "b")), a=a, b=b))
    # Both good, the primary down, both down, the spare down.
    rates = np.array([[0, 1e-3, 0, 0], [0.05, 0, 2e-3, 0], [0, 0.02, 0, 0.05], [0.02, 0, 1e-3, 0]])
    absorbing = rates * np.array([1, 1, 0, 1])[:, None]
    present, cdf = (expm((r - np.diag(r.sum(1))) * 500)[0, 2] for r in (rates, absorbing))
    assert (result.method, result.present_method) == ("exact", "exact")
    assert (result.cdf[0], result.present[0]) == (exactly(cdf), exactly(present))


@pytest.mark.parametrize(
    "off", [HouseEvent(False), BasicEvent(Probability(0)), BasicEvent(Exponential(0))]
)
def test_a_branch_that_is_switched_off_is_not_solved_at_all(off):
    tree = tree_of(
        top=Gate("or", ("x", "mode")),
        mode=Gate("and", ("off", "pool")),
        x=BasicEvent(Probability(1e-3)),
        off=off,
        **worn_spares_in_a_pool(),
    )
    result = evaluate(tree, control=without(Solver.SIMULATION))
    assert (result.method, result.cdf[0]) == ("exact", exactly(1e-3))


def test_only_the_part_that_nothing_solves_is_simulated_and_the_result_says_why():
    rare = BasicEvent(Probability(1e-9))
    tree = tree_of(top=Gate("and", ("rare", "pool")), rare=rare, **worn_spares_in_a_pool())
    control = limited(simulation_work=3 * 10**7)
    top, pool = (evaluate(tree, name, control=control) for name in ("top", "pool"))
    assert top.method == "simulated"
    for field in ("cdf", "cdf_low", "cdf_high"):
        assert getattr(top, field) == exactly(1e-9 * getattr(pool, field))
    (simulated,) = (part for part in top.solvers if part.solver is Solver.SIMULATION)
    assert simulated.part == "pool"
    assert Solver.MARKOV_CHAIN in dict(simulated.declined)
    assert "'pool' is simulated" in top.warnings[0]


def test_a_simulated_gate_is_never_below_an_input_that_is_exact():
    events = worn_spares_in_a_pool() | {"top": Gate("or", ("pool", "p"))}
    tree, times = tree_of(**events), np.linspace(1, YEAR, 9)
    control = limited(simulation_work=10**7)
    assert (top := evaluate(tree, None, times, control=control)).method == "simulated"
    assert (top.cdf_low >= stats.weibull_min(2, scale=9000).cdf(times) * (1 - 1e-12)).all()


def test_each_part_names_its_own_solver():
    tree = tree_of(
        top=Gate("or", ("pair", "both")),
        both=Gate("and", ("r", "s")),
        r=repaired(1e-4, 0.1),
        s=repaired(2e-4, 0.1),
        **cold_pair(Weibull(2, 1e5)),
    )
    first = {p.part: p.solver for p in evaluate(tree).solvers if p.quantity == "cdf"}
    assert first["both"] is Solver.MARKOV_CHAIN
    assert solvers_of(evaluate(tree))["pair"] is Solver.TAKEOVER


def test_a_group_that_shares_out_a_probability_gives_no_mean_time():
    pump = BasicEvent(Exponential(1e-4))
    tree = tree_of(top=Gate("and", ("a", "b")), a=pump, b=pump)
    by_rule = {
        rule: evaluate(
            replace(tree, common_causes={"g": CommonCause(("a", "b"), "beta", (0.1,), rule)})
        )
        for rule in ("probability", "hazard")
    }
    assert (by_rule["probability"].mean_time, by_rule["probability"].ever) == (None, None)
    assert by_rule["hazard"].mean_time == exactly(2 / 1e-4 - 1 / 1.9e-4)


def test_nested_integrals_over_a_renewal_equation_keep_to_their_budget():
    worn = BasicEvent(Weibull(2, 50), duration=10.0, recurring=True)
    tree = tree_of(100, top=Gate("pand", ("a", "b")), a=worn, b=BasicEvent(Exponential(0.01)))
    control = limited(points_in_order=10, simulation_work=10**7)
    exact, rough = evaluate(tree, lifetime=False), evaluate(tree, control=control)
    assert (exact.present_method, rough.present_method) == ("exact", "simulated")
    assert mixed_trees.agrees(exact.present, exact.present, rough.present_low, rough.present_high)


@pytest.mark.parametrize(
    ("family", "seeds", "solver"),
    [
        (mixed_trees.repaired_standby, range(8), Solver.MARKOV_CHAIN),
        (mixed_trees.supplied_spares, range(6), Solver.TAKEOVER),
        (mixed_trees.worn_and_tested, range(3), Solver.UNIT),
        (mixed_trees.imperfectly_tested, range(6), Solver.UNIT),
        (mixed_trees.spare_beside_repair, range(2), Solver.TAKEOVER),
    ],
)
def test_mixed_trees_agree_with_the_simulator(family, seeds, solver):
    used = [one for seed in seeds for one in mixed_trees.compared_with_trials(family(seed))]
    assert solver in used
