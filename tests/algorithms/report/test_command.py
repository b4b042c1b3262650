"""The annex's command, given to a shell and to the real `qgis_process`."""

import html
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsReferencedPointXY

from risk_allocation.scripts.headless import PACKAGE, ROOT
from risk_allocation.scripts.qgis_profile import Profile
from risk_allocation.tests.layers import points, run

TABLES = {
    "empty cells": [
        "Close it",
        "close",
        "West",
        "",
        "",
        "add",
        "",
        "new",
        "B",
        "close",
        "North",
        "",
    ],
    "commas": [
        'It\'s $(late), "à"',
        "hours",
        "North",
        "08:00-12:00, 14:00-20:00",
        "1.50",
        "close",
        "007",
        "",
    ],
}


@pytest.fixture(scope="module")
def shell(tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("qgis"))
    (profile.plugins / PACKAGE).symlink_to(ROOT)
    profile.enable()
    # Debian 12's wrapper passes an option that the program does not know.
    program = shutil.which("qgis_process.bin", path=Path(sys.base_prefix, "bin"))

    def execute(command, folder):
        command = command.replace("qgis_process run", f"{program or 'qgis_process'} run")
        done = subprocess.run(
            ["sh", "-c", command], cwd=folder, env=profile.environment, capture_output=True
        )
        assert done.returncode == 0, done.stderr

    return execute


@pytest.mark.parametrize("kind", TABLES)
def test_it_writes_the_same_report_again(wards, shell, tmp_path, kind):
    sites = [(2000, 3000), (10_000, 3000), (6000, 9000)]
    settings = {**wards.parameters, "STATIONS": points(sites, name=["West", "007", "North"])}
    for name in ("INCIDENTS", "STATIONS", "AREA", "ZONES"):
        saved = {"INPUT": settings[name], "OUTPUT": str(tmp_path / f"{name.lower()} 1.gpkg")}
        settings[name] = processing.run("native:savefeatures", saved)["OUTPUT"]
    site = QgsReferencedPointXY(
        QgsPointXY(3.1234567891, 60.4567891234), QgsCoordinateReferenceSystem("EPSG:4326")
    )
    settings |= {
        "CHANGES": TABLES[kind],
        "OPEN_AT": site,
        "FIND_COLUMNS": kind == "commas",
        "FILTER": "\"took\" <> 1 AND '=' = '='",
        "END": "2023-04-20",
        "TARGET": 6.5,
    }
    run("response", **settings, REPORT=tmp_path / "first.html")
    first = (tmp_path / "first.html").read_text("utf-8")
    command = html.unescape(re.search("<pre>(.*)</pre>", first)[1])

    shell(command, tmp_path)
    assert (tmp_path / "report.html").read_text("utf-8").split("><") == first.split("><")
