"""The other ways in which QGIS runs an algorithm."""

from pathlib import Path

import pytest
from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProperty,
    QgsVectorLayer,
)

import risk_allocation
from risk_allocation.tests.layers import TEMPORARY, column, opened, run

MODELS = Path(risk_allocation.__file__).with_name("models")


def example_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODELS / f"{name}.model3"))
    assert model.validate() == (True, [])
    return model


def test_the_example_model_gives_the_same_result_as_plan(sample):
    model = example_model("plan_step_by_step")
    [output] = [each.name() for each in model.destinationParameterDefinitions()]
    settings = {**sample, "VEHICLES": 45, "STAFF": 130, "CREW_SIZE": 4, "DATE_FIELD": "date"}
    stepwise = processing.run(model, {**settings, output: TEMPORARY})[output]
    plan = run("plan", **settings)["OUTPUT"]
    assert column(stepwise, "name") == column(plan, "name")
    for name in "area_km2 incidents risk risk_lo risk_hi vehicles staff crewed crew_load".split():
        assert column(stepwise, name) == pytest.approx(column(plan, name), 1e-4), name


@pytest.mark.parametrize("today", ["current", "vehicles"])
def test_the_second_model_tells_what_a_plan_does_to_response_times(sample, tmp_path, today):
    stations = opened(sample["STATIONS"]).materialize(QgsFeatureRequest())
    stations.dataProvider().renameAttributes({stations.fields().indexOf("current"): today})
    stations.updateFields()
    settings = {**sample, "ROADS": None, "STATIONS": stations, "CURRENT_FIELD": today}
    settings |= {"DATE_FIELD": "date", "RESPONSE_FIELD": "response_s", "TARGET": 6, "VEHICLES": 41}
    zones, report = "response:Response times by zone", tmp_path / "report.html"
    outputs = {zones: TEMPORARY, "response:Stations under the plan": TEMPORARY}
    outputs["response:Report"] = str(report)
    chained = processing.run(example_model("plan_then_response"), {**settings, **outputs})[zones]

    planned = column(run("plan", **settings)["OUTPUT"], "vehicles")
    field = stations.fields().indexOf("proposal")
    proposal = {row.id(): {field: n} for row, n in zip(stations.getFeatures(), planned)}
    stations.dataProvider().changeAttributeValues(proposal)
    alone = run("response", **settings, VEHICLES_FIELD="proposal", ZONE_OUTPUT=TEMPORARY)
    for name in ("mean_now", "mean_min", "on_time"):
        assert column(chained, name) == pytest.approx(column(alone["ZONE_OUTPUT"], name)), name
    assert "The vehicles go from 39 to 41." in report.read_text("utf-8")


def test_the_third_model_goes_from_an_export_to_the_review_and_the_options(sample, tmp_path):
    export = str(tmp_path / "export.csv")
    run("sample", COUNT=400, EXPORT=export, INCIDENTS=TEMPORARY, STATIONS=TEMPORARY, AREA=TEMPORARY)
    settings = {"INCIDENTS": export, "STATIONS": sample["STATIONS"], "TARGET": 6}
    settings["CHANGES"] = ["Shut", "close", "Larkstead", ""]
    reports = {"performance:Review": tmp_path / "a.html", "response:Options": tmp_path / "b.html"}
    model = example_model("review_and_options")
    outputs = {each.name(): TEMPORARY for each in model.destinationParameterDefinitions()}
    outputs |= {name: str(path) for name, path in reports.items()}
    found = processing.run(model, {**settings, **outputs})

    alone = run("response", **settings, FIND_COLUMNS=True, ZONE_OUTPUT=TEMPORARY)["ZONE_OUTPUT"]
    assert column(found["response:Zones under the first option"], "on_time") == column(
        alone, "on_time"
    )
    assert sum(column(found["performance:Recorded times by zone"], "incidents")) == sum(
        column(alone, "incidents")
    )
    assert min(column(found["response:Stations under the first option"], "veh_diff")) < 0
    assert all(path.stat().st_size for path in reports.values())


def test_selected_features_only(town, project):
    for name, chosen in (("STATIONS", [1, 3]), ("INCIDENTS", list(range(1, 51)))):
        project.addMapLayer(town[name]).selectByIds(chosen)
        town[name] = QgsProcessingFeatureSourceDefinition(town[name].id(), True)
    result = run("plan", **town)
    assert column(result["OUTPUT"], "name") == ["West", "East"]
    assert result["INCIDENTS_USED"] == 50


def test_a_selection_or_filter_on_a_csv_is_respected(project, tmp_path):
    (tmp_path / "stations.csv").write_text("name,risk\nA,1\nB,2\nC,3\n")
    stations = project.addMapLayer(QgsVectorLayer(str(tmp_path / "stations.csv")))
    stations.selectByIds([1, 3])
    selected = QgsProcessingFeatureSourceDefinition(stations.id(), True)
    assert column(run("vehicles", INPUT=selected, VEHICLES=3)["OUTPUT"], "name") == ["A", "C"]
    stations.setSubsetString("name <> 'A'")
    assert column(run("vehicles", INPUT=stations, VEHICLES=3)["OUTPUT"], "name") == ["B", "C"]


def test_a_layer_filter(sample):
    rescues = opened(sample["INCIDENTS"])
    rescues.setSubsetString("type = 'rescue'")
    result = run("plan", **{**sample, "INCIDENTS": rescues}, VEHICLES=39, METHOD=2)
    assert result["INCIDENTS_USED"] == column(sample["INCIDENTS"], "type").count("rescue")


def test_batch_rows_share_an_algorithm_and_leave_no_trace_in_it(sample):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("risk_allocation:plan")
    # The batch dialog passes every parameter, the unset ones as None or as empty text.
    unset = {
        p.name(): "" if p.type() in ("field", "expression") else p.defaultValue()
        for p in algorithm.parameterDefinitions()
    }
    years = [each.date().year() for each in column(sample["INCIDENTS"], "date")]
    for year in (2021, 2022):
        row = {**unset, **sample, "VEHICLES": 39, "FILTER": f'year("date") = {year}', "ROLES": []}
        result = processing.run(algorithm, {**row, "OUTPUT": TEMPORARY})
        assert result["TOTAL_RISK"] == pytest.approx(years.count(year))


def test_numbers_may_be_text_or_expressions(town):
    town["VEHICLES"] = QgsProperty.fromExpression("2 * 4")
    result = run("plan", **town, STAFF="20", BANDWIDTH=QgsProperty.fromExpression("NULL"))
    assert [sum(column(result["OUTPUT"], name)) for name in ("vehicles", "staff")] == [8, 20]


def test_the_plugin_can_be_reloaded(plugin, town):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("risk_allocation") is None
    plugin.initProcessing()
    plugin.initGui()
    assert len(registry.providerById("risk_allocation").algorithms()) == 15
    assert run("catchments", **town)["OUTPUT"].featureCount() == 3
