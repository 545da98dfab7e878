"""Our exports under Open edX's own grader. It takes 500 MB, so only `make test-edx` runs this file."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from lxml import etree

from tests.lms.bank import exported_bank, whole_bank
from tests.lms.quizzes import every_kind, exported
from tests.lms.readers import edx
from tests.lms.student import sit


@pytest.fixture(scope="module")
def grade():
    command = [os.environ["EXGEN_EDX_PYTHON"], Path(__file__).with_name("grader.py")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as grader:

        def ask(problem, index, answer):
            answer = sorted(answer) if isinstance(answer, set) else answer
            request = json.dumps([etree.tostring(problem, encoding="unicode"), index, answer])
            print(request, file=grader.stdin, flush=True)
            return json.loads(grader.stdout.readline())

        yield ask


def test_every_kind_of_answer(grade):
    quiz = exported("edx", every_kind(), every_kind(3))
    assert sit("edx", edx.read(quiz.data, grade), quiz.pools) == quiz.sit()


def test_the_whole_bank(grade):
    _, pools = whole_bank()
    tried = sit("edx", edx.read(exported_bank("edx"), grade), pools)
    print(dict(tried))
    assert tried["key"] >= len(pools)
