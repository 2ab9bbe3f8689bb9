"""The longer forms of <periodic-test>, in which a repair follows the test that finds a failure."""

import math

import numpy as np

from fdita_qt.formats.open_psa.terms import Term, formula
from fdita_qt.model.events import DURING_TEST_KEYS, PERFECT_TESTS, BasicEvent
from fdita_qt.model.laws import Array
from fdita_qt.model.unit_chain import chain_of

#: The argument x, under the path by which it is read. The event has its opposite.
AVAILABLE = "available_in_test"


def without_idle_arguments(numbers: dict[str, Term]) -> dict[str, Term]:
    """Of the form with 11, those that say more than the form with 5, or that a parameter may."""
    usual = {key: default or 0 for key, default in PERFECT_TESTS.items()}
    idle = {k for k, term in numbers.items() if not term.has_names and term.value == usual.get(k)}
    idle.discard("rate_in_test")
    if numbers["rate_in_test"].text == numbers["law.rate"].text:
        idle.add("rate_in_test")
    if numbers[AVAILABLE].value:
        idle.add(AVAILABLE)
    if "test_duration" in idle:
        idle |= {AVAILABLE, *DURING_TEST_KEYS}
    return {path: term for path, term in numbers.items() if path not in idle}


def chance_with_imperfect_tests(unit: BasicEvent, time: float) -> float:
    """Q at a fixed `time`. As in SCRAM, the first test has not begun at its own instant, and no
    test is over at the instant of its end."""
    from scipy.linalg import expm

    chain = chain_of(unit)
    assert chain is not None
    begin, *end = chain.moves
    generator, length = chain.rates - np.diag(chain.rates.sum(axis=1)), unit.test_duration or 0.0

    def from_a_start(span: float) -> Array:
        moved = begin.chances @ expm(generator * min(span, length))
        if end and span > length:
            moved = moved @ end[0].chances
        return np.asarray(moved @ expm(generator * max(span - length, 0.0)))

    state = chain.start @ expm(generator * min(time, begin.firsts[0]))
    if time > begin.firsts[0]:
        turns, rest = divmod(time - begin.firsts[0], begin.interval)
        state = state @ np.linalg.matrix_power(from_a_start(begin.interval), int(turns))
        state = state @ from_a_start(rest)
    return min(max(float(state @ chain.is_present), 0.0), 1.0)


def chance_with_repair(rate: Term, repair: Term, interval: Term, first: Term, time: Term) -> Term:
    """Q at a fixed `time`. From one test to the next, q becomes F(τ) + q · kept(τ)."""

    def failed(span: Term) -> Term:
        return formula("-expm1(-({a} * {t}))", a=rate, t=span)

    def kept(span: Term) -> Term:
        if math.isclose(rate.value, repair.value, rel_tol=1e-7):
            return formula("exp(-{a} * {t}) * (1 - {a} * {t})", a=rate, t=span)
        text = "({m} * exp(-{m} * {t}) - {a} * exp(-{a} * {t})) / ({m} - {a})"
        return formula(text, a=rate, m=repair, t=span)

    if not rate.value:
        return failed(time)
    turns = formula("max(0, floor(({t} - {s}) / {i}))", t=time, s=first, i=interval)
    since = formula("max(0, {t} - {s} - {n} * {i})", t=time, s=first, n=turns, i=interval)
    at_test = formula(
        "{q} * {c}^{n} + {f} * (1 - {c}^{n}) / (1 - {c})",
        q=failed(first), c=kept(interval), f=failed(interval), n=turns,
    )  # fmt: skip
    return formula(
        "if(le({t}, {s}), {early}, {f} + {q} * {c})",
        t=time, s=first, early=failed(time), f=failed(since), q=at_test, c=kept(since),
    )  # fmt: skip
