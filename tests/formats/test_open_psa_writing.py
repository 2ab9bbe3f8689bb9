import math
from dataclasses import replace

import pytest
from hypothesis import given, settings

from fdita_qt.formats import load, save
from fdita_qt.formats.exchange import Notes
from fdita_qt.formats.open_psa import read, write
from fdita_qt.model import laws
from fdita_qt.model.common_cause import CommonCause
from fdita_qt.model.errors import FileError
from fdita_qt.model.events import BasicEvent, Gate, HouseEvent
from fdita_qt.model.laws import Exponential, Probability, Weibull
from fdita_qt.model.layout import Layout, Note
from fdita_qt.model.parameters import Parameter, Uncertainty
from fdita_qt.model.targets import Target
from fdita_qt.model.tree import Tree
from fdita_qt.model.units import Dimension
from fdita_qt.model.variants import Variant
from tests.formats.scram import (
    needs_scram,
    present,
    run_scram,
    scram_value,
    scram_values,
    six_digits,
)
from tests.formats.strategies import static_trees
from tests.trees import gate, nine_digits, tree_of

LEAVES = {
    "a": Probability(0.1),
    "b": Exponential(1e-3),
    "c": Weibull(2, 900),
    "d": True,
    "e": Probability(0.6),
}
GATES = [
    gate("and", "a b c d"), gate("or", "a b"), gate("and", "a"), gate("or", "b"), gate("xor", "a"),
    gate("not", "a"), gate("xor", "a b"), gate("inhibit", "b a"), gate("vote", "a", k=1),
    *(gate("vote", "a b c", k=k) for k in (1, 2, 3)),
]  # fmt: skip
LAWS = [
    Exponential(0), Exponential(1e-3), Exponential(1e-3, 200), Weibull(0.7, 900, 100),
    laws.Rayleigh(500, 20), laws.Uniform(100, 900, 5), laws.Triangular(0, 300, 900),
    laws.Triangular(100, 100, 900), laws.Triangular(100, 900, 900), laws.Fixed(400),
    laws.Gamma(3, 200), laws.Gamma(1, 200, 50), Probability(0.3),
    laws.Table((100, 400, 400, 800), (0.1, 0.2, 0.5, 0.7)),
]  # fmt: skip
IMPERFECT_TESTS = [
    {"test_duration": 120, "unavailable_in_test": True, "failed_by_test": 0.1},
    {"test_duration": 120, "rate_in_test": 5e-3, "duration": Exponential(0.01), "first_test": 20},
    {"test_duration": 120, "rate_in_test": 0, "test_detection": 0.6},
    {"failed_after_repair": 0.3, "duration": Exponential(0.01)},
    {"failed_after_repair": 0.3, "failed_by_test": 0.1, "test_detection": 0.6},
    {"test_duration": 0, "unavailable_in_test": True},
]
EVENTS = [
    *map(BasicEvent, LAWS),
    *(BasicEvent(law, age=150) for law in LAWS),
    BasicEvent(Exponential(1e-3), duration=Exponential(0.01), recurring=True, failed_at_start=0.2),
    BasicEvent(Exponential(1e-3), test_interval=300),
    BasicEvent(Exponential(1e-3), test_interval=300, first_test=20),
    BasicEvent(Exponential(1e-3), test_interval=300, first_test=20, duration=Exponential(0.01)),
    BasicEvent(Exponential(1e-3), test_interval=300, test_renews=True),
    *(BasicEvent(Exponential(1e-3), test_interval=300, **keys) for keys in IMPERFECT_TESTS),
    BasicEvent(Exponential(0), test_interval=300, **IMPERFECT_TESTS[0]),
    *(BasicEvent(law, exposure=300) for law in (*LAWS[1:6], LAWS[-1])),
]


def exported(tmp_path, tree):
    save(tree, path := tmp_path / "out.xml")
    return path


