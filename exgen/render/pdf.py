"""Sheets and keys as PDF."""

from exgen.render.document import Engine, Sheet


def choose_engine(requested: Engine | None = None) -> tuple[Engine, str | None]:
    """The engine to use, and a one-line notice for the user if that is not the usual one."""
    return requested or "weasyprint", None


def sheet_pdf(sheet: Sheet, engine: Engine = "weasyprint") -> bytes:
    raise NotImplementedError


def key_pdf(sheet: Sheet, engine: Engine = "weasyprint") -> bytes:
    raise NotImplementedError
