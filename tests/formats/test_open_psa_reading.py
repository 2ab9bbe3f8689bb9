import itertools
import math

import pytest

from fdita_qt.formats import load
from fdita_qt.formats.open_psa import read
from fdita_qt.model.errors import FileError
from fdita_qt.model.events import BasicEvent, Gate
from fdita_qt.model.laws import Exponential, Probability, Uniform, Weibull
from fdita_qt.model.parameters import Parameter, Uncertainty
from fdita_qt.model.units import Dimension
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
from tests.trees import nine_digits

A, B, C = ref("a"), ref("b"), ref("c")
CHANCES = {"a": 0.1, "b": 0.2, "c": 0.3}
LEAVES = [define("basic-event", name, chance) for name, chance in CHANCES.items()]
TRUE, FALSE = x("constant", value="true"), x("constant", value="false")
CONNECTIVES = {
    "and": (x("and", A, B, C), lambda a, b, c: a and b and c),
    "or": (x("or", A, B), lambda a, b, c: a or b),
    "not": (x("not", A), lambda a, b, c: not a),
    "xor": (x("xor", A, B), lambda a, b, c: a != b),
    "nand": (x("nand", A, B, C), lambda a, b, c: not (a and b and c)),
    "nor": (x("nor", A, B, C), lambda a, b, c: not (a or b or c)),
    "atleast": (x("atleast", A, B, C, min=2), lambda *v: sum(v) >= 2),
    "alias": (ref("b", "event"), lambda a, b, c: b),
    "constants": (x("or", x("and", A, TRUE), x("and", B, FALSE)), lambda a, b, c: a),
    "nested": (
        x("or", x("and", A, x("not", B)), x("nor", x("not", B), x("xor", A, C))),
        lambda a, b, c: (a and not b) or (b and a == c),
    ),
}
BEYOND_SCRAM = {
    "xor3": (x("xor", A, B, C), lambda *v: sum(v) % 2),
    "iff": (x("iff", A, B), lambda a, b, c: a == b),
    "iff3": (x("iff", A, B, C), lambda a, b, c: (a == b) == c),
    "iff4": (x("iff", A, B, C, x("not", A)), lambda a, b, c: ((a == b) == c) == (not a)),
    "xfta": (x("and", "<true/>", x("or", A, "<false/>", x("bool", value="0"))), lambda a, b, c: a),
    "imply": (x("imply", A, B), lambda a, b, c: b or not a),
    "atleast0": (x("atleast", A, B, min=0), lambda *v: True),
    **{
        f"cardinality{low}{high}": (
            x("cardinality", A, B, C, min=low, max=high),
            lambda *v, low=low, high=high: low <= sum(v) <= high,
        )
        for low, high in ((0, 0), (0, 1), (1, 2), (2, 3))
    },
}


def agrees_with_scram(tmp_path, data, times=(1000,)):
    path = tmp_path / "model.xml"
    path.write_bytes(data)
    for time in times:
        assert present(load(path), time) == scram_value(time, path)


@pytest.mark.parametrize("name", CONNECTIVES | BEYOND_SCRAM)
def test_connective_follows_its_truth_table(name):
    formula, truth = (CONNECTIVES | BEYOND_SCRAM)[name]
    expected = sum(
        math.prod(q if on else 1 - q for q, on in zip(CHANCES.values(), state, strict=True))
        for state in itertools.product((False, True), repeat=3)
        if truth(*state)
    )
    assert present(read(model(define("gate", "top", formula), *LEAVES)), 1) == nine_digits(expected)


@needs_scram
@pytest.mark.parametrize("name", CONNECTIVES)
def test_connective_agrees_with_scram(tmp_path, name):
    agrees_with_scram(tmp_path, model(define("gate", "top", CONNECTIVES[name][0]), *LEAVES))


def chosen(condition):
    return x("ite", condition, 0.25, 0.5)


