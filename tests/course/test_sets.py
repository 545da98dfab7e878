import shutil
from datetime import UTC, datetime
from pathlib import Path

import pytest

from exgen.course.sets import load_set
from exgen.course.sources import Options
from exgen.errors import ExgenError
from exgen.marking import Policy
from exgen.problems.bank import list_bank
from tests.course.courses import PROBLEM, write_bank, write_set

EXAMPLE = """\
title: Homework 3
seed: any text
mode: graded
problems:
  - warranty-failures
  - {id: satellite-life, points: 4}
  - {pick: 2, topic: systems}
  - ./my-own-problem.yaml
"""


def ids(problem_set):
    return [sorted(source.id for source in place.candidates) for place in problem_set.places]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_reads_a_short_set_in_any_encoding(tmp_path, encoding):
    (tmp_path / "my-own-problem.yaml").write_text(PROBLEM.format(id="own", top_rate=0.009, top_time=60))
    (tmp_path / "set.yaml").write_text(EXAMPLE, encoding=encoding, newline="\r\n")
    found = load_set(tmp_path / "set.yaml")
    systems = sorted(entry.id for entry in list_bank() if entry.topic == "systems")
    assert (found.title, found.seed, found.places[1].options.points) == ("Homework 3", "any text", 4)
    assert ids(found) == [["warranty-failures"], ["satellite-life"], systems, systems, ["own"]]


@pytest.mark.parametrize(
    ("problems", "expected"),
    [
        ("[{topic: plant}]", [["pump"], ["relay"], ["valve"]]),
        ("[pump, {Pick: 1, Topic: Plant}]", [["pump"], ["relay", "valve"]]),
        ("[{pick: 1, from: [fuse, bank/plant/pump.yaml]}]", [["fuse", "pump"]]),
        ("[{pick: 1, topic: [small, plant]}]", [["fuse", "pump", "relay", "valve"]]),
    ],
)
def test_selects_problems(tmp_path, problems, expected):
    assert sorted(ids(load_set(write_set(tmp_path, problems)))) == expected


def test_reads_the_sample_of_format_1(tmp_path):
    write_bank(tmp_path)
    (tmp_path / "templates").mkdir()
    (tmp_path / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    (tmp_path / "course.css").write_text("h1 { color: red }")
    found = load_set(shutil.copy(Path(__file__).parents[1] / "data" / "formats" / "set-1.yaml", tmp_path))
    picks = [["relay", "valve"], ["satellite-life", "sonar-weibull"]]
    assert ids(found) == [["warranty-failures"], ["pump"], ["fuse"], *picks, ["fuse"]]
    assert [place.options for place in found.places[1:4:2]] == [
        Options(4, 0.03, ("mean",)),
        Options(None, 0.02, True),
    ]
    assert (found.seed, found.settings.policy) == ("007", Policy(",", False, 0.75, 0.25))
    assert found.settings.closes == datetime(2027, 3, 1, 16, tzinfo=UTC)


def test_all_is_the_whole_bank(tmp_path):
    found = load_set(write_set(tmp_path, "all"))
    assert ids(found) == [[entry.id] for entry in list_bank([tmp_path / "bank"])]


def test_an_entry_overrides_the_tolerance_of_the_set(tmp_path):
    problems = "[pump, {id: pump, tolerance: 0.03, points: '1,5', multiple_choice: mean}]"
    found = load_set(write_set(tmp_path, problems, "tolerance: 2 %"))
    assert [place.options for place in found.places] == [Options(None, 0.02), Options(1.5, 0.03, ("mean",))]


def test_picks_are_worth_the_same_as_the_longest(tmp_path):
    assert load_set(write_set(tmp_path, "[{pick: 1, topic: plant}]")).places[0].options.points == 2


def test_reads_the_settings(tmp_path):
    (tmp_path / "own.css").write_text("h1 { color: red }")
    more = (
        "Paper: LETTER\nappendix: normal, Chi square\ndecimal_mark: ','\narithmetic: no\ncss: own.css\n"
        "scores: {follow_through: 50%}\nbase-url: https://check.example.edu/\nseed: 007\ndue:"
    )
    found = load_set(write_set(tmp_path, more=more))
    settings = found.settings
    assert (settings.paper, settings.appendix, found.seed) == ("Letter", ("normal", "chi-square"), "007")
    assert (settings.base_url, found.look.css) == ("https://check.example.edu", "h1 { color: red }")
    assert settings.policy == Policy(",", arithmetic=False, follow_through=0.5)


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2027-07-01 17:00 Europe/London", datetime(2027, 7, 1, 16, tzinfo=UTC)),  # summer time
        ("2027-03-01T9:30-05:00", datetime(2027, 3, 1, 14, 30, tzinfo=UTC)),
        ("2027-03-01 UTC", datetime(2027, 3, 1, 23, 59, 59, tzinfo=UTC)),
        ("2027-03-01 17:00", datetime(2027, 3, 1, 17).astimezone()),
    ],
)
def test_reads_the_closing_time(tmp_path, text, moment):
    assert load_set(write_set(tmp_path, more=f"closes: {text}")).settings.closes == moment


@pytest.mark.parametrize(
    ("problems", "more", "message"),
    [
        ("[pump]", "tolerence: 2%", "line 4: .*Did you mean 'tolerance'"),
        ("\n- pump\n- {id: pump, pionts: 2}", "", "line 5: .*Did you mean 'points'"),
        ("\n- pump\n- vlave", "", "line 5: .*Did you mean 'valve'"),
        ("[{topic: plnat}]", "", "line 3: .*Did you mean 'plant'"),
        ("[bank/plant/pmup.yaml]", "", "line 3: There is no file .*Did you mean 'pump.yaml'"),
        ("[{id: pump, multiple_choice: [maen]}]", "", "no part 'maen'. Did you mean 'mean'"),
        ("[pump, {pick: 3, topic: plant}]", "", "picks 3, but it can choose from only 2"),
        ("[{pick: 2, topic: plant}, {pick: 2, topic: plant}]", "", "other picks need some"),
        ("[{id: pump, pick: 1}]", "", "cannot also have `pick`"),
        ("[{points: 2}]", "", "needs `id`"),
        ("[{id: pump, points: 0}]", "", "`points` must be greater than 0"),
        ("[]", "", "line 3: .*at least one problem"),
        ("[pump]", "tolerance: 2", "line 4: .*2% or 0.02"),
        ("[pump]", "format: 2\nnew_thing: 1", "line 4: This set file has format 2.*Upgrade"),
        ("[pump]", "closes: 01/03/2027", "line 4: .*write 2027-03-01 17:00"),
        ("[pump]", "closes: 2027-03-01 17:00 Mars/Olympus", "not a date and time"),
        ("[pump]", "base_url: javascript:alert(1)", "address in full"),
        ("[pump]", "logo: set.yaml", "line 4: 'set.yaml' is not a picture"),
        ("[pump]", "templates: nowhere", "line 4: There is no folder 'nowhere'"),
    ],
)
def test_refuses_with_the_line_and_the_fix(tmp_path, problems, more, message):
    with pytest.raises(ExgenError, match=message) as caught:
        load_set(write_set(tmp_path, problems, more))
    assert caught.value.file == tmp_path / "set.yaml"


def test_tells_a_problem_file_from_a_set_file(tmp_path):
    write_set(tmp_path)
    with pytest.raises(ExgenError, match="a problem file, not a set file"):
        load_set(tmp_path / "bank" / "plant" / "pump.yaml")
