import math

import pytest

from fdita_qt.model.errors import TreeError
from fdita_qt.model.expressions import calculate, names_in, renamed

VALUES = {"k": 2.0, "λ.a": 0.5, "zero": 0.0, "exp": 3.0}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5), ("8 / 4 / 2", 1), ("1 - 2 - 3", -4), ("-k^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5), ("k × λ.a − 1e-1 ÷ .5", 0.8), ("max(1; k, 0)", 2), ("exp * exp(0)", 3),
        ("ln(k) / log(k) + log10(100)", 3), ("2 * pi", math.tau), ("mean(1, 2, 6)", 3),
        ("mod(7, 4)", 3),
        ("and(gt(k, 1), not(zero)) + or(zero, le(k, 1))", 1), ("if(zero, 1 / zero, 7)", 7),
        ("+".join(["1"] * 20_000), 20_000),
    ],
    ids=lambda value: str(value)[:30],
)  # fmt: skip
def test_value(text, value):
    assert calculate(text, VALUES) == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "ends too soon"), ("(1", "ends too soon"), ("2 k", "'k' at position 3"),
        ("1,5", "','"),
        ("ghost", "no parameter named 'ghost'"), ("open(1)", "Unknown function 'open'"),
        ("exp(1, 2)", "number of arguments"), ("(" * 101 + "1", "nested"),
        ("-" * 5000 + "1", "nested"),
        ("1" * 100_001, "longer"),
        *((text, "no finite value") for text in (
            "1 / zero", "sqrt(-1)", "9^9^9", "(-8)^0.5", "1e999", "1 / 1e999", "min(1, 1 / zero)",
            "(1 / zero)^0", "if(1 / zero, 1, 1)", "if(k, 1 / zero, 1)", "1 / (1e300 * 1e300)",
        )),
    ],
    ids=lambda value: value[:30],
)  # fmt: skip
def test_refusal(text, words):
    with pytest.raises(TreeError, match=words):
        calculate(text, VALUES)


def test_names_are_whole_words_and_not_functions():
    text = "exp (exp) * exp2 + pi * 1e5"
    assert names_in(text) == {"exp", "exp2"}
    assert renamed(text, "exp", "x") == "exp (x) * exp2 + pi * 1e5"
