"""A plan and a what-if for the sample region, through `qgis_process`: figures, maps and reports."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsMapSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

from .headless import PACKAGE, ROOT
from .qgis_profile import Profile

FOLDER = ROOT / "build" / "demo"

_SAMPLE = {name: FOLDER / f"{name.lower()}.gpkg" for name in ("INCIDENTS", "STATIONS", "AREA")}
_TODAY = {**_SAMPLE, "DATE_FIELD": "date", "CURRENT_FIELD": "current", "TITLE": "Sample region"}
_RECORDS = {"RESPONSE_FIELD": "response_s", "FROM_FIELD": "first_from"}
_NOTICEABLE_MINUTES = 0.05


def run_what_if(profile: Profile) -> dict:
    return profile.run(
        f"{PACKAGE}:response",
        **_TODAY,
        **_RECORDS,
        VEHICLES_FIELD="proposal",
        OUTPUT=FOLDER / "what_if_stations.gpkg",
        ZONE_OUTPUT=FOLDER / "what_if_zones.gpkg",
        REPORT=FOLDER / "what_if.html",
    )


def run_plan(profile: Profile) -> dict:
    tables = {
        name: FOLDER / f"{name.lower()}.csv" for name in ("VEHICLE_ORDER", "CREW_ORDER", "MOVES")
    }
    return profile.run(
        f"{PACKAGE}:plan",
        **_TODAY,
        **_RECORDS,
        **tables,
        VEHICLES=39,
        STAFF=234,
        OUTPUT=FOLDER / "plan.gpkg",
        REPORT=FOLDER / "plan.html",
    )


def show_what_if(results: dict) -> None:
    stations, zones = (QgsVectorLayer(results[name]) for name in ("OUTPUT", "ZONE_OUTPUT"))
    changes = [
        f"{row['name']} goes from {row['current']} to {row['proposal']}"
        for row in stations.getFeatures()
        if row["veh_diff"]
    ]
    print(f"What if {' and '.join(changes)} vehicles?\n")
    print(f"{'Mean minutes':<14}{'Today':>8}{'Then':>8}{'Change (s)':>12}")
    changed = zones.getFeatures(f"abs(change_min) >= {_NOTICEABLE_MINUTES}")
    rows = [(row["name"], row["mean_now"], row["mean_min"]) for row in changed]
    rows.append(("All calls", results["MEAN_MINUTES_TODAY"], results["MEAN_MINUTES"]))
    for name, today, then in rows:
        print(f"{name:<14}{today:>8.2f}{then:>8.2f}{60 * (then - today):>+12.0f}")
    draw([stations, zones], FOLDER / "what_if.png")


def show_plan(results: dict) -> None:
    plan = QgsVectorLayer(results["OUTPUT"])
    print("\nA plan that evens out the workload of 39 vehicles and 234 staff\n")
    print(f"{'Station':<14}{'Risk a year':>12}{'Vehicles':>10}{'Change':>8}{'Staff':>7}")
    for row in sorted(plan.getFeatures(), key=lambda row: -row["risk"]):
        change = f"{row['veh_change']:+d}" if row["veh_change"] else ""
        print(
            f"{row['name']:<14}{row['risk']:>12.1f}{row['vehicles']:>10}{change:>8}{row['staff']:>7}"
        )
    print(f"\nThe highest risk per vehicle is {results['MAX_LOAD']:.1f} incidents a year.")
    draw([plan], FOLDER / "plan.png")


def draw(top_down: list[QgsVectorLayer], path: Path) -> None:
    settings = QgsMapSettings()
    settings.setLayers(top_down)
    settings.setDestinationCrs(top_down[-1].crs())
    settings.setOutputSize(QSize(1400, 1200))
    settings.setOutputDpi(130)
    settings.setExtent(top_down[-1].extent().buffered(1000))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))


def main() -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(QGIS_CUSTOM_CONFIG_PATH=folder, XDG_RUNTIME_DIR=folder)
        profile = Profile(Path(folder))
        (profile.plugins / PACKAGE).symlink_to(ROOT)
        profile.enable()
        profile.run(f"{PACKAGE}:sample", **_SAMPLE)
        what_if, plan = run_what_if(profile), run_plan(profile)
        application = QgsApplication([], False)
        application.initQgis()
        show_what_if(what_if)
        show_plan(plan)
        application.exitQgis()
    where = FOLDER.relative_to(ROOT)
    print(f"\nIn {where}: the reports what_if.html and plan.html, their maps, and the layers.")


if __name__ == "__main__":
    main()
