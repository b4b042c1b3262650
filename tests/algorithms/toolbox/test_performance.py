"""The review, against counts made with the standard library from the same files."""

import csv
import re
from collections import defaultdict
from datetime import datetime, timedelta
from html import unescape
from statistics import fmean, quantiles

import numpy as np
import pytest
from qgis.core import QgsRenderContext, QgsVectorLayer

from risk_allocation.tests.layers import TEMPORARY, X, Y, column, opened, points, run, table

STATIONS = {"West": (2000, 5000), "East": (8000, 5000)}
NFPA_1710, LONDON = 1, 5
STAMPS = "dispatched", "en_route", "arrived", "cleared"
SPANS = {"handling": (0, 1), "turnout": (1, 2), "travel": (2, 3), "total": (0, 3)}


def figures_in(results, option="recorded"):
    rows = (each for each in opened(results["FIGURES"]).getFeatures() if each["option"] == option)
    return {(row["breakdown"], row["item"], row["measure"]): row for row in rows}


def text_of(report):
    html = re.sub(r"<style.*?</style>", "", report.read_text("utf-8"), flags=re.DOTALL)
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def read_san_francisco(export):
    """Return the runs with their measures, the calls, and the arrivals by call and type."""
    with export.open() as file:
        runs = list(csv.DictReader(file))
    calls, arrivals = {}, defaultdict(list)
    for row in runs:
        names = "Received", "Dispatch", "Response", "On Scene", "Available"
        texts = (row[f"{name} DtTm"] for name in names)
        at = [text and datetime.strptime(text, "%m/%d/%Y %I:%M:%S %p") for text in texts]
        row["at"] = at[0] = calls.setdefault(row["Call Number"], {**row, "at": at[0]})["at"]
        if at[3] and at[4] and at[3] > at[4]:
            at[3] = None
        for measure, (start, end) in SPANS.items():
            if at[start] and at[end] and at[end] > at[start]:
                row[measure] = (at[end] - at[start]).total_seconds() / 60
    for row in sorted((row for row in runs if "total" in row), key=lambda row: row["total"]):
        arrivals[row["Call Number"], None].append(row)
        arrivals[row["Call Number"], row["Unit Type"]].append(row)
    return runs, calls, arrivals


def times_by_figure(runs, calls, arrivals):
    right = defaultdict(list)

    def note(row, measures=SPANS, **items):
        for measure in set(measures) & set(row):
            for breakdown, item in items.items():
                right[breakdown, str(item), measure].append(row[measure])

    for row in runs:
        note(row, unit=row["Unit ID"])
    for (number, kind), (row, *_) in arrivals.items():
        call, at = calls[number], row["at"]
        if kind:
            note(row, type=kind)
            note(row, ["travel"] if kind == "ENGINE" else [], standard="First engine")
            continue
        note(row, all="all", priority=call["Final Priority"], **{"class": call["Call Type"]})
        note(row, hour=at.hour, weekday=at.isoweekday(), month=f"{at:%Y-%m}", year=at.year)
        note(row, SPANS if call["Station Area"] else [], group=call["Station Area"])
        note(row, ["handling"], standard="Call handling")
        is_medical = call["Call Type"] == "Medical Incident"
        note(row, ["turnout"], standard="Turnout, medical" if is_medical else "Turnout")
    return right


