"""A seed draws the same numbers in every release, unless the problem's `revision` says otherwise.

After raising a revision or adding a problem, record it with `python -m tests.bank.test_revisions`.
"""

import json
from hashlib import sha256
from pathlib import Path

from exgen import draw, find_problem, list_bank
from tests.problems.samples import every_field

RECORD = Path(__file__).parents[1] / "data" / "draws.json"


def fingerprints():
    problems = [every_field(), *(find_problem(entry.id) for entry in list_bank())]
    found = {}
    for problem in problems:
        givens = json.dumps([draw(problem, seed).given for seed in (1, 2, 3)], sort_keys=True)
        found[f"{problem.id} revision {problem.revision}"] = sha256(givens.encode()).hexdigest()[:12]
    return found


def test_draws_are_those_recorded_for_each_revision():
    assert fingerprints() == json.loads(RECORD.read_text("utf-8"))


if __name__ == "__main__":
    # A recorded revision keeps its entry, so recording again cannot hide a change.
    recorded = json.loads(RECORD.read_text("utf-8"))
    RECORD.write_text(json.dumps({k: recorded.get(k, v) for k, v in fingerprints().items()}, indent=0) + "\n")
