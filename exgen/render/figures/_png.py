"""SVG to PNG through Typst, which needs no system library."""

from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path

import typst
from PIL import Image

from exgen.render.fonts import font_paths

_PAGE = b"""#set page(width: auto, height: auto, margin: 0pt, fill: white)
#image(bytes(sys.inputs.svg), format: "svg", width: float(sys.inputs.width) * 1pt)"""
# Sixteen greys keep edges smooth in a smaller file; every ink in a drawing is one of them.
_NEAREST_GREY = [round(level / 17) for level in range(256)]
_GREYS = [17 * index for index in range(16) for _ in "rgb"]


@cache
def _fonts() -> typst.Fonts:
    # The machine's own fonts are left out so that a figure has the same bytes everywhere.
    folders = sorted({str(Path(path).parent) for path in font_paths()})
    return typst.Fonts(include_system_fonts=False, font_paths=[*folders])


@lru_cache(maxsize=512)
def rasterise(svg: str) -> bytes:
    inputs = {"svg": svg, "width": svg.split(' width="', 1)[1].split('"', 1)[0]}
    page = typst.compile(_PAGE, font_paths=_fonts(), sys_inputs=inputs, format="png", ppi=144)
    assert isinstance(page, bytes)
    image = Image.open(BytesIO(page)).getchannel("G").point(_NEAREST_GREY)
    image.putpalette(_GREYS)
    target = BytesIO()
    image.save(target, "PNG", bits=4, dpi=(192, 192))
    return target.getvalue()
