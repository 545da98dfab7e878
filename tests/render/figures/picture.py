"""Reads an SVG back, measuring its text with the real font and not with the package's table."""

import re
from functools import cache
from importlib.resources import files
from itertools import combinations
from typing import NamedTuple
from xml.etree import ElementTree

from fontTools.ttLib import TTFont

from exgen.render.figures import to_svg


class Label(NamedTuple):
    text: str
    left: float
    right: float
    y: float
    size: float

    @property
    def x(self):
        return (self.left + self.right) / 2


@cache
def _advances():
    with TTFont(str(files("font_source_sans_pro") / "files/SourceSansPro-Regular.ttf")) as font:
        return {chr(code): font["hmtx"][glyph][0] / 1000 for code, glyph in font.getBestCmap().items()}


def _label(element):
    size = float(element.get("font-size", 13))
    runs = [(element.text, size)]
    for span in element:
        runs += [(span.text, float(span.get("font-size", size))), (span.tail, size)]
    length = sum(_advances().get(letter, 0.7) * points for run, points in runs for letter in run or "")
    share = {"start": 0, "middle": 0.5, "end": 1}[element.get("text-anchor", "middle")]
    left = float(element.get("x")) - share * length
    return Label("".join(element.itertext()), left, left + length, float(element.get("y")) - size / 3, size)


class Picture:
    def __init__(self, figure):
        self.svg = to_svg(figure)
        self.root = ElementTree.fromstring(self.svg)
        self.labels = [_label(element) for element in self.root.findall(".//{*}text")]
        self.texts = [label.text for label in self.labels]

    def label(self, text):
        return self.labels[self.texts.index(text)]

    def _matching(self, tag, style):
        return [
            element
            for element in self.root.findall(f".//{{*}}{tag}")
            if all(element.get(name.replace("_", "-")) == value for name, value in style.items())
        ]

    def circles(self, **style):
        return [(float(c.get("cx")), float(c.get("cy"))) for c in self._matching("circle", style)]

    def runs(self, **style):
        """The straight-edged lines and polygons with these attributes, as lists of points."""
        routes = [path.get("d") for path in self._matching("path", style)]
        straight = "".join(route for route in routes if not re.search("[aAqQ]", route))
        lengths = [[*map(float, run.strip("Z").split())] for run in straight.split("M")[1:]]
        return [[*zip(run[::2], run[1::2], strict=True)] for run in lengths]

    def faults(self):
        left, top, across, down = map(float, self.root.get("viewBox").split())
        clipped = [
            label.text
            for label in self.labels
            if not (
                left <= label.left <= label.right <= left + across and top + 5 <= label.y <= top + down - 5
            )
        ]
        overlapping = [
            (a.text, b.text)
            for a, b in combinations(self.labels, 2)
            if a.left < b.right and b.left < a.right and abs(a.y - b.y) < 0.45 * (a.size + b.size)
        ]
        return clipped + overlapping
