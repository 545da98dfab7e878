"""The reference mathematics from which every key comes; see docs/solver.md.

A meaningless or oversized argument raises ValueError. Problem files may call every name here, so nothing
here does I/O or takes a callable. SciPy is imported only by the calls that need it.
"""

from exgen.solver._laws import Exponential, Gamma, Lognormal, Normal, Weibull, operating_hours, parts_count
from exgen.solver._life import LifeLaw
from exgen.solver._life_tests import LifeTest, StandTest
from exgen.solver._systems import KOutOfN, Parallel, Series

__all__ = [
    "Exponential",
    "Gamma",
    "KOutOfN",
    "LifeLaw",
    "LifeTest",
    "Lognormal",
    "Normal",
    "Parallel",
    "Series",
    "StandTest",
    "Weibull",
    "operating_hours",
    "parts_count",
]
