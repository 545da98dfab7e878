"""Reading the rows of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import date, time
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

from exgen.errors import ExgenError
from exgen.files.cells import EMPTY, MAX_COLUMNS, Cell, Row, trim

_MAX_UNPACKED = 200_000_000
_MAX_CELLS = 20_000_000
_SAVE_AS = "Save it as .xlsx or as CSV (UTF-8)."
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^]]*]')


def refuse_other_formats(data: bytes, file: Path) -> None:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ExgenError("This is an old .xls workbook, or one with a password.", file, fix=_SAVE_AS)
    if data.startswith(b"PK") and b"application/vnd.oasis.opendocument" in data[:200]:
        raise ExgenError("This is an OpenDocument (.ods) file.", file, fix=_SAVE_AS)
    if data.startswith(b"%PDF"):
        raise ExgenError("This is a PDF, not a table.", file, fix="Download the table as CSV or .xlsx.")


def read_sheets(data: bytes, file: Path) -> list[list[Row]]:
    """The rows that are not empty, for each visible worksheet."""
    from openpyxl import load_workbook

    @cache
    def book(results: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)

    def cells(title: str, results: bool) -> Iterator[Any]:
        sheet = book(results)[title]
        sheet.reset_dimensions()  # Many programs state a wrong size.
        yield from sheet.iter_rows()

    try:
        # zipfile never unpacks more than an entry declares, so the declared sizes are a true bound.
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED:
                raise ExgenError("The workbook unpacks to more than 200 MB.", file, fix="Save it as CSV.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that we do not read
            visible = [sheet.title for sheet in book(False).worksheets if sheet.sheet_state == "visible"]
            return [_rows(_with_results(partial(cells, title)), file) for title in visible]
    except ExgenError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise ExgenError("This is not an xlsx workbook, or it is damaged.", file, fix=_SAVE_AS) from error


def _with_results(cells: Callable[[bool], Iterator[Any]]) -> Iterator[Any]:
    """A formula gives its saved result, or its own text if the program that wrote it worked out none."""
    results = enumerate(cells(True))  # read only as far as there are formulas
    for number, row in enumerate(cells(False)):
        if any(cell.data_type == "f" for cell in row):
            saved = next(found for index, found in results if index == number)
            row = [
                cell if isinstance(cell.value, str) and (it.value, it.data_type) == (None, "n") else it
                for cell, it in zip(row, saved, strict=True)
            ]
        yield row


def _rows(sheet: Iterator[Any], file: Path) -> list[Row]:
    rows, seen = [], 0
    for number, found in enumerate(sheet, 1):
        seen += len(found) + 5
        if seen > _MAX_CELLS or any(cell.value is not None for cell in found[MAX_COLUMNS:]):
            limits = f"{_MAX_CELLS:,} cells or {MAX_COLUMNS:,} columns"
            raise ExgenError(f"The worksheet has more than {limits}.", file, fix="Keep only the table.")
        cells = tuple(_cell(cell) for cell in found[:MAX_COLUMNS])
        if any(cell.text for cell in cells):
            rows.append(Row(number, cells))
    return rows


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return EMPTY
    if isinstance(value, date | time):
        return Cell(value.isoformat().replace("T", " "))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(trim(str(value)))
    style = _LITERAL.sub("", cell.number_format or "").partition(";")[0]
    if "%" in style:
        return Cell(f"{Decimal(f'{value:.15g}').scaleb(2):f}%", float(value), percent=True)
    if value == int(value) and abs(value) < 1e18:
        width = len(style) if re.fullmatch("0+", style) else 0
        return Cell(str(int(value)).zfill(width), float(value))
    return Cell(f"{value:.15g}", value)
