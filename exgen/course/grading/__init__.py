"""Marking a whole class from the issued record, and reporting on it."""

from exgen.course.grading.grades import grade
from exgen.course.grading.output import write_grades
from exgen.course.grading.results import Grades

__all__ = ["Grades", "grade", "write_grades"]
