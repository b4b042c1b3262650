import shlex
import sys

import pytest

from risk_allocation.algorithms.platform.libraries import installation_advice


@pytest.fixture
def advice(tmp_path, monkeypatch):
    """Return the advice for a plugin that imports a part of SciPy with the given source."""

    def given(source, system="linux"):
        (tmp_path / "scipy").mkdir()
        (tmp_path / "scipy" / "compiled.py").write_text(source)
        (tmp_path / "a_plugin.py").write_text("import scipy.compiled\n1 / scipy.compiled.number")
        monkeypatch.setattr("scipy.__path__", [str(tmp_path / "scipy")])
        monkeypatch.syspath_prepend(tmp_path)
        monkeypatch.setattr(sys, "platform", system)
        return installation_advice("a_plugin")

    yield given
    for name in ("a_plugin", "scipy.compiled"):
        sys.modules.pop(name, None)


def test_working_libraries_need_no_advice(advice):
    assert advice("number = 1") == ""


def test_our_own_fault_is_not_blamed_on_a_library(advice):
    with pytest.raises(ZeroDivisionError):
        advice("number = 0")


@pytest.mark.parametrize("kind", ["ImportError", "ValueError", "OSError"])
def test_a_part_that_does_not_load_is_named_with_its_cause(advice, kind):
    said = advice(f"raise {kind}('libgcc_s is not loaded')", "win32")
    assert "scipy in this QGIS does not load (libgcc_s is not loaded)" in said
    assert "OSGeo4W Shell" in said


def test_on_macos_the_package_goes_where_qgis_looks(advice, qgis_app):
    command = shlex.split(advice("raise ImportError", "darwin").partition("QGIS: ")[2])
    assert command[command.index("--target") + 1] == f"{qgis_app.qgisSettingsDirPath()}python"
    assert command[-2:] == ["{}.{}".format(*sys.version_info), "scipy"]
