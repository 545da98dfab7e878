from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.errors import ExgenError
from exgen.files.yaml_file import read_yaml

CLEAN = "seed: 007\nproblems:\n  - pick: 1e0\n    topic: systems\n"


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (CLEAN, 4),
        (CLEAN.replace("\n", "\r\n"), 4),
        (CLEAN.replace("  ", "\t"), 4),
        (CLEAN.replace("  -", "\t-").replace("    ", "\t  "), 4),
        (CLEAN.replace(" ", "\u00a0"), 4),
        (f"```yaml\n{CLEAN}```\n", 5),
        (f"\ufeff---\n{CLEAN}---\n", 5),
    ],
)
def test_a_file_as_people_save_it_keeps_its_data_and_its_lines(text, line):
    found = read_yaml(text)
    assert found.data == {"seed": "007", "problems": [{"pick": "1e0", "topic": "systems"}]}
    assert found.line("problems", 0, "topic") == line


def test_a_space_that_is_meant_not_to_break_stays():
    assert read_yaml("text: 5\u00a0km").data == {"text": "5\u00a0km"}


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text("ab:-[]{},'\"&*!?|>#` \t\n\u00a0", max_size=30))
def test_any_text_is_read_or_refused_with_a_message(text):
    with suppress(ExgenError):
        assert 1 <= read_yaml(text).line("a", 0) <= text.count("\n") + 2
