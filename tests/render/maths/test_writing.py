import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exgen.render.maths import to_boxes, to_latex, to_mathml, to_typst, to_unicode
from tests.render.maths.formulas import formulas, quick, typeset


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"R(t)=\exp\left(-\left(\frac{t}{\theta}\right)^{\beta}\right)", "R(t) = exp(−(t/θ)^β)"),
        (r"\frac{a+b}{2c}", "(a + b) / (2c)"),
        (r"\frac{1}{\frac{a}{b}}", "1/(a/b)"),
        (r"\frac{1}{2}x", "(1/2)x"),
        (r"2\frac{1}{2}", "2(1/2)"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"\frac{f(t)}{R(t)}", "f(t)/R(t)"),
        (r"\frac{1}{n(n-1)}", "1 / (n(n − 1))"),
        (r"\frac{n!}{k!}", "n!/k!"),
        (r"\frac{\ln 2}{\lambda}", "(ln 2) / λ"),
        (r"e^{-\sqrt{at}}", "e^(−√(at))"),
        (r"\sqrt{2}x", "√2 x"),
        (r"\sqrt[n]{R}", "R^(1/n)"),
        (r"x^a y", "x^a y"),
        (r"5.1\times10^{-5}\ \text{h}", "5.1 × 10⁻⁵ h"),
        (r"12\,500", "12\u00a0500"),
        (r"R(t\mid T_0)", "R(t | T₀)"),
        (r"\chi^2_{\alpha,2r}", "χ²_(α,2r)"),
        (r"\sum_{i=k}^{n}\binom{n}{i}", "∑_(i=k)^n C(n, i)"),
        (r"\max(a,-b)", "max(a, −b)"),
        (r"\lambda\mathrm{MTTR}", "λ MTTR"),
        (r"\text{5\% \& \{more\}}", "5% & {more}"),
        (r"40^\circ\mathrm{C}", "40°C"),
        (r"\begin{cases}1 & t>0\\0 & \text{else}\end{cases}", "{1, t > 0; 0, else}"),
    ],
)
def test_terminal_text(tex, text):
    assert to_unicode(tex) == text


def _combined(left, sign, right):
    """A formula as TeX and as its value."""
    (a, x), (b, y) = left, right
    if sign == "+":
        return f"{a}+{b}", x + y
    if sign == "/":
        return rf"\frac{{{a}}}{{{b}}}", x / y
    a, b = (rf"\left({tex}\right)" if "+" in tex else tex for tex in (a, b))
    return (rf"{a}\times {b}", x * y) if sign == "*" else (f"{{{a}}}^{{0.5}}", x**0.5)


@quick(200)
@given(
    st.recursive(
        st.integers(2, 99).map(lambda number: (str(number), number)),
        lambda inner: st.builds(_combined, inner, st.sampled_from("+/*^"), inner),
        max_leaves=8,
    )
)
def test_terminal_text_has_the_value_of_the_formula(formula):
    tex, value = formula
    assert eval(to_unicode(tex).replace("×", "*").replace("^", "**")) == pytest.approx(value)


@pytest.mark.parametrize(
    ("tex", "inner"),
    [
        ("x_i^2", "<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>"),
        (r"\Gamma", '<mi mathvariant="normal">Γ</mi>'),
        (r"\sum_i", "<munder><mo>∑</mo><mi>i</mi></munder>"),
        (r"\int_0", "<msub><mo>∫</mo><mn>0</mn></msub>"),
        (r"\sqrt[3]{x}", "<mroot><mi>x</mi><mn>3</mn></mroot>"),
        (r"\ln x", '<mi>ln</mi><mspace width="0.167em"></mspace><mi>x</mi>'),
        (r"a<\text{<b>}", "<mi>a</mi><mo>&lt;</mo><mtext>&lt;b&gt;</mtext>"),
    ],
)
def test_mathml(tex, inner):
    assert to_mathml(tex) == f'<math xmlns="http://www.w3.org/1998/Math/MathML">{inner}</math>'


@pytest.mark.parametrize(
    ("tex", "latex"),
    [
        ("a<b>1", r"\(a\lt b\gt 1\)"),
        (r"\lambda t", r"\(\lambda t\)"),
        (r"\{1:2\}", r"\(\{1{}:2\}\)"),
        (r"\text{5\% of}", r"\(\text{5}\%\text{ of}\)"),
        (r"\text{note: a}", r"\(\text{note: a}\)"),
    ],
)
def test_latex(tex, latex):
    assert to_latex(tex) == latex


def _pen_width(html):
    return float(re.search(r'tex-box" style="width:([\d.]+)em', html)[1])


def test_a_fraction_is_as_wide_as_its_wider_part():
    # STIX Two's digits are 0.495 em wide; the bar adds 0.12 em and the margins 0.16 em.
    assert _pen_width(to_boxes(r"\frac{1}{1234}", display=True)) == pytest.approx(4 * 0.495 + 0.28)


def test_brackets_grow_with_their_content():
    bodies = ("x", r"\frac{a}{b}", r"\frac{\frac{a}{b}}{\frac{a}{b}}")
    forms = [re.findall(r"'salt' (\d+)", to_boxes(f"({body})", display=True)) for body in bodies]
    assert forms[0] == []
    assert int(forms[1][0]) < int(forms[2][0])


def test_a_flat_formula_costs_one_element():
    assert to_boxes(r"R(t) = 1 - 0.25 \times 3").count("<span") == 1


def test_typst_keeps_the_rows_of_cases_apart():
    text = typeset(to_typst(r"\begin{cases}11 & 22\\33 & 44\end{cases}", display=True))
    assert sorted(re.findall(r"\d+", text)) == ["11", "22", "33", "44"]  # not "2233"


_CHILDREN = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2) | {
    "msubsup": 3,
    "munderover": 3,
}


@quick(120)
@given(formulas, st.booleans())
def test_every_formula_is_written_every_way_and_keeps_its_digits(tex, display):
    mathml, boxes = (ElementTree.fromstring(write(tex, display)) for write in (to_mathml, to_boxes))
    for element in mathml.iter():
        assert len(element) == _CHILDREN.get(element.tag.partition("}")[2], len(element))
    latex = to_latex(tex, display)
    for written in (
        "".join(mathml.itertext()),
        "".join(boxes.itertext()),
        typeset(to_typst(tex, display)),
        latex,
    ):
        assert sorted(re.findall("[0-9]", written)) == sorted(re.findall("[0-9]", tex))
    assert not re.search(r"[<>]|\{#|\{\d*:", latex)
    assert "\\" not in to_unicode(tex)
