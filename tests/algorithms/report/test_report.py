import re
import shlex
from html.parser import HTMLParser
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from qgis import processing
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from risk_allocation.tests.layers import TEMPORARY, column, points, run

HOSTILE = ["<script>alert(1)</script>", "消防署 $x^2$ & co", "{{ 7 * 7 }} محطة"]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.links = [], {}, []
        self.html = path.read_text("utf-8")
        self.feed(self.html)
        self.front = re.sub("<[^>]*>", " ", self.html.split("<article")[1]).replace("\xa0", " ")
        self.text = " ".join(" ".join(each) for each in self.texts.values())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]

    def handle_data(self, data):
        if data.strip():
            self.texts.setdefault(self.tags[-1], []).append(" ".join(data.split()))


@pytest.fixture
def report(tmp_path):
    def plan(**parameters):
        result = run("plan", **parameters, REPORT=tmp_path / "report.html")
        return Page(tmp_path / "report.html"), result

    return plan


def test_the_first_sheet_stands_alone(sample, report):
    page, result = report(**sample, VEHICLES=39, DATE_FIELD="date", CURRENT_FIELD="current")
    assert page.texts["h1"] == ["Sample region (made up)", "Details", "Technical annex"]
    topics = ["Recommendation", "Response times", "Who loses", "How sure is this?", "Limits"]
    assert page.texts["h2"][:5] == topics
    plan = result["OUTPUT"]
    today = max(risk / n for risk, n in zip(column(plan, "risk"), column(plan, "current")))
    changes = dict(zip(column(plan, "name"), column(plan, "veh_change")))
    for phrase in (
        "1,500 incidents from 2021-",
        f"Move {sum(max(change, 0) for change in changes.values())} vehicles.",
        f"can expect {result['MAX_LOAD']:.1f} incidents a year",
        f"{1 - result['MAX_LOAD'] / today:.0%} less than today's {today:.1f}",
        "the first vehicle",
        *(f"{name} {change:+d}".replace("-", "−") for name, change in changes.items() if change),
    ):
        assert phrase in page.front
    assert f"Chosen: {result['USED_BANDWIDTH']:,.0f} m" in page.text
    assert str(Path(sample["AREA"]).parent) not in page.html
    assert not page.links


def test_firmness_is_that_of_the_changes(sample, report):
    page, result = report(**sample, VEHICLES=39, CURRENT_FIELD="current")
    change, same = (np.array(column(result["OUTPUT"], name)) for name in ("veh_change", "p_same"))
    firm = same >= 0.9
    assert f"of the {np.sum(change != 0)} changes, and the size for {firm[change != 0].sum()}." in (
        page.front
    )
    assert f"firm for {firm[change > 0].sum()} of {np.sum(change > 0)}." in page.front


@pytest.fixture
def lopsided(town):
    """Risks of 90, 6 and 4, with the spare vehicles at the quiet stations."""
    spots = [(2000, 5000), (5500, 5500), (8000, 2000)]
    town["INCIDENTS"] = points(np.repeat(spots, [90, 6, 4], axis=0).tolist())
    town["STATIONS"] = points(spots, name=["West", "Mid", "East"], now=[1, 2, 2])
    return {**town, "VEHICLES": 5, "CURRENT_FIELD": "now", "METHOD": 2, "MOVES": TEMPORARY}


def test_with_staff_the_headline_counts_only_crewed_vehicles(lopsided, report):
    page, result = report(**lopsided, STAFF=25)
    for phrase in (
        "Move one vehicle from East to West. The plan's other changes need more staff first.",
        "busiest crewed vehicle, at West, can expect 45.0",
        "50% less than today's 90.0",
        "Counting the moves that wait for staff, vehicles leave Mid (−1), East (−1).",
        "Crews leave Mid.",
        "rises most at Mid: from 3.00 to 6.00",
        "gains a vehicle that has no crew",
    ):
        assert phrase in page.front
    assert "No allocation" not in page.front
    assert "No crew follows 1 of the vehicles" in result["log"]
    assert "5 more staff" in result["log"]
    assert column(result["MOVES"], "no_crew") == [0, 1]


def test_moves_that_no_crew_follows_are_not_recommended(lopsided, report):
    page, _ = report(**lopsided, STAFF=18)
    assert "Move nothing yet" in page.front
    assert "about the same as today" in page.front
    assert "Response times were not computed" in page.front


@pytest.mark.parametrize(
    ("file", "title", "heading"),
    [
        ("north_york_incidents_2024", None, "North York"),
        ("x_incidents", None, "Vehicle plan"),
        ("leeds", "<b>Study</b> 7", "<b>Study</b> 7"),
    ],
)
def test_the_place_is_the_title_or_comes_from_the_layers(
    town, report, tmp_path, file, title, heading
):
    town["INCIDENTS"] = str(tmp_path / f"{file}.gpkg")
    saved = {"INPUT": points([(5, 5), (6000, 6000)]), "OUTPUT": town["INCIDENTS"]}
    processing.run("native:savefeatures", saved)
    assert report(**town, METHOD=2, TITLE=title)[0].texts["h1"][0] == heading


