"""Sheets and keys as pages that stand alone."""

from exgen.render.document import Sheet


def sheet_html(sheet: Sheet) -> str:
    raise NotImplementedError


def key_html(sheet: Sheet) -> str:
    raise NotImplementedError
