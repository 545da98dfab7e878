"""Typed text to value to verdict."""

from exgen.marking.parts import mark
from exgen.marking.verdicts import Mark, Policy, Verdict

__all__ = ["Mark", "Policy", "Verdict", "mark"]
