"""Which Python packages this QGIS lacks, and how to get them."""

from __future__ import annotations

from importlib import import_module

from .resources import tr


def missing_libraries(*names: str) -> list[str]:
    missing = []
    for name in names:
        try:
            import_module(name)
        except ImportError:
            missing.append(name.partition(".")[0])
    return missing


def how_to_install(names: list[str]) -> str:
    return tr(
        "Install the Python package(s) {names} for QGIS, then restart it. Windows: in the OSGeo4W "
        "Shell, run: python -m pip install {names}. Debian or Ubuntu: sudo apt install {packages}. "
        "macOS: use the installer from qgis.org, which includes them."
    ).format(names=" ".join(names), packages=" ".join(f"python3-{name}" for name in names))
