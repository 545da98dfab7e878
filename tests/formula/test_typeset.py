import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from exgen.errors import ExgenError
from exgen.formula.parse import parse_formula
from exgen.formula.substitute import substitute, terms_of
from exgen.formula.typeset import default_symbol, to_keystrokes, to_tex
from exgen.render.maths import to_mathml


@pytest.mark.parametrize(
    ("source", "tex"),
    [
        ("a - (b - c)", "a - (b - c)"),
        ("a + (b + c)", "a + b + c"),
        ("(a + b) / c", r"\frac{a + b}{c}"),
        ("(-a) ** 2", "(-a)^{2}"),
        ("(a ** b) ** c", "(a^{b})^{c}"),
        ("2 * 3", r"2 \times 3"),
        ("a * -b", r"a\,(-b)"),
        ("exp(-t / theta)", r"e^{-t/\theta}"),
        ("exp(-(t / theta) ** beta)", r"\exp\left[-\left(\frac{t}{\theta}\right)^{\beta}\right]"),
        ("ln(a) * b", r"\ln a \times b"),
        ("sum(k for k in range(n + 1))", r"\sum_{k=0}^{n} k"),
    ],
)
def test_tex(source, tex):
    assert to_tex(parse_formula(source).tree, {}) == tex


def test_default_symbols():
    symbols = [default_symbol(name) for name in ("lambda", "t1", "mttf", "burn_in")]
    assert symbols == [r"\lambda", "t_{1}", r"\mathrm{MTTF}", r"\text{burn in}"]


DIGITS = {"a": "-1.5", "b": "2e-05", "c": "3", "xs": ("0.5", "-2", "7")}
VALUES = {"a": -1.5, "b": 2e-5, "c": 3.0, "xs": (0.5, -2.0, 7.0)}
LEAVES = ["a", "b", "c", "2", "sum(xs * a)", "prod(1 - xs)", "mean(xs)", "xs[1]", "max(xs)", "cumsum(xs)[-1]"]
FORMULAS = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: (
        st.builds("({}) {} ({})".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner)
        | st.builds("{}({})".format, st.sampled_from(["-", "exp", "abs", "sqrt"]), inner)
    ),
    max_leaves=6,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(FORMULAS)
def test_numbers_put_in_read_back_as_the_same_value_and_can_be_typeset(source):
    formula = parse_formula(source)
    try:
        value = formula.evaluate(VALUES)
    except ExgenError:
        assume(False)
    node = substitute(formula.tree, {name: terms_of(digits) for name, digits in DIGITS.items()})
    assert parse_formula(to_keystrokes(node)).evaluate({}) == pytest.approx(value, rel=1e-9, abs=1e-12)
    assert all(to_mathml(to_tex(tree, {})).startswith("<math") for tree in (node, formula.tree))
