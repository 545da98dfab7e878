import csv
import io
import re
import zipfile
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from exgen.errors import ExgenError
from exgen.files import workbook
from exgen.files.tables import Cell, csv_bytes, read_table

KNOWN = {"id", "name", "answer"}.__contains__


def table_of(folder, content):
    file = folder / "table.dat"
    file.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(file, KNOWN)


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def zipped(name, content, method=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "row_number"),
    [
        ('id,answer\n007,"0,5"\n', 2),
        ("id;answer\n007;0,5", 2),
        ("id\tanswer\n007\t0,5\n", 2),
        ("```csv\nid;answer\n007;0,5\n```\n", 3),
        ("sep=;\nid;answer\n007;0,5\n", 3),
        ("Answers, week 3, final\n\n ID ; Answer \n;\n 007\u00a0; 0,5\n;;\n", 5),
        ("Name\nid;answer\n007;0,5\n", 3),
        (";id;;answer;\n;007;;0,5;\n", 2),
        ('"id", "answer"\n="007", "0,5"\n', 2),
    ],
)
def test_reads_a_table_however_it_was_saved(tmp_path, content, row_number):
    table = table_of(tmp_path, content)
    found = [
        (row.number, row.text(table.column("id")), row.text(table.column("answer"))) for row in table.rows
    ]
    assert found == [(row_number, "007", "0,5")]


def test_semicolons_inside_cells_are_not_the_separator(tmp_path):
    assert table_of(tmp_path, "id,answer\n1,1;2;3;4\n2,5;6;7;8\n").rows[0].text(1) == "1;2;3;4"


@pytest.mark.parametrize(
    ("value", "style", "cell"),
    [
        (7, "000", Cell("007", 7)),
        (202612345678, "General", Cell("202612345678", 202612345678)),
        (0.2857, "0%", Cell("28.57%", 0.2857, percent=True)),
        (28, '0"%"', Cell("28", 28)),
        (2.131, "0.0", Cell("2.131", 2.131)),
        (" 007 ", "@", Cell("007")),
        (datetime(2027, 3, 1, 17), "dd/mm/yy hh:mm", Cell("2027-03-01 17:00:00")),
    ],
)
def test_a_workbook_cell_keeps_its_meaning(tmp_path, value, style, cell):
    book = Workbook()
    book.active["A1"] = "Read me first"
    sheet = book.create_sheet()
    sheet["B1"], sheet["B3"], sheet["B5"] = "Week 3", "Answer", value
    sheet["B5"].number_format = style
    table = table_of(tmp_path, saved(book))
    assert [(row.number, row.cell(table.column("answer"))) for row in table.rows] == [(5, cell)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("\n,,\n", "The file is empty"),
        ('id,name\n1,"Open\n2,Next\n', "line 2: A cell opens a quotation mark"),
        ("id,answer\n1,0.5\n2,0,5\n", "line 3: This row has 3 cells, but the header has 2"),
        ("id" + ",x" * 2001, "2,000 columns"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"old \.xls workbook.*Save it as \.xlsx"),
        (zipped("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), r"\(\.ods\)"),
        (zipped("word/document.xml", "<a/>"), "not an xlsx workbook"),
        (b"PK\x03\x04cut short", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_refuses_with_the_cause(tmp_path, content, message):
    with pytest.raises(ExgenError, match=message):
        table_of(tmp_path, content)


@pytest.mark.parametrize(
    ("stored", "cell"),
    [
        ("><f>1/2000</f><v/>", Cell("=1/2000")),
        ("><f>1/2000</f><v>0.0005</v>", Cell("0.0005", 0.0005)),
        (' t="str"><f>""</f><v></v>', Cell()),
    ],
)
def test_a_formula_gives_its_result_or_else_its_text(tmp_path, stored, cell):
    book = Workbook()
    for row in (["id", "answer"], [], ["a", "=1/2000"]):
        book.active.append(row)
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved(book))) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub("><f>.*?(?=</c>)", stored, source.read(name).decode()))
    assert table_of(tmp_path, buffer.getvalue()).rows[0].cells == (Cell("a"), cell)


def test_refuses_a_zip_bomb(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "_MAX_UNPACKED", 10**6)
    with pytest.raises(ExgenError, match="unpacks to more than"):
        table_of(tmp_path, zipped("xl/sharedStrings.xml", b" " * (10**6 + 1), zipfile.ZIP_DEFLATED))


@pytest.mark.parametrize(
    ("value", "written"),
    [
        ("=1+1", "'=1+1"),
        (" @SUM(A1)", "' @SUM(A1)"),
        ("-2+3", "'-2+3"),
        ("a;=1+1", "a;'=1+1"),
        ("-0.5", "-0.5"),
        ("-1;-2e-3", "-1;-2e-3"),
        (-5e-09, "-5e-09"),
        (4.0, "4"),
        ("O'Neil-Smith", "O'Neil-Smith"),
    ],
)
def test_text_cannot_become_a_formula_and_numbers_stay_numbers(value, written):
    assert next(csv.reader(io.StringIO(csv_bytes([[value]]).decode()))) == [written]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text("=+-@'\";,\t\n 1aé", max_size=8))
def test_what_is_written_reads_back(tmp_path_factory, text):
    table = table_of(tmp_path_factory.getbasetemp(), csv_bytes([["id", "answer"], ["1", text]]))
    assert table.rows[0].text(1) == text.strip()