def test_every_figure_of_san_francisco_equals_a_plain_count(shared):
    export = shared / "data" / "san_francisco_units.csv"
    stations = shared / "data" / "san_francisco_stations.csv"
    results = run(
        "performance",
        INCIDENTS=export,
        STATIONS=stations,
        STANDARD=NFPA_1710,
        GROUP_FIELD="Station Area",
        FIGURES=TEMPORARY,
        CALL_OUTPUT=TEMPORARY,
    )
    runs, calls, arrivals = read_san_francisco(export)
    right = times_by_figure(runs, calls, arrivals)
    found = {k: row for k, row in figures_in(results).items() if k[0] not in ("zone", "station")}
    assert set(found) == set(right)
    limits = {"Call handling": 64, "Turnout": 80, "Turnout, medical": 60, "First engine": 240}
    for key, times in right.items():
        p90 = quantiles(times, n=10, method="inclusive")[-1] if len(times) > 1 else times[0]
        row = found[key]
        assert (row["count"], row["mean_min"], row["p90_min"]) == pytest.approx(
            (len(times), fmean(times), p90)
        ), key
        if key[0] == "standard" or key[2] == "total":
            on_time = fmean(round(60 * each) <= limits.get(key[1], 480) for each in times)
            assert row["on_time"] == pytest.approx(on_time), key
    urgent = found["priority", "3", "total"]
    assert (results["MEAN_MINUTES"], results["P90_MINUTES"]) == pytest.approx(
        (9.21, 17.2), abs=5e-3
    )
    assert (urgent["mean_min"], urgent["p90_min"]) == pytest.approx((6.19, 9.08), abs=5e-3)
    assert (found["all", "all", "total"]["count"], results["INCIDENTS_USED"]) == (5068, 5292)
    totals = dict(zip(*(column(results["CALL_OUTPUT"], name) for name in ("call", "total"))))
    assert totals == pytest.approx({n: (arrivals[n, None] or [{}])[0].get("total") for n in calls})


@pytest.fixture(scope="module")
def made_up():
    """Return an export's rows. East's turnout is 4 minutes slower from March on.

    At every fifth call the other station answers. A house fire also gets the other engine.
    """
    random, rows = np.random.default_rng(0), []
    for call in range(480):
        home, fire = call % 2, call % 3 == 0
        x, y = np.add([*STATIONS.values()][home], random.uniform(-900, 900, 2))
        called = datetime(2023, 1, 1) + timedelta(hours=5.9 * call, seconds=call % 59)
        first = 1 - home if call % 5 == 0 else home
        for station in (first, 1 - first) if fire else (first,):
            slow = station == 1 and called.month >= 3
            drive = 1 + np.hypot(*np.subtract([*STATIONS.values()][station], (x, y))) / 900
            minutes = np.cumsum([1, 1 + 4 * slow, drive, 20] * random.uniform(0.9, 1.1, 4))
            at = [called + timedelta(seconds=round(60 * each)) for each in minutes]
            rows.append(
                {
                    "call": call + 1000,
                    "called": called,
                    "class": "House fire" if fire else "<b>Medical</b>",
                    "unit": f"E{station + 1}",
                    "type": "engine",
                    "station": [*STATIONS][station],
                    **dict(zip(STAMPS, at)),
                    "x": round(X + x, 1),
                    "y": round(Y + y, 1),
                }
            )
    return rows


@pytest.fixture
def review(made_up, tmp_path):
    def parameters(rows=made_up, without=(), **more):
        with (tmp_path / "export.csv").open("w", newline="") as file:
            names = [name for name in rows[0] if name not in without]
            writer = csv.DictWriter(file, names, extrasaction="ignore")
            writer.writeheader()
            writer.writerows(rows)
        return {
            "INCIDENTS": tmp_path / "export.csv",
            "STATIONS": points([*STATIONS.values()], name=[*STATIONS]),
            "TARGET": 6,
            "FIGURES": TEMPORARY,
            "REPORT": tmp_path / "report.html",
            **more,
        }

    def reviewed(*arguments, **more):
        results = run("performance", **parameters(*arguments, **more))
        return {**results, "page": text_of(tmp_path / "report.html")}

    reviewed.parameters = parameters
    return reviewed


def minutes_to(row):
    return (row["arrived"] - row["called"]).total_seconds() / 60


def arrivals_in(rows):
    calls = defaultdict(list)
    for row in sorted(rows, key=minutes_to):
        calls[row["call"]].append(row)
    return calls


