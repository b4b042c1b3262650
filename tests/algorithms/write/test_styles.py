import numpy as np
import pytest
from qgis import processing
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRangeFieldFormatter,
    QgsRenderContext,
)

from risk_allocation.algorithms.write import styles
from risk_allocation.algorithms.write.styles import Look, scales
from risk_allocation.algorithms.write.styles.fates import Fate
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


def evaluated(output, expression):
    context, values = QgsExpressionContext(), []
    for feature in output.getFeatures():
        context.setFeature(feature)
        values.append(QgsExpression(expression).evaluate(context))
    return values


def first_label(output):
    return evaluated(output, output.labeling().settings().fieldName)[0]


def legend(output):
    return [item.label() for item in output.renderer().legendSymbolItems()]


def styled(output, look):
    """Style a layer as if all its fields but the name had been added by a run."""
    fields = output.fields().toList()
    for field in fields[1:]:
        field.setAlias(field.name().title())
    styles.vector_style(look, fields, "name")(output)
    return output


def is_drawn_whole(output):
    renderer, context = output.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, output.fields())
    drawn = True
    for feature in output.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn &= renderer.willRenderFeature(feature, context)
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


@pytest.mark.parametrize("order", [1, -1])
def test_no_output_covers_the_stations_in_whatever_order_qgis_loads_them(town, project, order):
    project.addMapLayer(town["INCIDENTS"])
    context = QgsProcessingContext()
    context.setProject(project)
    for name in ("OUTPUT", "STATION_OUTPUT", "VEHICLE_ORDER"):
        town[name] = QgsProcessingOutputLayerDefinition(TEMPORARY, project)
    processing.run("risk_allocation:plan", town, lambda *_: None, context=context)
    for key, details in list(context.layersToLoadOnCompletion().items())[::order]:
        made = context.takeResultLayer(key)
        project.addMapLayer(made).setName(details.name)
        details.postProcessor().postProcessLayer(made, context, Log())
    names = [node.name() for node in project.layerTreeRoot().findLayers()]
    assert names == ["Plan on the stations", "Plan", "Order of vehicles", "layer"]
    assert project.count() == 4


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
    top = raster.renderer().shader().rasterShaderFunction().legendSettings().maximumLabel()
    assert top == f"{values.maximumValue:.3g} incidents over the whole period per km²"


def test_travel_times_load_in_bands(town, loaded):
    roads = layer("LineString", [f"LineString({path((0, 5000), (10_000, 5000))})"])
    raster = loaded("roadcatchments", "TRAVEL_TIME", **town, ROADS=roads, CELL_SIZE=200)
    bands = raster.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert [bands[0].label, bands[-1].label] == ["up to 4 min", "over 15 min"]


def test_a_plan_is_see_through_with_a_titled_legend_and_a_tidy_table(town, loaded):
    plan = loaded("plan", **town, YEARS=7)
    assert legend(plan)[0] == "Risk, in incidents a year"
    assert all(each.symbol().color().alphaF() < 0.7 for each in plan.renderer().ranges())
    index, risk = plan.fields().indexOf("risk"), next(plan.getFeatures())["risk"]
    setup = plan.editorWidgetSetup(index).config()
    assert QgsRangeFieldFormatter().representValue(plan, index, setup, None, risk) == f"{risk:.1f}"
    assert risk != round(risk, 6)
    assert plan.attributeTableConfig().columnWidth(plan.fields().indexOf("p_same")) > 150


def test_stations_show_what_changes_and_the_largest_change_is_labelled_first():
    vehicles, change = [1, 4, 1, 1, 0, 0], [1, 3, 0, -1, -2, 0]
    made = points(
        [(n, n) for n in range(6)], name=list("ABCDEF"), vehicles=vehicles, veh_change=change
    )
    stations = styled(made, Look(labelled=True))
    fates = evaluated(stations, stations.renderer().classAttribute())
    assert fates == ["OPENS", "GAINS", "STAYS", "LOSES", "CLOSES", "UNUSED"]
    assert fates[:5] == [Fate.of(*pair).name for pair in zip(vehicles, change)][:5]
    assert is_drawn_whole(stations)
    assert first_label(stations) == "A (0→1)"
    settings = stations.labeling().settings()
    rule = settings.dataDefinedProperties().property(QgsPalLayerSettings.Property.Priority)
    priority = evaluated(stations, rule.expressionString())
    assert priority[4] > priority[1] == priority[0] > priority[3] > priority[2]


@pytest.mark.parametrize("values", [[-3.0, 0.01, 0.3], [0.0, 0.0, 0.0], [1e-4, 5e6, 7.5]])
@pytest.mark.parametrize("scale", [scales.amounts, scales.minutes, scales.minute_changes])
def test_a_layer_and_a_report_give_a_value_the_same_colour(scale, values):
    made = points([(n, n) for n in range(3)], name=list("ABC"), value=values)
    zones = styled(made, Look("value", scale=scale, legend="Change (min)", labelled=True))
    assert legend(zones)[0] == "Change (min)"
    colours = [zones.renderer().symbolForValue(value).color().name() for value in values]
    assert colours == [scale(np.array(values)).colour_of(value) for value in values]


def test_a_zone_without_a_value_is_drawn_as_no_data():
    made = points([(0, 0), (1, 1)], name=list("AB"), value=[0.5, None])
    zones = styled(made, Look("value", scale=scales.minute_changes))
    ranges, values = zones.renderer().ranges(), evaluated(zones, zones.renderer().classAttribute())
    labels = [r.label() for v in values for r in ranges if r.lowerValue() <= v <= r.upperValue()]
    assert labels == ["15 s to 1 min later", "no data"]


def test_a_raster_of_changes_is_clear_where_nothing_changes(town, loaded):
    raster = loaded("intensity", **town)
    styles.time_change_style(np.array([-2, 0, np.nan]))(raster)
    shade = raster.renderer().shader().shade
    (_, red, _, blue, _), (*_, alpha) = shade(-2), shade(0.01)
    assert (blue > red, alpha) == (True, 0)
    assert shade(9)[1] > shade(9)[3]
