"""Registers the checkout as the package `risk_allocation`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parents[1]

spec = importlib.util.spec_from_file_location("risk_allocation", ROOT / "__init__.py")
sys.modules["risk_allocation"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["risk_allocation"])

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of real city data and exact results, which is not part of the repository."""
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the real city data (../shared/data) is absent")
    return folder


@pytest.fixture(scope="session")
def postgis_server():
    from risk_allocation.tests import postgis

    if postgis.PROGRAMS is None:
        pytest.skip("PostGIS is absent; `make test` installs it")
    with postgis.running() as server:
        yield server


@pytest.fixture
def database(postgis_server):
    """A PostGIS server without tables."""
    yield postgis_server
    if tables := postgis_server.tables():
        names = ", ".join('"{}"'.format(name.replace('"', '""')) for name in tables)
        postgis_server.sql(f"DROP TABLE {names} CASCADE")
