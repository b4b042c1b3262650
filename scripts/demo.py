"""Plan the sample region through `qgis_process`, print the allocation and draw the map."""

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


def plan_sample(profile: Profile) -> dict:
    layers = {name: FOLDER / f"{name.lower()}.gpkg" for name in ("INCIDENTS", "STATIONS", "AREA")}
    profile.run(f"{PACKAGE}:sample", **layers)
    tables = {
        name: FOLDER / f"{name.lower()}.csv" for name in ("VEHICLE_ORDER", "CREW_ORDER", "MOVES")
    }
    return profile.run(
        f"{PACKAGE}:plan",
        **layers,
        **tables,
        VEHICLES=39,
        STAFF=200,
        DATE_FIELD="date",
        CURRENT_FIELD="current",
        OUTPUT=FOLDER / "plan.gpkg",
        REPORT=FOLDER / "report.html",
    )


def print_allocation(plan: QgsVectorLayer) -> None:
    print(f"{'Station':<14}{'Risk a year':>12}{'Vehicles':>10}{'Change':>8}{'Staff':>7}")
    for row in sorted(plan.getFeatures(), key=lambda row: -row["risk"]):
        change = f"{row['veh_change']:+d}" if row["veh_change"] else ""
        print(
            f"{row['name']:<14}{row['risk']:>12.1f}{row['vehicles']:>10}{change:>8}{row['staff']:>7}"
        )


def draw(plan: QgsVectorLayer, path: Path) -> None:
    settings = QgsMapSettings()
    settings.setLayers([plan])
    settings.setDestinationCrs(plan.crs())
    settings.setOutputSize(QSize(1400, 1200))
    settings.setOutputDpi(130)
    settings.setExtent(plan.extent().buffered(1000))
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
        results = plan_sample(profile)
        application = QgsApplication([], False)
        application.initQgis()
        plan = QgsVectorLayer(results["OUTPUT"])
        print("A plan for 39 vehicles and 200 staff in a made-up region\n")
        print_allocation(plan)
        draw(plan, FOLDER / "map.png")
        del plan
        application.exitQgis()
    where = FOLDER.relative_to(ROOT)
    print(f"\nThe highest risk per vehicle is {results['MAX_LOAD']:.1f} incidents a year.")
    print(f"Map: {where}/map.png\nReport: {where}/report.html\nLayers and tables: {where}/")


if __name__ == "__main__":
    main()
