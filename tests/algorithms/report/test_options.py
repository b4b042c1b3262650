"""What the report on options says, and what it keeps to itself."""

import html
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from risk_allocation.algorithms.report.drawings.outlines import main_roads
from risk_allocation.algorithms.report.response.columns import time_change
from risk_allocation.core import Roads
from risk_allocation.tests.layers import X, Y, layer, path, points, rectangle, run, table


@pytest.fixture
def page(tmp_path):
    def written(**parameters):
        run("response", **parameters, REPORT=tmp_path / "report.html")
        return (tmp_path / "report.html").read_text("utf-8")

    return written


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def first_sheet(markup):
    return words("<" + markup.split("<article")[1])


def test_the_first_sheet_names_the_options_the_filter_and_the_ties(wards, page):
    settings = {"FILTER": '"took" < 9999', "START": "2023-03-05", "END": "2023-04-20"}
    sheet = first_sheet(page(**wards.parameters, **settings))
    for phrase in (
        "Close West.",
        "Crew North only at these hours: 04:00-23:00.",
        'Only incidents where "took" < 9999 were used.',
        "Days chosen: 2023-03-05 to 2023-04-20.",
        "cannot be told apart: “Close West” and “West again”.",
        "Today's figures are the recorded ones",
    ):
        assert phrase in sheet


def test_no_calls_place_or_moment_is_in_the_file(wards, page):
    home = [3217.3, 4481.9]
    xy = [home] * 200 + wards.xy[200:].tolist()
    calls = points(xy, called=wards.called, took=wards.minutes.tolist())
    written = page(**wards.parameters | {"INCIDENTS": calls})
    assert "lie on one spot" in written
    numbers = np.array(re.findall(r"\d+(?:\.\d+)?", written.replace(",", "")), float)
    assert not np.any((np.abs(numbers - X) < 20_000) | (np.abs(numbers - Y) < 20_000))
    assert set(re.findall(r"2023-\d\d-\d\d", written)) <= {"2023-03-01", "2023-03-31", "2023-04-29"}
    assert not re.search(r"\d\d:\d\d:\d\d|2023-\d\d-\d\d.\d\d:", written)


def test_a_call_moved_within_its_square_kilometre_moves_nothing_on_a_map(wards, page):
    def maps(spot):
        xy = [spot, *[(10_000, 3000)] * 20]
        calls = points(xy, called=wards.called[:21])
        written = page(**wards.parameters | {"INCIDENTS": calls, "RESPONSE_FIELD": None})
        return re.findall(r'<figure class="map".*?</figure>', written)

    assert maps((1100, 1100)) == maps((1900, 1900)) != maps((3100, 1100))


def test_a_village_with_two_calls_is_placed_by_its_ward_and_station(wards, page):
    xy = [(2500, 500), (2400, 600), *[(10_000, 3000)] * 100]
    calls = points(xy, called=wards.called[: len(xy)])
    settings = {"INCIDENTS": calls, "RESPONSE_FIELD": None, "CHANGES": ["", "close", "West", ""]}
    sheet = first_sheet(page(**wards.parameters | settings))
    assert "neighbourhood lies in St Mary's, about 3 km south of station West, and loses" in sheet


def test_each_standard_is_met_or_missed_under_each_option(wards, page):
    mean = float(wards.minutes.mean())
    standards = table(
        name=["Tight", "Loose", "Most"], minutes=[mean + 0.1, 30.0, 60.0], share=[None, None, 0.9]
    )
    sheet = first_sheet(page(**wards.parameters, STANDARDS=standards))
    rows = re.split("Tight|Loose|Most|Late calls", sheet)[1:4]
    verdicts = [re.findall("Met|Missed", each) for each in rows]
    assert verdicts == [["Met", "Missed", "Missed", "Missed"], ["Met"] * 4, ["Met"] * 4]


