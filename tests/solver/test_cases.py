"""The solver gives every key of the core catalogue and every published value."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

from exgen import solver

DATA = Path(__file__).parent.parent / "data"
LIFE_TEST = "x.total_time(), x.mtbf()"
# For each problem: an object, x, and its keys in the order of the case file.
ROUTES = {
    "warranty-failures": (
        "Exponential.from_mttf(mttf)",
        "(t := operating_hours(hours_per_day, years)), x.rate, x.unreliability(t)",
    ),
    "satellite-life": ("Exponential.from_mttf(mttf)", "*x.reliability((t1, t2)), x.failure_between(t1, t2)"),
    "sonar-weibull": (
        "Weibull(shape, scale)",
        "x.cumulative_hazard(t), x.unreliability(t), x.expected_failures(units, t)",
    ),
    "circuit-series": (
        "parts_count(counts, rates)",
        "x.rate, x.mean(), x.reliability(t), x.unreliability(t)",
    ),
    "transmission-parallel": (
        "Parallel([Exponential(rate1), Exponential(rate2)])",
        "x.reliability(t), x.density(t), x.hazard(t), x.mean()",
    ),
    "life-test-failure-terminated": ("LifeTest(n, failures)", LIFE_TEST),
    "life-test-time-terminated": ("LifeTest(n, failures, duration)", LIFE_TEST),
    "life-test-failure-terminated-replaced": ("LifeTest(n, failures, replaced=True)", LIFE_TEST),
    "life-test-time-terminated-replaced": ("LifeTest(n, failures, duration, replaced=True)", LIFE_TEST),
    "life-test-mixed": ("StandTest(stands, duration)", LIFE_TEST),
    "independent-events": ("IndependentEvents([p1, p2])", "x.all_occur(), x.any_occurs()"),
    "conditional-events": ("TwoEvents(total, in_a - in_both, 0, in_both)", "x.a(), x.b_given_a(), x.both()"),
    "supply-outage": ("IndependentEvents([q1, q2])", "x.any_occurs(), x.none_occurs()"),
    "overlapping-defects": (
        "TwoEvents(total, only_a, only_b, both)",
        "x.a(), x.b(), x.either(), x.neither()",
    ),
    "discrete-variable": (
        "Discrete(values, probabilities), x",
        "x[0].at_most(x[1]), x[0].mean(), x[0].variance()",
    ),
    "binomial-trials": ("Binomial(n, p)", "x.exactly(k), x.at_most(k), x.mean(), x.sd()"),
    "poisson-rare-events": ("Poisson(incidence * population)", "x.mean(), *x.exactly((0, k))"),
    "cable-faults": ("Poisson(rate_per_100km * length / 100 * years)", "x.mean(), *x.exactly((0, k))"),
    "spares-shortage": (
        "Exponential.from_reliability(monthly_reliability, 1)",
        "x.rate, Poisson(x.rate * months).more_than(spares)",
    ),
    "harmless-shocks": ("shock_life(shock_rate, p_harmless)", "x.rate, x.reliability(t), x.mean()"),
    "gamma-shocks": ("Gamma(r, shock_rate)", "x.reliability(t), x.mean()"),
    "constant-hazard": ("Exponential(rate)", "x.reliability(t), x.mean(), x.sd(), x.reliability(x.mean())"),
    "expected-survivors": (
        "Exponential(rate)",
        "x.reliability(t), x.expected_survivors(units, t), x.expected_failures(units, t)",
    ),
    "fleet-attrition": (
        "Exponential(rate)",
        "x.expected_survivors(units, year), units * x.failure_between(year - 1, year)",
    ),
    "exponential-design-life": ("Exponential(rate)", "x.design_life(target),"),
    "rate-from-reliability": (
        "Exponential.from_reliability(reliability, t)",
        "x.rate, x.design_life(target)",
    ),
    "memoryless-mission": (
        "Exponential.from_mttf(mttf)",
        "x.reliability(age + t), x.conditional_reliability(t, age)",
    ),
    "normal-wear-out": (
        "Normal(mean, sd)",
        "x.z(t), x.unreliability(t), x.reliability(t), x.b_life(100 * failing_fraction)",
    ),
    "normal-design-life": ("Normal(mean, sd)", "x.design_life(target),"),
    "weibull-measures": (
        "Weibull(shape, scale)",
        "x.reliability(t), x.b_life(1), x.mean(), x.sd(), x.design_life(target)",
    ),
    "weibull-burn-in": (
        "Weibull(shape, scale)",
        "x.reliability(t), x.conditional_reliability(t, age=burn_in)",
    ),
    "wear-in": (
        "Weibull(0.5, 1 / a)",
        "x.reliability(t), x.hazard(t), x.conditional_reliability(t, wear_in), "
        "x.design_life(target, wear_in)",
    ),
    "linear-hazard": ("LinearHazard(a, b)", "x.cumulative_hazard(t), x.reliability(t), x.density(t)"),
    "density-to-hazard": ("BoundedPower(limit, power)", "x.reliability(t), x.hazard(t), x.mean()"),
    "series-modules": ("Series(list(map(Exponential, rates)))", "x.hazard(t), x.mean(), x.reliability(t)"),
    "series-from-mttfs": (
        "Series(list(map(Exponential.from_mttf, mttfs)))",
        "x.mean(), x.reliability(t), x.unreliability(t)",
    ),
    "series-identical": (
        "Exponential.from_reliability(equal_allocation(reliability, n), t)",
        "x.rate, x.mean()",
    ),
    "parallel-identical": ("Parallel(copies(Exponential(rate), n))", "x.reliability(t), x.mean()"),
    "k-out-of-n": ("KOutOfN(k, copies(p, n))", "x.reliability(),"),
    "series-parallel": ("block_diagram(stages)", "x.reliability(),"),
    "grouped-life-data": ("LifeTable.grouped(width, failures)", "x.density(), x.hazard(), x.reliability()"),
    "ungrouped-life-data": ("LifeTable.ungrouped(times)", "x.density(), x.hazard(), x.mean()"),
    "repairable-component": (
        "Repairable.from_totals(failures, up_time, repair_time)",
        "x.failure_rate, x.repair_rate, x.mtbf(), x.frequency(), x.availability()",
    ),
    "lognormal-life": ("Lognormal(mu, sigma)", "x.mean(), x.sd(), x.reliability(t)"),
    "cold-standby": ("standby(copies(rate, units))", "x.reliability(t),"),
    "bridge-network": ("bridge(reliabilities)", "x.reliability(),"),
    "mtbf-lower-bound": ("mtbf_lower_bound(total_time, failures, confidence)", "x,"),
    "success-run": ("success_run(reliability, confidence)", "x,"),
    "kaplan-meier": ("KaplanMeier(failures, censored)", "x.reliability(t),"),
    "weibull-rank-regression": ("RankRegression(times)", "x.shape(), x.scale()"),
    "arrhenius-acceleration": ("arrhenius_factor(activation_energy, use_celsius, test_celsius)", "x,"),
    "stress-strength": (
        "StressStrength(Normal(stress_mean, stress_sd), Normal(strength_mean, strength_sd))",
        "x.unreliability(),",
    ),
    "crow-amsaa-growth": ("Growth.crow_amsaa(times)", "x.shape, x.mtbf(max(times))"),
    "radial-feeder": ("RadialFeeder(rates, repair_hours)", "x.outage_hours(), x.outage_duration()"),
}


def cases(name):
    return [pytest.param(case, id=case["problem"]) for case in json.loads((DATA / name).read_text("utf-8"))]


def solve(case):
    subject, keys = ROUTES[case["problem"]]
    names = {**vars(solver), **case["given"]}
    return eval(f"[{keys}]", {**names, "x": eval(subject, names)})


@pytest.mark.parametrize("case", cases("core-cases.json"))
def test_core_keys_to_eleven_digits(case):
    for found, key in zip(solve(case), case["keys"].values(), strict=True):
        assert found == pytest.approx(key, rel=1e-11, abs=0)


@pytest.mark.parametrize("case", cases("course-cases.json"))
def test_published_values_to_their_printed_digits(case):
    for found, published in zip(solve(case), case["published"].values(), strict=True):
        half_a_digit = 0.5 * 10.0 ** Decimal(repr(published)).as_tuple().exponent
        assert found == pytest.approx(published, abs=half_a_digit, rel=1e-12)
