"""What `test_window.py` does inside QGIS. It notes what it sees, and the test judges that."""

import json
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QComboBox
from qgis.utils import iface

from risk_allocation.algorithms.platform.parameters import TABLE
from risk_allocation.scripts.headless import PACKAGE
from risk_allocation.scripts.pictures.window import open_dialog, press_run, shoot


def work(folder):
    iface.addVectorLayer(f"{folder}/first.csv", "first", "ogr")  # as dragging it in does
    iface.addVectorLayer(
        f"{Path(folder).as_uri()}/second.csv?geomType=none", "second", "delimitedtext"
    )
    algorithms = QgsApplication.processingRegistry().providerById(PACKAGE).algorithms()
    seen = {"picked": {name: pick_all(name) for name in [each.name() for each in algorithms]}}

    tasks = []
    QgsApplication.taskManager().taskAdded.connect(tasks.append)
    for vehicles in (5, 8):
        dialog = open_dialog("plan", VEHICLES=vehicles, TITLE=f"{vehicles} vehicles")
        pick(dialog, "INCIDENTS", "first")
        pick(dialog, "STATIONS", "second")
        press_run(dialog)
    seen["tasks"] = len(tasks)
    view = iface.layerTreeView()
    seen["groups"] = [
        {
            "name": group.name(),
            "shows": group.isVisible(),
            "open": view.isExpanded(view.node2index(group)),
            "layers": {node.name(): look_of(node.layer()) for node in group.findLayers()},
        }
        for group in QgsProject.instance().layerTreeRoot().findGroups()
    ]
    iface.mapCanvas().zoomToFullExtent()
    shoot(Path(folder, "window.png"))
    seen["drawn"] = [layer.name() for layer in iface.mapCanvas().layers()]
    Path(folder, "seen.json").write_text(json.dumps(seen), "utf-8")


def pick_all(algorithm):
    """Pick both files in each list that takes tables, and note the fields then on offer."""
    dialog, picked = open_dialog(algorithm), {}
    parameters = dialog.algorithm().parameterDefinitions()
    for source in (each for each in parameters if each.type() == "source"):
        if TABLE not in source.dataTypes():
            continue
        boxes = [
            widget_of(dialog, each.name())
            for each in parameters
            if each.type() == "field" and each.parentLayerParameterName() == source.name()
        ]
        picked[source.name()] = {
            pick(dialog, source.name(), layer): [
                listed(box) for box in boxes if isinstance(box, QComboBox)
            ]
            for layer in ("first", "second")
        }
    dialog.close()
    return picked


def pick(dialog, parameter, layer):
    """Choose a layer from the list, and return the name of the one that a run would get."""
    box = widget_of(dialog, parameter).findChild(QComboBox)
    box.setCurrentIndex(listed(box).index(layer))
    box.activated[int].emit(box.currentIndex())  # as a click does
    return (
        QgsProject.instance()
        .mapLayer(dialog.mainWidget().wrappers[parameter].parameterValue())
        .name()
    )


def listed(box):
    return [box.itemText(row).split(" [")[0] for row in range(box.count())]


def widget_of(dialog, parameter):
    return dialog.mainWidget().wrappers[parameter].wrappedWidget()


def look_of(layer):
    if not layer.isSpatial():
        return None
    return [
        layer.renderer().type(),
        layer.labelsEnabled(),
        sum(each["vehicles"] for each in layer.getFeatures()),
    ]
