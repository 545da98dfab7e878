"""How the class did, part by part. Students who handed in nothing are left out."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from exgen.course.grading.results import GradedPart, GradedStudent, Grades
from exgen.marking import Verdict
from exgen.problems.variant import Markdown

MIN_STUDENTS = 5  # for a correlation
BINS = 10


@dataclass(frozen=True, slots=True)
class PartSummary:
    labels: tuple[str, ...]  # a picked problem has different numbers on different sheets
    problem: str
    title: str
    part: str
    void: bool
    students: int
    verdicts: Counter[Verdict]
    difficulty: float  # the mean share of the part's points
    discrimination: float | None  # the correlation of that share with the share of all other points
    mistakes: tuple[tuple[Markdown, int], ...]  # the commonest first


def distribution(students: Sequence[GradedStudent]) -> list[int]:
    """How many students are in each tenth of the scale. The top tenth includes full marks."""
    bins = Counter(min(int(round(each.share * BINS, 6)), BINS - 1) for each in students if each.handed_in)
    return [bins[index] for index in range(BINS)]


def summarise_parts(grades: Grades) -> list[PartSummary]:
    groups: dict[tuple[str, str, str], list[tuple[GradedStudent, GradedPart]]] = {}
    first: dict[tuple[str, str], int] = {}
    for graded in grades.students:
        for at, problem in enumerate(graded.student.problems if graded.handed_in else ()):
            title = grades.issued.sources[problem.source].title
            first[problem.name, title] = min(at, first.get((problem.name, title), at))
            for each in graded.problems[at]:
                groups.setdefault((problem.name, title, each.part.id), []).append((graded, each))
    return [_summary(*key, groups[key]) for key in sorted(groups, key=lambda key: (first[key[:2]], key[0]))]


def _summary(
    problem: str, title: str, part: str, group: list[tuple[GradedStudent, GradedPart]]
) -> PartSummary:
    parts = [each for _, each in group]
    return PartSummary(
        labels=tuple(sorted({each.label for each in parts}, key=lambda label: (len(label), label))),
        problem=problem,
        title=title,
        part=part,
        void=all(each.void for each in parts),
        students=len(parts),
        verdicts=Counter(each.mark.verdict for each in parts),
        difficulty=statistics.fmean(each.share for each in parts),
        discrimination=_discrimination(group),
        mistakes=tuple(Counter(each.mark.mistake for each in parts if each.mark.mistake).most_common()),
    )


def _discrimination(group: list[tuple[GradedStudent, GradedPart]]) -> float | None:
    pairs = [
        (round(each.share, 3), round((graded.score - each.points) / rest, 3))
        for graded, each in group
        if (rest := graded.out_of - each.out_of) > 0.001
    ]
    own, others = [share for share, _ in pairs], [share for _, share in pairs]
    if len(pairs) < MIN_STUDENTS or len(set(own)) == 1 or len(set(others)) == 1:
        return None
    return statistics.correlation(own, others)
