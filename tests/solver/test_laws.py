"""Life laws against quadrature, simulation and 60-digit arithmetic."""

import math
from functools import partial

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from exgen import solver as s

close = partial(pytest.approx, rel=1e-9, abs=0)
MIXED = [s.Exponential(0.01), s.Weibull(2, 150), s.Gamma(3, 0.02)]
LAWS = {
    "exponential": s.Exponential(0.01),
    "wearing": s.Weibull(2.5, 120),
    "settling": s.Weibull(0.7, 120),
    "located": s.Weibull(1.5, 120, 20),
    "normal": s.Normal(100, 10),
    "lognormal": s.Lognormal(4.5, 0.5),
    "gamma": s.Gamma(2.5, 0.02),
    "linear": s.LinearHazard(0.002, 1e-4),
    "steps": s.PiecewiseHazard([20, 60], [0.01, 0.002, 0.02]),
    "bathtub": s.PiecewiseHazard([20, 60], [0.012, 0.002, 0.002], [-0.0005, 0, 0.0003]),
    "bounded": s.BoundedPower(200, 2),
    "mixture": s.Mixture([0.2, 0.5, 0.3], MIXED),
    "series": s.Series(MIXED),
    "parallel": s.Parallel(MIXED),
    "voting": s.KOutOfN(2, MIXED),
    "nested": s.Series([MIXED[0], s.Parallel([MIXED[1], s.Series(MIXED)])]),
    "bridge": s.bridge([*MIXED, *MIXED[:2]]),
    "standby": s.standby([0.02, 0.03], switch=0.9, idle_rate=0.004),
}
each_law = pytest.mark.parametrize("law", LAWS.values(), ids=LAWS)


def area(curve, start, end):
    corners = [corner for corner in (20, 60, 100, 200, 600, 2000) if start < corner < end]
    return quad(curve, start, end, points=corners, epsabs=0, epsrel=1e-10, limit=200)[0]


@each_law
def test_functions_are_integrals_of_each_other(law):
    assert law.unreliability(90) == close(area(law.density, 0, 90))
    assert law.cumulative_hazard(90) == close(area(law.hazard, 0, 90))
    assert law.failure_between(70, 90) == close(area(law.density, 70, 90))
    assert law.average_hazard(70, 90) == close(area(law.hazard, 70, 90) / 20)
    assert law.conditional_reliability(20, age=70) == close(law.reliability(90) / law.reliability(70))
    assert law.restricted_mean(90) == close(area(law.reliability, 0, 90))


@each_law
def test_moments_match_quadrature(law):
    mean = area(lambda t: t * law.density(t), 0, 30_000)
    assert law.mean() == close(mean)
    assert law.variance() == close(area(lambda t: (t - mean) ** 2 * law.density(t), 0, 30_000))
    assert law.mean_residual_life(70) == close(area(law.reliability, 70, 30_000) / law.reliability(70))


@each_law
def test_lives_invert_reliability(law):
    assert law.reliability([law.design_life(0.9), law.b_life(1), law.median()]) == close((0.9, 0.99, 0.5))
    for age in (10, 110):
        assert law.conditional_reliability(law.design_life(0.8, age), age) == close(0.8)


@each_law
def test_a_list_of_times_gives_each_value(law):
    for curve in (law.reliability, law.unreliability, law.density, law.hazard, law.cumulative_hazard):
        assert curve((0, 30, 150)) == close((curve(0), curve(30), curve(150)))


def exponential(rate, t):
    return mpmath.exp(-mpmath.mpf(rate) * t)


def bridge_of(r):
    return 2 * r**2 + 2 * r**3 - 5 * r**4 + 2 * r**5


UNIT = s.Exponential(1)


