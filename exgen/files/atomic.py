"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from exgen.errors import ExgenError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path to write to, which takes the place of `path` if the block ends without an error."""
    if path.is_dir():
        raise ExgenError("This is a folder.", path, fix="Name a file to write.")
    if path.exists() and not path.is_file():
        yield path  # A pipe or a device, such as standard output, is written to and never replaced.
        return
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{secrets.token_hex(8)}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise ExgenError(f"The file cannot be written: {error.strerror or error}.", path) from error


def write_file(path: Path, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, making any missing folders."""
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def create_file(path: Path, text: str) -> bool:
    """Write a new file. If anything has that name already, leave it alone and return False."""
    if os.path.lexists(path):
        return False
    write_file(path, text)
    return True
