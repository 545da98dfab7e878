"""Strategies that make TeX and Markdown, and a way to set Typst."""

from functools import cache
from io import BytesIO

import typst
from hypothesis import settings
from hypothesis import strategies as st
from pypdf import PdfReader

from exgen.errors import ExgenError
from exgen.render import fonts


def quick(examples):
    return settings(derandomize=True, deadline=None, max_examples=examples, database=None)


def outcome(convert, *arguments):
    try:
        return str(convert(*arguments))
    except ExgenError as error:
        return error.cause


@cache
def _typst_fonts():
    return typst.Fonts(include_system_fonts=False, font_paths=fonts.font_paths())


def typeset(source):
    """The text of the PDF that Typst makes."""
    start = (
        f'#set page(width: 5000pt, height: auto)\n#set text(font: "{fonts.TYPST_SERIF}", ligatures: false)\n'
    )
    pdf = typst.compile((start + source).encode(), font_paths=_typst_fonts())
    return "".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages)


def jumbles(words, *others):
    return st.lists(st.sampled_from([*words.split(), *others]) | numbers, max_size=14).map("".join)


def _filled(form, first, second):
    return form.translate({ord("A"): f" {first} ", ord("B"): f" {second} "})


_ATOMS = r"""
    x h \beta \Gamma + - = < > , ; : . / | ! ? @ " \% \# \$ \_ \& \, \quad \times \mid \infty \sum \int \ln
    \max \lim ( ) [ ] \{ \} é 数 \text{1:a\#<\{"} \operatorname{12} \mathrm{MTTF} \mathbb{R} \mathbf{x}
"""
_FORMS = r"""
    \frac{A}{B} \dfrac{A}{B} \binom{A}{B} \sqrt{A} \sqrt[{A}]{B} {A}^{B} {A}_{B} \sum_{A}^{B} {A}' (A)
    \left(A\right) \left|A\right| \left.A\right\} \left\lceil{A}\right\rceil \hat{A} \bar{A} \overline{A}
    \begin{cases}A&B\\B\end{cases} \begin{aligned}A&=B\\&B\end{aligned} \begin{pmatrix}A\\B\end{pmatrix}
    \ddot{A} {A}B
"""

numbers = st.integers(0, 20_000).map(str) | st.sampled_from(["0.5", "007", r"12\,500.25"])
formulas = st.recursive(
    st.lists(st.sampled_from(_ATOMS.split()) | numbers, max_size=4).map(" ".join),
    lambda inner: st.builds(_filled, st.sampled_from(_FORMS.split()), inner, inner),
    max_leaves=8,
)
broken_formulas = jumbles(_ATOMS + r"^ _ { } \frac \sqrt \left \right \text \begin{cases} & \\ \ ' %", " ")
markdown = jumbles(
    r"""$ $$ \$ * ** _ ` " ' . ) - + > # | |-| [ ]( ] < &# &frac &#x ; : { ^ \ \( \frac \text{ } a é
    http://a.test/ <b> ![ // /* @ = ~ F &#xF0001; &#xFFFFA; &#27;""",
    *(" ", " ", "\n", "\n\n", "\t", "\x1b", "\U000f0000", "\ud800"),
)
