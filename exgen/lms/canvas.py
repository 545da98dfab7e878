"""Canvas's dialect of QTI 1.2, for Classic Quizzes and New Quizzes."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import BinaryIO

from exgen.lms.boxes import Limits
from exgen.lms.content import Pictures
from exgen.lms.files import Member, render, write_zip
from exgen.lms.items import Group, Item, groups_of, items_of
from exgen.lms.quiz import Quiz
from exgen.render.markup import to_html

LIMITS = Limits(four_decimals=True)


@dataclass(frozen=True, slots=True)
class _Assessment:
    ident: str
    title: str
    groups: list[Group]
    items: list[Item]  # in a fixed order, outside any group


def write(quiz: Quiz, out: BinaryIO) -> None:
    """One quiz, which draws each of its questions from a group."""
    pictures = _pictures()
    groups = [group for place in quiz.places for group in groups_of(place, "latex", pictures, quiz.notes)]
    write_zip(_members(quiz, iter([_Assessment(quiz.ident, quiz.title, groups, [])]), pictures), out)


def write_quiz_per_variant(quiz: Quiz, out: BinaryIO) -> None:
    pictures = _pictures()
    assessments = (
        _Assessment(
            f"{quiz.ident}v{number}",
            f"{quiz.title[:200]}, version {number}",
            [],
            [item for question in questions for item in items_of(question, "latex", pictures)],
        )
        for number, questions in enumerate(zip(*[place.questions for place in quiz.places], strict=True), 1)
    )
    write_zip(_members(quiz, assessments, pictures), out)


def _pictures() -> Pictures:
    return Pictures("$IMS-CC-FILEBASE$/exgen/")


def _members(quiz: Quiz, assessments: Iterator[_Assessment], pictures: Pictures) -> Iterator[Member]:
    quiz.notes.add("Feedback on wrong numbers is left out, because Canvas would mark those numbers right.")
    points = sum((place.points for place in quiz.places), Fraction())
    description = str(to_html(quiz.instructions, "latex"))
    idents, images = [], []
    for each in assessments:
        idents.append(each.ident)
        yield f"{each.ident}/{each.ident}.xml", render("canvas-quiz.xml", quiz=each, prefix=quiz.ident)
        meta = render("canvas-meta.xml", quiz=each, points=points, description=description)
        yield f"{each.ident}/assessment_meta.xml", meta
        for name, png in pictures.take("exgen/"):
            images.append(name)
            yield name, png
    yield "imsmanifest.xml", render("canvas-manifest.xml", ident=quiz.ident, quizzes=idents, images=images)
