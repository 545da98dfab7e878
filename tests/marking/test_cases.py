import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from exgen.cli.main import main

CASES = json.loads((Path(__file__).parents[1] / "data" / "marking-cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=[case["problem"] for case in CASES])
def test_each_case_gets_its_verdicts(case):
    pins = [f"--set={name}={json.dumps(value)}" for name, value in case["given"].items()]
    answers = [f"--answer={part}={text}" for part, text in case["answers"].items()]
    result = CliRunner().invoke(main, ["check", case["problem"], *pins, *answers, "--json"])
    assert result.exit_code == 0, result.output
    verdicts = {part["id"]: part["verdict"] for part in json.loads(result.output)["parts"]}
    assert {part: verdicts[part] for part in case["verdicts"]} == case["verdicts"]
