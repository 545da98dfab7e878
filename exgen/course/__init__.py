"""Sets, rosters, the issued record, grading and reports."""
