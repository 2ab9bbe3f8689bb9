import math
from dataclasses import replace

import psutil
import pytest
import sympy as sp

from fdita_qt.analyses.formula import formula
from fdita_qt.analyses.formula.request import Request, best_formula
from fdita_qt.analyses.formula.worker import take
from fdita_qt.engine.control import Control
from fdita_qt.engine.route import evaluate
from fdita_qt.formats import load
from fdita_qt.model import laws
from fdita_qt.model.errors import AnalysisError, CancelledError
from fdita_qt.model.events import BasicEvent
from fdita_qt.model.laws import Exponential, Fixed, Probability, Uniform, Weibull
from fdita_qt.shipped import SAMPLES
from tests.trees import gate, nine_digits, tree_of

T = sp.Symbol("t")


def value(expression, time):
    return float(sp.sympify(expression).subs(T, sp.Rational(str(time))).evalf(20))


def in_this_process(tree, times, symbols=False, error=1.0):
    events = {name: tree.events[name] for name in tree.branch(tree.top)}
    checks = tuple(zip(times, error * evaluate(tree, times=times, lifetime=False).cdf, strict=True))
    return best_formula(Request(events, tree.top, symbols, checks), take)


def test_the_fire_example_is_piecewise_with_erf():
    found = formula(load(SAMPLES / "fire.fdita"), seconds=120)
    assert found.outline[0].text == "F_y = ∫₀ᵗ F_1 dF_2"
    assert found.is_closed
    assert "erf" in found.latex
    assert isinstance(sp.sympify(found.expression), sp.Piecewise)
    assert value(found.expression, 8760) == nine_digits(0.4387458919)
    assert value(found.expression, 20_000) == nine_digits(1 - math.sqrt(math.pi) * math.erf(2) / 4)


@pytest.mark.parametrize(
    "law", [Weibull(0.5, 0.5), Weibull(1, 0.5), Weibull(2, 0.5), laws.Rayleigh(1)], ids=str
)
def test_seven_like_blocks(law):
    tree = load(SAMPLES / "seven_blocks.fdita")
    tree = tree.with_events({f"t{i}": BasicEvent(law) for i in range(1, 8)})
    found = in_this_process(tree, [0.1, 1.0])
    assert "F_y = F**2 + F**3 - F**5 - F**6 + F**7" in [line.text for line in found.outline]
    f = -math.expm1(-((0.6**law.shape) if isinstance(law, Weibull) else 0.045))
    assert value(found.expression, 0.3) == nine_digits(f**2 + f**3 - f**5 - f**6 + f**7)


def test_two_exponentials_in_order_in_symbols():
    tree = tree_of(top=gate("pand", "a b"), a=Exponential(1e-3), b=Exponential(4e-4))
    found = in_this_process(tree, [1e-3, 900.0], symbols=True)
    a, b = sp.symbols("lambda_1 lambda_2")
    textbook = 1 - sp.exp(-b * T) - b / (a + b) * (1 - sp.exp(-(a + b) * T))
    assert sp.simplify(sp.sympify(found.expression) - textbook) == 0
    assert ("lambda_2 = 0.0004", ("b",)) in [(symbol.text, ids) for symbol, ids in found.legend]


SHARED = {"ac": gate("or", "a c"), "bc": gate("or", "b c")} | {
    name: Exponential(rate) for name, rate in zip("abc", (1, 0.4, 0.2), strict=True)
}
CLOSED = {
    "aged and shifted": tree_of(
        top=gate("or", "a b"),
        a=BasicEvent(Weibull(2.5, 3, 0.5), age=1),
        b=laws.Triangular(0, 0, 4, 1),
    ),
    "every other law": tree_of(
        top=gate("vote", "a b c d", k=2),
        a=laws.Normal(1, 2),
        b=laws.Lognormal(0, 1),
        c=laws.Gamma(1.5, 2),
        d=laws.Table((0, 1, 1, 2), (0.1, 0.2, 0.4, 0.5)),
    ),
    "jumps in order": tree_of(
        top=gate("pand", "a b c"), a=Probability(0.3), b=Exponential(1), c=Fixed(0.7)
    ),
    "strict tie": tree_of(
        top=gate("por", "a b c", strict=True),
        a=Fixed(1),
        b=laws.Table((1,), (0.25,)),
        c=Uniform(0, 2),
    ),
    "gamma second": tree_of(top=gate("pand", "a b"), a=Exponential(1), b=laws.Gamma(3, 2)),
    "shared": tree_of(top=gate("and", "ac bc"), **SHARED),
    "shared in order": tree_of(top=gate("pand", "ac bc", strict=True), **SHARED),
    "negated": tree_of(top=gate("xor", "ac bc"), **SHARED),
    "overlap": tree_of(
        top=gate("and", "a b"),
        a=BasicEvent(Exponential(1), duration=1),
        b=BasicEvent(Exponential(0.5), duration=0.25),
    ),
}


