"""Discrete variables, estimates and power systems against exact sums and hand arithmetic."""

import math
from fractions import Fraction
from functools import partial
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from exgen import solver as s

close = partial(pytest.approx, rel=1e-10, abs=0)
quick = settings(derandomize=True, deadline=None, max_examples=50)


@quick
@given(st.integers(0, 60), st.integers(0, 1000), st.integers(0, 60))
def test_binomial_against_exact_fractions(n, thousandths, k):
    p = Fraction(thousandths, 1000)
    masses = [math.comb(n, j) * p**j * (1 - p) ** (n - j) for j in range(n + 1)]
    count = s.Binomial(n, float(p))
    found = count.exactly(k), count.at_most(k), count.fewer_than(k), count.at_least(k), count.more_than(k)
    rows = masses[k : k + 1], masses[: k + 1], masses[:k], masses[k:], masses[k + 1 :]
    assert found == close(tuple(float(sum(part)) for part in rows))
    assert count.variance() == close(float(n * p * (1 - p)))


def test_counts():
    assert s.Poisson(1e-9).more_than(1) == close(5e-19, rel=1e-8)
    assert (s.Poisson(5000).mean(), s.Poisson(5000).variance()) == close((5000, 5000))
    assert s.Poisson(0).exactly(0) == 1
    assert s.Poisson(2).mean_excess(1) == close(2 - 1 + math.exp(-2))
    assert s.Hypergeometric(20, 5, 18).exactly([2, 3, 5]) == close((0, 10 / 190, 105 / 190))
    table = s.Discrete([3, 1, 2], [0.3, 0.1, 0.6])
    assert (table.values, table.quantile(0.7), table.quantile(0.71)) == ((1, 2, 3), 2, 3)
    assert (table.moment(2), table.between(2, 3)) == close((0.1 + 2.4 + 2.7, 0.9))
    dice = s.DiceSum([6, 6])
    assert (dice.outcomes(), dice.ways(7), dice.ways(1)) == (36, 6, 0)
    assert s.DiceSum([[1, 2, 2, 3, 3, 4], [1, 3, 4, 5, 6, 8]]).probabilities == dice.probabilities


def test_probability_rules():
    events = s.TwoEvents.from_probabilities(0.5, 0.4, 0.1)
    assert (events.either(), events.exactly_one(), events.a_given_b()) == close((0.8, 0.7, 0.25))
    test = s.Bayes([0.01, 0.99], [0.9, 0.05])  # of 10,000: 90 true alarms, 495 false, 10 missed
    assert (test.evidence(), test.posterior(1), test.absent().posterior(1)) == close(
        (0.0585, 90 / 585, 10 / 9415)
    )


def test_bounds_have_the_stated_risk():
    lower, upper = s.mtbf_interval(5000, 4, 0.9)
    assert s.Poisson(5000 / lower).at_most(4) == close(0.05)
    assert s.Poisson(5000 / upper).at_least(4) == close(0.05)
    assert s.Poisson(5000 / s.mtbf_lower_bound(5000, 4, 0.9, "failure")).at_most(3) == close(0.1)
    assert s.Poisson(s.required_test_time(800, 0.9, 2) / 800).at_most(2) == close(0.1)
    assert s.chi_square(0.95, 2) == close(-2 * math.log(0.05))


@pytest.mark.parametrize("failures", [0, 1, 5])
def test_success_runs_are_just_long_enough(failures):
    trials = s.success_run(0.95, 0.9, failures)
    assert (
        s.demonstrated_confidence(trials - 1, 0.95, failures)
        < 0.9
        <= s.demonstrated_confidence(trials, 0.95, failures)
    )
    assert s.demonstrated_confidence(50, s.demonstrated_reliability(50, 0.9, failures), failures) == close(
        0.9
    )


def test_success_run_ties_and_longer_trials():
    assert s.success_run(0.5, 0.875) == 3
    assert s.success_run(0.95, 0.9, lifetimes=2, shape=2) == 12  # ln 0.1 / (4 ln 0.95) = 11.2


@quick
@given(st.lists(st.integers(1, 8), min_size=1), st.lists(st.integers(1, 8)), st.integers(0, 9))
def test_kaplan_meier_is_the_product_limit(failures, censored, t):
    at_risk = {time: sum(other >= time for other in failures + censored) for time in failures}
    expected = math.prod(1 - failures.count(time) / risk for time, risk in at_risk.items() if time <= t)
    assert s.KaplanMeier(failures, censored).reliability(t) == close(expected)


def test_kaplan_meier_measures():
    estimate = s.KaplanMeier([1, 3, 4], [2, 5])
    assert (estimate.at_risk(), estimate.median()) == ((5, 3, 2), 4)
    assert estimate.standard_error(3) == close(4 / 5 * 2 / 3 * math.sqrt(1 / 20 + 1 / 6))
    assert estimate.cumulative_hazard(3) == close(1 / 5 + 1 / 3)


