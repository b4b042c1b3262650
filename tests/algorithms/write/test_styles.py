import pytest
from qgis import processing
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRenderContext,
)

from risk_allocation.tests.layers import TEMPORARY, Log, layer, opened, path, points, run


@pytest.fixture
def loaded(project):
    """Run an algorithm and finish one output as QGIS does on loading it."""

    def load(algorithm, output="OUTPUT", destination=TEMPORARY, /, **parameters):
        context = QgsProcessingContext()
        context.setProject(project)
        parameters = {
            "OUTPUT": TEMPORARY,
            **parameters,
            output: QgsProcessingOutputLayerDefinition(destination, project),
        }
        processing.run(f"risk_allocation:{algorithm}", parameters, lambda *_: None, context=context)
        [(key, details)] = context.layersToLoadOnCompletion().items()
        made = context.temporaryLayerStore().takeMapLayer(
            QgsProcessingUtils.mapLayerFromString(key, context)
        )
        details.postProcessor().postProcessLayer(made, context, Log())
        made.setName(details.name)
        return project.addMapLayer(made)

    return load


def first_label(output):
    context = QgsExpressionContext()
    context.setFeature(next(output.getFeatures()))
    return QgsExpression(output.labeling().settings().fieldName).evaluate(context)


def is_drawn_whole(output):
    renderer, context = output.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, output.fields())
    drawn = all(renderer.willRenderFeature(feature, context) for feature in output.getFeatures())
    renderer.stopRender(context)
    return drawn


def test_a_plan_loads_named_graded_and_labelled(town, loaded):
    plan = loaded("plan", **town, STAFF=42, YEARS=2)
    row = next(plan.getFeatures())
    assert (plan.name(), plan.renderer().classAttribute()) == ("Plan", "risk")
    assert is_drawn_whole(plan)
    assert first_label(plan) == f"West\n{row['vehicles']} veh.\n{row['staff']} staff"
    assert plan.attributeAlias(plan.fields().indexOf("risk")) == "Risk per year"


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_any_field_name_and_a_single_station(town, loaded, tmp_path, suffix):
    name = "it's the long name"
    town["STATIONS"] = points([(5, 5)], **{name: ["[% 1 %]"]})
    plan = loaded("plan", "OUTPUT", str(tmp_path / f"plan.{suffix}"), **town, NAME_FIELD=name)
    assert first_label(plan) == "[% 1 %]\n7 veh."
    assert is_drawn_whole(plan)


def test_a_geopackage_opens_styled(town, tmp_path):
    plan = opened(run("plan", **town, OUTPUT=tmp_path / "plan.gpkg")["OUTPUT"])
    assert (plan.renderer().classAttribute(), plan.labelsEnabled()) == ("risk", True)
    assert is_drawn_whole(plan)


def test_the_rasters_ramp_spans_its_true_range(town, loaded):
    raster = loaded("intensity", **town)
    values = raster.dataProvider().bandStatistics(1)
    stops = raster.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert (stops[0].value, stops[-1].value) == pytest.approx(
        (values.minimumValue, values.maximumValue)
    )


def test_travel_times_load_in_bands(town, loaded):
    roads = layer("LineString", [f"LineString({path((0, 5000), (10_000, 5000))})"])
    raster = loaded("roadcatchments", "TRAVEL_TIME", **town, ROADS=roads, CELL_SIZE=200)
    bands = raster.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert [bands[0].label, bands[-1].label] == ["up to 4 min", "over 15 min"]
