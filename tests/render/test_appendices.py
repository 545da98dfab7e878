"""The tables come from erfc, gamma and an inverse; here each entry is checked by a sum or an integral."""

import math

import pytest
from scipy.integrate import quad

from exgen.errors import ExgenError
from exgen.render.appendices import sections
from tests.render.reading_back import FORMATS, has, lacks, make, page_texts
from tests.render.sample_sheets import sheet


def entries(name):
    (section,) = sections((name,))
    for first, *cells in section.table.rows:
        for heading, cell in zip(section.table.head[1:], cells, strict=True):
            yield float(first), float(heading), float(cell), 0.5 * 10 ** -len(cell.partition(".")[2])


def test_normal_table():
    for row, column, entry, half_digit in entries("normal"):
        area = quad(lambda z: math.exp(-z * z / 2), 0, row + column)[0] / math.sqrt(2 * math.pi)
        assert abs(0.5 + area - entry) <= half_digit == 0.00005


def test_gamma_table():
    for row, column, entry, half_digit in entries("gamma"):
        # With t = u², the integral of t^(x-1) e^-t is smooth at zero.
        integral = quad(lambda u, x: 2 * u ** (2 * x - 1) * math.exp(-u * u), 0, 10, (row + column,))[0]
        assert abs(integral - entry) <= half_digit + 1e-9


def test_chi_square_table():
    def right_tail(x, freedom):
        tail = math.erfc(math.sqrt(x / 2)) if freedom % 2 else 0
        halves = [each / 2 for each in range(int(freedom) % 2, int(freedom), 2)]
        return tail + sum((x / 2) ** half * math.exp(-x / 2) / math.gamma(half + 1) for half in halves)

    for freedom, area, entry, half_digit in entries("chi-square"):
        assert right_tail(entry + half_digit, freedom) <= area <= right_tail(entry - half_digit, freedom)


@pytest.mark.parametrize("form", FORMATS)
def test_appendices_follow_the_sheet_on_pages_of_their_own(form):
    own = sheet(variants=(), paper="Letter", appendices=("formulas", "chi-square", "formulas"))
    file = make(own, "sheet", form)
    assert lacks(file, "Weibull law", "MTTF = 1/λ", "Inverse power", "3.841", "140.169") == []
    if form != "html":
        first, formulas, table = page_texts(file)
        assert ("Page1of1" in first, "Appendix1of2" in formulas, "Appendix2of2" in table) == (True,) * 3
    assert has(make(own, "key", form), "Weibull law") == []


def test_a_course_has_its_own_formula_sheet(tmp_path):
    (tmp_path / "formulas.yaml").write_text("Ours:\n  Ohm: U = R I\n")
    assert sections(("formulas",), tmp_path)[0].groups == (("Ours", (("Ohm", "U = R I"),)),)


def test_faulty_maths_on_a_formula_sheet_names_the_file(tmp_path):
    (tmp_path / "formulas.yaml").write_text("Ours:\n  Ohm: U = R I\n  Rate: \\lamda\n")
    with pytest.raises(ExgenError, match=r"formulas\.yaml, line 3: Unknown command \\lamda"):
        sections(("formulas",), tmp_path)


def test_an_unknown_appendix_is_named():
    with pytest.raises(ExgenError, match="Did you mean 'gamma'"):
        sections(("gama",))
