"""Every law against its textbook formula, worked out by mpmath at 400 digits."""

import mpmath as mp
import numpy as np
import pytest

from fdita_qt.model import laws
from fdita_qt.model.errors import TreeError
from tests.trees import nine_digits


def _triangular(x):
    x = min(max(x, 100), 2500)
    return 1 - (x - 100) ** 2 / (2400 * 400) if x <= 500 else (2500 - x) ** 2 / (2400 * 2000)


def _gamma(shape, scale):
    return lambda x: mp.gammainc(shape, x / scale, mp.inf, regularized=True)


SURVIVALS = [
    (laws.Exponential(1e-3), lambda x: mp.exp(-mp.mpf(1e-3) * x)),
    (laws.Weibull(0.3, 900), lambda x: mp.exp(-((x / 900) ** mp.mpf(0.3)))),
    (laws.Weibull(4, 900), lambda x: mp.exp(-((x / 900) ** 4))),
    (laws.Rayleigh(700), lambda x: mp.exp(-(x**2) / (2 * 700**2))),
    (laws.Uniform(0, 3000), lambda x: 1 - min(x, 3000) / mp.mpf(3000)),
    (laws.Triangular(100, 500, 2500), _triangular),
    (laws.Normal(900, 600), lambda x: mp.ncdf(-x, -900, 600) / mp.ncdf(0, -900, 600)),
    (laws.Normal(-900, 300), lambda x: mp.ncdf(-x, 900, 300) / mp.ncdf(0, 900, 300)),
    (laws.Lognormal(6.5, 0.8), lambda x: mp.ncdf(-mp.log(x), -6.5, 0.8) if x else mp.mpf(1)),
    (laws.Gamma(0.4, 800), _gamma(mp.mpf(0.4), 800)),
    (laws.Gamma(3, 400), _gamma(3, 400)),
]


@pytest.mark.parametrize(("law", "survival"), SURVIVALS, ids=lambda v: getattr(v, "kind", ""))
@pytest.mark.parametrize(("shift", "age"), [(0, 0), (50, 0), (0, 700), (50, 20), (50, 300)])
def test_values_keep_nine_digits_in_both_tails(law, survival, shift, age):
    life = type(law)(**{**{f.name: getattr(law, f.name) for f in law.fields}, "shift": shift})
    times = [1e-12, 1e-3, 77, 1234.5, 2222]
    with mp.workdps(400):

        def alive(t):
            own = mp.mpf(t) + age - shift
            return survival(max(own, mp.mpf(0))) / survival(mp.mpf(max(age - shift, 0)))

        step = mp.mpf(10) ** -60
        cdf = [float(1 - alive(t)) for t in times]
        rest = [float(alive(t)) for t in times]
        density = [float((alive(t) - alive(t + step)) / step) for t in times]
    values = life.lifetime(age).at(times)
    assert values.cdf == nine_digits(cdf)
    assert values.survival == nine_digits(rest)
    assert values.density == nine_digits(density)


@pytest.mark.parametrize("law", [law for law, _ in SURVIVALS], ids=lambda law: law.kind)
@pytest.mark.parametrize("age", [0, 400])
def test_quantile_inverts_the_cdf(law, age):
    life, levels = law.lifetime(age), np.array([1e-4, 0.3, 0.5, 0.999])
    assert life.at(life.quantile(levels)).cdf == pytest.approx(levels, rel=1e-8)


def test_a_gamma_law_far_past_its_life_still_has_its_hazard():
    with mp.workdps(50):
        expected = float(1 - _gamma(2.5, 1)(mp.mpf(2001)) / _gamma(2.5, 1)(mp.mpf(2000)))
    assert laws.Gamma(2.5, 1).lifetime(2000).at(1.0).cdf == nine_digits(expected)


def test_a_gamma_law_of_huge_shape_keeps_its_density():
    k, x = 10**7, 10**7 + 2000
    with mp.workdps(50):
        expected = float(mp.exp((k - 1) * mp.log(x) - x - mp.loggamma(k)))
    assert laws.Gamma(k, 1).lifetime().at(x).density == nine_digits(expected)


def test_a_jump_counts_at_its_instant_and_not_before():
    life = laws.Fixed(0.1, shift=0.2).lifetime()
    assert life.at([0.3, 0.3, 0.2999], before=[False, True, False]).cdf.tolist() == [1, 0, 0]


def test_a_table_is_linear_then_level_and_may_jump():
    life = laws.Table((10, 20, 20, 40), (0.1, 0.2, 0.5, 0.7)).lifetime()
    assert life.at([5, 10, 15, 20, 30, np.inf]).cdf == nine_digits([0, 0.1, 0.15, 0.5, 0.6, 0.7])
    assert life.jumps == ((10, 0.1), (20, 0.3))
    assert life.quantile([0.05, 0.4, 0.6, 0.8]) == nine_digits([10, 20, 30, np.inf])


def test_an_aged_table_is_conditioned_on_survival():
    life = laws.Table((0, 20, 40), (0, 0.2, 0.6)).lifetime(age=10)
    assert life.at([5, 20, 99]).cdf == nine_digits([0.05 / 0.9, 0.3 / 0.9, 0.5 / 0.9])


@pytest.mark.parametrize(
    ("make", "word"),
    [
        (lambda: laws.Exponential(-1), "rate"),
        (lambda: laws.Exponential(True), "rate"),
        (lambda: laws.Weibull(0, 1), "shape"),
        (lambda: laws.Weibull(1, float("inf")), "scale"),
        (lambda: laws.Uniform(2, 2), "high"),
        (lambda: laws.Triangular(0, 3, 2), "mode"),
        (lambda: laws.Probability(1.5), "'p'"),
        (lambda: laws.Table((0, 1), (0.5, 0.4)), "point 2"),
        (lambda: laws.Table((0, 1), (0.5,)), "equally long"),
        (lambda: laws.Uniform(0, 5).lifetime(age=5), "survives"),
        (lambda: laws.Fixed(5).lifetime(age=6), "survives"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(make, word):
    with pytest.raises(TreeError, match=word):
        make()


@pytest.mark.parametrize(
    ("make", "field"),
    [
        (lambda: laws.Weibull(1e-3, 1), "shape"),
        (lambda: laws.Gamma(1e300, 1), "shape"),
        (lambda: laws.Weibull(2, 1e-300), "scale"),
        (lambda: laws.Exponential(1e300), "rate"),
        (lambda: laws.Uniform(0, 10, shift=1e300), "high"),
    ],
)
def test_a_law_beyond_the_reach_of_floats_is_refused(make, field):
    with pytest.raises(TreeError) as caught:
        make()
    assert caught.value.problem.field == field
