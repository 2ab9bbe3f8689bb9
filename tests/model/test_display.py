import math

import pytest

from fdita_qt.model.display import format_number, format_probability


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.99999, "0.99999"),
        (0.9999996, "0.9999996"),
        (1e-30, "1e-30"),
        (1, "1"),
        (0, "0"),
        (0.43874, "0.4387"),
    ],
)
def test_rounding_never_makes_a_probability_certain_or_impossible(value, text):
    assert format_probability(value) == text


def test_a_complement_below_the_last_digit_is_written_out():
    assert format_probability(1.0, complement=2e-20) == "1 − 2e-20"


def test_numbers():
    shown = [format_number(v, 3) for v in (87_600, 2.5e17, math.inf, math.nan)]
    assert shown == ["87600", "2.5e17", "∞", "—"]
