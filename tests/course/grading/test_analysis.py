import math
import random
from dataclasses import replace

import pytest

from exgen.course.grading.analysis import distribution, summarise_parts
from tests.course.grading.classes import HEADER, concerns, graded, issue, pump, student


def test_difficulty_discrimination_and_mistakes(tmp_path):
    issue(tmp_path, [student(id) for id in "pqrstu"])
    # 1a scores 1 1 1 0 0, and the other parts 3 2 1 1 0. Student u hands in nothing.
    rows = ["p,1428.6,.9324,,B", "q,1428.6,.9324,,A", "r,1428.6,,,B", "s,.0007,,,B", "t,.0007,,,A"]
    grades = graded(tmp_path, HEADER + "\n".join(rows))
    mean, _, masses, law = summarise_parts(grades)
    assert (mean.students, mean.difficulty) == (5, 0.6)
    # Sxy = 6 - 3 × 7 / 5 = 1.8, Sxx = 1.2, Syy = 15 - 49 / 5 = 5.2
    assert mean.discrimination == pytest.approx(1.8 / math.sqrt(1.2 * 5.2))
    assert masses.discrimination is None
    assert mean.mistakes == (("the reciprocal", 2),)
    assert law.mistakes == (("That law has no upper limit.", 2),)
    assert distribution(grades.students) == [1, 0, 1, 0, 1, 0, 1, 0, 1, 0]  # 0, 20, 40, 60 and 80%


@pytest.mark.parametrize(
    ("row", "found"),
    [
        ("bo,769.2,0.8781,,", [("bo", "1a, 1b", "Match the keys of ada.")]),
        ("bo,,93.24%,,", [("bo", "1b", "Matches the key of 007.")]),
        ("bo,434.8,0.7945,.25 .5 .25,B", []),
        ("bo,800,0.9,,", []),
    ],
)
def test_another_students_key(tmp_path, row, found):
    matches = concerns(graded(tmp_path, HEADER + row), "other_key")
    assert [(concern.student, concern.part, concern.detail) for concern in matches] == found


def test_in_a_large_class_the_copier_is_found_and_chance_matches_are_not(tmp_path):
    draw = random.Random(1)
    rates = [[draw.uniform(0.001, 0.005) for _ in range(2)] for _ in range(200)]
    sheets = [(pump(first), replace(pump(second), occurrence=1)) for first, second in rates]
    issue(tmp_path, [student(f"s{at}", problems=sheet) for at, sheet in enumerate(sheets)])
    # Nearly every one of these wrong means is within 1% of somebody's key.
    rows = [f"s{at},{draw.uniform(200, 1000):.1f},{1 / own[1]:.1f}" for at, own in enumerate(rates[1:], 1)]
    copied = f"s0,{1 / rates[77][0]:.1f},{1 / rates[77][1]:.1f}"
    from_class = concerns(graded(tmp_path, "\n".join(["student,1a,2a", copied, *rows])), "other_key")
    assert [(concern.student, concern.detail) for concern in from_class] == [("s0", "Match the keys of s77.")]
