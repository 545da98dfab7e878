"""The Jinja environment for our templates and a course's replacements."""

import base64
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from markupsafe import Markup

from exgen.errors import ExgenError
from exgen.files.text import read_text
from exgen.render.markup import to_html
from exgen.resources import TEMPLATES

_MAX_TEMPLATE_BYTES = 5_000_000


@lru_cache(maxsize=8)
def environment(overrides: Path | None = None) -> Environment:
    """Templates are looked for in `overrides` first. Every value put into them is escaped as HTML.

    `{% extends "exgen/NAME" %}` reaches the shipped template that a replacement hides.
    """
    made = Environment(
        loader=_Loader([overrides, TEMPLATES] if overrides else TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(markdown=to_html, css_string=_css_string, svg_address=svg_address)
    return made


def data_address(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def svg_address(svg: str) -> str:
    return data_address(svg.encode(), "image/svg+xml")


@contextmanager
def blaming(overrides: Path | None) -> Iterator[None]:
    """Report a fault in a course's own template with its file and line."""
    fix = "Mend the template, or delete it to get the shipped one."
    try:
        yield
    except TemplateSyntaxError as error:
        raise ExgenError(
            f"The template cannot be read: {error.message}", error.filename, error.lineno, fix
        ) from error
    except ExgenError:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if overrides and Path(frame.filename).is_relative_to(overrides)]
        if not own:
            raise
        cause = f"there is no template {error.name!r}" if isinstance(error, TemplateNotFound) else error
        raise ExgenError(f"The template failed: {cause}.", own[-1].filename, own[-1].lineno, fix) from error


class _Loader(FileSystemLoader):
    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        if template.startswith("exgen/"):
            return FileSystemLoader(TEMPLATES).get_source(environment, template.removeprefix("exgen/"))
        # Latin-1 reads any bytes; the file is then read again in whatever encoding it was saved.
        _, file, is_current = FileSystemLoader(self.searchpath, "latin-1").get_source(environment, template)
        return read_text(Path(file), _MAX_TEMPLATE_BYTES), file, is_current


def _css_string(text: str) -> Markup:
    escaped = (mark if mark.isalnum() else f"\\{ord(mark):06x} " for mark in text)
    return Markup(f'"{"".join(escaped)}"')