EXPRESSIONS = [
    *(x(name, 0.3) for name in ("abs", "sinh", "tan", "tanh", "sqrt")),
    *(x("div", x("add", 2, x(name, 0.3)), 9) for name in ("asin", "acos", "atan", "cos", "sin")),
    x("div", x("cosh", 0.3), 4), x("exp", -2), x("log", 2), x("log10", 2),
    x("neg", x("neg", 0.3)), x("add", 0.1, 0.2, 0.3), x("sub", 0.9, x("sub", 0.3, 0.2), 0.1),
    x("mul", x("add", 0.1, 0.2), 0.5, 2), x("div", 0.9, x("div", 6, 2), x("mul", 2, 2)),
    x("div", 1, "<pi/>"), x("div", x("mod", x("int", value=17), 5), 10),
    x("pow", -0.5, 2), x("pow", x("pow", 0.5, 2), 3), x("pow", 2, x("neg", p("k"))),
    x("sub", 1, x("neg", x("neg", x("pow", 0.5, 2)))),
    x("mul", x("neg", x("sub", 0.1, p("k"))), 0.1),
    x("div", x("ceil", 2.2), 10), x("div", x("floor", 2.7), 10),
    x("min", 0.3, 0.2, 0.4), x("max", 0.3, 0.2), x("mean", 0.1, 0.2, 0.6),
    *(chosen(x(name, a, 2)) for name in ("eq", "df", "lt", "gt", "leq", "geq") for a in (1, 2)),
    chosen(x("and", x("bool", value="true"), x("not", 1))), chosen(x("or", 0, p("k"))),
    x("switch", x("case", x("eq", p("k"), 1), 0.1), x("case", x("eq", p("k"), 3), 0.2), 0.3),
    x("uniform-deviate", 0.1, 0.4), x("normal-deviate", 0.3, 0.01),
    x("lognormal-deviate", 1e-3, 3, 0.9), x("lognormal-deviate", -6, 0.7),
    x("gamma-deviate", 2, 0.01), x("beta-deviate", 2, 18),
    x("histogram", 0.1, x("bin", 0.2, 1), x("bin", 0.6, 3)),
    *(x("periodic-test", 1e-3, mu, 100, 30, t) for t in (20, 30, 130, 275) for mu in (1e-3, 0.02)),
    x("periodic-test", 1e-3, 1e-3, 0.5, 100, 30, 0, 4, 1, 1, 0, 275),
    x("exponential", 1e-3, 10), x("Weibull", 100, 2, 5, 40), x("Weibull", 100, 2, 50, 40),
    x("GLM", 0.1, 1e-2, 0.05, 30), x("GLM", 0.9, 1e-2, 0.05, 30),
    *(x("periodic-test", 1e-3, 100, 30, time) for time in (20, 30, 130, 275)),
]  # fmt: skip
IN_TIME = [
    x("exponential", x("mul", p("k"), 1e-4), CLOCK),
    x("exponential", 1e-3, x("mul", 0.25, CLOCK)),
    x("exponential", 1e-3, x("add", CLOCK, x("div", CLOCK, p("k")))),
    x("exponential", 1e-3, p("clock")),
    p("law"),
    x("Weibull", 2000, 1.5, 100, CLOCK),
    x("Weibull", 2000, 0.5, 100, x("mul", CLOCK, 2)),
    x("sub", 1, x("exp", x("mul", x("neg", 1e-3), CLOCK))),
    x("sub", 1, x("exp", x("neg", x("mul", CLOCK, p("k"), 1e-4)))),
    x("sub", 1, x("mul", x("sub", 1, p("law")), x("sub", 1, x("exponential", 1e-4, CLOCK)))),
    x("mul", 1e-5, CLOCK),
    x("ite", x("gt", p("k"), 2), p("law"), 0.5),
    x("GLM", 0, 1e-3, 0.1, CLOCK), x("GLM", 0.3, 1e-3, 0.01, CLOCK), x("GLM", 0, 1e-3, 0, CLOCK),
    x("GLM", 0.3, 1e-3, 0, CLOCK), x("GLM", 1, 1e-3, 0.01, x("div", CLOCK, 2)),
    x("periodic-test", 1e-3, 720, 100, CLOCK), x("periodic-test", 1e-3, 720, 0, CLOCK),
    *(x("periodic-test", 1e-3, mu, 70, 30, CLOCK) for mu in (0, 1e-3, 0.02)),
    x("periodic-test", 1e-3, 1e-3, 0.5, 97, 30, 0, 4, x("bool", value="true"), 1, 0, CLOCK),
    x("periodic-test", 1e-3, 70, 70, CLOCK), x("periodic-test", 1e-3, 70, 900, x("mul", 2, CLOCK)),
]  # fmt: skip
PARAMETERS = (
    define("parameter", "k", 3),
    define("parameter", "clock", CLOCK),
    define("parameter", "law", x("exponential", 2e-4, p("clock"))),
)


