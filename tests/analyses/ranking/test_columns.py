import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from fdita_qt import BasicEvent, CancelledError, Control, Exponential, cut_sets, importance, measure
from fdita_qt.analyses.ranking.columns import merged
from tests.engine.lasting.phases import by_phases
from tests.trees import gate, nine_digits, tree_of


def states(*rows):
    return [np.array([row, 1 - np.array(row)]) for row in rows]


def test_columns_that_repeat_are_taken_once_with_all_their_weight():
    leaves = states([0.1, 0.2, 0.1 + 1e-14, 0.2, 0, 0], [0.3, 0.4, 0.3, 0.4 + 1e-9, 0, 0])
    kept, weights = merged(leaves, 2.0 ** np.arange(6))
    assert (list(kept), list(weights)) == ([1, 2, 3, 5], [2, 1 + 4, 8, 16 + 32])


def test_columns_stay_apart_if_only_a_tiny_complement_differs():
    kept, _ = merged([np.array([[1.0, 1.0], [1e-20, 1e-30]])], np.ones(2))
    assert list(kept) == [0, 1]


PUMP = BasicEvent(Exponential(0.02), duration=Exponential(30), test_interval=1)
VALVE = replace(PUMP, law=Exponential(0.01), test_interval=2, failed_at_start=0.1)
PAIR = tree_of(41.5, top=gate("and", "pump valve"), pump=PUMP, valve=VALVE)


def test_rankings_over_many_cycles_keep_their_digits():
    both = by_phases([PUMP, VALVE], lambda a, b: a and b, 41.5).downtime / 41.5
    assert cut_sets(PAIR).cut_sets[0].probability == nine_digits(both)
    valve = by_phases([VALVE], bool, 41.5).downtime / 41.5
    assert importance(PAIR).events["pump"].birnbaum == nine_digits(valve)


def test_one_unit_that_does_not_repeat_keeps_the_cycles_apart():
    tree = tree_of(20, top=gate("and", "a b"), a=replace(PUMP, duration=None), b=Exponential(1e-3))
    cycles = (
        quad(lambda age, n=n: math.expm1(-0.02 * age) * math.expm1(-1e-3 * (n + age)), 0, 1)[0]
        for n in range(20)
    )
    assert cut_sets(tree).cut_sets[0].probability == nine_digits(sum(cycles) / 20)


def test_units_that_a_cancelled_calculation_left_in_the_cache_serve_the_next():
    first = Control()
    measure(PAIR, "pump", "unavailability", control=first)
    first.cancel()
    assert measure(PAIR, control=Control(cache=first.cache)).value == measure(PAIR).value
    with pytest.raises(CancelledError):
        measure(PAIR, control=first)
