"""`exgen list`: the problems in the bank."""

import json
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

import click

from exgen.cli.options import bank_option, json_option
from exgen.errors import ExgenError, did_you_mean
from exgen.problems.bank import list_bank


@click.command("list")
@click.option("--topic", help="Only this topic.")
@bank_option
@json_option
@click.option("--markdown", is_flag=True, help="Print a catalogue with each problem's givens and parts.")
def command(topic: str | None, banks: Sequence[Path], as_json: bool, markdown: bool) -> None:
    """List the problems in the bank, by topic."""
    entries = list_bank(banks)
    if topic:
        topics = sorted({entry.topic for entry in entries})
        wanted = "-".join(topic.casefold().split())
        entries = [entry for entry in entries if "-".join(entry.topic.casefold().split()) == wanted]
        if not entries:
            fix = did_you_mean(topic, topics) or f"The topics are {', '.join(topics)}."
            raise ExgenError(f"There is no topic {topic!r}.", fix=fix)
    if as_json:
        fields = ("id", "title", "topic", "level")
        click.echo(json.dumps([{name: getattr(entry, name) for name in fields} for entry in entries]))
        return
    if markdown:
        from exgen.problems.catalogue import catalogue

        click.echo(catalogue(entries), nl=False)
        return
    width = max(len(entry.id) for entry in entries)
    for name, group in groupby(entries, lambda entry: entry.topic):
        click.secho(name, bold=True)
        for entry in group:
            click.echo(f"  {entry.id:{width}}  {entry.level:12}  {entry.title}")