def same_in_scram(tmp_path, tree, times):
    path = exported(tmp_path, tree)
    run_scram("--validate", path)
    for time in times:
        assert present(tree, time) == scram_value(time, path)


def round_trip(tree):
    return read(write(tree, Notes()))


@needs_scram
@pytest.mark.parametrize("top", [*GATES, gate("xor", "a b c d e"), gate("and", "a b a")], ids=str)
def test_gate_has_the_same_value_in_scram(tmp_path, top):
    same_in_scram(tmp_path, tree_of(top=top, **LEAVES), [500])


@needs_scram
@pytest.mark.parametrize("time", [50, 250, 410, 700, 1001])
def test_laws_have_the_same_curves_in_scram(tmp_path, time):
    gates = {f"g{n}": gate("or", f"e{n}") for n in range(len(EVENTS))}
    tree = tree_of(**gates, **{f"e{n}": event for n, event in enumerate(EVENTS)})
    expected = scram_values(time, exported(tmp_path, tree))
    for name, event in zip(gates, EVENTS, strict=True):
        assert present(tree, time, name) == six_digits(expected[name]), event


@pytest.mark.parametrize("top", [*GATES, *EVENTS])
def test_gates_and_laws_come_back(top):
    tree = tree_of(top=top, **LEAVES)
    assert round_trip(tree) == tree


def with_formula(formula, **parameters):
    event = BasicEvent(Probability(0), formulas={"law.p": formula})
    return Tree(events={"a": event}, top="a", parameters={"t": Parameter(0.3), **parameters})


@needs_scram
@pytest.mark.parametrize(
    "formula",
    ["t - (0.2 - 0.1) - t / 3 / 2", "-t^2 + 1", "2^-t", "ln(2) * min(t) / pi",
    "mod(7.5, t * 7) / 9",
     "-mod(-7.5, 2) / 9", "mod(7, 4) / 9", "-expm1(-t * 2)", "-expm1(-(t * 2))", "expm1(t)",
     "-expm1(-((0 - t) * (0 - 2)))", "if(and(ge(t, 0.3)), t, 1)", "mean(t, 1) * ne(t, 1)"],
)  # fmt: skip
def test_formula_has_the_same_value_in_scram(tmp_path, formula):
    tree = with_formula(formula)
    same_in_scram(tmp_path, tree, [1])
    assert present(round_trip(tree), 1) == nine_digits(present(tree, 1))


@needs_scram
@pytest.mark.parametrize(
    ("uncertainty", "mean", "is_deviate"),
    [
        (("lognormal", 3), 0.01, True), (("lognormal", 10), 0.3, False),
        (("lognormal", 1), 0.3, False),
        (("uniform", 0.5), 0.01, True), (("uniform", 2), 0.01, False),
        (("uniform", 0), 0.01, False),
        (("normal", 0.1), 0.01, True), (("normal", 0.5), 0.01, False),
        (("gamma", 0.5), 0.01, True), (("gamma", 2), 0.4, False), (("beta", 2), 0.01, True),
        (("beta", 2), 0.3, False),
    ],
)  # fmt: skip
def test_uncertainty_is_a_deviate_where_scram_takes_it(tmp_path, uncertainty, mean, is_deviate):
    tree = with_formula("q", q=Parameter(mean, uncertainty=Uncertainty(*uncertainty)))
    same_in_scram(tmp_path, tree, [1])
    warnings = save(tree, path := tmp_path / "out.xml")
    assert ("-deviate" in path.read_text(), not warnings) == (is_deviate, is_deviate)
    assert load(path) == tree


def grouped(law, model, factors, rule):
    members = {name: BasicEvent(law, label=f"Pump {name}") for name in ("a 1", "b", "c")}
    events = {"top": Gate("vote", tuple(members), k=2), **members}
    group = CommonCause(tuple(members), model, factors, rule, "Pumps")
    return Tree(events=events, top="top", common_causes={"the pumps": group})