def test_zones_and_stations_equal_a_plain_count_and_late_calls_get_their_cause(review, made_up):
    results = review(CALL_OUTPUT=TEMPORARY)
    first = {call: rows[0] for call, rows in arrivals_in(made_up).items()}
    for home, zone in enumerate(results["OUTPUT"].getFeatures()):
        own = [row for call, row in first.items() if call % 2 == home]
        times = [*map(minutes_to, own)]
        nearest = fmean(row["station"] == zone["name"] for row in own)
        right = 240, fmean(times), np.quantile(times, 0.9), fmean(t <= 6 for t in times), nearest
        names = "incidents", "mean_min", "p90_min", "on_time", "own_share"
        assert [zone[name] for name in names] == pytest.approx(right)
        sent = [minutes_to(row) for row in made_up if row["station"] == zone["name"]]
        station = figures_in(results)["station", zone["name"], "total"]
        assert (station["count"], station["mean_min"]) == pytest.approx((len(sent), fmean(sent)))
    calls = results["CALL_OUTPUT"]
    for call, cause, point in zip(
        column(calls, "call"), column(calls, "cause"), calls.getFeatures()
    ):
        row = first[int(call)]
        at_home = row["station"] == [*STATIONS][row["call"] % 2]
        assert cause == (None if minutes_to(row) <= 6 else "turnout" if at_home else "distance")
        assert tuple(point.geometry().asPoint()) == pytest.approx((row["x"], row["y"]))


def test_a_full_force_counts_vehicles_or_people(review, made_up):
    standards = table(
        name=["Two engines", "Seven people", "Eight people"],
        type=["Engine", "people", "people"],
        count=[2, 7, 8],
        minutes=[12, 20, 20],
        share=[0.9, None, None],
        **{"class": ["house fire; Barn fire", None, None]},
    )
    fleet = table(unit=["E1", "E2"], type=["engine"] * 2, station=[*STATIONS], crew=[4, 3])
    results = review(STANDARDS=standards, FLEET=fleet)
    second = [minutes_to(rows[1]) for rows in arrivals_in(made_up).values() if len(rows) > 1]
    found = {item: row for (by, item, _), row in figures_in(results).items() if by == "standard"}
    assert found.keys() == {"Two engines", "Seven people"}
    for row, limit in zip(found.values(), (12, 20)):
        right = 160, fmean(second), fmean(each <= limit for each in second)
        assert (row["count"], row["mean_min"], row["on_time"]) == pytest.approx(right)
    late = round(60 * (np.quantile(second, 0.9) - 12))
    assert "1 of 2 standards were met. 1 more could not be judged." in results["page"]
    assert f"Missed by {late // 60}:{late % 60:02} min" in results["page"]
    assert "160 of 480" in results["page"]
    assert "names Barn fire, which the calls do not have" in results["log"]


def test_the_report_says_which_classes_are_medical_and_shows_no_single_call(review, made_up):
    rare = {**made_up[1], "call": 7, "class": "Overdose at the mayor's", "x": X + 5000.5}
    rare["arrived"] = rare["called"] + timedelta(minutes=17, seconds=43)
    page = review([*made_up, rare], STANDARD=NFPA_1710)["page"]
    assert (
        "Turnout, medical: First unit, Turnout. Classes of call: <b>Medical</b>, Overdose" in page
    )
    assert 'Not judged: it needs "crew" in a fleet table' in page
    assert re.search(r"House fire Force Measure 90th percentile Target .* \(160\) 1:04", page)
    assert "17:43" not in page
    assert not any(f"{row['called']:%H:%M:%S}" in page or str(row["x"]) in page for row in made_up)


def test_only_the_real_change_is_marked(review, made_up):
    results = review(COMPARE_FROM="2023-03-01")
    since = figures_in(results, "since")
    east, west = (since["station", name, "turnout"] for name in ("East", "West"))
    assert east["change_lo"] < east["change_min"] < east["change_hi"]
    assert (east["change_lo"], east["change_hi"]) == pytest.approx((4, 4), abs=0.1)
    assert abs(west["change_min"]) < 0.03
    assert re.search(r"Station: East \(Turnout\) ▼", results["page"])
    assert "Station: West" not in results["page"]
    assert re.search(r"Call handling [\d:]+ → [\d:]+ \d", results["page"])
    before = [rows for rows in arrivals_in(made_up).values() if rows[0]["called"].month < 3]
    assert figures_in(results, "before")["all", "all", "total"]["count"] == len(before)


