"""What a problem file can reach: refusals, limits, imports and the reference page."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

from exgen import solver


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("Exponential(-1)", "rate must be above 0, not -1"),
        ("Exponential('fast')", "rate must be a number, not a str"),
        ("Weibull(2, float('nan'))", "scale must be finite"),
        ("Weibull(0.001, 1).mean()", "too large to compute"),
        ("Exponential(1).reliability(-2)", "t must be 0 or more"),
        ("Exponential(1).reliability([1] * 1001)", "from 1 to 1,000 entries"),
        ("Exponential(1).design_life(1)", "reliability must be above 0 and below 1"),
        ("Exponential(1).failure_between(5, 2)", "t2 (2) must not come before t1 (5)"),
        ("BoundedPower(5, 2).conditional_reliability(1, age=6)", "no unit survives"),
        ("Lognormal(0, 1).hazard_trend()", "both rises and falls"),
        ("PiecewiseHazard([5], [1, 1], [-1, 0])", "below 0"),
        ("PiecewiseHazard([5], [1])", "one more entry than breaks"),
        ("Mixture([0.5, 0.4], [1, 1])", "weights must add up to 1, not 0.9"),
        ("Series([])", "components must have from 1"),
        ("Series([1.2])", "each of components must be from 0 to 1"),
        ("Series([Exponential(1)]).reliability()", "t is needed"),
        ("Series([0.9]).mean()", "infinite"),
        ("Series([0.9]).design_life(0.5)", "never falls"),
        ("Series([0.9, Exponential(1)]).design_life(0.95)", "from the start"),
        ("Series([Series([0.9] * 200)] * 200)", "too large"),
        ("StressStrength(Normal(5, 1), Parallel([Exponential(1)] * 99)).unreliability()", "too large"),
        ("Repairable(1e300, 1).chain().probabilities(1e12)", "too far apart in scale"),
        ("Series([0.9] * 17).minimal_cuts()", "at most 16"),
        ("Series([0.9, 0.9]).required_reliability(1, 0.95)", "even a perfect component 1"),
        ("Series([0.9, 0.9]).structure([1])", "states must have 2 entries"),
        ("KOutOfN(3, [0.9, 0.9])", "k must be a whole number from 1 to 2"),
        ("Network([(1, 2), (3, 4)], [0.9, 0.9])", "links must join"),
        ("bridge([0.9] * 4)", "must have 5 entries, not 4"),
        ("block_diagram((0.9, ()))", "empty list"),
        ("block_diagram([[[[[[[[[[[0.9]]]]]]]]]]])", "at most 10 deep"),
        ("FaultTree((1, 3), (0.1, 0.1))", "each event of tree must be a whole number from 1 to 2"),
        ("parts_count([1, 2], [1e-6])", "counts and rates must have the same length"),
        ("operating_hours(25, 1)", "at most 24"),
        ("LifeTest(1, [5, 6])", "without replacement"),
        ("LifeTest(5, [50], 20)", "after the duration"),
        ("LifeTest(5, [], 20).mtbf()", "no failures"),
        ("StandTest([[1, 2, 3]], 20)", "only 2 items"),
        ("StandTest([[15, 15]], 20)", "more than the duration"),
        ("TwoEvents(10, 6, 6, 0)", "outnumber"),
        ("Poisson(1e9)", "at most 1,000,000"),
        ("DiceSum([6] * 20)", "number of outcomes"),
        ("MarkovChain([(1, 2, 1), (1, 3, 1)], [1]).availability()", "no single steady state"),
        ("MarkovChain([(1, 2, 1), (1, 3, 1)], [1, 2]).mean()", "may never fail"),
        ("standby(range(1, 10), idle_rate=1)", "too many unlike units"),
        ("redundancy_needed(0, 0.9)", "needs more than"),
        ("AgeReplacement(Exponential(1), 1, 5).best_age()", "only if the hazard rises"),
        ("AgeReplacement(Gamma(2, 1), 4, 5).best_age()", "beats running to failure"),
        ("PeriodicReplacement(Gamma(2, 1), 400, 5).best_interval()", "beats repairing"),
        ("Maintained(0.9, 5)", "law must be a life law"),
        ("warranty_cost(Exponential(1), 1, 1, 'free')", "policy must be 'once' or"),
        ("mtbf_lower_bound(100, 0, 0.9, 'failure')", "failures must be a whole number from 1"),
        ("arrhenius_factor(1, -300, 20)", "use_celsius"),
        ("RankRegression([5, 5])", "two different values"),
        ("CapacityTable([2**n for n in range(30)], [0.1] * 30)", "outage levels"),
    ],
)
def test_refusals_name_the_cause(call, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        eval(call, dict(vars(solver)))


def test_common_calls_import_neither_scipy_nor_the_rest_of_exgen():
    script = """
import sys, exgen
before = set(sys.modules)
from exgen.solver import *
Parallel([Normal(9, 1), Weibull(2, 5), standby([1, 1])]).mean(), Poisson(3).at_most(2)
added = set(sys.modules) - before
print([name for name in added if name.startswith(("scipy", "exgen")) and "solver" not in name])
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


@pytest.mark.parametrize("name", solver.__all__)
def test_every_public_name_is_in_the_reference_and_takes_no_callable(name):
    page = (Path(__file__).parents[2] / "docs" / "solver.md").read_text("utf-8")
    words = set(re.findall(r"\w+", " ".join(re.findall(r"`[^`\n]+`", page))))
    item = getattr(solver, name)
    members = {key: value for key, value in inspect.getmembers(item) if not key.startswith("_")}
    assert {name, *members} - words == set()
    for function in filter(callable, [item, *members.values()]):
        assert "Callable" not in str(inspect.signature(function))
