"""Where WeasyPrint and Chromium really put things."""

import pytest

from exgen.render import fonts, markup
from exgen.resources import TEMPLATES
from tests.render.reading_back import need_weasyprint

SUM = "+".join(rf"{term}\times 0.0{term}" for term in range(1, 21))
WIDE = r"\frac{1001+1002+1003+1004+1005+1006+1007+1008}{8}"


def styled(font_css, body):
    return f"<!doctype html><style>{font_css}{(TEMPLATES / 'maths.css').read_text()}</style>{body}"


def test_weasyprint_keeps_lines_on_the_page_and_uses_tall_brackets():
    need_weasyprint()
    import weasyprint

    lines = [
        ("a", "1", "2"),
        ("b", SUM, "3"),
        ("c", rf"\frac{{{SUM}}}{{20}}"),
        (r"\left(\frac{1}{2}\right)",),
    ]
    body = "".join(markup.equation_html(sides, "boxes") for sides in lines)
    (paper,) = weasyprint.HTML(string=styled(fonts.print_css(), body)).render().pages
    root = paper._page_box
    blocks = [
        box for box in root.descendants() if type(box).__name__ == "BlockBox" and box.element_tag == "div"
    ]
    assert [len(block.children) > 1 for block in blocks] == [False, True, True, False]
    texts = [box for box in root.descendants() if hasattr(box, "text")]
    assert max(box.position_x + box.width for box in texts) <= root.content_box_x() + root.width
    # The plain bracket is 0.357 em wide and its taller forms are wider; 1 em is 16 px.
    (bracket,) = (box for box in blocks[3].descendants() if getattr(box, "text", "") == "(")
    assert bracket.width > 0.42 * 16


@pytest.mark.browser
def test_maths_never_widens_a_phone_page(page):
    body = markup.equation_html(("a", SUM, WIDE)) + markup.to_html(f"So ${SUM}$ and ${WIDE}$ and $${WIDE}$$")
    page.set_viewport_size({"width": 360, "height": 640})
    page.set_content(styled(fonts.embedded_css(), body))
    page.evaluate("document.fonts.ready")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
