import math
import re
import shutil

import pytest
from lxml import html

from exgen.course.grading import pages, write_grades
from tests.course.courses import built, contents
from tests.course.grading.classes import HEADER, RIGHT, graded, issue, run, student, table


def words(file):
    return " ".join(html.fromstring(file.read_text(encoding="utf-8")).body.text_content().split())


def test_the_marks(tmp_path):
    result = run(
        tmp_path, f"{HEADER}ada,769.2,0.5,,B\n007,1428.6,0.9324,?,\neve,1,,,", "--out", tmp_path / "m.csv"
    )
    assert result.exit_code == 0
    assert "Marked 2 of 3 students, with a mean of 50%.\nRows: 2 marked, 1 not marked." in result.output
    assert "Rows of unknown students: 1 (eve)" in result.output
    assert table(tmp_path / "m.csv") == table(tmp_path / "grades" / "marks.csv")
    assert table(tmp_path / "m.csv") == [
        ["student", "name", "score", "out_of", "percent", "handed_in", "1a", "1b", "2a", "2b"],
        ["007", "Sample 007", "3", "5", "60", "yes", "1", "2", "0", "0"],
        ["ada", "Sample ada", "2", "5", "40", "yes", "1", "0", "0", "1"],
        ["bo", "Sample bo", "0", "5", "0", "no", "0", "0", "0", "0"],
    ]
    report = words(tmp_path / "grades" / "report.html")
    for finding in ("Rows of unknown students 1", "Unreadable answers 1", "Students with no answers 1"):
        assert finding in report


def test_canvas_gets_its_own_ids_and_a_title_that_it_will_not_ignore(tmp_path):
    known = student(
        "51", name="Sample, Ada", canvas_id="51", sis_user_id="u9", sis_login_id="ada", section="A"
    )
    issue(tmp_path, [known, student("007")], title="Final Score (3)")
    run(tmp_path, "student,1a\nu9,1428.6")
    assert table(tmp_path / "grades" / "canvas.csv") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Final-Score [3]"],
        ["    Points Possible", "", "", "", "", "5"],
        ["Sample, Ada", "51", "u9", "ada", "A", "1"],
        ["Sample 007", "", "007", "", "", "0"],
    ]


def test_moodle_is_matched_on_a_column_that_everyone_has(tmp_path):
    first, second = "a@example.edu", "b@example.edu"
    issue(tmp_path, [student("9", id_number="9", email=first), student(second, email=second, name="B")])
    run(tmp_path, "student,1a\n9,1428.6")
    assert table(tmp_path / "grades" / "moodle.csv") == [
        ["Email address", "ID number", "Full name", "Homework"],
        [first, "9", "Sample 9", "1"],
        [second, "", "B", "0"],
    ]
    assert "Match on Email address" in words(tmp_path / "grades" / "report.html")


def test_feedback_says_why_and_holds_no_key_and_no_classmate(tmp_path):
    run(
        tmp_path,
        f"{HEADER}ada,1/1000,0.87,,A\nbo,434.8,,,",
        rules="marks: [{student: ada, part: 2a, note: See me.}]",
    )
    page = words(tmp_path / "grades" / "feedback" / "ada.html")
    for said in ("You wrote 1/1000 read as 0.001 h", "only the first term", "A Poisson", "See me.", "0 of 5"):
        assert said in page
    assert not re.search("769|878|Binomial|Sample bo", page)
    assert "No answers were received" in words(tmp_path / "grades" / "feedback" / "007.html")


@pytest.mark.parametrize(
    "text", ["<script>x</script>", "=SUM(A1)", "@a[b](c) $x$ {{ 1 }}", "-1+cmd|' /C x'!A0"]
)
def test_what_students_type_stays_text(tmp_path, text):
    issue(tmp_path, [student("ada", name=text), student("report")])
    assert run(tmp_path, f"student,1a,2b,{text}\nada,{text},{text},1\n{text},1,,").exit_code == 0
    for file in (tmp_path / "grades").rglob("*.html"):
        page = html.fromstring(file.read_text(encoding="utf-8"))
        assert not page.xpath("//script | //math | //a[@href='c']")
    for name in ("report.html", "feedback/ada.html"):
        assert text in words(tmp_path / "grades" / name)
    cells = [cell for file in (tmp_path / "grades").glob("*.csv") for row in table(file) for cell in row]
    assert any(cell.endswith(text) for cell in cells)
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


def test_a_failure_leaves_the_earlier_grades_whole(tmp_path, monkeypatch):
    run(tmp_path, RIGHT, "--out", tmp_path / "m.csv")
    grades = graded(tmp_path, "student,1a\nada,1")
    before = contents(tmp_path)
    monkeypatch.setattr(pages, "feedback_html", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        write_grades(grades, tmp_path / "grades", marks_file=tmp_path / "m.csv")
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("out", "message"),
    [
        ("answers.csv", "would replace a file"),
        ("issued.json", "would replace a file"),
        ("marks.xlsx", "written as CSV"),
        ("grades/moodle.csv", "would replace a file"),
        (".", "This is a folder"),
    ],
)
def test_the_marks_replace_no_other_file(tmp_path, out, message):
    result = run(tmp_path, RIGHT, "--out", tmp_path / out)
    assert result.exit_code == 1
    assert message in result.output
    assert sorted(contents(tmp_path)) == ["answers.csv", "issued.json"]


@pytest.mark.parametrize(("answers", "rules"), [(HEADER, None), (RIGHT, "void: all")])
def test_nothing_to_count_is_no_fault(tmp_path, answers, rules):
    assert run(tmp_path, answers, rules=rules).exit_code == 0
    assert [row[2] for row in table(tmp_path / "grades" / "marks.csv")[1:]] == ["0", "0", "0"]


def test_a_builds_own_blank_is_graded_from_the_record_alone(tmp_path):
    given = built(tmp_path).issued.students[0].problems[0].given
    blank = (tmp_path / "out" / "answers.csv").read_text()
    survives = math.exp(-given["rate"] * given["t"])
    filled = blank.replace("Student a,,,", f"Student a,{survives:.6f},{1 / given['rate']:.1f},")
    alone = tmp_path / "alone"
    alone.mkdir()
    shutil.move(tmp_path / "out" / "issued.json", alone)
    shutil.rmtree(tmp_path / "bank")
    assert run(alone, filled, "--solutions").exit_code == 0
    assert [row[2:4] for row in table(alone / "grades" / "marks.csv")[1:]] == [["2", "3"], ["0", "3"]]
    assert "The mean is the reciprocal of the rate." in words(alone / "grades" / "feedback" / "b.html")
