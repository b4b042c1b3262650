"""Charts and maps, read back from their SVG."""

import itertools
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import MultiPolygon, box

from risk_allocation.algorithms.report.drawings.charts import (
    Axis,
    Series,
    bar_chart,
    line_chart,
    scatter_chart,
)
from risk_allocation.algorithms.report.drawings.map import Shading, area_map
from risk_allocation.algorithms.report.drawings.marks import Stations
from risk_allocation.algorithms.report.drawings.shapes import text_width
from risk_allocation.algorithms.write.styles import scales

SQUARE = box(0, 0, 10_000, 10_000)


def drawing(figure):
    return ElementTree.fromstring(figure).find(".//svg[@role]")


def words(figure):
    return list(ElementTree.fromstring(figure).itertext())


def place(svg, label, axis):
    return float(next(text for text in svg.iter("text") if text.text == label).get(axis))


def test_a_dot_stands_at_its_ticks():
    svg = drawing(scatter_chart(Series("", [0, 20, 100], [1, 3, 6]), Axis("x"), Axis("y")))
    dot = list(svg.iter("circle"))[1]
    assert float(dot.get("cx")) == pytest.approx(place(svg, "20", "x"))
    assert float(dot.get("cy")) == pytest.approx(place(svg, "3", "y"), abs=5)


def test_bars_are_as_long_as_their_values_to_either_side():
    svg = drawing(bar_chart(["a", "b", "<c>"], np.array([4.0, -2, np.inf]), "x"))
    (right, long), (left, short) = [
        (float(bar.get("x")), float(bar.get("width"))) for bar in svg.iter("rect")
    ]
    assert long == pytest.approx(2 * short, abs=0.1)
    assert left + short == pytest.approx(right, abs=0.1) == place(svg, "0", "x")


@pytest.mark.parametrize("values", [[], [5], [0, 0], [np.nan, 1], [1e-9, 2e-9], [-3, 1e9]])
def test_any_values_give_a_chart(values):
    series = Series("s", np.arange(len(values)), values)
    for figure in (
        line_chart([series], Axis("x", whole=True), Axis("y"), stepped=True),
        scatter_chart(series, Axis("x"), Axis("y"), diagonal="equal"),
    ):
        assert "nan" not in figure
        assert {"x", "y"} <= set(words(figure))


@given(st.floats(-1e6, 1e6).map(lambda x: round(x, 6)), st.floats(0, 1e6), st.integers(3, 8))
def test_round_steps_span_the_range(low, span, most):
    steps = scales.round_steps(low, low + round(span, 6), most)
    assert 2 <= len(steps) <= most + 1
    assert steps[0] - 1e-6 <= low <= low + span <= steps[-1] + 1e-6


def test_the_map_marks_every_fate_and_shades_by_sign():
    xy = np.column_stack([np.arange(1, 7) * 1400.0, np.arange(1, 7) * 1400.0])
    stations = Stations(xy, "ABCDEF", np.array([1, 3, 1, 1, 0, 0]), np.array([0, 1, 1, 2, 1, 0]))
    areas = [box(0, 0, 5000, 10_000), MultiPolygon(), box(5000, 0, 10_000, 10_000)]
    shading = Shading(np.array([-2, 0, 2.0]), "Change (min)", scales.minute_changes)
    figure = area_map(areas, shading, stations)
    said = set(words(figure))
    assert {"A +1", "B +2", "C", "D −1", "E −1", "Change (min)", "2 km"} <= said
    assert {"opens", "gains vehicles", "no change", "loses vehicles", "closes"} <= said
    assert "F" not in said
    assert [path.get("fill") for path in drawing(figure).find("g")] == ["#2166ac", "#b2182b"]


def test_in_a_crowd_the_largest_changes_are_named_and_no_names_overlap():
    xy = np.random.default_rng(0).normal(5000, 500, (120, 2))
    change = np.append(np.ones(117, int), [5, 6, 7])
    names = [f"Station number {row}" for row in range(120)]
    figure = area_map([SQUARE], None, Stations(xy, names, 1 + change, np.ones(120, int)))
    boxes = {}
    for text in drawing(figure).find(".//g[@class='names']").iter("text"):
        width, y = text_width(text.text), float(text.get("y"))
        share = {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        left = float(text.get("x")) - share * width
        boxes[text.text] = box(left, y - 9, left + width, y + 2)
    assert {"Station number 119 +7", "Station number 117 +5"} <= set(boxes)
    assert not any(a.intersects(b) for a, b in itertools.combinations(boxes.values(), 2))
    assert f"Names left out for lack of room: {120 - len(boxes)}" in words(figure)


# Linear RGB as it is seen without the red or the green cones, roughly.
COLOUR_BLIND = {
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}


@pytest.mark.parametrize("kind", COLOUR_BLIND)
def test_the_colour_blind_can_tell_the_changes_apart(kind):
    colours = scales.minute_changes(np.zeros(1)).colours
    linear = (np.array([list(bytes.fromhex(each[1:])) for each in colours]) / 255) ** 2.2
    seen = 255 * np.clip(linear @ np.transpose(COLOUR_BLIND[kind]), 0, 1) ** (1 / 2.2)
    assert min(np.linalg.norm(a - b) for a, b in itertools.combinations(seen, 2)) > 30
