"""Markov models and maintenance against closed forms, matrix exponentials and simulation."""

import math
from functools import partial

import numpy as np
import pytest
from scipy.linalg import expm, null_space
from scipy.optimize import minimize_scalar

from exgen import solver as s

close = partial(pytest.approx, rel=1e-10, abs=0)


@pytest.mark.parametrize("seed", range(5))
def test_a_random_chain_against_linear_algebra(seed):
    rates = np.random.default_rng(seed).uniform(0.01, 2, (5, 5)) * (1 - np.eye(5))
    moves = [(i + 1, j + 1, rates[i, j]) for i in range(5) for j in range(5) if i != j]
    chain = s.MarkovChain(moves, up=[1, 2, 3], start=2)
    generator = rates - np.diag(rates.sum(axis=1))
    steady = null_space(generator.T)[:, 0]
    assert chain.probabilities() == close(steady / steady.sum())
    assert chain.probabilities(0.7) == close(expm(0.7 * generator)[1])
    assert chain.reliability(0.7) == close(expm(0.7 * generator[:3, :3])[1].sum())
    assert chain.mean() == close(np.linalg.solve(-generator[:3, :3], np.ones(3))[1])


@pytest.mark.parametrize(
    ("fail", "mend", "t"), [(0.01, 0.2, 7), (1e-13, 5, 0.1), (1e-3, 10, 1e9), (2, 3, 1e-9)]
)
def test_two_states(fail, mend, t):
    unit, total = s.Repairable(fail, mend), fail + mend
    settled = -math.expm1(-total * t)
    assert unit.unavailability(t) == close(fail / total * settled)
    assert unit.availability((0, t)) == close((1, 1 - fail / total * settled))
    assert unit.interval_availability(t) == close(mend / total + fail / total**2 / t * settled)
    assert unit.chain(start_up=False).availability(t) == close(mend / total * settled)


@pytest.mark.parametrize(("fail", "mend"), [(0.01, 0.2), (1e-9, 10)])
def test_a_repaired_pair(fail, mend):
    pair = s.repairable_group(2, fail, mend)
    mttf = (3 * fail + mend) / (2 * fail**2)
    assert pair.mean() == close(mttf)
    assert s.Series([pair]).mean() == close(mttf)
    assert pair.unavailability() == close(2 * fail**2 / (mend**2 + 2 * fail * mend + 2 * fail**2))
    assert pair.mean_down_time() == close(1 / mend)
    assert s.repairable_group(2, fail, mend, cold=True).mean() == close((2 * fail + mend) / fail**2)


def test_independent_repair_is_a_crew_for_each_unit():
    chain = s.repairable_group(4, 0.02, 0.3, k=3, crews=4)
    system = s.RepairableSystem(3, s.copies(s.Repairable(0.02, 0.3), 4))
    assert system.availability(5) == close(chain.availability(5))
    for measure in ("availability", "unavailability", "frequency", "mean_up_time", "mean_down_time"):
        assert getattr(system, measure)() == close(getattr(chain, measure)())


def test_unlike_repairable_units():
    units = [s.Repairable.from_means(90, 10), s.Repairable.from_availability(0.8, mttf=20)]
    assert s.RepairableSystem.series(units).availability() == close(0.72)
    assert s.RepairableSystem.series(units).mean_up_time() == close(1 / (1 / 90 + 1 / 20))
    assert s.RepairableSystem.parallel(units).mean_down_time() == close(10 * 5 / (10 + 5))
    assert s.system_mttr([1, 3], [8, 4]) == close(5)


def test_warm_standby_against_simulation():
    random, count = np.random.default_rng(2), 200_000
    life = random.exponential(1, count)
    going = np.ones(count, dtype=bool)
    for rate in (2, 0.5):
        called = going & (random.exponential(1 / 0.3, count) > life)
        going &= ~called | (random.random(count) < 0.9)
        life += (called & going) * random.exponential(1 / rate, count)
    law = s.standby([1, 2, 0.5], switch=0.9, idle_rate=0.3)
    assert (law.mean(), law.reliability(2)) == close((life.mean(), (life > 2).mean()), rel=0.01)


