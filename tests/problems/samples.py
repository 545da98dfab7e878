"""Small problem files for tests to bend."""

from pathlib import Path

from exgen import load_problem, parse_problem

EVERY_FIELD = Path(__file__).parents[1] / "data" / "formats" / "problem-1.yaml"

PUMP = """\
id: pump
title: A pump
given:
  mttf: {kind: positive, from: 2000, to: 9000, step: 100, unit: h}
  t: {from: 400, to: 1500, step: 50, unit: h}
text: A pump has a mean life of {{ mttf }}.
steps:
  - id: rate
    ask: What is its failure rate?
    unit: /h
    formula: 1 / mttf
  - id: reliability
    ask: How likely is it to last {{ t }}?
    kind: probability
    symbol: R(t)
    why: Its life is exponential.
    formula: exp(-rate * t)
    solver: Exponential.from_mttf(mttf).reliability(t)
    mistakes:
      - {formula: 1 - reliability, say: That is the chance that it fails.}
"""


def pump(*changes, more=""):
    """The pump problem, with each (old, new) replaced."""
    source = PUMP
    for old, new in changes:
        assert old in source
        source = source.replace(old, new)
    return parse_problem(source + more, "pump.yaml")


def every_field():
    return load_problem(EVERY_FIELD)


def part(variant, name):
    return next(part for part in variant.parts if part.id == name)


def step(variant, name):
    return next(step for step in variant.solution if step.id == name)
