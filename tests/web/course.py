"""A small course with every kind of part, whose answers the tests work out by hand."""

import json
import math
import re
import subprocess
import sys
from contextlib import contextmanager

from exgen.course.build import build
from exgen.course.roster import Student
from exgen.course.sets import load_set

PUMP = r"""
id: pump
title: A feed pump
given:
  mttf: {from: 2100, to: 9900, step: 200, unit: h}
  t: {from: 610, to: 990, step: 10, unit: h}
text: A pump has a constant failure rate and a mean life of {{ mttf }}.
figures:
  - {kind: blocks, alt: A motor and a pump in series., data: {series: 2}, labels: {names: [Motor, Pump]}}
steps:
  - id: rate
    ask: What is its failure rate?
    symbol: \lambda
    unit: /h
    hint: Think of the units.
    why: The rate is the reciprocal of the mean life.
    formula: 1 / mttf
  - id: survives
    ask: How likely is it to last {{ t }}?
    kind: probability
    symbol: R
    why: A constant rate means the exponential law.
    formula: exp(-rate * t)
    mistakes:
      - {formula: 1 - exp(-rate * t), say: That is $F$ and not $R$.}
"""
KINDS = r"""
id: kinds
title: Other kinds of answer
given:
  n: {from: 11, to: 99}
  counts: "[1, 2]"
text: Of {{ n }} valves, {{ counts }} fail in the first and second years.
steps:
  - id: shares
    ask: What share fails in each year?
    kind: table
    row_head: Year
    formula: counts / n
  - id: law
    ask: Which law has no memory?
    kind: choice
    shuffle: false
    options: [{text: Normal, say: A normal life wears out.}, {text: Exponential, right: true}]
  - id: causes
    ask: Which of these are wear?
    kind: multiple
    shuffle: false
    options: [{text: Fatigue, right: true}, {text: Lightning}, {text: Corrosion, right: true}]
  - id: curve
    ask: Write the reliability for a mean life of {{ n }}.
    kind: formula
    symbol: R(t)
    over: "[1, 2 * n]"
    formula: exp(-t / n)
"""


def write_set(folder, more="", problems="[./pump.yaml, ./kinds.yaml]", title="Homework", seed="s"):
    (folder / "pump.yaml").write_text(PUMP)
    (folder / "kinds.yaml").write_text(KINDS)
    text = f"title: {json.dumps(title)}\nseed: {seed}\nproblems: {problems}\n{more}\n"
    (folder / "set.yaml").write_text(text)
    return load_set(folder / "set.yaml")


def issue(folder, more="", ids=("a", "b"), reissue=False, seed="s"):
    """Build into `folder / "out"`, and return the record."""
    students = [Student(id, f"Sample Student {id}") for id in ids]
    return build(
        write_set(folder, more, seed=seed), students, folder / "out", formats=["html"], reissue=reissue
    ).issued


def right_answers(student):
    """By (problem number, part id)."""
    pump, kinds = (problem.given for problem in student.problems)
    return {
        (1, "rate"): f"{1 / pump['mttf']:.5g}",
        (1, "survives"): f"{math.exp(-pump['t'] / pump['mttf']):.5g}",
        (2, "shares"): f"1/{kinds['n']:g}; 2/{kinds['n']:g}",
        (2, "law"): "B",
        (2, "causes"): "A, C",
        (2, "curve"): f"e^(-t/{kinds['n']:g})",
    }


@contextmanager
def serving(*arguments):
    """Run `exgen serve` on a free loopback port. Gives the process, its address and all that it printed."""
    command = [sys.executable, "-m", "exgen", "serve", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            while "Ctrl+C" not in printed:
                line = process.stdout.readline()
                assert line, "The server ended before it was ready."
                printed += line
            yield process, re.search(r"http://127\.0\.0\.1:\d+", printed)[0], printed
        finally:
            process.kill()
