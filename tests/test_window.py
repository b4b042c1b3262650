"""The way most people start: two CSV files in a real QGIS window."""

import json
import shutil

import numpy as np
import pytest

from risk_allocation.algorithms.toolbox import ALGORITHMS
from risk_allocation.scripts.qgis_profile import Profile

FIELDS = {"first": ["call", "lon", "lat"], "second": ["name", "lon", "lat"]}


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="Xvfb is absent; `make test` installs it")
def test_csv_files_go_through_the_dialogs_and_come_back_as_a_styled_plan(tmp_path):
    random = np.random.default_rng(0)
    for (name, fields), count in zip(FIELDS.items(), (200, 4)):
        places = random.normal((4.9, 52.37), 0.02, (count, 2))
        rows = [f"{name} {n},{lon:.5f},{lat:.5f}" for n, (lon, lat) in enumerate(places)]
        (tmp_path / f"{name}.csv").write_text("\n".join([",".join(fields), *rows]))
    Profile(tmp_path).in_window(
        "from risk_allocation.scripts.pictures.window import play\n"
        "from risk_allocation.tests.in_window import work\n"
        f"play(lambda: work({str(tmp_path)!r}))\n"
    )
    seen = json.loads((tmp_path / "seen.json").read_text("utf-8"))

    assert seen["picked"].keys() == {each.ID for each in ALGORITHMS}
    assert all(seen["picked"]["response"][name]["first"] for name in ("INCIDENTS", "STATIONS"))
    for algorithm, sources in seen["picked"].items():
        for source, layers in sources.items():
            assert list(layers) == list(FIELDS), (algorithm, source)
            for layer, offers in layers.items():
                for offer in offers:
                    assert [*filter(None, offer)] == FIELDS[layer], (algorithm, source)

    assert seen["tasks"] >= 2
    new, old = seen["groups"]
    assert (new["name"], new["shows"], new["open"]) == ("8 vehicles", True, True)
    assert (old["name"], old["shows"], old["open"]) == ("5 vehicles", False, False)
    assert new["layers"]["Plan"] == ["graduatedSymbol", True, 8]
    assert seen["drawn"] == [name for name, look in new["layers"].items() if look]
