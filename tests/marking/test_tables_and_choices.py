import pytest

from exgen.marking import mark
from exgen.problems.variant import Choice, Part, Scheme
from tests.marking.parts import marked, part

TABLE = part([0.5, 1250, 2.131])
C, X, B, U = "correct", "incorrect", "blank", "unreadable"


@pytest.mark.parametrize(
    "text",
    [
        "0.5;1250;2.131",
        "0,5; 1.250; 2,131;",
        "0.5\r\n1 250\r\n2.131\r\n",
        "0.5;\n1250;\n2.131",
        "0.5\t1250\t2.131",
        "0.5, 1,250, 2.131",
        "0.5,1250,2.131",
        "0,5 1250 2,131",
        "1/2 | 1.25 × 10³ | 2.131",
        "０．５；１２５０；２．１３１",
        "[0.5, 1250, 2.131]",
        '["0.5","1250","2.131"]',
        "[\n  0.5,\n  1250,\n  2.131\n]",
        "(0.5, 1250, 2.131)",
        "f = 0.5, 1250, 2.131",
        "; ".join(number.ljust(200, "0") for number in ("0.5", "1250.", "2.131")),
    ],
)
def test_a_table_is_read_with_any_clear_separator(text):
    result = marked(TABLE, text)
    assert (result.verdict, result.score, result.read_as) == (C, 1, "0.5; 1250; 2.131")


@pytest.mark.parametrize(
    ("text", "verdict", "score", "cells", "words"),
    [
        ("0.5; 7; 2.131", X, 2 / 3, (C, X, C), "2 of 3 rows earn full marks. Row 2: That is not right."),
        (";1250;", X, 1 / 3, (B, C, B), "Row 1, 3: Left blank."),
        ("\n1250\n2.131", X, 2 / 3, (B, C, C), "Row 1: Left blank."),
        ("[0.5, null, 2.131]", X, 2 / 3, (C, B, C), "Row 2: Left blank."),
        ("0.5; 1250", X, 2 / 3, (C, C, B), "Row 3: Left blank."),
        ("0.5; 1250; 2.1", "imprecise", 2.5 / 3, (C, C, "imprecise"), "Row 3: Right as far"),
        ("0.5; ?; 2.131", X, 2 / 3, (C, U, C), "Row 2: Could not read"),
        ("?; ; ?", U, 0, (U, B, U), "Could not read"),
        (" ; ; ", B, 0, (B, B, B), ""),
        ("1; 2; 3; 4", U, 0, (), "Give 3 values"),
        ("0,5,1250,2,131", U, 0, (), "with semicolons"),
        ("1;" * 1000, U, 0, (), "longer than"),
    ],
)
def test_a_table_scores_its_share_of_right_rows(text, verdict, score, cells, words):
    result = marked(TABLE, text)
    assert (result.verdict, result.score, result.cells) == (verdict, pytest.approx(score), cells)
    assert words in result.feedback


def test_follow_through_runs_into_and_out_of_tables():
    steps = (("n", "10"), ("shares", "counts / n"), ("total", "sum(shares)"))
    parts = (part(10, id="n"), part([0.2, 0.3], id="shares", label="b"), part(0.5, id="total", label="c"))
    scheme = Scheme({"counts": (2.0, 3.0)}, steps, parts)
    _, shares, total = mark(scheme, {"n": "8", "shares": "0.25; 0.7", "total": "0.95"})
    assert shares.cells == ("follow_through", X)
    assert total.verdict == "follow_through"


def options(kind, *texts, right):
    choices = tuple(
        Choice(letter, text, letter in right, f"Not {letter}.")
        for letter, text in zip("ABCDE", texts, strict=False)
    )
    return Part("x", "a", kind, "Which?", choices=choices)


SINGLE = options(
    "choice", "Rising: wear-out", "Falling, as in *wear-in*", r"$5 \times 10^{-4}$", "bad", right="B"
)
MULTIPLE = options("multiple", "pump", "valve", "seal", "motor", "fan", right="ACD")


@pytest.mark.parametrize(
    ("only", "text", "read_as"),
    [
        *[(SINGLE, text, "B") for text in ("B", "b", "(b)", "B.", "Ｂ", "option b", "falling")],
        (SINGLE, "falling, as in wear-in.", "B"),
        (SINGLE, "B) Falling, as in wear-in", "B"),
        (SINGLE, "5 × 10⁻⁴", "C"),
        (SINGLE, "Bad", "D"),
        *[(MULTIPLE, text, "A, C, D") for text in ("A, C, D", "dca", "a c d", "A;C/D", "A, C and D")],
        *[(MULTIPLE, text, "A, C, D") for text in ('["A","C","D"]', "Pump, seal and motor", "a\nseal\nd")],
    ],
)
def test_options_are_named_by_letter_or_text(only, text, read_as):
    assert marked(only, text).read_as == read_as


@pytest.mark.parametrize(
    ("only", "text", "reason", "score", "words"),
    [
        (SINGLE, "b", "accepted", 1, "Correct"),
        (SINGLE, "a", "wrong_option", 0, "Not A."),
        (SINGLE, "a, b", "one_option", 0, "one option"),
        (SINGLE, "e", "no_such_option", 0, "from A to D"),
        (SINGLE, "not falling", "no_such_option", 0, "“not falling”"),
        (MULTIPLE, "a c", "missing_option", 2 / 3, "not complete"),
        (MULTIPLE, "a b c", "wrong_option", 1 / 3, "Not B."),
        (MULTIPLE, "a b e", "wrong_option", 0, "Not B. Not E."),
        (MULTIPLE, "abcde", "every_option", 0, "earns nothing"),
    ],
)
def test_a_wrong_pick_cancels_a_right_one(only, text, reason, score, words):
    result = marked(only, text)
    assert (result.reason, result.score) == (reason, pytest.approx(score))
    assert words in result.feedback
    assert "Not D." not in result.feedback


def test_an_option_in_maths_is_matched_as_it_is_shown():
    choices = (Choice("A", r"$\phi(x) = 0$", False), Choice("B", r"$\phi(x) = 1$", True))
    assert marked(Part("x", "a", "choice", "Which?", choices=choices), "ϕ(x) = 1").verdict == "correct"