@needs_scram
@pytest.mark.parametrize("rule", ["hazard", "probability"])
@pytest.mark.parametrize("law", [Probability(0.1), Weibull(2, 900), laws.Uniform(0, 800)])
@pytest.mark.parametrize("factors", [("beta", (0.1,)), ("mgl", (0.2,)), ("alpha", (0.8, 0.1, 0.1))])
def test_group_has_the_same_curve_in_scram(tmp_path, law, factors, rule):
    same_in_scram(tmp_path, grouped(law, *factors, rule), [300])


def test_group_comes_back_with_its_members_descriptions():
    for tree in (
        grouped(laws.Rayleigh(5), "mgl", (0.2, 0.3), "probability"),
        grouped(Probability(0.1), "beta", (0.2,), "hazard"),
    ):
        assert round_trip(tree) == tree


def test_hazard_group_is_written_as_events_and_says_so(tmp_path):
    tree = grouped(Exponential(1e-3), "beta", (0.1,), "hazard")
    (warning,) = save(tree, path := tmp_path / "out.xml")
    assert "ordinary events: the pumps" in warning
    assert present(load(path), 500) == nine_digits(present(tree, 500))


DESCRIBED = Tree(
    events={
        "fire in <b>": Gate("or", ("1.2", "1_2", "насос--", "x\0"), label="<b>A & B</b>\n  'two'"),
        "1.2": BasicEvent(Exponential(1), formulas={"law.rate": "λ.main * 2"}, source='"OREDA"',
        role="undeveloped", dormancy=0.5),
        "1_2": BasicEvent(Weibull(2, 3), attributes={"zone": "A", "a b": "", "fdita-id": "x"}),
        "насос--": BasicEvent(Probability(0.1), description="One\nTwo"),
        "x\0": HouseEvent(False, label=" "),
    },
    top="fire in <b>", title="1st: Пожар & co", description="Assumed:\n- a", time_unit="year",
    mission_time=2, parameters={"λ.main": Parameter(0.1, Dimension.RATE, "Main")},
    layout=Layout({"fire in <b>": (1.0, 2.0)}, notes=(Note("Checked", (3.0, 4.0)),)),
)  # fmt: skip


def test_everything_that_describes_a_tree_comes_back():
    assert round_trip(DESCRIBED) == DESCRIBED
    assert list(round_trip(DESCRIBED).events) == list(DESCRIBED.events)


@needs_scram
def test_export_is_in_hours_and_names_the_mission_time(tmp_path):
    (warning,) = save(DESCRIBED, path := tmp_path / "out.xml")
    assert "17520 hours" in warning
    assert present(DESCRIBED, 2) == scram_value(17520, path)


@needs_scram
def test_top_that_is_an_input_is_still_a_top_in_scram(tmp_path):
    tree = replace(tree_of(above=gate("not", "top"), top=gate("and", "a e"), **LEAVES), top="top")
    assert sorted(scram_values(1, exported(tmp_path, tree)).values()) == [0.06, 0.94]
    assert round_trip(tree) == tree


def test_edit_in_another_tool_wins_over_our_attributes():
    data = write(tree_of(a=BasicEvent(Exponential(0), label="Old\nlabel")), Notes())
    assert b"fdita-law" in data
    event = read(
        data.replace(b'<float value="0"/>', b'<float value="2"/>').replace(b">Old label<", b">New<")
    ).events["a"]
    assert event == BasicEvent(Exponential(2), label="New")


