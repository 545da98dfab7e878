"""Auto-graded reliability-engineering exercises with worked solutions."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.course.build import build as build
    from exgen.course.demo import build_demo as build_demo
    from exgen.course.grading import grade as grade
    from exgen.course.grading import write_grades as write_grades
    from exgen.course.issued import read_issued as read_issued
    from exgen.course.roster import read_roster as read_roster
    from exgen.course.schemas import json_schema as json_schema
    from exgen.course.sets import load_set as load_set
    from exgen.course.starting import init_course as init_course
    from exgen.course.starting import new_problem as new_problem
    from exgen.errors import ExgenError as ExgenError
    from exgen.lms import export as export
    from exgen.marking import Mark as Mark
    from exgen.marking import Policy as Policy
    from exgen.marking import mark as mark
    from exgen.problems.audit import audit as audit
    from exgen.problems.bank import find_problem as find_problem
    from exgen.problems.bank import list_bank as list_bank
    from exgen.problems.draw import draw as draw
    from exgen.problems.loading import load_problem as load_problem
    from exgen.problems.loading import parse_problem as parse_problem
    from exgen.problems.variant import Variant as Variant
    from exgen.web.preview import preview as preview
    from exgen.web.server import serve as serve

__version__ = "0.1.0"

# Imported on first use, so that `exgen --help` starts at once.
_NAMES = {
    "course.build": ["build"],
    "course.demo": ["build_demo"],
    "course.grading": ["grade", "write_grades"],
    "course.issued": ["read_issued"],
    "course.roster": ["read_roster"],
    "course.schemas": ["json_schema"],
    "course.sets": ["load_set"],
    "course.starting": ["init_course", "new_problem"],
    "errors": ["ExgenError"],
    "lms": ["export"],
    "marking": ["Mark", "Policy", "mark"],
    "problems.audit": ["audit"],
    "problems.bank": ["find_problem", "list_bank"],
    "problems.draw": ["draw"],
    "problems.loading": ["load_problem", "parse_problem"],
    "problems.variant": ["Variant"],
    "web.preview": ["preview"],
    "web.server": ["serve"],
}
_HOMES = {name: module for module, names in _NAMES.items() for name in names}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'exgen' has no attribute {name!r}")
    return getattr(import_module(f"exgen.{_HOMES[name]}"), name)
