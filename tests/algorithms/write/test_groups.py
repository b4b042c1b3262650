"""Where a run's layers go in the Layers panel, when QGIS's own code loads them."""

import pytest
from qgis import processing
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsSettings,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from risk_allocation.tests.layers import TEMPORARY, table


@pytest.fixture
def load(project, town, monkeypatch):
    from processing.gui import Postprocessing

    monkeypatch.setattr(Postprocessing, "iface", None, raising=False)

    def run(algorithm="risk_allocation:plan", **given):
        given = {**town, "METHOD": 2, "OUTPUT": TEMPORARY, **given}
        processing.runAndLoadResults(algorithm, given)

    return run


def panel(group):
    return [
        (each.name(), each.isVisible(), [node.name() for node in each.children()])
        for each in group.findGroups()
    ]


def test_each_run_has_its_group_and_only_the_last_shows(load, project):
    root = project.layerTreeRoot()
    root.addGroup("Mine")
    load(TITLE="Cuts", STATION_OUTPUT=TEMPORARY)
    load(TITLE="Cuts")
    load("risk_allocation:catchments")
    assert panel(root) == [
        ("Draw catchments in straight lines", True, ["Catchments"]),
        ("Cuts (2)", False, ["Plan"]),
        ("Cuts", False, ["Plan on the stations", "Plan"]),
        ("Mine", True, []),
    ]
    assert project.count() == 4


def test_the_sample_stays_in_view_and_a_table_hides_no_map(load, project):
    layers = dict.fromkeys(("INCIDENTS", "STATIONS", "AREA"), TEMPORARY)
    load("risk_allocation:sample", COUNT=50, **layers)
    load()
    load("risk_allocation:vehicles", INPUT=table(risk=[1, 2]))
    assert [shows for _, shows, _ in panel(project.layerTreeRoot())] == [True] * 3


def test_a_file_written_anew_leaves_no_empty_group(load, project, tmp_path):
    for title in ("First", "Second", "Second"):
        load(TITLE=title, OUTPUT=str(tmp_path / "plan.gpkg"))
    [(name, shows, layers)] = panel(project.layerTreeRoot())
    assert (name, shows, len(layers), project.count()) == ("Second", True, 1, 1)


def test_the_users_group_for_results_holds_ours(load, project):
    key, results = "Processing/Configuration/RESULTS_GROUP_NAME", "Results"
    project.layerTreeRoot().addGroup(results)
    QgsSettings().setValue(key, results)
    try:
        load(TITLE="Cuts")
    finally:
        QgsSettings().remove(key)
    assert panel(project.layerTreeRoot()) == [(results, True, ["Cuts"])]


def test_the_steps_of_a_model_share_one_group(load, project, town):
    model = QgsProcessingModelAlgorithm("Next quarter")
    project.addMapLayers([town[name] for name in ("INCIDENTS", "STATIONS", "AREA")])
    for algorithm in ("catchments", "plan"):
        step = QgsProcessingModelChildAlgorithm(f"risk_allocation:{algorithm}")
        step.setChildId(algorithm)
        for name, value in {**town, "METHOD": 2}.items():
            value = value if isinstance(value, int) else value.id()
            step.addParameterSources(name, [Source.fromStaticValue(value)])
        output = QgsProcessingModelOutput(algorithm)
        output.setChildOutputName("OUTPUT")
        step.setModelOutputs({algorithm: output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    load(model, **{each.name(): TEMPORARY for each in model.destinationParameterDefinitions()})
    [(name, shows, layers)] = panel(project.layerTreeRoot())
    assert (name, shows, sorted(layers)) == ("Next quarter", True, ["catchments", "plan"])