@needs_scram
@pytest.mark.parametrize(
    ("expressions", "time"), [(EXPRESSIONS, 1), (IN_TIME, 33), (IN_TIME, 1001)]
)
def test_expressions_agree_with_scram(tmp_path, expressions, time):
    events = [
        define("gate", f"g{n}", ref(f"e{n}")) + define("basic-event", f"e{n}", expression)
        for n, expression in enumerate(expressions)
    ]
    (path := tmp_path / "model.xml").write_bytes(model(*events, *PARAMETERS))
    tree, expected = load(path), scram_values(time, path)
    for n, expression in enumerate(expressions):
        assert present(tree, time, f"g{n}") == six_digits(expected[f"g{n}"]), expression


def group(kind, distribution, *factors, members="abc"):
    return define(
        "CCF-group", "G", x("members", *map(ref, members)), x("distribution", distribution),
        x("factors", *(x("factor", value, level=level) for level, value in factors)), model=kind,
    )  # fmt: skip


VOTE = define("gate", "top", x("atleast", A, B, C, min=2))
WEAR = x("Weibull", 2000, 1.5, 0, CLOCK)
GROUPS = [
    group("beta-factor", 0.1, (3, 0.2)),
    group("beta-factor", WEAR, (3, x("div", p("k"), 10))),
    group("beta-factor", x("periodic-test", 1e-3, 300, 100, CLOCK), (3, 0.2)),
    group("MGL", p("law"), (2, 0.2), (3, 0.4)),
    group("MGL", 0.1, (3, 0.4), (2, 0.2)),
    group("MGL", 0.1, (2, 0.2), (3, 0.4), members="abcd"),
    group("alpha-factor", WEAR, (1, 0.7), (2, 0.2), (3, 0.1)),
    group("alpha-factor", 0.1, (1, 0.7), (2, 0.3)),
    group("phi-factor", 0.1, (1, 0.7), (2, 0.2), (3, 0.1)),
    group("phi-factor", WEAR, (1, 0.75), (2, 0), (3, 0.25)),
]


@needs_scram
@pytest.mark.parametrize("definition", GROUPS)
def test_common_cause_group_agrees_with_scram(tmp_path, definition):
    agrees_with_scram(tmp_path, model(VOTE, definition, *PARAMETERS), (150, 1001))


def test_parameters_and_formulas_are_kept():
    tree = read(
        one_event(
            x("exponential", x("mul", p("base-rate"), x("add", 1, p("pi"))), CLOCK),
            define("parameter", "base-rate", x("label", "Base"), 1e-3, unit="hours-1"),
            define("parameter", "pi", x("div", p("base-rate"), 1e-3), unit="float"),
        )
    )
    assert tree.parameters == {
        "base_rate": Parameter(1e-3, Dimension.RATE, "Base"),
        "pi_": Parameter("base_rate / 0.001"),
    }
    assert tree.events["a"].formulas == {"law.rate": "base_rate * (1 + pi_)"}
    assert tree.events["a"].law == Exponential(2e-3)