@pytest.mark.parametrize(
    ("event", "words"),
    [
        *(
            (gate(kind, "a b"), f"no '{kind}' gate")
            for kind in ("pand", "por", "spare", "fdep", "seq", "mutex")
        ),
        (gate("and", ""), "no inputs"),
        (laws.Normal(1, 1), "no 'normal' law"),
        (laws.Lognormal(1, 1), "no 'lognormal' law"),
        (laws.Gamma(1.5, 1), "'gamma' law only"),
        (BasicEvent(Exponential(1), duration=2), "'duration'"),
        (BasicEvent(Exponential(1), duration=Exponential(1)), "'duration'"),
        (BasicEvent(Weibull(2, 1), duration=Exponential(1), recurring=True), "'duration'"),
        (BasicEvent(Weibull(2, 1), test_interval=1), "'test_interval'"),
        (BasicEvent(Exponential(1), test_interval=1, duration=2), "'duration'"),
        (BasicEvent(Exponential(1), test_interval=1, failed_at_start=0.1), "'failed_at_start'"),
    ],
)
def test_what_the_format_lacks_is_refused_by_name(tmp_path, event, words):
    with pytest.raises(FileError, match=f"Event 'odd': .*{words}"):
        exported(tmp_path, tree_of(odd=event, **LEAVES))
    assert not list(tmp_path.iterdir())


@needs_scram
@settings(max_examples=25)
@given(static_trees())
def test_random_tree_keeps_its_value(tmp_path_factory, tree):
    path = exported(tmp_path_factory.getbasetemp(), tree)
    value = present(tree, 1)
    assert present(load(path), 1) == nine_digits(value)
    assert any(
        math.isclose(value, v, rel_tol=6e-6, abs_tol=1e-15) for v in scram_values(1, path).values()
    )


def test_causes_that_only_other_tools_read_are_named(tmp_path):
    law = laws.Uniform(0, 10)
    tree = replace(
        tree_of(top=gate("and", "a b"), a=law, b=law),
        common_causes={"pair": CommonCause(("a", "b"), "beta", (0.1,), "hazard")},
    )
    assert any("FDiTA cannot: [a]" in warning for warning in save(tree, tmp_path / "a.xml"))


CHANNEL = BasicEvent(
    Exponential(1e-3), duration=Exponential(0.1), test_interval=300, diagnostic_coverage=0.6,
    test_coverage=0.8, full_test_interval=900,
)  # fmt: skip
TESTED = BasicEvent(Exponential(1e-3), test_interval=300)


def pair(a, b, rule="hazard", **settings):
    group = CommonCause(("a", "b"), "beta", (0.1,), rule)
    return replace(
        tree_of(top=gate("and", "a b"), a=a, b=b), common_causes={"G": group}, **settings
    )


@needs_scram
@pytest.mark.parametrize(
    ("tree", "words"),
    [
        (tree_of(top=gate("or", "a"), a=CHANNEL), "failure modes: a."),
        (pair(CHANNEL, CHANNEL, "probability"), "failure modes: a, b."),
        (pair(TESTED, replace(TESTED, first_test=150)), "ordinary events: G."),
        (pair(*[BasicEvent(Exponential(1e-3), exposure=50)] * 2), "ordinary events: G."),
        (pair(Exponential(1e-3), Exponential(1e-3), flight_time=7), "flight time is left out"),
        (pair(Exponential(1e-3), Exponential(1e-3), "probability", flight_time=7), "flight time"),
    ],
)
def test_channels_flights_and_staggered_tests_keep_their_values(tmp_path, tree, words):
    same_in_scram(tmp_path, tree, [100, 1000])
    assert words in " ".join(save(tree, path := tmp_path / "out.xml"))
    assert present(load(path), 1000) == nine_digits(present(tree, 1000))


@pytest.mark.parametrize("suffix", [".xml", ".dft"])
def test_every_key_that_is_left_out_is_named(tmp_path, suffix):
    target = Target("probability", limit=0.1)
    tree = Tree(
        events={"a": BasicEvent(failure_model="pump", target=target)},
        top="a",
        failure_models={"pump": BasicEvent(Exponential(1))},
        variants={"other": Variant(events={"a": BasicEvent(Exponential(2))})},
        measure="unavailability",
    )
    warnings = save(tree, path := tmp_path / f"a{suffix}")
    assert sorted(w.rpartition(": ")[2] for w in warnings) == ["a.", "measure.", "other.", "pump."]
    assert load(path).events == {"a": BasicEvent(Exponential(1))}
