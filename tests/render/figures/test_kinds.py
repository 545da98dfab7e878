"""Each kind shows what its data says, as read back from the picture."""

import math
from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.render.figures.gallery import GALLERY, figure
from tests.render.figures.picture import Picture


def reader(picture, axis, first, second, warp=float):
    """Turns a position into a value by two tick labels, as a reader with a ruler would."""
    ticks = [label for label in picture.labels if (label.y > 8 if axis == "x" else label.right < 0)]
    a, b = (getattr(next(tick for tick in ticks if tick.text == text), axis) for text in (first, second))
    low, high = warp(float(first)), warp(float(second))
    return lambda place: low + (high - low) * (place - a) / (b - a)


def conducts(picture, working):
    """Follow the wires from one terminal to the other, never through the middle of a failed block."""
    failed = [label for label in picture.labels if label.text not in working]
    wires = [sorted(pair) for run in picture.runs(fill=None) for pair in pairwise(run)]
    wires = [
        (a, b)
        for a, b in wires
        if not any(a[0] - 1 < block.x < b[0] + 1 and a[1] - 1 < block.y < b[1] + 1 for block in failed)
    ]

    def touch(wire, other, gap=0.25):
        return all(wire[0][i] - gap <= other[1][i] and other[0][i] - gap <= wire[1][i] for i in (0, 1))

    start, end = ((point, point) for point in picture.circles(r="2.8"))
    reached = [wire for wire in wires if touch(wire, start, 3)]
    for wire in reached:
        reached += [other for other in wires if other not in reached and touch(wire, other)]
    return any(touch(wire, end, 3) for wire in reached)


def works(node, states, in_series=True):
    if not isinstance(node, list):
        return next(states)
    return (all if in_series else any)([works(child, states, not in_series) for child in node])


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.recursive(st.just(1), lambda inner: st.lists(inner, min_size=1, max_size=3), max_leaves=6))
def test_a_block_diagram_conducts_exactly_when_its_structure_works(structure):
    picture = Picture(figure("blocks", structure=structure))
    letters = "ABCDEF"[: str(structure).count("1")]
    for states in product((False, True), repeat=len(letters)):
        working = {letter for letter, state in zip(letters, states, strict=True) if state}
        assert conducts(picture, working) == works(structure, iter(states))


@pytest.mark.parametrize(
    ("data", "paths", "cut"),
    [
        ({"stages": [2, 1]}, ["AC", "BC"], "C"),
        ({"branches": [2, 1]}, ["AB", "C"], "AC"),
        ({"parallel": 3}, ["A", "B", "C"], "ABC"),
        ({"structure": [1, [], [[], 1]]}, ["AB"], "B"),
        ({"series": 3}, ["ABC"], "B"),
        ({"stages": [1] * 14}, ["ABCDEFGHIJKLMN"], "K"),
    ],
)
def test_the_short_forms_of_a_block_diagram(data, paths, cut):
    picture = Picture(figure("blocks", **data))
    assert all(conducts(picture, set(path)) for path in paths)
    assert not conducts(picture, set(picture.texts) - set(cut))


@pytest.mark.parametrize(
    ("example", "texts"),
    [
        (figure("blocks", series=[0.9, 0.8]), "A B"),
        (figure("blocks", series=[0.9, 0.99999995], show_values=1), "A 0.9 B 0.99999995"),
        (GALLERY["many in parallel"], "1 2 3 20 17/20"),
        (figure("bridge"), "A B C D E"),
        (
            figure("fault-tree", structure=[1, [2, [3, 1]], [4, 5]]),
            "Top event OR E1 G1 AND E2 G2 OR E3 E1 G3 AND E4 E5",
        ),
        (figure("fault-tree", structure=[[2, 1]], values=[0.1, 0.2]), "Top event AND E2 0.2 E1 0.1"),
        (figure("curve", x=[0, 7], y=[0, 3], hide_ticks=1), ""),
        (figure("curve", x=[0, 100], y=[0, 3], hide_y=1), "0 10 20 30 40 50 60 70 80 90 100"),
        (figure("bars", x=[2, 3], y=[0.3, 0.7], hide_y=1), "2 3"),
        (figure("bathtub", mark=1.5), "Age Hazard rate"),
        (figure("feeder", sections=2), "Supply 1 A 2 B"),
    ],
)
def test_what_is_printed(example, texts):
    assert " ".join(Picture(example).texts) == texts


def test_a_curve_is_shaded_and_marked_where_asked():
    picture = Picture(figure("curve", x=[0, 10], y=[1, 0], shade=[2, 6], mark_x=7.5))
    across, up = reader(picture, "x", "0", "10"), reader(picture, "y", "0", "1.0")
    [area] = picture.runs(fill="#ccc")
    size = sum((across(b[0]) - across(a[0])) * (up(a[1]) + up(b[1])) / 2 for a, b in pairwise(area))
    assert size == pytest.approx(4 * (0.8 + 0.4) / 2, abs=0.01)
    [(x, y)] = picture.circles()
    assert (across(x), up(y)) == pytest.approx((7.5, 0.25), abs=0.01)


def test_steps_hold_until_the_next_x():
    picture = Picture(figure("curve", x=[0, 4, 10], y=[1, 0.4, 0.2], step=1))
    across, up = reader(picture, "x", "0", "10"), reader(picture, "y", "0", "1.0")
    [line] = picture.runs(stroke_width="1.8")
    corners = [(round(across(x), 1), round(up(y), 2)) for x, y in line]
    assert corners == [(0, 1), (4, 1), (4, 0.4), (10, 0.4), (10, 0.2)]