@pytest.mark.parametrize(
    ("law", "reliability", "times"),
    [
        (UNIT, lambda t: exponential(1, t), (1e-14, 2000)),
        (s.Weibull(3, 1), lambda t: mpmath.exp(-(t**3)), (1e-5, 20)),
        (s.Normal(100, 2), lambda t: mpmath.ncdf((100 - t) / 2), (84, 159, 161, 300)),
        (s.Lognormal(0, 0.5), lambda t: mpmath.ncdf(-2 * mpmath.log(t)), (0.02, 1e12)),
        (s.Gamma(2.5, 1), lambda t: mpmath.gammainc(2.5, t, regularized=True), (1e-6, 500, 700, 1e5)),
        (s.Gamma(400.5, 1), lambda t: mpmath.gammainc(400.5, t, regularized=True), (280, 1600)),
        (s.BoundedPower(1, 3), lambda t: 1 - t**3, (1e-5, 0.9999)),
        (s.Parallel([UNIT] * 2), lambda t: 2 * exponential(1, t) - exponential(2, t), (1e-8, 2000)),
        (s.KOutOfN(2, [UNIT] * 3), lambda t: 3 * exponential(2, t) - 2 * exponential(3, t), (1e-8, 2000)),
        (s.bridge([UNIT] * 5), lambda t: bridge_of(exponential(1, t)), (1e-8, 2000)),
        (s.standby([1, 1, 1]), lambda t: (1 + t + t * t / 2) * exponential(1, t), (1e-6, 3, 2000)),
        (
            s.Mixture([0.5, 0.5], [UNIT, s.Exponential(2)]),
            lambda t: (exponential(1, t) + exponential(2, t)) / 2,
            (1e-14, 2000),
        ),
    ],
)
def test_both_tails_keep_their_digits(law, reliability, times):
    with mpmath.workdps(60):
        for t in times:
            r, f = reliability(mpmath.mpf(t)), -mpmath.diff(reliability, mpmath.mpf(t))
            found = law.unreliability(t), law.density(t), law.hazard(t), law.cumulative_hazard(t)
            assert found == close(tuple(map(float, (1 - r, f, f / r, -mpmath.log(r)))), rel=1e-10)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.floats(-30, 30), st.floats(-8, 8), st.floats(0.1, 300))
def test_integration_holds_eleven_digits_at_any_scale(scale, spread, shape):
    a, b = 10**scale, 10 ** (scale + spread)
    assert s.Parallel([s.Exponential(a), s.Exponential(b)]).mean() == close(
        1 / a + 1 / b - 1 / (a + b), rel=1e-11
    )
    assert s.Series([s.Weibull(shape, a)]).mean() == close(a * math.gamma(1 + 1 / shape), rel=1e-11)
    assert s.Series([s.BoundedPower(a, shape)]).mean() == close(a * shape / (shape + 1), rel=1e-11)


def test_a_narrow_law_is_not_missed():
    law = s.Series([s.Normal(1e6, 3)])
    assert (law.mean(), law.sd()) == close((1e6, 3))


def test_systems_match_simulated_lives():
    random = np.random.default_rng(1)
    count = 200_000
    lives = np.array(
        [random.exponential(100, count), 150 * random.weibull(2, count), random.gamma(3, 50, count)]
    )
    for k, sample in zip((3, 2, 1), np.sort(lives, axis=0), strict=True):
        law = s.KOutOfN(k, MIXED)
        assert (law.mean(), law.sd()) == close((sample.mean(), sample.std()), rel=0.01)
        assert law.reliability(80) == pytest.approx((sample > 80).mean(), abs=0.005)
    first = np.bincount(lives.argmin(axis=0)) / count
    assert [s.Series(MIXED).first_to_fail(mode) for mode in (1, 2, 3)] == pytest.approx(first, abs=0.005)


@pytest.mark.parametrize(
    ("law", "trend"),
    [
        (s.Exponential(3), "constant"),
        (s.Weibull(0.99, 5), "falling"),
        (s.Gamma(1, 5), "constant"),
        (s.Gamma(0.5, 5), "falling"),
        (s.Normal(50, 5), "rising"),
        (s.LinearHazard(1, 0.001), "rising"),
        (s.power_hazard(2, -0.5), "falling"),
        (s.Mixture([0.5, 0.5], [UNIT, s.Exponential(2)]), "falling"),
        (s.Parallel([UNIT, UNIT]), "rising"),
    ],
)
def test_hazard_trend(law, trend):
    assert law.hazard_trend() == trend


def test_laws_from_other_descriptions():
    assert s.power_hazard(3e-6, 2).hazard(10) == close(3e-4)
    assert s.Weibull.from_reliability(0.9, 500, shape=2).reliability(1000) == close(0.9**4)
    assert s.Lognormal.from_median(4, 0.5).z(4 * math.e) == close(2)
    weak, strong = 0.1 * math.exp(-2), 0.9 * math.exp(-1)
    assert s.Mixture([0.1, 0.9], [s.Exponential(2), UNIT]).surviving_share(1, 1) == close(
        weak / (weak + strong)
    )
    assert s.Series([s.Exponential(3), UNIT]).first_to_fail(2) == close(1 / 4)
