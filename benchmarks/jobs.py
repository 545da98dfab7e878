"""The timed jobs. Each group yields its rows as they are measured."""

import csv
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import peer
from benchmarks.measuring import PACKAGE, WORK, Cost, exgen, median, per_item

_DEMO = PACKAGE / "examples" / "demo" / "set.yaml"
_ONE, _SIX = WORK / "one-problem.yaml", WORK / "six-problems.yaml"
_PARTS_A_STUDENT = 18
_TYPST_ON_TWO_CORES = ("--format=pdf", "--pdf-engine=typst", "--jobs=2")


@dataclass(frozen=True, slots=True)
class Row:
    job: str
    cost: Cost
    target: str = ""
    met: bool | None = None


def start_up(runs: int) -> Iterator[Row]:
    for command, limit in (
        ("--help", 0.2),
        ("list", 0.2),
        ("solve sonar-weibull", 0.8),
        ("solve mtbf-lower-bound", 0.8),  # one of the few that need SciPy
        ("check sonar-weibull --answer a=0.5", 0.8),
    ):
        cost = median(partial(exgen, *command.split()), 3 * runs, by="wall")
        yield Row(f"exgen {command}", cost, f"{limit} s", cost.wall <= limit)


def moodle(runs: int) -> Iterator[Row]:
    if theirs := peer.fastest(peer.MOODLE_VARIANT, runs):
        yield Row(f"R/exams: a Moodle variant ({theirs[0]})", theirs[1])
    ours = per_item(_export, 2000, runs)
    yield _compared(
        "A Moodle variant", ours, theirs[1].cpu if theirs else None, peer.MOODLE_VARIANT.stated, 15
    )


def pdf(runs: int) -> Iterator[Row]:
    if theirs := peer.fastest(peer.DOCUMENT, runs):
        yield Row(f"R/exams: one PDF ({theirs[0]})", theirs[1])
    measured, stated = 2 * theirs[1].cpu if theirs else None, 2 * peer.DOCUMENT.stated
    for engine, students, factor in (("WeasyPrint", 20, 2), ("Typst", 200, 15)):
        options = ("--format=pdf", f"--pdf-engine={engine}", "--jobs=1")
        ours = per_item(partial(_build, _SIX, options), students, runs)
        yield _compared(f"A sheet and key by {engine}", ours, measured, stated, factor)


def large_class(runs: int) -> Iterator[Row]:
    by_weasyprint = ("--format=pdf", "--pdf-engine=weasyprint", "--jobs=2")
    yield Row("30 students, demo set, WeasyPrint", _build(_DEMO, by_weasyprint, 30))
    yield Row("100 students, demo set, Typst", small := _build(_DEMO, _TYPST_ON_TWO_CORES, 100))
    with TemporaryDirectory() as folder:
        build = partial(exgen, "build", _DEMO, *_TYPST_ON_TWO_CORES, "--out", folder, "--variants")
        cost = build(1000)
        yield Row(
            "1,000 students, demo set, Typst", cost, "60 s, 500 MB", cost.wall < 60 and cost.memory < 500
        )
        yield _grown("  against 100 students", small, cost)
        yield Row("  again, with nothing changed", median(partial(build, 1000), runs, by="wall"))
        yield Row("  again, with one more student", build(1001))


def scaling(runs: int) -> Iterator[Row]:
    """Once each, since these jobs are long."""
    jobs: list[tuple[str, Callable[[int], Cost], int]] = [
        ("students, demo set, HTML", partial(_build, _DEMO, ("--format=html", "--jobs=2")), 200),
        ("Moodle variants", _export, 2000),
        ("answer rows", _grade, 200 * _PARTS_A_STUDENT),
    ]
    for items, measure, count in jobs:
        yield Row(f"{count:,} {items}", small := measure(count))
        yield _grown(f"{10 * count:,} {items}", small, measure(10 * count))


def _compared(job: str, ours: Cost, measured: float | None, stated: float, factor: int) -> Row:
    ratio = (measured or stated) / ours.cpu
    basis = "R/exams" if measured else "R/exams's stated figure"
    return Row(job, ours, f"{factor} times as fast as {basis}: {ratio:.1f}", ratio >= factor)


def _grown(job: str, small: Cost, large: Cost) -> Row:
    ratio = large.wall / small.wall
    return Row(job, large, f"at most 11 times the time: {ratio:.1f}", ratio <= 11)


def _export(variants: int) -> Cost:
    with TemporaryDirectory() as folder:
        return exgen("export", _ONE, "--to=moodle", "--variants", variants, "--out", Path(folder, "quiz.xml"))


def _build(problem_set: Path, options: Sequence[str], students: int) -> Cost:
    with TemporaryDirectory() as folder:
        return exgen("build", problem_set, *options, "--variants", students, "--out", folder)


def _grade(rows: int) -> Cost:
    """Every part is answered, and every third answer is wrong."""
    with TemporaryDirectory() as scratch:
        folder, answers = Path(scratch, "class"), Path(scratch, "answers.csv")
        exgen("build", _SIX, "--format=html", "--variants", rows // _PARTS_A_STUDENT, "--out", folder)
        with (
            (folder / "keys" / "keys.csv").open(encoding="utf-8-sig", newline="") as keys,
            answers.open("w", encoding="utf-8", newline="") as stream,
        ):
            writer = csv.writer(stream)
            writer.writerow(["student", "problem", "part", "answer"])
            for number, row in enumerate(csv.DictReader(keys)):
                answer = float(row["key"]) * (0.7 if number % 3 == 0 else 1)
                writer.writerow([row["student"], row["problem"], row["part"], f"{answer:.4g}"])
        return exgen("grade", folder, answers)
