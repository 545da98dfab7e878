"""The ways in which a careful student works the steps by hand."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from exgen.formula.arithmetic import FOUR_DIGITS, MACHINE, TABLES_EITHER_WAY, Arithmetic
from exgen.formula.numbers import carry
from exgen.formula.tree import FormulaError
from exgen.formula.values import each
from exgen.problems.problem import Redraw, Step
from exgen.problems.solving import Solved, Worked, work

_three_digits = partial(carry, digits=3)


def honest_routes(solved: Solved, strict: bool) -> Iterator[Worked]:
    """Four digits kept at each step, then at each operation, then with printed tables."""
    arithmetics = [MACHINE, FOUR_DIGITS]
    if any(step.formula and step.formula.formula.uses_tables for step in solved.steps):
        arithmetics += TABLES_EITHER_WAY
    for arithmetic in arithmetics:
        try:
            yield _by_hand(solved, arithmetic, carry)
        except FormulaError as error:
            if strict:
                raise Redraw("fairness: a hand calculation breaks down", error.line) from None


def short_coefficients(solved: Solved) -> Iterator[Worked]:
    """A formula answer is often typed with three digits in each coefficient."""
    try:
        yield _by_hand(solved, MACHINE, _three_digits)
    except FormulaError:
        return


def _by_hand(solved: Solved, arithmetic: Arithmetic, keep: Callable[[float], float]) -> Worked:
    def result_of(step: Step, names: dict[str, Any]) -> Any:
        assert step.formula
        result = step.formula.evaluate(names, arithmetic)
        return result if step.measure == "count" else each(result, keep)

    return work(solved.steps, solved.givens, solved.samples, result_of)