@pytest.mark.parametrize(
    ("expression", "event"),
    [
        (x("Weibull", 9, 2, 1, CLOCK), BasicEvent(Weibull(2, 9, 1))),
        (
            x("GLM", 0.1, 2, 3, CLOCK),
            BasicEvent(
                Exponential(2), duration=Exponential(3), recurring=True, failed_at_start=0.1
            ),
        ),
        (
            x("periodic-test", 2, 7, 1, CLOCK),
            BasicEvent(Exponential(2), test_interval=7, first_test=1),
        ),
        (x("periodic-test", 2, 7, 7, CLOCK), BasicEvent(Exponential(2), test_interval=7)),
        (
            x("mul", CLOCK, 1e-5),
            BasicEvent(Uniform(0, 1 / 1e-5), formulas={"law.high": "1 / 1e-05"}),
        ),
    ],
)
def test_built_in_becomes_its_law(expression, event):
    assert read(one_event(expression)).events["a"] == event


def test_own_exposure_is_a_constant_with_all_its_digits():
    law = read(one_event(x("exponential", 1e-19, 10))).events["a"].law
    assert isinstance(law, Probability)
    assert law.p == nine_digits(1e-18)


def test_branch_that_is_not_taken_may_have_no_value():
    guarded = x("ite", x("gt", p("n"), 0), x("div", 1, p("n")), 0.5)
    assert read(one_event(guarded, define("parameter", "n", 0))).events["a"].law == Probability(0.5)


@pytest.mark.parametrize(
    ("deviate", "mean", "uncertainty"),
    [
        (x("lognormal-deviate", 1e-3, 3, 0.95), 1e-3, ("lognormal", 3)),
        (
            x("lognormal-deviate", 1e-3, 3, 0.99),
            1e-3,
            ("lognormal", 3 ** (1.644853627 / 2.326347874)),
        ),
        (
            x("lognormal-deviate", -7, 0.5),
            math.exp(-6.875),
            ("lognormal", math.exp(0.5 * 1.644853627)),
        ),
        (x("uniform-deviate", 0.1, 0.3), 0.2, ("uniform", 0.5)),
        (x("normal-deviate", 0.2, 0.01), 0.2, ("normal", 0.05)),
        (x("gamma-deviate", 3, 0.01), 0.03, ("gamma", 3)),
        (x("beta-deviate", 2, 6), 0.25, ("beta", 2)),
    ],
)
def test_deviate_becomes_an_uncertain_parameter(deviate, mean, uncertainty):
    for data in (one_event(deviate), one_event(p("q"), define("parameter", "q", deviate))):
        tree = read(data)
        ((name, parameter),) = tree.parameters.items()
        assert tree.events["a"].formulas == {"law.p": name}
        assert parameter.value == nine_digits(mean)
        assert (parameter.uncertainty.kind, parameter.uncertainty.spread) == (
            uncertainty[0],
            nine_digits(uncertainty[1]),
        )
        assert not tree.warnings


def test_each_unnamed_deviate_is_a_draw_of_its_own():
    deviate = x("uniform-deviate", 0, 0.2)
    tree = read(one_event(x("add", deviate, deviate)))
    assert (
        list(tree.parameters.values())
        == [Parameter(0.1, uncertainty=Uncertainty("uniform", 1))] * 2
    )


def component(name, chance):
    return define(
        "component", name, define("gate", "fails", x("or", ref("valve"), ref("power"))),
        define("basic-event", "valve", p("q")), define("parameter", "q", chance), role="private",
    )  # fmt: skip


PRIVATE = model(
    define("gate", "top", x("and", ref("A.fails", "gate"), ref("T.B.fails", "gate"), ref("valve"))),
    component("A", 0.1), component("B", 0.2),
    define("basic-event", "power", 0.3), define("basic-event", "valve", 0.5),
)  # fmt: skip


def test_private_names_stay_apart():
    tree = read(PRIVATE)
    assert tree.events["T.A.fails"].inputs == ("T.A.valve", "power")
    assert present(tree, 1) == nine_digits(0.5 * (0.3 + 0.7 * 0.1 * 0.2))


