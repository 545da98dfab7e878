"""Auto-graded reliability-engineering exercises with worked solutions."""

__version__ = "0.1.0"