def test_dependent_redundancy():
    assert s.standby([2, 2], switch=0.9).reliability(1) == close(math.exp(-2) * (1 + 0.9 * 2))
    assert s.standby([2] * 23).cumulative_hazard(1e13) == close(
        s.Gamma(23, 2).cumulative_hazard(1e13), rel=1e-8
    )
    assert s.standby([2, 2], switch=0).mean() == close(0.5)
    assert s.load_sharing([1, 5]).mean() == close(1 / 2 + 1 / 5)
    assert s.load_sharing([1, 5], n=3).mean() == close(1 / 3 + 1 / 10)
    assert s.common_cause(2, 1, 0.1).reliability(1) == close(2 * math.exp(-1) - math.exp(-1.9))
    assert s.common_cause(2, 1, 0).mean() == close(1.5)
    assert s.common_cause(2, 1, 1).mean() == close(1)


def test_allocation():
    assert s.redundancy_needed(0.9, 0.999) == 3  # 1 - 0.1**3 exactly
    assert s.redundancy_needed(0.9, 0.9991) == 4
    assert s.redundancy_needed(0.9, 0.99, k=2) == 4  # 0.972 with three, 0.9963 with four
    assert s.redundancy_needed(0.9, 0.5) == 1
    for k in (1, 2, 4):
        assert s.KOutOfN(k, [s.equal_allocation(0.97, 4, k)] * 4).reliability() == close(0.97)
    assert s.arinc_allocation([1, 3], 2) == close((0.5, 1.5))
    assert s.agree_allocation(math.exp(-0.1), [10, 30], [1, 0.5], [5, 10]) == close((0.025 / 5, 0.075 / 5))
    assert s.spares_needed(0.001, 500, 0.95, units=4) == 5  # mean 2: 0.947 with four, 0.983 with five


def test_warranties_against_simulation():
    random, law = np.random.default_rng(3), s.Weibull(2, 3)
    lives = 3 * random.weibull(2, (200_000, 12))
    failures_in_a_row = np.cumprod(lives < 2, axis=1).sum(axis=1)
    repairs = (3 * np.sqrt(np.cumsum((lives / 3) ** 2, axis=1)) < 2).sum(axis=1)
    for policy, claims in [
        ("once", lives[:, 0] < 2),
        ("pro-rata", np.maximum(1 - lives[:, 0] / 2, 0)),
        ("renewing", failures_in_a_row),
        ("minimal-repair", repairs),
    ]:
        assert s.warranty_cost(law, 2, 50, policy) == close(50 * claims.mean(), rel=0.015)


def test_proof_tests():
    assert s.average_pfd(s.Exponential(0.1), 2) == close(1 - (1 - math.exp(-0.2)) / 0.2)
    assert s.average_pfd(s.Parallel([s.Exponential(1e-12)] * 2), 1) == close(1e-24 / 3)


def test_preventive_maintenance():
    law = s.Maintained(s.Weibull(2, 10), 4, success=0.95)
    assert law.reliability(9) == close((0.95 * math.exp(-0.16)) ** 2 * math.exp(-0.01))
    assert law.hazard(9) == close(2 * 1 / 100)
    assert s.Maintained(s.Exponential(0.5), 3).mean() == close(2)
    assert s.Maintained(s.BoundedPower(10, 1), 4).mean() == close((4 - 0.8) / 0.4)


@pytest.mark.parametrize("law", [s.Weibull(2.5, 1000), s.Normal(900, 150), s.Gamma(4, 0.005)])
def test_the_best_replacement_costs_least(law):
    by_age, periodic = s.AgeReplacement(law, 100, 900), s.PeriodicReplacement(law, 100, 900)
    for policy, best in [(by_age, by_age.best_age()), (periodic, periodic.best_interval())]:
        assert best == close(
            minimize_scalar(policy.cost_rate, bounds=(10, 2000), options={"xatol": 1e-6}).x, rel=1e-6
        )


def test_replacement_in_closed_form():
    # Uniform life: the rate is (1 + 4 T) / (T - T**2 / 2), least where 2 T**2 + T - 1 = 0.
    policy = s.AgeReplacement(s.BoundedPower(1, 1), 1, 5)
    assert (policy.best_age(), policy.cost_rate(0.5), policy.run_to_failure_rate()) == close((0.5, 8, 10))
    assert s.PeriodicReplacement(s.Weibull(3, 10), 16, 1).best_interval() == close(10 * (16 / 2) ** (1 / 3))