def test_life_tables():
    table = s.LifeTable([0, 10, 30], [2, 4], units=10)
    assert (table.survivors(), table.unreliability()) == ((8, 4), (0.2, 0.6))
    assert table.hazard() == close((2 / 10 / 10, 4 / 8 / 20))
    assert s.LifeTable.grouped(10, [1, 3]).mean("middle") == close((5 + 3 * 15) / 4)
    assert s.LifeTable.ungrouped([6, 2, 2]).density() == close((2 / 3 / 2, 1 / 3 / 4))
    assert s.LifeTest(5, [], 100).total_time() == 500
    assert s.StandTest([[30], []], 100, spares=0).rate() == close(1 / 130)


def test_rank_regression():
    fit = s.RankRegression([10, 30, 45], censored=[20], on="x")
    assert fit.order_numbers() == close((1, 1 + 4 / 3, 1 + 8 / 3))
    slope, intercept = np.polyfit(fit.y(), fit.x(), 1)
    assert (fit.law().shape, fit.law().scale) == close((1 / slope, math.exp(intercept)))
    assert fit.correlation() == close(np.corrcoef(fit.x(), fit.y())[0, 1])


def test_growth():
    line = s.Growth.duane([100, 400, 1600], [5, 10, 20])  # N = 0.5 sqrt(t)
    assert (line.growth_rate(), line.cumulative_mtbf(900), line.mtbf(900)) == close((0.5, 60, 120))
    assert (line.expected_failures(900), line.intensity(900), line.time_to_reach(120)) == close(
        (15, 1 / 120, 900)
    )
    assert s.Growth.from_point(100, 20, 0.5).coefficient == close(0.5)
    assert s.Growth.duane([9, 1, 4]).shape == close(0.5)
    assert s.Growth.crow_amsaa([10, 50], duration=100).shape == close(2 / math.log(10 * 2))


@pytest.mark.parametrize(
    ("stress", "strength"),
    [
        (s.Exponential(0.1), s.Normal(40, 5)),
        (s.Weibull(2, 20), s.Weibull(8, 45)),
        (s.Lognormal(3, 0.3), s.Lognormal(3.7, 0.1)),
        (s.Normal(20, 2), s.Gamma(30, 0.7)),
    ],
)
def test_stress_and_strength_against_quadrature(stress, strength):
    failing = quad(lambda x: strength.density(x) * stress.reliability(x), 0, 150, epsabs=0, epsrel=1e-12)[0]
    part = s.StressStrength(stress, strength)
    assert (part.unreliability(), part.reliability()) == close((failing, 1 - failing))


def test_design_margins_and_acceleration():
    part = s.StressStrength(s.Normal(20, 3), s.Normal(30, 4))
    assert (part.safety_margin(), part.safety_factor()) == close((2, 1.5))
    assert s.required_strength(part.stress, 4, part.reliability()) == close(30)
    factor = math.exp(0.7 / 8.617e-5 * (1 / 298.15 - 1 / 358.15))
    assert s.arrhenius_factor(0.7, 25, 85, boltzmann=8.617e-5) == close(factor)
    assert s.arrhenius_energy(factor, 25, 85, boltzmann=8.617e-5) == close(0.7)
    assert (s.inverse_power_factor(3, 10, 20), s.inverse_power_exponent(8, 10, 20)) == close((8, 3))


def test_capacity_table_against_enumeration():
    sizes, rates = (10, 10, 25, 40), (0.02, 0.03, 0.05, 0.1)
    table = s.CapacityTable(sizes, rates)
    states = [
        (np.dot(state, sizes), math.prod(1 - q if up else q for up, q in zip(state, rates, strict=True)))
        for state in product((0, 1), repeat=4)
    ]
    for load in (0, 45, 60, 61, 90):
        assert table.lolp(load) == close(sum(p for left, p in states if left < load))
        assert table.expected_shortfall(load) == close(sum(p * max(load - left, 0) for left, p in states))
    assert table.lolp_linear(70, 30) == close(np.mean([table.lolp(load + 0.5) for load in range(30, 70)]))


def test_capacity_table_by_hand():
    table = s.CapacityTable([0.1, 0.7], [0.1, 0.2])  # 0.1 + 0.7 < 0.8 in floating point
    assert (table.outages(), table.available()) == ((0, 0.1, 0.7, 0.8), (0.8, 0.7, 0.1, 0))
    assert table.probabilities() == close((0.72, 0.08, 0.18, 0.02))
    assert table.cumulative() == close((1, 0.28, 0.2, 0.02))
    assert table.lole([0.8, 0.5], [10, 100]) == close(2.8 + 20)
    assert table.energy_not_supplied([0.5], [100]) == close(100 * (0.18 * 0.4 + 0.02 * 0.5))


def test_feeders():
    feeder = s.RadialFeeder([0.2, 0.1], [6, 5])
    indices = feeder.indices([100, 300])
    assert (indices.saifi(), indices.saidi()) == close(((20 + 90) / 400, (120 + 510) / 400))
    assert feeder.energy_not_supplied([2, 1]) == close(2 * 1.2 + 1.7)
    switched = s.RadialFeeder([0.2, 0.1], [6, 5], switching_hours=0.5)
    assert (switched.failure_rate(1), switched.outage_hours(1)) == close((0.3, 1.25))
    log = s.CustomerIndices.from_events(1000, [500, 100], [2, 8])
    assert (log.caidi(), log.asai()) == close((1800 / 600, 1 - 1.8 / 8760))
