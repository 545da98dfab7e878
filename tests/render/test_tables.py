import pytest

from exgen.problems.variant import Table
from exgen.render.tables import has_single_lines


@pytest.mark.parametrize(
    ("cell", "single"),
    [
        ("Zener diode", True),
        (r"$9 \times (1.5 \times 10^{-6})$", True),
        (r"$12\,500 + 300$", True),
        (r"$\frac{1}{2}$", False),
        ("$2^{2^{2}}$", False),
        ("one\n\ntwo", False),
        ("WIDE " * 14, False),
        ("継電器" * 16, False),
    ],
)
def test_only_rows_that_cannot_wrap_or_grow_get_a_fixed_height(cell, single):
    assert has_single_lines(Table(("Part", "$n$"), ((cell, "9"), ("Relay", "2")))) == single
