"""What a test demonstrates, and how large a test a claim needs."""

import math
from bisect import bisect_left

from exgen.solver._checks import MAX_COUNT, fraction, one_of, positive, whole
from exgen.solver._discrete import Binomial
from exgen.solver._numerics import exp_or_refuse, ratio

_MAX_FAILURES = 100_000


def chi_square(level: float, degrees: float) -> float:
    """The chi-square value with the probability `level` below it."""
    from scipy.special import gammaincinv

    return 2 * float(gammaincinv(positive("degrees", degrees) / 2, fraction("level", level)))


def _exposure(failures: int, level: float) -> float:
    """The Poisson mean at which `failures` or more occur with probability `level`."""
    return chi_square(level, 2 * failures) / 2


def mtbf_lower_bound(total_time: float, failures: int, confidence: float, terminated: str = "time") -> float:
    """The one-sided lower bound, for a test `terminated` by "time" or by "failure"."""
    by_time = one_of("terminated", terminated, "time", "failure") == "time"
    failures = whole("failures", failures, 1 - by_time, _MAX_FAILURES)
    exposure = _exposure(failures + by_time, fraction("confidence", confidence))
    return ratio(positive("total_time", total_time), exposure, "confidence is too small")


def mtbf_upper_bound(total_time: float, failures: int, confidence: float) -> float:
    """The one-sided upper bound, however the test ended."""
    exposure = _exposure(
        whole("failures", failures, 1, _MAX_FAILURES), 1 - fraction("confidence", confidence)
    )
    return positive("total_time", total_time) / exposure


def mtbf_interval(
    total_time: float, failures: int, confidence: float, terminated: str = "time"
) -> tuple[float, float]:
    """The two-sided interval, with equal risk on each side."""
    side = (1 + fraction("confidence", confidence)) / 2
    lower = mtbf_lower_bound(total_time, failures, side, terminated)
    return lower, mtbf_upper_bound(total_time, failures, side)


def required_test_time(mtbf: float, confidence: float, failures: int = 0) -> float:
    """The total time on test that demonstrates `mtbf` if no more than `failures` occur."""
    failures = whole("failures", failures, 0, _MAX_FAILURES)
    return positive("mtbf", mtbf) * _exposure(failures + 1, fraction("confidence", confidence))


def success_run(
    reliability: float, confidence: float, failures: int = 0, lifetimes: float = 1, shape: float = 1
) -> int:
    """The fewest trials that demonstrate `reliability` if no more than `failures` fail.

    Each trial may last several `lifetimes` of a Weibull life of known `shape`.
    """
    severity = exp_or_refuse(positive("shape", shape) * math.log(positive("lifetimes", lifetimes)))
    failing = -math.expm1(severity * math.log(fraction("reliability", reliability)))
    failures = whole("failures", failures, 0, 1000)
    risk = (1 - fraction("confidence", confidence)) * (1 + 1e-12)  # a tie on paper is enough

    def enough(trials: int) -> bool:
        if not failures and failing < 1:
            return math.exp(trials * math.log1p(-failing)) <= risk
        return Binomial(trials, failing).at_most(failures) <= risk

    most = failures + 1
    while not enough(most):
        most *= 2
        if most > MAX_COUNT:
            raise ValueError("that reliability needs too many trials")
    return bisect_left(range(most), True, lo=most // 2 + 1, key=enough)


def demonstrated_reliability(trials: int, confidence: float, failures: int = 0) -> float:
    """The exact one-sided lower bound on reliability after `failures` in `trials`."""
    trials, risk = whole("trials", trials, 1), 1 - fraction("confidence", confidence)
    if not whole("failures", failures, 0, trials - 1):
        return math.exp(math.log(risk) / trials)
    from scipy.special import betaincinv

    return float(betaincinv(trials - failures, failures + 1, risk))


def demonstrated_confidence(trials: int, reliability: float, failures: int = 0) -> float:
    """The confidence in `reliability` after `failures` in `trials`."""
    trials = whole("trials", trials, 1)
    failed = Binomial(trials, 1 - fraction("reliability", reliability))
    return failed.more_than(whole("failures", failures, 0, trials))
