import pytest
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgsProcessingMapLayerComboBox

from risk_allocation.scripts.headless import PACKAGE
from risk_allocation.tests.layers import column, layer, points, rectangle, run


def opens_with(algorithm):
    made = QgsApplication.processingRegistry().createAlgorithmById(f"risk_allocation:{algorithm}")
    sources = [each for each in made.parameterDefinitions() if each.type() == "source"]
    return {each.name(): each.defaultValueForGui() or None for each in sources}


@pytest.mark.parametrize(
    "names",
    [
        ("Einsätze 2024", "Feuerwachen", "Stadtgebiet"),
        ("calls — calls", "calls — stations", "Service area"),
        ("a", "b", "boundary"),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_dialog_opens_with_each_layer_in_its_own_box(town, project, names, order):
    roles = ("INCIDENTS", "STATIONS", "AREA")
    for role, name in list(zip(roles, names))[::order]:
        town[role].setName(name)
        project.addMapLayer(town[role])
    assert {role: town[role].id() for role in roles}.items() <= opens_with("plan").items()


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_tables_without_geometry_are_listed_and_suggested(project, tmp_path, provider):
    files = {
        "export": "unit,Location\n" + 'E1,"(37.7321, -122.4277)"\n' * 5,
        "houses": "number,longitude,latitude\n1,-122.40,37.77\n2,-122.41,37.79\n",
        "standards": "class,minutes\nfire,8\n",
    }
    added = {}
    for name, text in files.items():
        (file := tmp_path / f"{name}.csv").write_text(text)
        address = str(file) if provider == "ogr" else f"{file.as_uri()}?geomType=none"
        added[name] = project.addMapLayer(QgsVectorLayer(address, name, provider))
    assert opens_with("plan")["INCIDENTS"] == added["export"].id()
    assert opens_with("plan")["STATIONS"] == added["houses"].id()
    for algorithm in QgsApplication.processingRegistry().providerById(PACKAGE).algorithms():
        for parameter in algorithm.parameterDefinitions():
            if parameter.type() == "source" and parameter.name() in ("INCIDENTS", "STATIONS"):
                box = QgsProcessingMapLayerComboBox(parameter)
                box.setLayer(added["export"])
                assert box.currentLayer() == added["export"], algorithm.name()


def test_a_script_never_gets_a_layer_that_it_left_out(town, project):
    project.addMapLayer(town.pop("AREA")).setName("area")
    town["STATIONS"] = layer("Polygon", [rectangle(0, 0, 20_000, 20_000)])
    plan = run("plan", **town, METHOD=2)["OUTPUT"]
    assert column(plan, "area_km2") == pytest.approx([400], rel=0.02)


def test_a_step_opens_with_the_result_of_the_one_before(town, project):
    risks = points([(0, 0)], risk=[1.0])
    for each in (town["STATIONS"], risks, town["AREA"]):
        project.addMapLayer(each)
    assert opens_with("vehicles")["INPUT"] == risks.id()
    assert opens_with("crews")["INPUT"] is None
