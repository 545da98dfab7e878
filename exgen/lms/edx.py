"""An Open edX course in OLX: a unit for each problem, showing each student one of its variants."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby
from typing import BinaryIO

from exgen.lms.boxes import Box, Limits
from exgen.lms.content import (
    Pictures,
    ask_html,
    choice_html,
    format_html,
    row_html,
    statement,
    worked_solution,
)
from exgen.lms.files import Member, render, write_tar
from exgen.lms.quiz import Question, Quiz
from exgen.render.markup import to_html

LIMITS = Limits()


def write(quiz: Quiz, out: BinaryIO) -> None:
    write_tar(((f"course/{name}", content) for name, content in _members(quiz)), out)


def _members(quiz: Quiz) -> Iterator[Member]:
    quiz.notes.add("Feedback on wrong numbers is left out. Students may type arithmetic, such as 1/400.")
    pictures = Pictures("/static/")
    units = []
    for place in quiz.places:
        unit = f"{quiz.ident}p{place.number}"
        units.append(unit)
        variants = []
        for question in place.questions:
            variants.append(f"{unit}v{question.number}")
            yield from _variant(quiz, question, variants[-1], pictures)
            yield from pictures.take("static/")
        pool = _container("library_content", place.title, "vertical", variants, max_count="1")
        yield f"library_content/{unit}pool.xml", pool
        yield f"vertical/{unit}.xml", _container("vertical", place.title, "library_content", [f"{unit}pool"])
    homework = _container("sequential", quiz.title, "vertical", units, graded="true", format="Homework")
    yield f"sequential/{quiz.ident}set.xml", homework
    yield f"chapter/{quiz.ident}.xml", _container("chapter", quiz.title, "sequential", [f"{quiz.ident}set"])
    yield "course/exgen.xml", _container("course", quiz.title, "chapter", [quiz.ident])
    yield "course.xml", f'<course url_name="exgen" org="exgen" course="{quiz.ident}"/>\n'.encode()


def _container(tag: str, title: str, child: str, names: list[str], **settings: str) -> bytes:
    return render("edx-container.xml", tag=tag, title=title, child=child, names=names, settings=settings)


def _variant(quiz: Quiz, question: Question, name: str, pictures: Pictures) -> Iterator[Member]:
    """Boxes in one component are worth the same, so a new component starts wherever the worth changes."""
    variant = question.variant
    names: list[str] = []
    for _, run in groupby(question.by_part(), lambda pair: pair[1][0].points):
        parts = [
            {
                "ask": ask_html(variant, part, "latex"),
                "boxes": [_response(question, box) for box in boxes],
                "points": sum((box.points for box in boxes), Fraction()),
                "solution": worked_solution(question, [part], boxes, "latex", pictures),
            }
            for part, boxes in run
        ]
        opening = "" if names else statement(variant, "latex", pictures)
        title = f"{variant.title}, continued" if names else variant.title
        names.append(f"{name}c{len(names) + 1}")
        yield f"problem/{names[-1]}.xml", render("edx-problem.xml", title=title, opening=opening, parts=parts)
    for part in variant.parts:
        if part.kind == "multiple":
            quiz.notes.add(
                "A part with several right choices is marked all or nothing.", question.where(part)
            )
    yield f"vertical/{name}.xml", _container("vertical", variant.title, "problem", names)


def _response(question: Question, box: Box) -> dict[str, object]:
    part = box.part
    return {
        "box": box,
        "label": row_html(box, "latex") if part.rows else f"Your answer to {question.where(part)}",
        "how": format_html(box),
        "choices": [
            (choice, choice_html(choice, "latex"), to_html(choice.say, "latex", inline=True))
            for choice in part.choices
        ],
    }
