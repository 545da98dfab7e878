import os
import shutil
import sys
from pathlib import Path

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")


def lacking(reason):
    if os.environ.get("EXGEN_REQUIRE_BROWSER") == "1":
        pytest.fail(f"EXGEN_REQUIRE_BROWSER is set, but {reason}", pytrace=False)
    pytest.skip(reason)


def npm_script(name):
    file = Path(sys.prefix, "node_modules", name)
    if not file.is_file():
        lacking(f"{name} is missing: install npm, then run `make test`")
    return file.read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def axe_source():
    return npm_script("axe-core/axe.min.js")


@pytest.fixture(scope="session")
def scorm_runtime():
    return npm_script("scorm-again/dist/scorm12.min.js")


@pytest.fixture(scope="session")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        lacking("there is no chromium on the PATH")
    from playwright.sync_api import Error, expect, sync_playwright

    expect.set_options(timeout=30_000)  # A busy machine is no fault of the page.
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=program)
        except Error as error:
            lacking(f"{program} does not start: {error.message.splitlines()[0]}")
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A fresh profile. Any error in a script, or anything that the page's policy blocks, fails the test."""
    context = browser.new_context(viewport={"width": 1200, "height": 900})
    context.set_default_timeout(30_000)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    yield page
    context.close()
    assert faults == []
