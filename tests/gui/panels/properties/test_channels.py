from dataclasses import replace

import pytest

from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential, Weibull
from fdita_qt.model.measures import Measure
from fdita_qt.model.parameters import Parameter
from fdita_qt.model.targets import Target

CHANNEL = BasicEvent(Exponential(1e-6), test_interval=8760)
PAIR = {"top": Gate("and", ("a", "b")), "a": CHANNEL, "b": CHANNEL}


def test_the_form_shows_only_what_applies(user):
    user.open({"a": BasicEvent(Exponential(1e-6))}, ["a"])
    of_a_channel = {"test_interval", "diagnostic_coverage", "test_coverage", "law.detected"}
    assert not of_a_channel & user.form.editors.keys()
    user.open({"a": CHANNEL}, ["a"])
    assert of_a_channel <= user.form.editors.keys()
    assert not {"full_test_interval", "test_renews", "exposure"} & user.form.editors.keys()
    user.type("test_coverage", "80 %")
    assert "full_test_interval" in user.form.editors
    user.open({"a": replace(CHANNEL, law=Weibull(2, 1e5))}, ["a"])
    assert "test_renews" in user.form.editors and "law.detected" not in user.form.editors


def test_tests_that_take_time_lie_behind_a_switch(user):
    user.open({"a": CHANNEL}, ["a"])
    assert not {"test_duration", "failed_by_test"} & user.form.editors.keys()
    user.click(user.form.editors["imperfect_tests"].box)
    assert not {"unavailable_in_test", "rate_in_test"} & user.form.editors.keys()
    user.type("test_duration", "30 min")
    user.click(user.form.editors["unavailable_in_test"].box)
    user.type("failed_by_test", "0.1 %")
    outage = {"test_duration": 0.5, "unavailable_in_test": True, "failed_by_test": 1e-3}
    assert user.events["a"] == replace(CHANNEL, **outage)
    user.type("test_coverage", "80 %")
    assert not {"rate_in_test", "test_detection"} & user.form.editors.keys()
    user.click(user.form.editors["imperfect_tests"].box)
    assert user.events["a"] == replace(CHANNEL, test_coverage=0.8)


@pytest.mark.parametrize("detected", ["9e-7", "lam"])
def test_detected_and_undetected_rates_are_a_rate_and_a_coverage(user, detected):
    user.open({"a": CHANNEL}, ["a"], parameters={"lam": Parameter(9e-7)})
    user.type("law.detected", detected)
    user.type("law.undetected", "100 FIT")
    found = user.events["a"]
    assert (found.law.rate, found.diagnostic_coverage) == pytest.approx((1e-6, 0.9))
    assert user.text("law.detected") == detected


def test_beta_makes_the_group_and_tests_can_be_staggered(user):
    user.open(PAIR, ["top"])
    user.type("beta", "10 %")
    (group,) = user.workspace.tree.common_causes.values()
    assert (group.members, group.factors) == (("a", "b"), (0.1,))
    user.click(user.form.editors["staggered"].box)
    assert [user.events[name].first_test for name in "ab"] == [None, 4380]
    user.workspace.select(["a"])
    user.type("test_interval", "4380")
    assert [user.events[name].test_interval for name in "ab"] == [4380, 4380]
    assert user.events["b"].first_test == 2190
    user.type("beta", "")
    assert not user.workspace.tree.common_causes


def test_a_failure_model_is_shared_edited_and_left(user):
    user.open({**PAIR, "b": BasicEvent(Exponential(5e-5))}, ["a"])
    user.choose("failure_model", "Share its data as a new model")
    user.type("failure_model.name", "valve")
    user.workspace.select(["b"])
    user.choose("failure_model", "valve")
    user.type("law.rate", "3e-6")
    assert [(user.events[n].law.rate, user.events[n].test_interval) for n in "ab"] == [
        (3e-6, 8760)
    ] * 2
    user.choose("failure_model", "Its own data")
    user.type("law.rate", "4e-6")
    assert [user.events[name].law.rate for name in "ab"] == [3e-6, 4e-6]


def test_a_limit_is_typed_in_the_unit_that_its_results_are_shown_in(user):
    user.open(PAIR, ["top"], time_unit="min", mission_time=87600, flight_time=120)
    user.type("target.limit", "6e-7")
    target = user.events["top"].target
    assert (target.measure, target.limit) == (Measure.PER_FLIGHT_HOUR, pytest.approx(1e-8))
    user.choose("target", "Major: P/FH ≤ 1e-5 /h")
    assert user.events["top"].target == Target(Measure.PER_FLIGHT_HOUR, severity="major")
    user.type("target.limit", "")
    assert user.events["top"].target is None
