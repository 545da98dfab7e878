-- attempts.sqlite in format 1. Every later exgen must read it, so never edit this file.
PRAGMA application_id = 1702389614;
PRAGMA user_version = 1;
CREATE TABLE attempts (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL, problem TEXT NOT NULL, numbers TEXT NOT NULL, part TEXT NOT NULL,
    answer TEXT NOT NULL, time TEXT NOT NULL, score REAL NOT NULL, mistake TEXT NOT NULL,
    counted INTEGER NOT NULL
);
CREATE INDEX attempts_by_problem ON attempts (student, problem, numbers);
INSERT INTO attempts VALUES
    (1, '007', 'lamp', '3bb73bc446fe', 'rate', '0.005', '2027-03-01T09:00:00+00:00', 0.0, 'a power of ten', 1),
    (2, '007', 'lamp', '3bb73bc446fe', 'hazard', '0.5', '2027-03-01T09:01:00+00:00', 1.0, '', 1),
    (3, '007', 'lamp', '3bb73bc446fe', 'rate', '5×10⁻⁴', '2027-03-01T09:02:00+00:00', 1.0, '', 1),
    (4, '007', 'lamp', '3bb73bc446fe', 'hazard', '0.05', '2027-03-01T09:03:00+00:00', 1.0, '', 0);
