"""Which Python packages this QGIS lacks or cannot load, and how to get them."""

from __future__ import annotations

import shlex
import sys
from importlib import import_module
from pathlib import Path
from traceback import walk_tb

from qgis.core import QgsApplication

from .resources import tr

_LIBRARIES = ("numpy", "scipy", "shapely")


def installation_advice(module: str) -> str:
    """Import `module`. If a library is the reason that it fails, return what to do about that."""
    failures: dict[str, Exception] = {}
    for name in (*_LIBRARIES, module):  # a library may load while its compiled parts do not
        try:
            import_module(name)
        except Exception as error:  # a broken build raises more than ImportError
            library = _library_behind(error)
            if library is None and not failures:
                raise
            if library is not None:
                failures.setdefault(library, error)
    if not failures:
        return ""
    problems = [_problem(name, error) for name, error in failures.items()]
    return " ".join([*problems, _remedy(list(failures), sys.platform)])


def _library_behind(error: Exception) -> str | None:
    modules = [frame.f_globals.get("__name__") for frame, _ in walk_tb(error.__traceback__)]
    if isinstance(error, ImportError):
        modules.append(error.name)
    packages = [str(module).partition(".")[0] for module in reversed(modules)]
    return next((package for package in packages if package in _LIBRARIES), None)


def _problem(name: str, error: Exception) -> str:
    if isinstance(error, ModuleNotFoundError) and error.name == name:
        return tr("This QGIS lacks the Python package {name}.").format(name=name)
    cause = str(error).strip().partition("\n")[0]
    text = tr("The Python package {name} in this QGIS does not load ({cause}).")
    return text.format(name=name, cause=cause)


def _remedy(names: list[str], system: str) -> str:
    """Never let pip touch the other packages: the rest of QGIS is built against them."""
    listed = " ".join(names)
    if system == "win32":
        command = f"python -m pip install --force-reinstall --no-deps {listed}"
        text = tr("Run this in the OSGeo4W Shell, then restart QGIS: {command}")
    elif system == "darwin":
        # Some of these installers have no pip, so the system's fills the profile's own folder.
        folder = shlex.quote(str(Path(QgsApplication.qgisSettingsDirPath(), "python")))
        command = (
            f"python3 -m pip install --upgrade --no-deps --only-binary :all: --target {folder} "
            f"--python-version {sys.version_info.major}.{sys.version_info.minor} {listed}"
        )
        text = tr(
            "Some macOS installers have this fault, so try another release of QGIS. Or run this in "
            "Terminal, then restart QGIS: {command}"
        )
    else:
        packages = " ".join(f"python3-{name}" for name in names)
        command = f"sudo apt install {packages} --reinstall"
        text = tr("Install it, then restart QGIS. On Debian or Ubuntu, run: {command}")
    return text.format(command=command)
