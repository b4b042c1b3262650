"""Each way of installing, in a clean place."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from risk_allocation.scripts.headless import ROOT
from risk_allocation.scripts.package import write_zip
from risk_allocation.scripts.qgis_profile import Profile


def output_of(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository with the working tree as it is now."""
    folder = tmp_path_factory.mktemp("git") / "any-name"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "build", "dist")
    )
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for command in (("init",), ("add", "."), (*author, "commit", "-m", "Test")):
        output_of("git", *command, cwd=folder)
    return folder


def check_plans(profile, folder):
    profile.enable()
    layers = {name: folder / f"{name}.gpkg" for name in ("INCIDENTS", "STATIONS", "AREA")}
    profile.run("risk_allocation:sample", **layers, COUNT=200, STATION_COUNT=5)
    files = {"OUTPUT": folder / "plan.gpkg", "REPORT": folder / "report.html"}
    results = profile.run("risk_allocation:plan", **layers, **files, VEHICLES=8, STAFF=40)
    assert results["TOTAL_RISK"] == pytest.approx(200)
    assert "Share the 8 vehicles" in files["REPORT"].read_text("utf-8")
    return [f"--{name}={path}" for name, path in {**layers, **files}.items()]


def test_the_zip_plans_in_a_clean_profile(tmp_path):
    profile = Profile(tmp_path / "qgis")
    zipfile.ZipFile(write_zip(tmp_path)).extractall(profile.plugins)
    arguments = check_plans(profile, tmp_path)
    failed = profile.qgis_process("run", "risk_allocation:plan", *arguments, "--VEHICLES=2")
    assert failed.returncode
    assert "2 vehicles cannot cover 5 stations" in failed.stdout + failed.stderr
    assert "Traceback" not in failed.stdout + failed.stderr


def test_a_git_clone_plans_in_a_clean_profile(repository, tmp_path):
    profile = Profile(tmp_path / "qgis")
    output_of("git", "clone", repository, profile.plugins / "risk_allocation")
    check_plans(profile, tmp_path)


def test_the_zip_meets_the_plugin_repositorys_rules(tmp_path):
    path = write_zip(tmp_path)
    archive, metadata = zipfile.ZipFile(path), configparser.ConfigParser()
    metadata.read_string(archive.read("risk_allocation/metadata.txt").decode())
    general, names = dict(metadata["general"]), archive.namelist()
    required = "name qgisminimumversion description about version author email repository tracker"
    assert all(general[key] for key in required.split())
    assert {
        f"risk_allocation/{name}" for name in ("LICENSE", "__init__.py", general["icon"])
    } <= set(names)
    for model in ("plan_step_by_step", "plan_then_response", "review_and_options"):
        assert f"risk_allocation/models/{model}.model3" in names
    assert all(name.startswith("risk_allocation/") for name in names)
    assert not [
        name for name in names if "/tests/" in name or "/." in name or "__pycache__" in name
    ]
    assert path.name == f"risk_allocation-{general['version']}.zip"
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text("utf-8")


def test_pip_installs_a_core_that_needs_no_qgis(repository, tmp_path):
    offline = ("--no-deps", "--no-build-isolation", "--no-index", "--target", tmp_path)
    output_of(sys.executable, "-m", "pip", "install", *offline, f"git+{repository.as_uri()}")
    program = (
        "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None); "
        "from risk_allocation.core import allocate_vehicles; "
        "print(allocate_vehicles([9, 1], 4).vehicles)"
    )
    assert output_of(sys.executable, "-c", program, cwd=tmp_path).strip() == "[3 1]"


@pytest.mark.parametrize("library", ["scipy", "shapely"])
def test_without_a_library_the_plugin_loads_and_says_what_to_install(library):
    program = (
        f"import os, sys; sys.modules['{library}'] = None; "
        "from scripts.headless import start_qgis; start_qgis(); "
        "from qgis.core import QgsApplication; "
        "registry = QgsApplication.processingRegistry(); "
        "[only] = registry.providerById('risk_allocation').algorithms(); "
        "print(only.shortHelpString(), flush=True); os._exit(0)"
    )
    said = output_of(
        sys.executable, "-c", program, cwd=ROOT, env={**os.environ, "LC_ALL": "C.UTF-8"}
    )
    assert f"sudo apt install python3-{library}" in said
