"""A question for each box, for an LMS that has one box to a question and draws each question by itself."""

from dataclasses import dataclass
from fractions import Fraction

from exgen.lms.boxes import Box
from exgen.lms.content import ask_html, choice_html, format_html, row_html, statement, worked_solution
from exgen.lms.quiz import Notes, Place, Question
from exgen.render.fragments import ShowFigure
from exgen.render.markup import Maths, to_html


@dataclass(frozen=True, slots=True)
class Item:
    """It stands alone: its text holds all the data, and its solution all the working."""

    name: str  # unique within the quiz
    title: str
    box: Box
    text: str
    choices: list[tuple[str, str]]  # each choice and its feedback
    solution: str


@dataclass(frozen=True, slots=True)
class Group:
    """A student gets one of its items."""

    name: str
    title: str
    points: Fraction
    items: list[Item]


def items_of(question: Question, maths: Maths, show_figure: ShowFigure) -> list[Item]:
    variant = question.variant
    opening = statement(variant, maths, show_figure)
    asks = [ask_html(variant, part, maths) for part in variant.parts]
    items: list[Item] = []
    for index, (part, boxes) in enumerate(question.by_part()):
        text = opening
        if index:  # Earlier parts can hold data, and words such as "that mission" point back at them.
            text += "<p><em>Earlier parts, for their data only. Do not answer them here.</em></p>"
            text += f"<blockquote>{''.join(asks[:index])}</blockquote>"
            text += "<p><em>Answer this part, using only the numbers in this question.</em></p>"
        for box in boxes:
            row = (
                f"<p>Enter only the value for <strong>{row_html(box, maths)}</strong>.</p>"
                if part.rows
                else ""
            )
            items.append(
                Item(
                    f"p{question.place}v{question.number}b{len(items) + 1}",
                    f"{question.where(part)}{f' row {box.row + 1}' if part.rows else ''}: {question.title}",
                    box,
                    f"{text}{asks[index]}{row}<p>{format_html(box)}</p>",
                    [
                        (choice_html(choice, maths), "" if choice.right else str(to_html(choice.say, maths)))
                        for choice in part.choices
                    ],
                    worked_solution(question, variant.parts[: index + 1], [box], maths, show_figure),
                )
            )
    return items


def groups_of(place: Place, maths: Maths, show_figure: ShowFigure, notes: Notes) -> list[Group]:
    """A group for each box. Where variants differ in their boxes, as many groups as the fewest boxes."""
    variants = [items_of(question, maths, show_figure) for question in place.questions]
    layouts = {
        tuple({item.box.part.id: item.box.part.points for item in items}.items()) for items in variants
    }
    # A bundle holds, for each variant, the items that share some points.
    if len(layouts) == 1:
        ids = [id for id, _ in layouts.pop()]
        bundles = [[[item for item in items if item.box.part.id == id] for items in variants] for id in ids]
    else:
        bundles = [variants]
    groups: list[Group] = []
    for bundle in bundles:
        fewest = min(map(len, bundle))
        if len({tuple(item.box.points for item in items) for items in bundle}) > 1:
            note = "Where variants differ in parts or rows, a student gets a sample, all of equal worth."
            notes.add(note, str(place.number))
        points = sum((item.box.points for item in bundle[0]), Fraction()) / fewest
        for start in range(fewest):
            number = len(groups) + 1
            items = [item for items in bundle for item in items[start::fewest]]
            groups.append(
                Group(f"p{place.number}g{number}", f"{place.title}, question {number}", points, items)
            )
    if len(groups) > 1 and len(variants) > 1:
        notes.add("Each part is drawn by itself and restates its data, so one student's parts may not match.")
    return groups
