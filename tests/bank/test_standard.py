"""What every problem in our own bank must have."""

from pathlib import Path

import pytest

from exgen import audit, find_problem, list_bank
from exgen.problems.catalogue import catalogue

BANK = list_bank()
every_problem = pytest.mark.parametrize("entry", BANK, ids=[entry.id for entry in BANK])


@every_problem
def test_listing_agrees_with_the_file(entry):
    problem = find_problem(entry.id)
    listed = (entry.id, entry.title, entry.topic, entry.level)
    assert (problem.id, problem.title, problem.topic, problem.level) == listed
    assert "\nlevel: " in problem.source


@every_problem
def test_parts_have_solvers_steps_have_reasons_and_mistakes_are_named(entry):
    steps = find_problem(entry.id).steps
    assert [step.id for step in steps if step.ask and not step.solver] == []
    assert [step.id for step in steps if not step.why] == []
    assert any(step.mistakes or any(option.say for option in step.options) for step in steps)


@every_problem
def test_first_variants_pass_the_audit(entry):
    assert audit(find_problem(entry.id), variants=3).faults == ()


def test_catalogue_is_up_to_date():
    page = Path(__file__).parents[2] / "docs" / "catalogue.md"
    assert page.read_text("utf-8") == catalogue(BANK), "Run: exgen list --markdown > docs/catalogue.md"
