"""Blackboard's own dialect of QTI 1.2: a pool for each box, and a test that draws one question from each."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from typing import BinaryIO

from exgen.lms.boxes import Box, Limits
from exgen.lms.content import embedded_picture
from exgen.lms.files import Member, render, write_zip
from exgen.lms.items import groups_of
from exgen.lms.quiz import Quiz
from exgen.render.markup import to_html

# Nothing says how many decimals Blackboard keeps, so it gets the scales that are safe for Canvas.
LIMITS = Limits(four_decimals=True, one_range=True)


def write(quiz: Quiz, out: BinaryIO) -> None:
    write_zip(_members(quiz), out)


def _members(quiz: Quiz) -> Iterator[Member]:
    quiz.notes.add("Feedback on particular wrong answers is left out; every answer gets the worked solution.")
    pools: list[dict[str, object]] = []
    for place in quiz.places:
        for group in groups_of(place, "mathml", embedded_picture, quiz.notes):
            for item in group.items:
                if item.box.part.kind == "multiple":
                    note = "A part with several right choices is marked all or nothing."
                    quiz.notes.add(note, f"{place.number}{item.box.part.label}")
            name = f"res{len(pools) + 1:05}"
            kinds = sorted({_kind(item.box) for item in group.items})
            pools.append({"name": name, "title": group.title, "points": group.points, "kinds": kinds})
            pool = render("blackboard-pool.xml", ident=quiz.ident, group=group, kind=_kind, answer=_answer)
            yield f"{name}.dat", pool
    test = f"res{len(pools) + 1:05}"
    points = sum((place.points for place in quiz.places), Fraction())
    instructions = str(to_html(quiz.instructions))
    yield (
        f"{test}.dat",
        render("blackboard-test.xml", quiz=quiz, pools=pools, points=points, rubric=instructions),
    )
    yield "imsmanifest.xml", render("blackboard-manifest.xml", quiz=quiz, pools=pools, test=test)
    yield ".bb-package-info", b"cx.package.info.version=6.0\n"


def _kind(box: Box) -> str:
    if not box.part.choices:
        return "Numeric"
    return "Multiple Answer" if box.part.kind == "multiple" else "Multiple Choice"


def _answer(box: Box) -> tuple[Decimal, Decimal, Decimal]:
    """The range's ends, cut outwards to a millionth of its width, and its middle.

    Blackboard keeps a value and one tolerance. With the value in the middle, either end gives the same one.
    """
    low, high = box.right[0]
    if low != high:
        step = Decimal(1).scaleb((high - low).adjusted() - 6)
        low, high = low.quantize(step, ROUND_FLOOR), high.quantize(step, ROUND_CEILING)
    return low, high, (low + high) / 2
