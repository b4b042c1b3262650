import gc

import pytest
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingException, QgsProject
from qgis.PyQt import sip

import risk_allocation
from risk_allocation.tests.layers import layer, points, rectangle, run, town_incidents


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    loaded = risk_allocation.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS 3.44 crashes on closing a file after it has shut down, and tracebacks keep layers alive.
    for each in gc.get_objects():
        holds_files = issubclass(type(each), (QgsMapLayer, QgsProcessingContext))
        if holds_files and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def town():
    """Parameters for a plan of three stations in a square of 10 km."""
    return {
        "INCIDENTS": points(town_incidents()),
        "STATIONS": points(
            [(2000, 5000), (5500, 5500), (8000, 2000)], name=["West", "Mid", "East"]
        ),
        "AREA": layer("Polygon", [rectangle(0, 0, 10_000, 10_000)]),
        "VEHICLES": 7,
    }


@pytest.fixture(scope="session")
def sample(plugin, tmp_path_factory):
    """The sample region, as files."""
    folder = tmp_path_factory.mktemp("sample")
    files = {
        name: str(folder / f"{name}.gpkg") for name in ("INCIDENTS", "STATIONS", "AREA", "ROADS")
    }
    run("sample", **files)
    return files


@pytest.fixture
def refused():
    """Check that a run ends in a message that matches, and in no traceback."""

    def check(message, algorithm, /, **parameters):
        with pytest.raises(QgsProcessingException, match=message) as raised:
            run(algorithm, **parameters)
        assert "Traceback" not in str(raised.value)

    return check
