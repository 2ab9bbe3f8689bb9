"""Open-PSA's multi-phase Markov graph of a tested unit, and of several, by matrix exponentials."""

from fractions import Fraction
from functools import reduce
from itertools import product
from random import Random
from typing import NamedTuple

import numpy as np
from scipy.linalg import expm

from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential

STATES = ("up", "hidden", "repair", "up in test", "down in test")
MEMORYLESS = (None, Exponential(0.5), Exponential(6))


class Figures(NamedTuple):
    present: float
    cdf: float
    downtime: float
    occurrences: float


def _matrix(entries, *, keeps):
    matrix = np.zeros((5, 5))
    for (source, target), value in entries.items():
        matrix[STATES.index(source), STATES.index(target)] += value
    rest = matrix.sum(axis=1)
    return matrix + np.diag(1.0 * (rest == 0) if keeps else -rest)


def _generator(unit):
    repair, bad = unit.duration.rate if unit.duration else 0, unit.failed_after_repair
    in_test = unit.law.rate if unit.rate_in_test is None else unit.rate_in_test
    rates = {
        ("up", "hidden"): unit.law.rate,
        ("up in test", "down in test"): in_test,
        ("repair", "up"): repair * (1 - bad),
        ("repair", "hidden"): repair * bad,
    }
    return _matrix(rates, keeps=False)


def _instants(unit, end):
    harm, seen, bad = unit.failed_by_test, unit.test_detection, unit.failed_after_repair
    starts = {("up", "up in test"): 1 - harm, ("up", "down in test"): harm}
    starts["hidden", "down in test"] = 1
    ends = {("up in test", "up"): 1, ("down in test", "hidden"): 1 - seen}
    if unit.duration:
        ends["down in test", "repair"] = seen
    else:
        ends["down in test", "up"] = seen * (1 - bad)
        ends["down in test", "hidden"] += seen * bad
    interval, length = Fraction(str(unit.test_interval)), Fraction(str(unit.test_duration or 0))
    time = interval if unit.first_test is None else Fraction(str(unit.first_test))
    while time <= end:
        yield time, _matrix(starts, keeps=True)
        yield time + length, _matrix(ends, keeps=True)
        time += interval


def by_phases(units, holds, time):
    """Of the event that `holds(*present)` describes, just after `time`."""
    end, moves = Fraction(str(time)), {}
    for place, unit in enumerate(units):
        for instant, matrix in _instants(unit, end):
            own = moves.setdefault(instant, [np.eye(5)] * len(units))
            own[place] = own[place] @ matrix
    down = [[False, True, True, unit.unavailable_in_test, True] for unit in units]
    present = np.array([bool(holds(*states)) for states in product(*down)])
    generator = np.zeros((1, 1))
    for unit in units:
        size = len(generator)
        generator = np.kron(generator, np.eye(5)) + np.kron(np.eye(size), _generator(unit))
    # Two more columns gather the time present and the appearances.
    gathering = np.zeros((len(present) + 2,) * 2)
    gathering[:-2] = np.column_stack([generator, present, ~present * (generator @ present)])
    starts = ([1 - unit.failed_at_start, unit.failed_at_start, 0, 0, 0] for unit in units)
    state = reduce(np.kron, starts) @ reduce(np.kron, moves.pop(0, [np.eye(5)] * len(units)))
    never, state, now = state * ~present, np.append(state, [0, state @ present]), 0
    for instant in sorted({end, *(each for each in moves if each <= end)}):
        span, now = float(instant - now), instant
        state = state @ expm(gathering * span)
        never = never @ expm(generator * ~present * span)
        if instant in moves:
            move = reduce(np.kron, moves[instant])
            state[-1] += (state[:-2] * ~present) @ move @ present
            state[:-2], never = state[:-2] @ move, never @ move * ~present
    return Figures(state[:-2] @ present, 1 - never.sum(), *state[-2:])


def random_unit(rng: Random, repairs=MEMORYLESS, scale=1):
    """Its times are about `scale`."""

    def time(*choices):
        return (chosen := rng.choice(choices)) and chosen * scale

    def rate(*choices):
        return (chosen := rng.choice(choices)) and chosen / scale

    length = time(None, 0.1, 0.4)
    during = {"unavailable_in_test": rng.random() < 0.4, "rate_in_test": rate(None, 0, 2)}
    return BasicEvent(
        Exponential(rate(0, 0.05, 0.3, 0.3)),
        duration=rng.choice(repairs),
        test_interval=time(1, 1.5),
        first_test=time(None, 0, 0.4, 1.1),
        failed_at_start=rng.choice([0, 0, 0.2]),
        test_duration=length,
        failed_by_test=rng.choice([0, 0.15]),
        test_detection=rng.choice([1, 0.7]),
        failed_after_repair=rng.choice([0, 0.25]),
        **(during if length else {}),
    )
