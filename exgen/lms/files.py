"""XML text and archives whose bytes depend on their content alone."""

import gzip
import io
import re
import tarfile
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import BinaryIO, TypeAlias

from exgen.errors import ExgenError
from exgen.lms.scales import digits
from exgen.render.environment import blaming, environment

Member: TypeAlias = tuple[str, bytes | Iterator[bytes]]  # a path in an archive, and its content

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)
_MOST_BYTES = 2_000_000_000  # in one member; more needs a kind of zip that not every importer reads


def xml_safe(text: str) -> str:
    """A space for each character that XML cannot hold, even escaped."""
    return text if text.isprintable() else _NOT_XML.sub(" ", text)


def points_text(points: Fraction) -> str:
    return digits(Decimal(repr(float(points))))


@dataclass(frozen=True, slots=True)
class Templates:
    """The files in `templates/lms`, or a course's replacements for them."""

    overrides: Path | None

    def stream(self, template: str, /, **values: object) -> Iterator[bytes]:
        with blaming(self.overrides):
            page = environment(self.overrides).get_template(f"lms/{template}")
            for piece in page.generate(values, digits=digits, points_text=points_text):
                yield xml_safe(piece).encode()

    def render(self, template: str, /, **values: object) -> bytes:
        return b"".join(self.stream(template, **values))


def write_zip(members: Iterable[Member], out: BinaryIO) -> None:
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in members:
            info = zipfile.ZipInfo(name, _ZIP_EPOCH)
            info.compress_type = zipfile.ZIP_DEFLATED
            info.create_system, info.external_attr = 3, 0o100644 << 16  # the same on Windows
            with archive.open(info, "w") as member:
                size = 0
                for piece in [content] if isinstance(content, bytes) else content:
                    if (size := size + len(piece)) > _MOST_BYTES:
                        raise ExgenError("The quiz would pass 2 GB.", fix="Ask for fewer variants.")
                    member.write(piece)


def write_tar(members: Iterable[tuple[str, bytes]], out: BinaryIO) -> None:
    with (
        gzip.GzipFile("", "wb", 6, out, mtime=0) as packed,
        tarfile.open(fileobj=packed, mode="w") as archive,
    ):
        for name, content in members:
            info = tarfile.TarInfo(name)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content))
