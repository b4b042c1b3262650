"""From the sample's dispatch export to a review, options and a plan, through `qgis_process`."""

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
_EXPORT = FOLDER / "export.csv"
_GIVEN = {"INCIDENTS": _EXPORT, "STATIONS": _SAMPLE["STATIONS"], "TITLE": "Sample region"}
_CHANGES = "Close Larkstead,close,Larkstead,,Larkstead by day,hours,Larkstead,08:00-20:00"
_NOTICEABLE_MINUTES = 0.05


def run_review(profile: Profile) -> dict:
    outputs = {"OUTPUT": FOLDER / "review.gpkg", "REPORT": FOLDER / "review.html"}
    return profile.run(f"{PACKAGE}:performance", **_GIVEN, **outputs)


def run_options(profile: Profile) -> dict:
    return profile.run(
        f"{PACKAGE}:response",
        **_GIVEN,
        FIND_COLUMNS=True,
        CHANGES=_CHANGES,
        OUTPUT=FOLDER / "stations_then.gpkg",
        ZONE_OUTPUT=FOLDER / "zones_then.gpkg",
        OPTION_ZONES=FOLDER / "options.gpkg",
        REPORT=FOLDER / "options.html",
    )


def run_plan(profile: Profile) -> dict:
    tables = {
        name: FOLDER / f"{name.lower()}.csv" for name in ("VEHICLE_ORDER", "CREW_ORDER", "MOVES")
    }
    return profile.run(
        f"{PACKAGE}:plan",
        **_GIVEN,
        **tables,
        AREA=_SAMPLE["AREA"],
        FIND_COLUMNS=True,
        CURRENT_FIELD="current",
        VEHICLES=39,
        STAFF=234,
        OUTPUT=FOLDER / "plan.gpkg",
        REPORT=FOLDER / "plan.html",
    )


def show_review(results: dict) -> None:
    print(
        f"At {results['INCIDENTS_USED']:,} calls, help came in {results['MEAN_MINUTES']:.1f} "
        f"minutes on average, and within 8 at {results['ON_TIME']:.0%} of them.\n"
    )
    draw([QgsVectorLayer(results["OUTPUT"])], FOLDER / "review.png")


def show_options(results: dict) -> None:
    print(f"{'Option':<18}{'Zone':<14}{'Today (min)':>12}{'Change (s)':>12}{'90% range':>14}")
    zones = QgsVectorLayer(results["OPTION_ZONES"])
    for row in zones.getFeatures(f"abs(change_min) >= {_NOTICEABLE_MINUTES}"):
        span = f"{60 * row['change_lo']:+.0f} to {60 * row['change_hi']:+.0f}"
        figures = f"{row['mean_now']:>12.2f}{60 * row['change_min']:>+12.0f}{span:>14}"
        print(f"{row['option']:<18}{row['name']:<14}{figures}")
    draw(
        [QgsVectorLayer(results[name]) for name in ("OUTPUT", "ZONE_OUTPUT")],
        FOLDER / "options.png",
    )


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
        profile.run(f"{PACKAGE}:sample", **_SAMPLE, EXPORT=_EXPORT)
        review, options, plan = run_review(profile), run_options(profile), run_plan(profile)
        application = QgsApplication([], False)
        application.initQgis()
        show_review(review)
        show_options(options)
        show_plan(plan)
        application.exitQgis()
    where = FOLDER.relative_to(ROOT)
    print(f"\nIn {where}: review.html, options.html and plan.html, their maps, and the layers.")


if __name__ == "__main__":
    main()
