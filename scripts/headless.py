"""QGIS without a window, with this checkout's provider loaded."""

from __future__ import annotations

import importlib.util
import os
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "risk_allocation"

_running: list[Any] = []


def register_package() -> Any:
    """Import the checkout under the package's name, whatever its folder is called."""
    if PACKAGE not in sys.modules:
        spec: Any = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[PACKAGE])
    return sys.modules[PACKAGE]


def start_qgis() -> Any:
    """Return QGIS's `processing` module, ready to run its own algorithms and the plugin's."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    import processing
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = register_package().classFactory(None)
    plugin.initProcessing()
    _running.extend([application, plugin])
    return processing