def test_a_measure_that_the_export_lacks_is_left_out_and_its_column_named(review):
    results = review(without=("dispatched", "en_route", "cleared"), STANDARD=LONDON)
    assert {measure for _, _, measure in figures_in(results)} == {"total"}
    assert "needs a column for: “Dispatched”, “En route”" in results["page"]
    assert "Second pump (Dispatch to arrival) Not judged" in results["page"]
    assert "“Free again” would add how busy each unit is" in results["page"]


def test_a_standard_from_dispatch_is_met_if_it_is_even_from_the_call(review):
    standards = table(name=["Wide"], measure=["from_dispatch"], minutes=[30])
    page = review(without=("dispatched", "en_route"), STANDARDS=standards)["page"]
    assert "Met, even counted from the call" in page


def test_dates_that_give_only_the_month_tell_nothing_of_hours_weekdays_or_busy_vehicles(
    review, made_up
):
    rows = [
        {"date": f"{row['called']:%Y-%m}-01", "response_s": 60 * minutes_to(row)}
        | {name: row[name] for name in ("station", "x", "y")}
        for row in made_up * 5
    ]
    results = review(rows, CALL_OUTPUT=TEMPORARY)
    assert {"hour", "weekday", "month"} & {key[0] for key in figures_in(results)} == {"month"}
    assert set(column(results["CALL_OUTPUT"], "cause")) == {None, "distance", "slow_drive"}


@pytest.mark.parametrize(("rows", "words"), [(3, "too few to judge"), (20, "chance plays a large")])
def test_few_calls_say_so(review, made_up, rows, words):
    assert words in review(made_up[:rows], STANDARD=NFPA_1710)["page"][:500]


@pytest.mark.parametrize(
    ("message", "changes"),
    [
        (r"no recorded arrival times.*\(response\)", {"without": STAMPS}),
        ("nothing to compare from 2024-01-01", {"COMPARE_FROM": "2024-01-01"}),
        ('has no field "shift"', {"GROUP_FIELD": "shift"}),
    ],
)
def test_what_cannot_be_reviewed_is_refused(review, refused, tmp_path, message, changes):
    refused(message, "performance", **review.parameters(**changes))
    assert not (tmp_path / "report.html").exists()


def test_minutes_that_qgis_reads_as_a_time_of_day_are_minutes_and_seconds(review, tmp_path):
    file = tmp_path / "standards.csv"
    file.write_text("name,minutes\nMine,06:30:00\n")
    typed = QgsVectorLayer(f"{file.as_uri()}?geomType=none", "standards", "delimitedtext")
    assert "a mean of 6:30" in review(STANDARDS=typed)["page"]


def test_a_wrong_standard_is_refused_with_its_row(review, refused):
    standards = table(name=["a", "b"], minutes=["5", "soon"])
    refused('Row 2 of .*"soon"', "performance", **review.parameters(STANDARDS=standards))


def test_the_layer_of_calls_draws_the_late_ones_by_cause(review, tmp_path):
    calls = opened(review(CALL_OUTPUT=tmp_path / "calls.gpkg")["CALL_OUTPUT"])
    renderer, context, colours = calls.renderer().clone(), QgsRenderContext(), defaultdict(set)
    renderer.startRender(context, calls.fields())
    for call in calls.getFeatures():
        symbols = renderer.symbolsForFeature(call, context)
        colours[call["cause"] or None].update(each.color().name() for each in symbols)
    renderer.stopRender(context)
    assert not colours[None]
    assert len(colours["turnout"]) == len(colours["distance"]) == 1
    assert colours["turnout"] != colours["distance"]
