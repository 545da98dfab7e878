import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.errors import ExgenError
from exgen.formula.parse import parse_formula

NAMES = {"t": 2.0, "lambda": 0.5, "xs": (3.0, 1.0, 2.0), "nested": ((1.0,), (2.0, 3.0))}


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("1e-5 * 2", 2e-5),
        ("-t ** 2", -4),
        ("2 ^ 3 ^ 2", 512),
        ("e ** (−lambda × t)", 1 / math.e),
        ("1 - (0.1 + 0.2 + 0.7)", 0),
        ("ceil(0.1 * 3 * 10)", 3),
        ("round(2.675, 2)", 2.68),
        ("sig(12345, 2)", 12000),
        ("comb(5, 2) + factorial(3)", 16),
        ("gamma(0.5) ** 2", math.pi),
        ("Phi(1.959963984540054)", 0.975),
        ("Phi_inv(0.975)", 1.959963984540054),
        ("chi2(0.9, 2)", -2 * math.log(0.1)),
        ("1 < t <= 2 and not t == 3", 1),
        ("t == 0 and 1 / 0", 0),
        ("5 if xs > 0 else 6", 5),
        ("xs * t + 1", (7, 3, 5)),
        ("sum(x * x for x in xs if x > 1)", 13),
        ("cumsum(sorted(xs))", (1, 3, 6)),
        ("diff(join(0, xs))", (3, -2, 1)),
        ("xs[-1] + xs[1:][0]", 3),
        ("[prod(stage) for stage in nested]", (1, 6)),
        ("linspace(0, 1, 3)", (0, 0.5, 1)),
    ],
)
def test_value(source, value):
    assert parse_formula(source).evaluate(NAMES) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("2 t", "every product"),
        ("log(t)", "`ln` or `log10`"),
        ("expp(t)", "Did you mean 'exp'"),
        ("exp(1, 2)", "takes 1 argument"),
        ("0,5", "point as the decimal mark"),
        ("t.real", "not allowed"),
        ("'text'", "not allowed"),
        ("open('x')", "no function `open`"),
        ("(x := 1)", "not allowed"),
        ("-" * 100 + "1", "nested too deeply"),
        ("1+" * 1500 + "1", "2000 characters"),
        ("1 / (t - 2)", "divides by zero"),
        ("ln(-t)", "undefined"),
        ("(-8) ** 0.5", "undefined"),
        ("9 ** 9 ** 9 ** 9", "too large"),
        ("factorial(1e9)", "too large"),
        ("xs[3]", "past the end"),
        ("xs + [1, 2]", "cannot be paired"),
        ("sum(t)", "list is needed"),
        ("range(1e12)", "2000 numbers"),
        ("[[a * b for a in range(2000)] for b in range(2000)]", "too much work"),
    ],
)
def test_refusal(source, message):
    with pytest.raises(ExgenError, match=message):
        parse_formula(source).evaluate(NAMES)


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os')",
        "Weibull.__init__",
        "Weibull(1, 2).__class__",
        "Weibull(1, 2).shape.hex()",
        "'{0}'.format(1)",
        "Weibull.mro()",
        "Weibull(1, 2).reliability",
        "Weibull(**xs)",
    ],
)
def test_solver_expression_reaches_nothing_but_the_solver(source):
    with pytest.raises(ExgenError):
        parse_formula(source, solver=True).evaluate(NAMES)


PIECES = [
    *NAMES,
    *"()[]+-*/^,<:.",
    "0",
    "2.5",
    "1e308",
    " if ",
    " else ",
    " for x in ",
    "exp",
    "sum",
    "range",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12), st.booleans())
def test_any_text_gives_numbers_or_one_message(source, solver):
    try:
        value = parse_formula(source, solver).evaluate(NAMES)
    except ExgenError as error:
        assert error.cause.endswith(".")
    else:
        assert isinstance(value, float | tuple | str)
