"""The neutral record that every writer reads. It is drawn as it is read, so memory stays flat."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby

from exgen.course.dealing import Pool, pools
from exgen.course.digests import digest
from exgen.course.sets import ProblemSet
from exgen.lms.boxes import Box, Limits, boxes_of, share
from exgen.problems.adjust import as_choice
from exgen.problems.variant import Part, Variant


@dataclass(slots=True)
class Notes:
    """What the instructor should know, each thing said once with the parts that it concerns."""

    _parts: dict[str, dict[str, None]] = field(default_factory=dict)

    def add(self, note: str, where: str = "") -> None:
        self._parts.setdefault(note, {})[where] = None

    def sentences(self) -> tuple[str, ...]:
        return tuple(
            note if "" in parts else f"{note} Concerns {', '.join(parts)}."
            for note, parts in self._parts.items()
        )


@dataclass(frozen=True, slots=True)
class Question:
    """One variant. It has no formula part."""

    place: int
    number: int
    variant: Variant
    boxes: list[Box]

    @property
    def title(self) -> str:
        return f"{self.variant.title[:150]}, variant {self.number} (seed {self.variant.seed})"

    def where(self, part: Part) -> str:
        """The part as a sheet numbers it, such as "2b"."""
        return f"{self.place}{part.label}"

    def by_part(self) -> list[tuple[Part, list[Box]]]:
        runs = [list(run) for _, run in groupby(self.boxes, lambda box: box.part.id)]
        return [(run[0].part, run) for run in runs]


@dataclass(frozen=True, slots=True)
class Place:
    """One numbered problem of the set. Its questions can be read only once."""

    number: int
    title: str  # begins with the number, so that an LMS sorts it into place
    points: Fraction
    questions: Iterator[Question]


@dataclass(frozen=True, slots=True)
class Quiz:
    ident: str  # differs between sets, so that one import does not replace another
    title: str
    instructions: str
    imprecise: float  # the score of a key with too few digits
    places: list[Place]
    notes: Notes


def quiz_of(problem_set: ProblemSet, variants: int, limits: Limits) -> Quiz:
    notes = Notes()
    width = len(str(len(problem_set.places)))
    places = [
        Place(n, f"{n:0{width}}. {pool.title[:150]}", share(pool.points), _questions(pool, n, limits, notes))
        for n, pool in enumerate(pools(problem_set, variants), 1)
    ]
    settings = problem_set.settings
    ident = f"exgen{digest(settings.title, problem_set.seed or '', [place.title for place in places])[:12]}"
    return Quiz(ident, settings.title, settings.instructions, settings.policy.imprecise, places, notes)


def _questions(pool: Pool, place: int, limits: Limits, notes: Notes) -> Iterator[Question]:
    for number, drawn in enumerate(pool.variants, 1):
        formulas = [part for part in drawn.parts if part.kind == "formula"]
        variant = as_choice(drawn, [part.id for part in formulas]) if formulas else drawn
        boxes = [box for part in variant.parts for box in boxes_of(part, limits)]
        question = Question(place, number, variant, boxes)
        for part in formulas:
            notes.add("A formula is asked as a choice among it and wrong formulas.", question.where(part))
        for box in boxes:
            for note in _conversions(box, limits):
                notes.add(note, question.where(box.part))
        yield question


def _conversions(box: Box, limits: Limits) -> Iterator[str]:
    if box.part.kind == "table":
        yield "A table has a box for each row, and the boxes share its points."
    if box.scale.complement:
        yield "A probability near 1 is asked as its complement, in parts per million or finer."
    elif box.scale.power:
        yield "A number too fine for four decimals is asked in a scale such as per cent or per million."
    if limits.one_range and box.right and box.part.bands[box.row].also:
        yield "A rounded key outside the range is not accepted, so the question says how many digits to give."
