"""`exgen export`."""

from pathlib import Path

import click

from exgen.lms import FORMATS, export


@click.command()
@click.argument("set_file", metavar="SET", type=click.Path(path_type=Path))
@click.option("--to", required=True, type=click.Choice(FORMATS, case_sensitive=False), help="The format.")
@click.option("--variants", default=20, show_default=True, metavar="N", help="Variants of each problem.")
@click.option(
    "--out", required=True, metavar="FILE", type=click.Path(path_type=Path), help="The file to write."
)
@click.option(
    "--quiz-per-variant", is_flag=True, help="For Canvas: a quiz for each variant, to assign yourself."
)
def command(set_file: Path, to: str, variants: int, out: Path, quiz_per_variant: bool) -> None:
    """Export a set for an LMS or as a practice page."""
    from exgen.course.sets import load_set

    report = export(load_set(set_file), to, variants, out, quiz_per_variant=quiz_per_variant)
    problems = f"{report.problems} problem{'s' * (report.problems != 1)}"
    click.echo(
        f"Wrote {report.path}: {problems}, {report.variants} variant{'s' * (report.variants != 1)} of each."
    )
    for note in report.notes:
        click.echo(f"- {note}")
    click.echo(f"Next: {report.next_step}")
