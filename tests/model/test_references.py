"""Edits that must reach every part of a tree, tried on the file that has every key."""

from dataclasses import fields, replace
from pathlib import Path

import pytest

from fdita_qt.formats import load
from fdita_qt.formats.native import read, write
from fdita_qt.model.conversion import in_time_unit
from fdita_qt.model.errors import TreeError
from fdita_qt.model.essence import essence, same_results
from fdita_qt.model.events import BASIC_FIELDS, BasicEvent, HouseEvent
from fdita_qt.model.failure_models import as_failure_model, using
from fdita_qt.model.laws import Exponential
from fdita_qt.model.parameters import Parameter
from fdita_qt.model.references import (
    formulas_of,
    with_failure_model_renamed,
    with_ids,
    with_parameter_renamed,
)
from fdita_qt.model.settings import with_settings
from fdita_qt.model.tree import Tree
from fdita_qt.model.validation import find_problems
from fdita_qt.model.values import with_entry

TREE = load(Path(__file__).parents[1] / "formats" / "data" / "version_2.fdita")


def test_renaming_is_like_replacing_the_id_in_the_file():
    expected = write(TREE).replace(b'"a"', b'"x"').replace(b'"pair"', b'"two"')
    assert write(with_ids(TREE, {"a": "x", "pair": "two"})) == expected
    expected = write(TREE).replace(b'"interval', b'"tau').replace(b"* interval", b"* tau")
    assert write(with_parameter_renamed(TREE, "interval", "tau")) == expected
    expected = write(TREE).replace(b"beta_d", b"b").replace(b"demands", b"d")
    renamed = with_parameter_renamed(with_parameter_renamed(TREE, "beta_d", "b"), "demands", "d")
    assert write(renamed) == expected
    expected = write(TREE).replace(b'"sensor"', b'"gauge"')
    assert write(with_failure_model_renamed(TREE, "sensor", "gauge")) == expected


def test_removing_an_event():
    smaller = with_ids(TREE, {"a": None})
    assert b'"a"' not in write(smaller)
    assert smaller.in_variant("serviced").events["pair"].inputs == ("c",)
    with pytest.raises(TreeError, match="Event tree 'demand' uses it"):
        with_ids(TREE, {"pair": None})


def test_every_owner_of_a_formula_is_found():
    owners = {use.owner for use in formulas_of(TREE)}
    assert owners == {"event", "group", "failure_model", "variant", "event_tree", "consequence"}


def test_another_unit_of_time_reaches_every_number():
    tree = in_time_unit(TREE, "min")
    assert (tree.flight_time, tree.events["switch"].exposure) == (150, 30)
    assert (tree.events["a"].failure_model, tree.events["a"].duration) == ("sensor", 480)
    pump = tree.events["pump"]
    assert (pump.test_duration, pump.rate_in_test) == (120, pytest.approx(1e-3 / 60))
    assert tree.in_variant("running").events["b"].full_test_interval == 15000
    lost = tree.event_trees["demand"].sequences["lost"]
    aimed = [tree.events["top"], tree.consequences["harm"], lost]
    limits = [*(each.target.limit for each in aimed), tree.risk_target.limit]
    assert limits == pytest.approx([1e-4 / 60, 1e-5 / 60, 1e-6 / 60, 1e-3 / 60])
    assert tree.events["switch"].target.limit_in("min") == pytest.approx(1e-5 / 60)
    assert in_time_unit(tree, "h") == TREE


def test_events_follow_their_failure_model_until_they_are_edited():
    model = replace(TREE.failure_models["sensor"], law=Exponential(7e-5))
    tree = replace(TREE, failure_models={"sensor": model})
    assert tree.events["b"].law == tree.in_variant("serviced").events["c"].law == model.law
    assert with_settings(tree, {"interval": 40}).events["b"].behaviour == tree.events["b"].behaviour
    assert with_settings(tree, {"interval": 40}).events["b"].test_interval == 40
    own = tree.with_events({"b": with_entry(tree.events["b"], "law.rate", 1e-3, {})})
    assert (own.events["b"].law.rate, own.events["b"].failure_model) == (1e-3, None)
    assert read(write(own)) == own
    assert own.with_events({"b": using(own.events["b"], "sensor")}) == tree
    assert as_failure_model(tree.events["b"], "Sensor") == model
    assert with_failure_model_renamed(tree, "sensor", None).events["a"].law == model.law


def test_only_what_bears_on_results_counts():
    unit = BasicEvent(Exponential(1), duration=1, test_interval=1, test_duration=0.1)
    for name in set(BASIC_FIELDS):
        old = BasicEvent(Exponential(1)) if name == "exposure" else unit
        assert not same_results(old, replace(old, **{name: 0.5})), name
    words = {"label": "x", "description": "x", "source": "x", "attributes": {"x": "y"}}
    assert essence(unit) == essence(replace(unit, **words, role="undeveloped"))
    emptied = {"title", "report", "flight_time", "measure", "variants", "risk_target"}
    for name in emptied.intersection(field.name for field in fields(Tree)):
        other = replace(TREE, **{name: getattr(Tree(), name)})
        is_same = name in ("title", "report")
        assert same_results(TREE, other) == (essence(TREE) == essence(other)) == is_same, name


def test_settings_for_one_run():
    tree = with_settings(TREE, {"interval": "2 days", "bypass": "true"})
    assert (tree.events["a"].test_interval, tree.events["bypass"]) == (48, HouseEvent(True))
    assert tree.in_variant("running").events["a"].test_interval == 48
    for setting, words in [
        ({"intervl": 1}, "Did you mean 'interval'"),
        ({"bypass": "2"}, "true or false"),
        ({"interval": "-1"}, "must be above 0"),
    ]:
        with pytest.raises(TreeError, match=words):
            with_settings(TREE, setting)


@pytest.mark.parametrize(
    ("path", "formula", "is_wrong"),
    [
        ("test_interval", "rate", True), ("test_interval", "2 * rate", True),
        ("law.rate", "time", True), ("law.rate", "max(time, 1)", True),
        ("test_coverage", "rate", True), ("duration", "rate * time", True),
        ("law.rate", "1 / time", False), ("test_interval", "plain", False),
        ("test_coverage", "rate * time", False), ("test_coverage", "8 * rate", False),
        ("law.rate", "plain * time", False),
    ],
)  # fmt: skip
def test_a_parameter_of_the_wrong_dimension_is_a_problem(path, formula, is_wrong):
    parameters = {"rate": Parameter(0.01, "rate"), "time": Parameter(9, "time")}
    unit = BasicEvent(Exponential(1), duration=1, test_interval=1, formulas={path: formula})
    tree = Tree(events={"a": unit}, top="a", parameters=parameters | {"plain": Parameter(0.5)})
    places = [(problem.event, problem.field) for problem in find_problems(read(write(tree)))]
    assert places == [("a", path)] * is_wrong


def test_a_variant_that_the_base_has_outgrown_is_a_problem_and_still_saves():
    serviced = TREE.variants["serviced"]
    looped = replace(serviced.events["pair"], inputs=("top",))
    tree = replace(TREE, variants={"v": replace(serviced, events={"pair": looped})})
    assert any("Variant 'v'" in str(p) and "loop" in str(p) for p in find_problems(tree))
    assert read(write(tree)) == tree
