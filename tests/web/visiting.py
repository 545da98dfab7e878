"""What a student does on a page."""

PHONE = {"width": 320, "height": 640}
# That rule does not count MathML as a heading's text.
_AXE = {"resultTypes": ["violations"], "rules": {"empty-table-header": {"enabled": False}}}


def visit(page, address=None):
    page.goto(address) if address else page.reload()
    page.wait_for_selector("body[data-ready]", state="attached")


def part_form(page, problem, part):
    return page.locator(f"#problem-{problem} form[data-part='{part}']")


def answer(page, problem, part, text):
    """Returns where the verdict appears."""
    form = part_form(page, problem, part)
    if form.locator(".options").count():
        for letter in text.split(", "):
            form.locator(f"[value={letter}]").check()
    else:
        for box, cell in zip(form.locator("input").all(), text.split(";"), strict=True):
            box.fill(cell)
    form.locator(".check").press("Enter")
    return form.locator(".result")


def assert_accessible(page, axe_source):
    """No axe-core finding of any weight, and no sideways scrolling, on a desk and on a small phone."""
    page.evaluate(axe_source)
    for size in (page.viewport_size, PHONE):
        page.set_viewport_size(size)
        page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        found = page.evaluate("options => axe.run(options).then((results) => results.violations)", _AXE)
        assert not found, [(each["id"], each["nodes"][0]["html"][:200]) for each in found]
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], size