def test_a_line_is_cut_at_the_edge_of_its_range():
    picture = Picture(figure("curve", x=[0, 10], y=[0, 4], y_range=[0, 1]))
    [line] = picture.runs(stroke_width="1.8")
    assert reader(picture, "x", "0", "10")(line[-1][0]) == pytest.approx(2.5, abs=0.01)


def test_lines_differ_in_dash():
    paths = Picture(GALLERY["three lines"]).root.findall(".//{*}path[@stroke-width='1.8']")
    dashes = [path.get("stroke-dasharray") for path in paths]
    assert len(set(dashes)) == 3
    assert dashes[:3] == dashes[3:]  # the lines, then their legend


def test_dark_bars_are_those_in_the_interval():
    picture = Picture(GALLERY["mass"])
    across, up = reader(picture, "x", "0", "5"), reader(picture, "y", "0", "0.4")
    tops = [(across((bar[0][0] + bar[1][0]) / 2), up(bar[0][1])) for bar in picture.runs(fill="#555")]
    assert tops == [pytest.approx((k, math.comb(5, k) / 32), abs=0.003) for k in range(3)]


def test_a_weibull_line_and_its_points_agree_with_the_paper():
    def height(percent):
        return math.log(math.log(100 / (100 - percent)))

    fractions = [1 - math.exp(-((time / 500) ** 2)) for time in (200, 800)]
    picture = Picture(figure("weibull-plot", times=[200, 800], fractions=fractions, shape=2, scale=500))
    across, up = reader(picture, "x", "100", "1000", math.log), reader(picture, "y", "1", "99", height)
    [line] = picture.runs(stroke_width="1.5")
    assert [math.exp(across(x)) for x, _ in picture.circles()] == pytest.approx([200, 800], rel=0.002)
    for x, y in [*line, *picture.circles()]:
        assert up(y) == pytest.approx(2 * (across(x) - math.log(500)), abs=0.01)


@pytest.mark.parametrize(
    ("data", "total_time"),
    [
        ({"n": 12, "failures": [200, 500, 625, 800]}, 2125 + 8 * 800),
        ({"n": 12, "failures": [200, 500, 625, 800], "duration": 1000}, 2125 + 8 * 1000),
        ({"n": 8, "failures": [150, 400, 650], "replaced": 1}, 8 * 650),
        ({"n": 2, "failures": [150, 400, 650], "replaced": 1, "duration": 1000}, 2 * 1000),
        ({"stands": [[300, 400], [350, 500], [600], [], [], []], "spares": 1, "duration": 1000}, 1550 + 4000),
        ({"failures": [100, 600], "censored": [250]}, 950),
    ],
)
def test_the_rows_of_a_life_test_add_up_to_the_total_time(data, total_time):
    picture = Picture(figure("timeline", hide_times=1, **data))
    across = reader(picture, "x", "0", "600")
    lengths = [across(end[0]) for _, end in picture.runs(stroke_width=None)]
    assert sum(lengths) == pytest.approx(total_time, rel=0.002)


def test_a_life_test_prints_its_times_and_groups_many_survivors():
    assert {"3", "500", "985", "990", "5–30", "26 running"} <= set(Picture(GALLERY["thirty items"]).texts)
    thirty = figure("timeline", failures=range(1001, 1031), duration=2000)
    assert {str(time) for time in range(1001, 1031)} <= set(Picture(thirty).texts)


def test_a_history_is_shaded_while_down():
    picture = Picture(figure("timeline", history=[30, 10, 45, 15], hide_times=1))
    across = reader(picture, "x", "0", "100")
    spans = [(round(across(box[0][0])), round(across(box[1][0]))) for box in picture.runs(fill="#ccc")]
    assert spans == [(30, 40), (85, 100)]


@pytest.mark.parametrize(("age", "region"), [(0.4, 0), (0.6, 1), (7.9, 1), (8.1, 2)])
def test_a_bathtub_mark_falls_in_the_region_of_its_age(age, region):
    picture = Picture(figure("bathtub", ends=[0.5, 8, 12], mark=age))
    [(x, _)] = picture.circles()
    assert sum(x > picture.label(end).x for end in ("0.5", "8")) == region


def test_arrows_point_forward_above_and_back_below():
    picture = Picture(GALLERY["two states"])
    forward, back = picture.runs(fill="#000")
    assert forward[0][0] > picture.label("λ").x > back[0][0]
    assert forward[0][1] * picture.label("λ").y > 0 < back[0][1] * picture.label("μ").y
    assert picture.circles(fill="#ccc")[0][0] == pytest.approx(picture.label("Down").x, abs=0.1)


@pytest.mark.parametrize(("region", "place"), [(1, 1), (2, 3), (3, 2), (4, 0)])
def test_a_venn_diagram_shades_one_region(region, place):
    shapes = Picture(figure("venn", shade=region)).root.find("{*}g")  # frame, left, right, lens
    assert [index for index, shape in enumerate(shapes) if shape.get("fill") == "#ccc"] == [place]


def test_a_tree_is_bold_along_the_highlighted_path():
    labels = {"first": ["F", "S"], "second": ["R", "P"], "ends": ["fr", "fp", "sr", "sp"]}
    picture = Picture(figure("tree", labels, highlight=3))
    levels = [run[-1][1] for run in picture.runs(stroke_width="2.6")]
    assert levels == pytest.approx([picture.label("S").y, picture.label("sr").y], abs=0.2)


def test_a_block_diagram_has_its_title_centred_below_it():
    picture = Picture(figure("blocks", {"title": "Redundant pair"}, parallel=2))
    at = {label.text: label for label in picture.labels}
    assert at["Redundant pair"].y > at["B"].y
    assert at["Redundant pair"].x == pytest.approx(at["B"].x, abs=0.5)
