"""The QTI 2.1 schema. It is not ours to ship, so tests use a copy kept beside the checkout."""

import os
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from tests.lms.readers.model import unzip

FOLDER = Path(os.environ.get("EXGEN_QTI_XSD") or Path(__file__).resolve().parents[3] / "shared" / "qti-xsd")


@cache
def qti_schema():
    file = FOLDER / "qtiv2p1" / "imsqti_v2p1.xsd"
    if not file.exists():
        pytest.skip("the QTI 2.1 schema is absent; name its folder in EXGEN_QTI_XSD")
    return etree.XMLSchema(etree.parse(file))


def check_package(data):
    """Validate the test and each item."""
    for name, content in unzip(data).items():
        if name.endswith(".xml") and name != "imsmanifest.xml":
            assert qti_schema().validate(etree.fromstring(content)), f"{name}: {qti_schema().error_log}"
