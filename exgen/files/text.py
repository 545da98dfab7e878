"""Decoding a text file, whatever saved it."""

import codecs
import re
from pathlib import Path

from exgen.errors import ExgenError

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LINE_END = re.compile(r"\r*\n|\r")
_BINARY = re.compile(r"[\x00-\x06]")


def read_text(path: Path, max_bytes: int, encoding: str | None = None) -> str:
    """The file's text with "\\n" line ends. `encoding` settles a legacy code page that cannot be told."""
    return decode(read_bytes(path, max_bytes), path, encoding)


def read_bytes(path: Path, max_bytes: int) -> bytes:
    if path.is_dir():
        raise ExgenError("This is a folder.", path, fix="Name a file.")
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise ExgenError("There is no such file.", path, fix="Check its name and folder.") from None
    except OSError as error:
        raise ExgenError(f"The file cannot be read: {error.strerror}.", path) from None
    if len(data) > max_bytes:
        limit = f"{max_bytes / 1e6:.3g} MB" if max_bytes >= 1e6 else f"{max_bytes / 1e3:.0f} kB"
        raise ExgenError(f"The file is larger than the limit of {limit}.", path, fix="Is it the right file?")
    return data


def decode(data: bytes, file: Path, encoding: str | None = None) -> str:
    """As `read_text`, for bytes already read. A byte-order mark outranks `encoding`."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    chosen = marked or encoding or _unmarked_utf16(data)
    try:
        text = data.decode(chosen or "utf-8")
    except LookupError:
        fix = "Use a name such as utf-8, cp1252 or cp1251."
        raise ExgenError(f"There is no text encoding called {encoding!r}.", fix=fix) from None
    except UnicodeDecodeError as error:
        if chosen:
            line = data[: error.start].decode(chosen, "replace").count("\n") + 1
            raise ExgenError(f"This is not valid {chosen} text.", file, line, "Save it as UTF-8.") from None
        from exgen.files.code_pages import decode_legacy

        _refuse_binary(data.decode("latin-1"), file)
        text = decode_legacy(data, file)
    _refuse_binary(text, file)
    # Joined files have marks in the middle, and old DOS programs end a file with Ctrl-Z.
    return _LINE_END.sub("\n", text.replace("\ufeff", "").removesuffix("\x1a"))


def _unmarked_utf16(data: bytes) -> str | None:
    """Separators, digits and line ends have a zero high byte, whatever the script."""
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if len(data) % 2 or max(even, odd) <= max(3 * min(even, odd), len(data) // 50):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _refuse_binary(text: str, file: Path) -> None:
    if _BINARY.search(text):
        raise ExgenError("This is not a text file.", file, fix="Save it as plain text in UTF-8.")
