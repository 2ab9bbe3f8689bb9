"""<periodic-test> with 11 arguments."""

import math
from dataclasses import replace
from random import Random

import pytest

from fdita_qt.formats import load, save
from fdita_qt.formats.open_psa import read
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import FileError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential
from fdita_qt.model.settings import with_settings
from tests.engine.lasting.phases import by_phases
from tests.formats.scram import (
    CLOCK,
    define,
    model,
    needs_scram,
    one_event,
    p,
    present,
    ref,
    scram_value,
    scram_values,
    six_digits,
    x,
)
from tests.trees import gate, nine_digits, tree_of

USUAL = {
    "lambda": 1e-4, "lambda_test": 1e-4, "mu": 0.1, "tau": 720, "theta": 100, "gamma": 0,
    "pi": 2, "x": 1, "sigma": 1, "omega": 0,
}  # fmt: skip
PLAIN = BasicEvent(Exponential(1e-4), duration=Exponential(0.1), test_interval=720, first_test=100)


def long_test(time=CLOCK, **changes):
    return x("periodic-test", *(USUAL | changes).values(), time)


def random_arguments(rng):
    choices = {
        "lambda": (1e-5, 7e-4), "lambda_test": (0, 6e-4, 0.05), "mu": (4e-4, 0.02, 0.5),
        "tau": (120, 720), "theta": (0, 100, 1000), "gamma": (0, 0.01), "pi": (1.5, 20),
        "x": (0, 1), "sigma": (1, 0.9), "omega": (0, 0.2),
    }  # fmt: skip
    return {name: rng.choice(values) for name, values in choices.items()}


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        ({"pi": 0, "x": 0, "lambda_test": 5}, {}),
        ({}, {"test_duration": 2}),
        ({"x": 0}, {"test_duration": 2, "unavailable_in_test": True}),
        ({"lambda_test": 0}, {"test_duration": 2, "rate_in_test": 0}),
        ({"pi": 0, "gamma": 0.1, "sigma": 0.8}, {"failed_by_test": 0.1, "test_detection": 0.8}),
        ({"pi": 0, "omega": 0.3}, {"failed_after_repair": 0.3}),
    ],
)
def test_the_event_has_only_the_keys_that_say_something(changes, keys):
    assert read(one_event(long_test(**changes))).events["a"] == replace(PLAIN, **keys)


@needs_scram
@pytest.mark.parametrize("time", [60, 101, 230, 1001, 1725, 8753])
@pytest.mark.parametrize("is_fixed", [False, True])
def test_the_values_are_those_of_scram(tmp_path, time, is_fixed):
    rng, definitions = Random(time), []
    for n in range(25):
        expression = long_test(time if is_fixed else CLOCK, **random_arguments(rng))
        definitions += [define("gate", f"g{n}", ref(f"e{n}"))]
        definitions += [define("basic-event", f"e{n}", expression)]
    (path := tmp_path / "model.xml").write_bytes(model(*definitions))
    tree, expected = load(path), scram_values(time, path)
    assert len(expected) == 25
    assert {name: present(tree, time, name) for name in expected} == six_digits(expected)


def test_parameters_stay_parameters_even_at_their_usual_values():
    parameters = define("parameter", "harm", 0), define("parameter", "length", 2)
    tree = read(one_event(long_test(gamma=p("harm"), pi=p("length")), *parameters))
    changed = with_settings(tree, {"harm": 0.05, "length": 30})
    unit = replace(PLAIN, failed_by_test=0.05, test_duration=30)
    assert present(changed, 840) == nine_digits(by_phases([unit], bool, 840).present)


def test_a_unit_that_is_never_repaired_is_still_out_of_service_in_its_tests():
    tree = read(one_event(long_test(mu=0, x=0)))
    assert [present(tree, 101), present(tree, 500)] == nine_digits([1, -math.expm1(-0.05)])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (one_event(long_test(omega=0.1)), "not after a test that it has passed: a"),
        (one_event(long_test(500, gamma=p("g")), define("parameter", "g", 0.1)), "became a number"),
        (one_event(long_test(x=0, theta=120)), "very end"),
        (one_event(long_test(x=0, theta=118)), "very end"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_reader_should_know_is_said(data, words):
    assert [words in warning for warning in read(data).warnings] == [True]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"x": 0.5}, "Line 3: .*'x' of <periodic-test> must be 0 or 1"),
        ({"pi": 720}, "Line 3: .*shorter than the interval"),
        ({"pi": 720, "time": 50}, "Line 3: .*shorter than the interval"),
        ({"sigma": 1.1}, "Line 3: .*'sigma' must be"),
    ],
)
def test_refusal_names_the_argument(changes, words):
    with pytest.raises(FileError, match=words):
        read(one_event(long_test(**changes)))


OUTAGE = replace(PLAIN, test_duration=30, unavailable_in_test=True, failed_by_test=0.01)
CHANNEL = replace(OUTAGE, diagnostic_coverage=0.5, test_coverage=0.7, full_test_interval=1440)
PAIR = tree_of(top=gate("and", "a b"), a=OUTAGE, b=replace(OUTAGE, first_test=460))


@needs_scram
@pytest.mark.parametrize(
    "tree",
    [
        tree_of(top=gate("or", "a"), a=CHANNEL),
        replace(PAIR, common_causes={"g": CommonCause(("a", "b"), "beta", (0.1,))}),
    ],
    ids=["channel", "group"],
)
def test_modes_and_causes_are_written_with_their_own_tests(tmp_path, tree):
    save(tree, path := tmp_path / "out.xml")
    for time in 110, 135, 470, 1460, 1480, 5000:
        assert present(tree, time) == scram_value(time, path)
        assert present(load(path), time) == nine_digits(present(tree, time))
