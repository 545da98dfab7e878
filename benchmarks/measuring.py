"""What a command costs. Nothing here imports exgen: a child's peak memory starts from its parent's."""

import os
import shlex
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryFile

import click

WORK = Path(__file__).resolve().parent / "work"
PACKAGE = WORK.parent.parent / "exgen"

_MEGABYTE = 1e6 if sys.platform == "darwin" else 1e6 / 1024  # in the units of ru_maxrss


@dataclass(frozen=True, slots=True)
class Cost:
    wall: float  # seconds
    cpu: float  # seconds, with those of every process that the command started
    memory: float  # the peak of the largest process, in MB


class Failed(click.ClickException):
    """A timed command did not finish its work."""


def run(*command: object) -> Cost:
    words = list(map(str, command))
    with TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            output.seek(0)
            raise Failed(f"`{shlex.join(words)}` failed:\n{output.read()[-2000:].decode(errors='replace')}")
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / _MEGABYTE)


def exgen(*arguments: object) -> Cost:
    return run(sys.executable, "-m", "exgen", *arguments)


def median(costs: Iterable[Cost], by: str = "cpu") -> Cost:
    ordered = sorted(costs, key=attrgetter(by))
    return ordered[len(ordered) // 2]


def per_item(measure: Callable[[int], Cost], count: int) -> Cost:
    """What each item after the first adds, so that start-up counts for neither exgen nor its peer."""
    one, many = measure(1), measure(count)
    return Cost((many.wall - one.wall) / (count - 1), (many.cpu - one.cpu) / (count - 1), many.memory)