@needs_scram
def test_private_names_agree_with_scram(tmp_path):
    agrees_with_scram(tmp_path, PRIVATE)


def test_model_in_several_files(tmp_path):
    gates, data = tmp_path / "gates.xml", tmp_path / "data.XML"
    gates.write_bytes(model(VOTE))
    data.write_text(x("opsa-mef", x("model-data", *LEAVES)))
    assert present(load(data, gates), 1) == nine_digits(0.098)
    assert "no law: a, b, c" in load(gates).warnings[0]
    data.write_text(x("opsa-mef", x("model-data", "\n", define("basic-event", "a", 2))))
    with pytest.raises(FileError, match=r"data\.XML: Line 2: Event 'a': 'p' must be at most 1"):
        load(gates, data)
    with pytest.raises(FileError, match=r"tree\.dft: Several files make one model only"):
        load(gates, tmp_path / "tree.dft")


def test_labels_attributes_and_house_events():
    described = x("label", " A <!-- c -->&amp;\n <?pi?><![CDATA[<b>]]> ") + x(
        "attributes", x("attribute", name="zone", value="1")
    )
    tree = read(
        model(define("gate", "top", described, ref("h", "house-event")), define("house-event", "h"))
    )
    assert tree.events["top"] == Gate("or", ("h",), label="A & <b>", attributes={"zone": "1"})
    assert (tree.events["h"].present, tree.title, tree.time_unit, tree.mission_time) == (
        False,
        "T",
        "h",
        8760,
    )


def test_what_is_left_out_is_listed():
    data = model(
        VOTE, define("gate", "other", A), *LEAVES, define("parameter", "odd", x("sqrt", CLOCK))
    )
    tree = read(data.replace(b"</opsa-mef>", b'<define-extern-library name="lib"/></opsa-mef>'))
    assert tree.top == "top"
    assert [w.rpartition(": ")[2] for w in tree.warnings] == [
        "lib.",
        "odd.",
        "top, other.",
    ]


def test_spelling_of_xfta():
    tree = read(
        b"""<!DOCTYPE open-psa><open-psa pure="true">
        <define-gate name="top"><or><event name="A.fails" type=" basic-event "/></or></define-gate>
        <define-basic-event name="A.fails">
          <Weibull><parameter name="A.life"/><float value="2"/><mission-time/></Weibull>
        </define-basic-event>
        <define-parameter name="A.life"><float value="100"/></define-parameter></open-psa>"""
    )
    assert present(tree, 50) == nine_digits(-math.expm1(-0.25))


