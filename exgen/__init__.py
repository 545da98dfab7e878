"""Auto-graded reliability-engineering exercises with worked solutions."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.errors import ExgenError
    from exgen.marking import Policy, mark
    from exgen.problems.audit import audit
    from exgen.problems.bank import find_problem, list_bank
    from exgen.problems.draw import draw
    from exgen.problems.loading import load_problem, parse_problem
    from exgen.problems.variant import Variant

__version__ = "0.1.0"
__all__ = [
    "ExgenError",
    "Policy",
    "Variant",
    "audit",
    "draw",
    "find_problem",
    "list_bank",
    "load_problem",
    "mark",
    "parse_problem",
]

# Imported on first use, so that `exgen --help` starts at once.
_HOMES = {
    "ExgenError": "errors",
    "Policy": "marking",
    "Variant": "problems.variant",
    "audit": "problems.audit",
    "draw": "problems.draw",
    "find_problem": "problems.bank",
    "list_bank": "problems.bank",
    "load_problem": "problems.loading",
    "mark": "marking",
    "parse_problem": "problems.loading",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'exgen' has no attribute {name!r}")
    return getattr(import_module(f"exgen.{_HOMES[name]}"), name)
