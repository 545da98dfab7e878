"""The Jinja environment for our templates and a course's replacements."""

from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.resources import TEMPLATES


@lru_cache(maxsize=8)
def environment(overrides: Path | None = None) -> Environment:
    """Templates are looked for in `overrides` first. Every value put into them is escaped as HTML."""
    return Environment(
        loader=FileSystemLoader([overrides, TEMPLATES] if overrides else TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
