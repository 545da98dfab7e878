"""Export a set for a learning management system. docs/lms.md describes each format."""

from exgen.lms.formats import FORMATS, ExportReport, export

__all__ = ["FORMATS", "ExportReport", "export"]
