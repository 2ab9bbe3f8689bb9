"""A single unit with constant rates, as a Markov chain whose state also changes at its tests."""

from typing import NamedTuple, assert_never

import numpy as np
from numpy.typing import NDArray

from fdita_qt.model.behaviours import (
    Channel,
    Exposed,
    ImperfectlyTested,
    Lasts,
    Repaired,
    Stays,
    Tested,
)
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Array, constant_rate

_WORKING, _FAILED, _IN_REPAIR, _WORKING_IN_TEST, _FAILED_IN_TEST = range(_STATES := 5)


class Move(NamedTuple):
    """At each of `firsts`, and every `interval` after it, state i becomes j by `chances[i, j]`."""

    firsts: tuple[float, ...]
    interval: float
    chances: Array


class UnitChain(NamedTuple):
    """`rates[i, j]` leads from state i to another state j. `start` is before any move at time 0."""

    start: Array
    rates: Array
    moves: tuple[Move, ...]
    is_present: NDArray[np.bool_]


def chain_of(unit: BasicEvent) -> UnitChain | None:
    """With only the states that it can reach. None if its law or its repair has a memory."""
    start, rates = np.zeros(_STATES), np.zeros((_STATES, _STATES))
    rate, repair, chance = (
        constant_rate(unit.law),
        constant_rate(unit.duration),
        unit.failed_at_start,
    )
    if rate is None and not unit.can_end and (life := unit.first_life()).is_constant:
        rate, chance = 0.0, float(life.at(0.0).cdf)
    if rate is None or (repair is None and unit.duration is not None):
        return None
    start[[_WORKING, _FAILED]], rates[_WORKING, _FAILED] = (1 - chance, chance), rate
    is_present = np.isin(range(_STATES), [_FAILED, _IN_REPAIR, _FAILED_IN_TEST])
    moves: tuple[Move, ...] = ()
    match how := unit.behaviour:
        case Stays():
            pass
        case Repaired():
            rates[_FAILED, _WORKING] = repair
        case Tested() | ImperfectlyTested():
            if isinstance(how, Tested):
                how = ImperfectlyTested(rate, how, 0.0, False, rate, 0.0, 1.0, 0.0)
            rates[_WORKING_IN_TEST, _FAILED_IN_TEST] = how.rate_in_test
            rates[_IN_REPAIR] = (repair or 0.0) * _after_repair(how)
            moves, is_present[_WORKING_IN_TEST] = _moves(how), how.is_unavailable
        case Lasts() | Channel() | Exposed():
            return None
        case _:
            assert_never(how)
    return _reachable(UnitChain(start, rates, moves, is_present))


def _after_repair(how: ImperfectlyTested) -> Array:
    chances = np.zeros(_STATES)
    chances[[_WORKING, _FAILED]] = 1 - how.failed_after_repair, how.failed_after_repair
    return chances


def _moves(how: ImperfectlyTested) -> tuple[Move, ...]:
    """The start of a test and its end. They are one move if it takes no time."""
    to, tests = np.eye(_STATES), how.tests
    begin, end = to.copy(), to.copy()
    begin[_FAILED] = to[_FAILED_IN_TEST]
    begin[_WORKING] = (1 - how.failed_by_test) * to[_WORKING_IN_TEST]
    begin[_WORKING, _FAILED_IN_TEST] = how.failed_by_test
    found = _after_repair(how) if tests.repair is None else to[_IN_REPAIR]
    end[_WORKING_IN_TEST] = to[_WORKING]
    end[_FAILED_IN_TEST] = how.detection * found + (1 - how.detection) * to[_FAILED]
    if not how.duration:
        return (Move(tests.first_tests, tests.interval, begin @ end),)
    ends = tests.first_ends(how.duration)
    return Move(tests.first_tests, tests.interval, begin), Move(ends, tests.interval, end)


def _reachable(chain: UnitChain) -> UnitChain:
    leads_to = np.any([chain.rates, *(move.chances for move in chain.moves)], axis=0)
    kept = chain.start > 0
    for _ in range(_STATES):
        kept |= kept @ leads_to
    among = np.ix_(kept, kept)
    moves = tuple(move._replace(chances=move.chances[among]) for move in chain.moves)
    return UnitChain(chain.start[kept], chain.rates[among], moves, chain.is_present[kept])
