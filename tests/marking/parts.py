"""Small schemes built by hand, so that each test shows its own key."""

from exgen.marking import Policy, mark
from exgen.problems.band import make_band, window
from exgen.problems.variant import Mistake, Part, Scheme


def part(key, unit=None, measure="number", id="x", label="a", mistakes=(), ask="How many pumps?", **band):
    keys = key if isinstance(key, list) else [key]
    return Part(
        id,
        label,
        "table" if isinstance(key, list) else measure,
        ask,
        unit=unit,
        measure=measure,
        tolerance=band.get("tolerance", 0.01),
        whole_units=band.get("whole_units", False),
        bands=tuple(make_band(float(each), measure, **band) for each in keys),
        mistakes=tuple(Mistake(say, (window(value, measure),)) for value, say in mistakes),
    )


def chance(key, **fields):
    return part(key, measure="probability", **fields)


def formula(law, samples, measure="probability", id="x", label="a", mistakes=(), **fields):
    return Part(
        id,
        label,
        "formula",
        "Find the function.",
        measure=measure,
        variable="t",
        samples=samples,
        bands=tuple(make_band(law(t), measure) for t in samples),
        mistakes=tuple(
            Mistake(say, tuple(window(wrong(t), measure) for t in samples), text)
            for wrong, text, say in mistakes
        ),
        **fields,
    )


def marked(only, text, **policy):
    return mark(Scheme({}, (), (only,)), {only.id: text}, Policy(**policy))[0]
