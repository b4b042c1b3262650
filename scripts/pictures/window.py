"""Working the QGIS window from inside, as a user would."""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface

from ..headless import PACKAGE


def play(scene: Callable[[], None]) -> None:
    """Run `scene` once the window is up, and then leave without a question about saving."""

    def run() -> None:
        status = 0
        try:
            _tidy()
            scene()
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            status = 1
        os._exit(status)

    QTimer.singleShot(500, run)


def wait(until: Callable[[], bool] = lambda: True, seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        loop = QEventLoop()
        QTimer.singleShot(300, loop.quit)
        loop.exec()
        if until():
            return
    raise TimeoutError("QGIS did not finish.")


def open_dialog(algorithm: str, **typed: object) -> Any:
    """Open a dialog as the toolbox does, and change only the settings `typed`."""
    from qgis import processing

    dialog = processing.createAlgorithmDialog(f"{PACKAGE}:{algorithm}")
    dialog.resize(900, 760)
    dialog.show()
    dialog.setParameters(typed)
    wait()
    return dialog


def press_run(dialog: Any) -> None:
    dialog.runButton().click()
    wait(lambda: dialog.runButton().isEnabled() and not QgsApplication.taskManager().count())
    if not dialog.wasExecuted():
        raise RuntimeError(f"{dialog.windowTitle()} failed.")
    dialog.close()


def show_only(*layers: QgsMapLayer) -> None:
    """Draw `layers` with their legends open, and zoom to the last."""
    root = QgsProject.instance().layerTreeRoot()
    for node in root.findLayers():
        node.setItemVisibilityChecked(node.layer() in layers)
        node.setExpanded(False)
        node.setExpanded(node.layer() in layers)
    canvas = iface.mapCanvas()
    _hide_panels()
    wait()
    canvas.setExtent(
        canvas.mapSettings().layerExtentToOutputExtent(layers[-1], layers[-1].extent())
    )
    canvas.zoomByFactor(1.05)
    iface.messageBar().clearWidgets()
    wait(lambda: not canvas.isDrawing())


def shoot(path: Path, widget: Any = None) -> None:
    wait(lambda: not iface.mapCanvas().isDrawing())
    (widget or iface.mainWindow()).grab().save(str(path))


def _hide_panels() -> None:
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")


def _tidy() -> None:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1300, 900)
    _hide_panels()
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
    layers = window.findChild(QDockWidget, "Layers")
    window.resizeDocks([layers], [300], Qt.Orientation.Horizontal)
    iface.newProject()
