"""Seeded random trees that mix spares with repair, tests and supplies, and a check by trials."""

import random
from dataclasses import replace

import numpy as np

from fdita_qt.engine.result import Result
from fdita_qt.engine.route import evaluate_each
from fdita_qt.engine.simulation import simulate
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential, Gamma, Probability, Weibull
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems
from tests.engine.dynamic.random_trees import GATES, any_law, dynamic_tree, outputs
from tests.engine.lasting import lasting_trees
from tests.engine.lasting.phases import random_unit

TIMES = np.array([0, 0.3, 0.5, 1.0, 1.7])


def repaired_standby(seed):
    chance = random.Random(seed)

    def ending(unit):
        repair = Exponential(chance.uniform(1, 6))
        start = {"failed_at_start": chance.choice([0, 0, 0.2])}
        tests = {"test_interval": chance.choice([0.25, 0.5]), "test_renews": chance.random() < 0.5}
        ways = [{"duration": repair, "recurring": True}] * 3 + [{"duration": repair}, tests]
        ways.append(tests | {"duration": repair, "first_test": 0.1})
        is_changed = isinstance(unit, BasicEvent) and chance.random() < 0.6
        if not is_changed or isinstance(unit.law, Probability):
            return unit
        return replace(unit, **chance.choice(ways), **start)

    while True:
        gates = chance.choice([GATES, (*GATES, "not", "xor")])
        tree = dynamic_tree(chance.random(), gates=gates, constraints=chance.choice([(), ["fdep"]]))
        tree = replace(tree, events={name: ending(event) for name, event in tree.events.items()})
        if not find_problems(tree):
            return tree


def supplied_spares(seed):
    """Worn spares, with switches and supplies that fail some of them."""
    chance = random.Random(seed)
    units = ["a", "b", "c"][: chance.randint(2, 3)]
    events = {
        "top": Gate(chance.choice(["or", "and", "pand"]), ("pair", chance.choice("stx"))),
        "pair": Gate("spare", tuple(units)),
        **{n: BasicEvent(any_law(chance), dormancy=chance.choice([0, 0.4])) for n in units},
        **{name: BasicEvent(any_law(chance)) for name in "stx"},
    }
    for trigger in "st"[: chance.randint(1, 2)]:
        struck = chance.choice([units, units[1:], units[-1:], units[:1]])
        kind, options = chance.choice([("fdep", {}), ("pdep", {"probability": 0.6})])
        events[f"by {trigger}"] = Gate(kind, (trigger, *struck), **options)
    return Tree(events=events, top="top", mission_time=1.0)


def worn_and_tested(seed):
    chance = random.Random(seed)
    tree = lasting_trees.random_tree(
        seed, (*lasting_trees.MONOTONE, "pand"), ("tested", "tested", "tested", "stays", "recurs")
    )

    def varied(unit):
        if not isinstance(unit, BasicEvent) or unit.test_interval is None:
            return unit
        repair = chance.choice([None, None, None, 5.0, Weibull(2, 8)])
        return replace(unit, test_renews=chance.random() < 0.5, duration=repair)

    return replace(tree, events={name: varied(event) for name, event in tree.events.items()})


def imperfectly_tested(seed):
    """Under any gates, beside events that stay, recur or have ordinary tests."""
    chance = random.Random(seed)
    kinds = (*lasting_trees.MONOTONE, "pand", "por", "not", "xor")
    tree = lasting_trees.random_tree(seed, kinds, ("tested", "tested", "stays", "recurs"))
    scale = tree.mission_time / 4

    def varied(unit):
        if not isinstance(unit, BasicEvent) or not unit.test_interval or chance.random() < 0.2:
            return unit
        repairs = None, Exponential(2 / scale), 0.3 * scale
        return random_unit(chance, repairs, scale)

    return replace(tree, events={name: varied(event) for name, event in tree.events.items()})


def spare_beside_repair(seed):
    chance = random.Random(seed)
    repairs = [0.2, Gamma(2, 0.1), Exponential(4)]
    events = {
        "top": Gate("and", ("pair", "line")),
        "pair": Gate("spare", ("a", "b")),
        "line": Gate("or", ("r", "tested")),
        **{name: BasicEvent(any_law(chance), dormancy=0.3) for name in "ab"},
        "r": BasicEvent(Exponential(1), duration=chance.choice(repairs), recurring=True),
        "tested": BasicEvent(Exponential(chance.choice([0, 0.5])), test_interval=0.4),
    }
    return Tree(events=events, top="top", mission_time=1.0)


def compared_with_trials(tree, trials=20_000):
    """The solvers behind each exact value or bound, all of which the simulator confirms."""
    times, solvers = TIMES * tree.mission_time, []
    for name, result in evaluate_each(tree, outputs(tree), times, simulate=False).items():
        if not isinstance(result, Result):
            continue
        found = simulate(tree, name, times, trials=trials, seed=1, workers=1)
        if result.cdf is not None:
            assert agrees(result.cdf_low, result.cdf_high, found.cdf_low, found.cdf_high), name
        if (present := result.present) is not None:
            assert agrees(present, present, found.present_low, found.present_high), name
        solvers += [part.solver for part in result.solvers]
    return solvers


def agrees(low, high, found_low, found_high):
    """The simulator's 95 % interval is widened to five standard errors."""
    slack = 0.8 * (found_high - found_low) + 1e-9
    return ((high >= found_low - slack) & (low <= found_high + slack)).all()
