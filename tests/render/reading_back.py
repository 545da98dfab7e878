"""Sheets and keys as their readers get them."""

import io
import unicodedata
from functools import cache

import lxml.html
from pypdf import PdfReader

from exgen.render import html, pdf
from tests.conftest import lacking

ENGINES = ("weasyprint", "typst")
FORMATS = ("html", *ENGINES)


def need_weasyprint():
    if not pdf._weasyprint_loads():
        lacking("WeasyPrint cannot load Pango")


def make(sheet, role, form):
    if form == "weasyprint":
        need_weasyprint()
    if form == "html":
        return getattr(html, f"{role}_html")(sheet).encode()
    return getattr(pdf, f"{role}_pdf")(sheet, form)


def pages(file):
    return PdfReader(io.BytesIO(file)).pages


def squeezed(text):
    """Without spaces, ligatures or the italic letters of maths, which each format has its own way."""
    return "".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").split())


@cache
def page_texts(file):
    if file.startswith(b"%PDF"):
        return [squeezed(page.extract_text()) for page in pages(file)]
    return [squeezed(lxml.html.fromstring(file).body.text_content())]


def text_of(file):
    return "".join(page_texts(file))


def has(file, *phrases):
    """The phrases that are in the file's text."""
    return [phrase for phrase in phrases if squeezed(phrase) in text_of(file)]


def lacks(file, *phrases):
    return [phrase for phrase in phrases if not has(file, phrase)]
