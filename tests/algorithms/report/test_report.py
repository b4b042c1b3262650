import re
import shlex
import sys
from html.parser import HTMLParser

import pytest

from risk_allocation.tests.layers import TEMPORARY, column, points, run

HOSTILE = ["<script>alert(1)</script>", "消防署 $x^2$ & co", "{{ 7 * 7 }} محطة"]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.links = [], {}, []
        self.feed(path.read_text("utf-8"))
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


def test_the_report_opens_with_the_recommendation_and_stands_alone(sample, report):
    page, result = report(
        **sample, VEHICLES=39, STAFF=200, DATE_FIELD="date", CURRENT_FIELD="current"
    )
    assert page.texts["h2"] == [
        "Recommendation",
        "Map",
        "Load per station",
        "Allocation",
        "Changes from today",
        "What a larger or smaller budget buys",
        "How risk was estimated",
        "Data used and skipped",
        "Settings to repeat this run",
    ]
    plan = result["OUTPUT"]
    today = max(risk / n for risk, n in zip(column(plan, "risk"), column(plan, "current")))
    moved = sum(max(change, 0) for change in column(plan, "veh_change"))
    assert f"about {result['MAX_LOAD']:.1f} incidents a year" in page.text
    assert f"can expect {today:.1f}. The plan moves {moved} vehicles" in page.text
    assert f"Chosen: {result['USED_BANDWIDTH']:,.0f} m" in page.texts["text"]
    assert page.tags.count("svg") == 5
    assert all(link.startswith(("#", "data:")) for link in page.links)


def test_its_command_repeats_the_run(sample, report):
    settings = {
        "FILTER": "\"type\" <> 'rescue' AND '$(x)' = '$(x)'",
        "START": "2022-01-01",
        "DATE_FIELD": "date",
    }
    page, result = report(**sample, **settings, VEHICLES=40, ROLES=["chief", 1, 35, "crew", 3, 99])
    options = [word[2:].split("=", 1) for word in shlex.split(page.texts["pre"][0])[3:]]
    again = run("plan", **{**dict(options), "OUTPUT": TEMPORARY, "REPORT": None})
    for name in ("risk", "staff"):
        assert column(again["OUTPUT"], name) == column(result["OUTPUT"], name)


def test_names_stay_text_in_the_page_and_the_charts(town, report, recwarn):
    town["STATIONS"] = points([(2000, 5000), (2000, 5000), (8000, 2000)], name=HOSTILE)
    page, _ = report(**town, METHOD=2)
    assert "script" not in page.tags
    assert set(HOSTILE) <= set(page.texts["td"]) & set(page.texts["text"])
    assert not [each for each in recwarn if "Glyph" in str(each.message)]


@pytest.mark.parametrize("stations", [1, 5, 300])
def test_few_or_many_stations(report, stations):
    layers = dict.fromkeys(("INCIDENTS", "STATIONS", "AREA"), TEMPORARY)
    made = run("sample", **layers, STATION_COUNT=stations)
    layers = {name: made[name] for name in layers}
    page, _ = report(**layers, VEHICLES=2 * stations, STAFF=9 * stations, SELECTOR=1)
    names = set(column(made["STATIONS"], "name"))
    assert names <= set(page.texts["td"])
    assert len(names & set(page.texts["text"])) == min(stations, 30)


def test_awkward_plans_read_sensibly(town, report):
    town["STATIONS"] = points([(2000, 5000), (6000, 5000), (90_000, 0)], now=[0, 9, 1])
    page, _ = report(
        **town, CURRENT_FIELD="now", STAFF=99, OBJECTIVE=1, BUSY_MINUTES=60, YEARS=1, BANDWIDTH=400
    )
    for phrase in (
        "has risk but no vehicle",
        "withdraws 3 vehicles",
        "57 staff left over",
        "entered by hand",
    ):
        assert phrase in page.text
    assert not re.search(r"\b(nan|inf|None)\b", page.text)


@pytest.mark.parametrize("module", ["jinja2", "matplotlib.figure"])
def test_without_a_library_the_plan_is_still_written(town, tmp_path, monkeypatch, module):
    monkeypatch.setitem(sys.modules, module, None)
    result = run("plan", **town, REPORT=tmp_path / "report.html")
    assert result["OUTPUT"].featureCount() == 3
    assert f"pip install {module.split('.')[0]}" in result["log"]
    assert not list(tmp_path.iterdir())


def test_with_roles_it_names_the_one_that_limits(town, report):
    page, _ = report(**town, METHOD=2, ROLES=["chief", 1, 3, "crew", 3, 99])
    assert 'more people as "chief"' in page.text
