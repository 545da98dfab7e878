"""Every answer that the server has taken, in SQLite. An answer is on the disk before it is acknowledged."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from exgen.errors import ExgenError

FORMAT = 1
FILE_NAME = "attempts.sqlite"

_APPLICATION = int.from_bytes(b"exgn")
_TABLES = (
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY,
        student TEXT NOT NULL, problem TEXT NOT NULL, numbers TEXT NOT NULL, part TEXT NOT NULL,
        answer TEXT NOT NULL, time TEXT NOT NULL, score REAL NOT NULL, mistake TEXT NOT NULL,
        counted INTEGER NOT NULL
    )""",
    "CREATE INDEX attempts_by_problem ON attempts (student, problem, numbers)",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {FORMAT}",
)


class Key(NamedTuple):
    """One problem on one student's sheet."""

    student: str
    problem: str
    numbers: str  # a hash of the variant, so that a reissued problem starts afresh


class Attempt(NamedTuple):
    part: str
    answer: str
    time: str  # ISO 8601, in UTC
    score: float  # as marked then
    mistake: str
    counted: bool  # against the limit


class Attempts:
    """Safe to share among threads, and the file among processes."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self._lock = threading.RLock()
        with self._explained():
            self._database = sqlite3.connect(file, timeout=10, isolation_level=None, check_same_thread=False)
        try:
            with self.alone():
                self._prepare()
            with self._explained():
                self._database.execute("PRAGMA journal_mode = WAL")
                self._database.execute("PRAGMA synchronous = FULL")
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._database.close()

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Nobody else can add an attempt during this block, and what it adds is saved as it ends."""
        with self._lock, self._explained(), self._database:
            self._database.execute("BEGIN IMMEDIATE")
            yield

    def at(self, key: Key) -> list[Attempt]:
        """Oldest first."""
        query = (
            "SELECT part, answer, time, score, mistake, counted FROM attempts "
            "WHERE student = ? AND problem = ? AND numbers = ? ORDER BY id"
        )
        with self._lock, self._explained():
            return [Attempt(*row) for row in self._database.execute(query, key)]

    def add(self, key: Key, attempt: Attempt) -> None:
        """Call it within `alone`."""
        self._database.execute("INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", key + attempt)

    def _prepare(self) -> None:
        application, version, tables = self._database.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if not tables:
            for statement in _TABLES:
                self._database.execute(statement)
        elif application != _APPLICATION:
            raise ExgenError("This database is not exgen's.", self._file, fix="Move it elsewhere.")
        elif version > FORMAT:
            cause = f"The attempts have format {version}, and this exgen reads format {FORMAT}."
            raise ExgenError(cause, self._file, fix="Upgrade exgen.")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.OperationalError as error:
            fix = "Check that the folder can be written, has room, and is on a local disk."
            raise ExgenError(f"The attempts cannot be kept: {error}.", self._file, fix=fix) from error
        except sqlite3.DatabaseError as error:
            fix = "Restore it from a backup, or move it away to start afresh."
            raise ExgenError(f"The attempts cannot be read: {error}.", self._file, fix=fix) from error
