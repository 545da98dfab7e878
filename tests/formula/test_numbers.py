import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.formula.numbers import alike, carry, number_tex, number_text, plain, shown


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (657.0, "657"),
        (2131.25, "2131.25"),
        (0.1 + 0.2, "0.3"),
        (0.279997, "0.279997"),
        (0.2799971, "0.2800"),
        (0.999705196, "0.9997052"),
        (15974.44089, "15974"),
        (1 / 19507, "5.126e-05"),
        (963560.37, "9.636e+05"),
        (1234567.0, "1234567"),
        (123456789.0, "1.235e+08"),
        (-2 / 3, "-0.6667"),
        (0.0, "0"),
    ],
)
def test_shown(value, text):
    assert shown(value) == text


def test_carrying_counts_digits_after_the_nines_and_rounds_a_five_up():
    assert [carry(0.99912345), carry(1.0005), carry(2.675, 3)] == [0.9991235, 1.001, 2.68]


def test_long_numbers_are_grouped_without_commas():
    assert number_tex("12000") == r"12\,000"
    assert number_text("-5.1e-05") == "−5.1\u00a0×\u00a010⁻⁵"


@settings(derandomize=True, max_examples=300)
@given(st.floats(1e-300, 1e300) | st.floats(0.9, 1))
def test_printing_keeps_four_digits_of_the_value_and_of_its_complement(value):
    assert float(plain(value)) == pytest.approx(value, rel=1e-14)
    error = abs(float(shown(value)) - value)
    assert error <= 5.001e-4 * value
    assert value >= 1 or error <= 5.001e-3 * (1 - value) + 3e-16


def test_column_keeps_to_one_notation_and_to_its_digits():
    assert alike(("0.0001280", "4e-05", "0.5")) == ("1.280e-04", "4e-05", "0.5")
    assert alike(("0.000128", "0.004")) == ("0.000128", "0.004")