def test_test_at_the_end_of_the_mission_is_pointed_out():
    assert "very end" in read(one_event(x("periodic-test", 1e-4, 730, 730, CLOCK))).warnings[0]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (one_event(x("mul", 0.5, x("exponential", 1e-3, CLOCK))), "Line 3: Event 'a': <mul> makes"),
        (one_event(x("exponential", CLOCK, CLOCK)), "<exponential> makes"),
        (one_event(x("exponential", 1e-3, x("add", CLOCK, 5))), "<add> makes"),
        (one_event(x("exponential", 1e-3, x("min", CLOCK, 5))), "<min> makes"),
        (one_event(x("exp", x("neg", CLOCK))), "<exp> makes"),
        (one_event(x("ite", x("gt", CLOCK, 5), 1, 0)), "<gt> makes"),
        (one_event(p("q"), define("parameter", "q", x("sin", CLOCK))), "Line 4: <sin> makes"),
        (one_event(x("uniform-deviate", 0, CLOCK)), "<uniform-deviate> makes"),
        (one_event(x("Weibull", 1, 2, 3)), "<Weibull> makes"),
        (one_event(x("extern-function", name="f")), "<extern-function> is not supported"),
        (one_event(x("exponential", -1, 5)), "'lambda' must be 0 or more"),
        (one_event(x("div", 1, 0)), "finite"),
        (one_event(x("float", value="0,5")), "'0,5' is not a number"),
        (one_event(x("float", value="NaN")), "'NaN' is not a number"),
        (one_event(x("float", "0.5")), "takes no text"),
        (one_event(p("ghost")), "no parameter named 'ghost'"),
        (one_event(p("q"), define("parameter", "q", p("q"))), "defined by each other"),
        (one_event(0.1, define("basic-event", "a", 0.2)), "Line 4: 'a' is defined twice.*line 3"),
        (one_event(0.1, "oops"), "Line 3: Stray text follows <define-basic-event>: 'oops'"),
        (b'<?xml version="1.0" encoding="ascii"?><opsa-mef name="\xff"/>', "encoding that it"),
        (
            one_event(0.1, '<xi:include xmlns:xi="urn:a" href="more.xml"/>'),
            "<include> is not followed",
        ),
        (one_event(0.1, "<define-gaet/>"), "Unknown element <define-gaet>"),
        (model(define("gate", "top", ref("g", "gate"))), "'g' is not defined"),
        (model(define("gate", "top", ref("a", "gate")), *LEAVES), "'a' is a <basic-event>"),
        (model(define("gate", "top", ref("top", "gate"))), "Line 2: .*loop"),
        (model(define("gate", "top", x("maybe", A))), "Unknown connective <maybe>"),
        (model(define("gate", "top", x("atleast", A, A, B, min=2))), "'a' is listed twice"),
        (model(define("gate", "top", x("not", A, B))), "<not> has a wrong number"),
        (model(VOTE, group("beta-factor", x("GLM", 0, 1, 1, CLOCK), (3, 0.1))), "'G'.*GLM"),
        (model(VOTE, group("MGL", 0.1, (3, 0.1))), "level 2 is missing"),
        (model(VOTE, group("phi-factor", WEAR, (1, 0.5), (2, 0.5))), "phi-factor"),
        (model(x("label", "a <b>c</b>")), "label takes only text"),
        (b"<html/>", "not an Open-PSA model"),
        (b"\n\n<opsa-mef>\n<model-data>", "Line 4: .*not valid XML"),
        (b" ", "empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal_names_the_cause(data, words):
    with pytest.raises(FileError, match=words):
        read(data)


def test_entities_are_neither_expanded_nor_fetched(tmp_path):
    (other := tmp_path / "other.txt").write_text("fetched")
    (types := tmp_path / "types.dtd").write_text('<!ENTITY e "fetched">')
    for doctype in (
        '[<!ENTITY e "text">]',
        f'[<!ENTITY e SYSTEM "{other.as_uri()}">]',
        f'SYSTEM "{types.as_uri()}"',
    ):
        with pytest.raises(FileError, match="never expanded: 'e'"):
            read(f"<!DOCTYPE opsa-mef {doctype}><opsa-mef><label>&e;</label></opsa-mef>".encode())
    assert read(b"<!DOCTYPE opsa-mef>" + one_event(0.1)).top == "top"


@pytest.mark.parametrize(
    ("declared", "actual"),
    [("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-16", "utf-8"), ("UTF-16", "utf-16-be"),
     ("windows-1251", "cp1251"), ("KOI8-R", "koi8-r")],
)  # fmt: skip
def test_encodings(declared, actual):
    text = f'\r\n<?xml version="1.0" encoding="{declared}"?><opsa-mef xmlns="urn:a">'
    text += "<label>Пожар</label></opsa-mef>"
    assert read(text.encode(actual)).title == "Пожар"


def test_depth_takes_no_recursion():
    depth = 3000
    chain = [define("parameter", f"q{k}", p(f"q{k + 1}")) for k in range(depth)]
    formula = "<and>" * depth + A + "</and>" * depth
    data = model(
        define("gate", "top", formula),
        define("basic-event", "a", p("q0")),
        *chain,
        define("parameter", f"q{depth}", 0.25),
    )
    assert present(read(data), 1) == 0.25