def test_its_command_repeats_the_run(sample, report, monkeypatch):
    settings = {
        "FILTER": "\"type\" <> 'rescue' AND '$(x)' = '$(x)'",
        "START": "2022-01-01",
        "DATE_FIELD": "date",
    }
    page, result = report(**sample, **settings, VEHICLES=40, ROLES=["chief", 1, 35, "crew", 3, 99])
    options = [word[2:].split("=", 1) for word in shlex.split(page.texts["pre"][0])[3:]]
    monkeypatch.chdir(Path(sample["AREA"]).parent)
    again = run("plan", **{**dict(options), "OUTPUT": TEMPORARY, "REPORT": None})
    for name in ("risk", "staff"):
        assert column(again["OUTPUT"], name) == column(result["OUTPUT"], name)


def test_names_stay_text_in_the_page_and_the_charts(town, report):
    town["STATIONS"] = points([(2000, 5000), (2000, 5000), (8000, 2000)], name=HOSTILE)
    page, _ = report(**town, METHOD=2)
    assert "script" not in page.tags
    assert set(HOSTILE) <= set(page.texts["td"]) & set(page.texts["text"])


@pytest.mark.parametrize("stations", [1, 5, 300])
def test_few_or_many_stations(report, stations):
    layers = dict.fromkeys(("INCIDENTS", "STATIONS", "AREA"), TEMPORARY)
    made = run("sample", **layers, STATION_COUNT=stations)
    layers = {name: made[name] for name in layers}
    page, _ = report(**layers, VEHICLES=2 * stations, STAFF=9 * stations, SELECTOR=1)
    names = set(column(made["STATIONS"], "name"))
    assert names <= set(page.texts["td"])
    assert len(names & set(page.texts["text"])) >= min(stations, 20)


def test_awkward_plans_read_sensibly(town, report):
    town["STATIONS"] = points([(2000, 5000), (6000, 5000), (90_000, 0)], now=[0, 9, 1])
    page, _ = report(
        **town, CURRENT_FIELD="now", STAFF=99, OBJECTIVE=1, BUSY_MINUTES=60, YEARS=1, BANDWIDTH=400
    )
    for phrase in (
        "has risk but no vehicle",
        "Withdraw 3 vehicles",
        "57 staff left over",
        "entered by hand",
    ):
        assert phrase in page.text
    assert not re.search(r"\b(nan|inf|None)\b", page.text)


def test_with_roles_it_names_the_one_that_limits(town, report):
    page, _ = report(**town, METHOD=2, ROLES=["chief", 1, 3, "crew", 3, 99])
    assert 'more people as "chief"' in page.text


def test_recorded_times_are_replayed_without_a_report_too(sample):
    fields = {"DATE_FIELD": "date", "CURRENT_FIELD": "current", "RESPONSE_FIELD": "response_s"}
    assert "the first vehicle" in run("plan", **sample, **fields, VEHICLES=0, METHOD=2)["log"]


def test_a_backtests_period_ends_with_the_last_incident_that_it_used(sample, tmp_path):
    settings = {"DATE_FIELD": "date", "END": "2023-06-30", "REPORT": tmp_path / "report.html"}
    run("backtest", **sample, **settings, CATCHMENTS=run("catchments", **sample)["OUTPUT"])
    days = [each.date().toPyDate() for each in column(sample["INCIDENTS"], "date")]
    used = [day for day in days if day.year < 2023]
    front = Page(tmp_path / "report.html").front
    assert f"{len(used)} incidents from {min(used)} to {max(used)}." in front
    assert "A period is 12 month(s). Errors are in incidents per period" in front


def test_a_batch_writes_its_reports_and_ends_without_an_error(town, tmp_path):
    batch = pytest.importorskip("processing.gui.BatchAlgorithmDialog")
    if not hasattr(batch, "BatchFeedback"):
        pytest.skip("this QGIS runs batches in another way")
    plan = QgsApplication.processingRegistry().createAlgorithmById("risk_allocation:plan")
    settings = {**town, "OUTPUT": TEMPORARY, "REPORT": str(tmp_path / "report.html")}
    log, context = QgsProcessingFeedback(), QgsProcessingContext()
    results, _ = plan.run(settings, context, batch.BatchFeedback(1, log))
    dialog = SimpleNamespace(algorithm=lambda: plan)
    batch.BatchAlgorithmDialog.loadHTMLResults(dialog, results, 0)
    assert "Share the 7 vehicles" in Page(tmp_path / "report.html").front
