"""XML text and archives whose bytes depend on their content alone."""

import gzip
import io
import re
import tarfile
import zipfile
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import BinaryIO, TypeAlias

from exgen.lms.scales import digits
from exgen.render.environment import environment

Member: TypeAlias = tuple[str, bytes]  # a path in an archive, and its content

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


def xml_safe(text: str) -> str:
    """A space for each character that XML cannot hold, even escaped."""
    return _NOT_XML.sub(" ", text)


def points_text(points: Fraction) -> str:
    return digits(Decimal(f"{float(points):.10g}"))


def render(template: str, **values: object) -> bytes:
    """Fill one of `templates/lms`."""
    page = environment().get_template(f"lms/{template}")
    return xml_safe(page.render(values, digits=digits, points_text=points_text)).encode()


def write_zip(members: Iterable[Member], out: BinaryIO) -> None:
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in members:
            info = zipfile.ZipInfo(name, _ZIP_EPOCH)
            info.create_system, info.external_attr = 3, 0o100644 << 16  # the same on Windows
            archive.writestr(info, content, zipfile.ZIP_DEFLATED)


def write_tar(members: Iterable[Member], out: BinaryIO) -> None:
    with (
        gzip.GzipFile("", "wb", 6, out, mtime=0) as packed,
        tarfile.open(fileobj=packed, mode="w") as archive,
    ):
        for name, content in members:
            info = tarfile.TarInfo(name)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content))
