"""Marking a problem's parts in order."""

from collections.abc import Mapping

from exgen.marking.verdicts import Mark, Policy, Verdict
from exgen.problems.variant import Part, Scheme

_DEFAULT = Policy()


def mark(scheme: Scheme, answers: Mapping[str, str], policy: Policy = _DEFAULT) -> tuple[Mark, ...]:
    """One mark for each part, in order. `answers` maps a part's id to what was typed."""
    return tuple(_mark_part(part, answers.get(part.id, "").strip(), policy) for part in scheme.parts)


def _mark_part(part: Part, text: str, policy: Policy) -> Mark:
    if not text:
        return Mark(part.id, "blank", 0.0)
    if isinstance(part.key, str):
        right = text.casefold() == part.key.casefold()
    else:
        try:
            cells = [float(cell) for cell in text.split(";")]
        except ValueError:
            return Mark(part.id, "unreadable", 0.0, feedback="That is not a number.")
        right = len(cells) == len(part.bands) and all(
            band.accepts(cell) for band, cell in zip(part.bands, cells, strict=True)
        )
    verdict: Verdict = "correct" if right else "incorrect"
    return Mark(part.id, verdict, policy.score(verdict), text)