def test_a_ladders_move_is_told_though_an_engine_always_comes_first(page):
    count, kinds = 80, ["Engine", "Ladder"]
    calls = points(
        [(2000 + n // 2, 5000) for n in range(2 * count)],
        call=[n // 2 for n in range(2 * count)],
        called=[f"2023-03-{1 + n // 8:02} {n // 2 % 4 * 6:02}:10" for n in range(2 * count)],
        unit=["E1", "L1"] * count,
        type=kinds * count,
    )
    fleet = table(
        unit=["E1", "L1", "E2", "M1"],
        type=[*kinds, "Engine", "Medic"],
        station=["West", "West", "East", None],
    )
    written = page(
        INCIDENTS=calls,
        STATIONS=points([(2000, 5000), (8000, 5000)], name=["West", "East"]),
        AREA=layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        FLEET=fleet,
        FIND_COLUMNS=True,
        AWAY=0,
        CHANGES=["Ladder east", "move", "L1", "East"],
    )
    sheet = first_sheet(written)
    assert "Move L1 from West to East." in sheet
    assert "The first Ladder comes later in West (+8 min 5" in sheet  # 5.96 km at 40 km/h
    assert re.search("keep their recorded times in every option: (M1|Medic)", sheet), sheet
    assert re.search(r"How the export was read Role Column.* Unit unit", words(written))


def test_beyond_four_options_the_details_have_the_rest(wards, page):
    changes = [cell for n in range(6) for cell in (f"Slow {n}", "turnout", "West", str(2 + n))]
    written = page(**wards.parameters | {"CHANGES": changes})
    details = words(written.partition('id="details"')[2])
    assert "The details have every option" in first_sheet(written)
    assert "“Slow 5”: The largest loss is in St Mary's" in first_sheet(written)
    assert "Today Slow 4 Slow 5 What it is" in details


def test_maps_name_the_zones_and_show_the_fast_roads(wards, page):
    lines = [[(0, y), (6000, y), (12_000, y)] for y in (3000, 9000)]
    lines.append([(6000, 0), (6000, 3000), (6000, 9000), (6000, 12_000)])
    roads = layer("LineString", [f"LineString({path(*x)})" for x in lines], speed=[30, 30, 90])
    written = page(**wards.parameters, ROADS=roads, SPEED_FIELD="speed")
    named = re.findall('class="zone-name">([^<]*)', written.split("<article")[1])
    assert {"Marylebone", "Église-Neuve"} <= set(named)
    assert "main road" in first_sheet(written)
    [drawn] = re.findall('<path d="([^"]*)" id="roads"', written)
    assert re.fullmatch(r"M700 0l(0-\d+ ?)+", drawn)


def test_odd_zones_each_get_a_sheet_and_a_link_of_their_own(wards, page):
    twice, far, sliver = (0, 0, 8000, 8000), (50_000, 0, 50_010, 10), (9000, 0, 9001, 12_000)
    shapes = [None, *(rectangle(*each) for each in (twice, twice, far, sliver))]
    zones = layer("Polygon", shapes, name=["Nowhere", "A", "a", "???", "!"])
    written = page(**wards.parameters | {"ZONES": zones})
    ids = re.findall(' id="([^"]*)"', written)
    assert written.count('<section id="zone') == 5
    assert len(ids) == len(set(ids))
    assert set(re.findall('href="#([^"]*)"', written)) <= set(ids)
    assert not re.search(r"\b(nan|inf|None)\b", written)


def test_a_station_that_opens_within_the_log_is_told_as_a_test(wards, page):
    """North answers from April on. Before that, the nearer of the other two did."""
    metres = np.linalg.norm(wards.xy[:, None] - wards.sites, axis=2)
    metres[np.array(wards.called) < "2023-04", 2] = np.inf
    names = [("West", "<b>East</b>", "North")[each] for each in metres.argmin(axis=1)]
    took = 2 + 1.5 * metres.min(axis=1) / 1000
    calls = points(wards.xy.tolist(), called=wards.called, took=took.tolist(), came=names)
    settings = {"INCIDENTS": calls, "FROM_FIELD": "came", "CHANGES": None}
    sheet = first_sheet(page(**wards.parameters | settings))
    assert "North answers from 2023-04-01" in sheet
    assert re.search(r"Near North, the calls before foresaw −\d min .* records show −\d min", sheet)


def test_of_too_many_roads_the_longest_are_drawn():
    starts = np.column_stack([np.arange(30_000.0), np.zeros(30_000)])
    ends = starts + np.column_stack([np.zeros(30_000), np.arange(1, 30_001)])
    lines = main_roads(Roads(np.stack([starts, ends], axis=1)), 1)
    assert 5000 < len(lines) <= 10_000
    assert min(line[1, 1] for line in lines) == 30_001 - len(lines)


@given(st.integers(-59, 59), st.integers(-59, 59))
def test_a_range_in_words_reads_back_as_its_ends(one, other):
    said = time_change(one / 60, other / 60).replace("\xa0", " ")
    signs = {"−": -1, "+": 1, "": -1 if said.endswith("sooner") else 1}
    ends = {signs[sign] * int(number) for sign, number in re.findall(r"([−+]?)(\d+)", said)}
    assert ends | ({0} if said.startswith(("up to", "no change")) else set()) == {one, other}
    assert said.startswith("unclear") == (one * other < 0)


def test_londons_stations_with_three_options_stay_under_two_megabytes(shared, page):
    file = shared / "data" / "london_calls.gpkg"
    written = page(
        INCIDENTS=f"{file}|layername=calls|subset=called LIKE '2012-03%'",
        STATIONS=f"{file}|layername=stations",
        AREA=f"{shared / 'data' / 'london.gpkg'}|layername=area",
        DATE_FIELD="called",
        CURRENT_FIELD="pumps_2012",
        VEHICLES_FIELD="pumps_2017",
        CHANGES=["A", "close", "Downham", "", "B", "close", "Soho", ""],
    )
    assert written.count('<section id="zone-') == 112
    assert len(written.encode()) < 2_000_000
    assert "Only incidents where called LIKE '2012-03%' were used." in first_sheet(written)