@pytest.mark.parametrize("name", CLOSED)
@pytest.mark.parametrize("symbols", [False, True])
def test_closed_forms_agree_with_the_engine_at_other_times(name, symbols):
    tree = CLOSED[name]
    found = in_this_process(tree, [0.3, 2.5], symbols)
    assert found.is_closed
    if not symbols:
        times = [0.01, 0.7, 1, 1.5, 6]
        assert [value(found.expression, t) for t in times] == nine_digits(
            evaluate(tree, times=times).cdf
        )


def test_a_closed_form_that_the_engine_contradicts_is_not_shown():
    found = in_this_process(load(SAMPLES / "fire.fdita"), [5000.0], error=1 + 1e-6)
    assert not found.is_closed
    assert "Integral" in found.expression
    assert value(found.expression, 8760) == nine_digits(0.4387458919)


def test_without_a_closed_form_the_integral_is_given_in_time():
    tree = tree_of(top=gate("pand", "a b"), a=laws.Lognormal(0, 1), b=Weibull(0.7, 2))
    workers = set()

    def note_the_worker(*_):
        workers.update(p for p in psutil.Process().children() if sum(p.cpu_times()[:2]) > 0.3)

    before = set(psutil.Process().children())
    found = formula(tree, seconds=3, control=Control(note_the_worker))
    assert workers - before and not any(worker.is_running() for worker in workers - before)
    assert not found.is_closed
    assert found.warnings
    assert found.outline[1].text == "f_y = F_1*f_2"


def test_names_never_reach_sympy():
    tree = tree_of(
        **{"__import__('os')": gate("or", "t E"), "t": Exponential(1), "E": Exponential(2)}
    )
    assert value(in_this_process(tree, [1.0]).expression, 1) == nine_digits(-math.expm1(-3))


def test_the_search_can_be_cancelled():
    control = Control(lambda fraction, stage: control.cancel())
    with pytest.raises(CancelledError):
        formula(load(SAMPLES / "fire.fdita"), control=control)


def test_a_spare_is_refused_by_name():
    cold = replace(BasicEvent(Exponential(1)), dormancy=0)
    with pytest.raises(AnalysisError, match="spares"):
        formula(tree_of(top=gate("spare", "a b"), a=Exponential(1), b=cold))


def test_like_pieces_are_joined():
    tree = tree_of(top=gate("and", "a b"), a=Uniform(1, 2), b=Uniform(3, 5))
    found = in_this_process(tree, [4])
    assert [end for _, end in sp.sympify(found.expression).args] == [T < 3, T < 5, True]
    assert value(found.expression, 4) == 0.5 and "t < 3" in found.latex


@pytest.mark.parametrize(
    "unit",
    [
        BasicEvent(Weibull(2, 1), test_interval=50, test_renews=True),
        BasicEvent(Exponential(1), test_interval=50, failed_by_test=0.1),
        BasicEvent(Exponential(1), test_interval=50, test_duration=1, rate_in_test=0),
    ],
)
def test_a_unit_whose_tests_change_its_f_is_not_given_the_formula_of_its_law(unit):
    """The engine's values before the first test cannot tell."""
    assert in_this_process(tree_of(top=unit), [0.5, 2]).expression is None
    untouched = BasicEvent(Exponential(1), test_interval=50, test_duration=1, test_detection=0.5)
    found = in_this_process(tree_of(top=untouched), [0.5, 2])
    assert value(found.expression, 3) == nine_digits(-math.expm1(-3))
