"""GDAL's whole columns give what QGIS does, or are not used."""

import shutil

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from risk_allocation.algorithms.platform.run import Run
from risk_allocation.algorithms.platform.versions import new_field, without_qt
from risk_allocation.algorithms.read.geometry import shapes
from risk_allocation.algorithms.read.sources.geopackages import geopackage_columns
from risk_allocation.core.progress import silent
from risk_allocation.tests.layers import Log, X, Y, layer, point, rectangle, run

pytestmark = pytest.mark.skipif(
    not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="GDAL is older than 3.6"
)

ROWS = 2100
FIELDS = {
    "whole": (ogr.OFTInteger64, [2**60 + 1, 0, None]),
    "real": (ogr.OFTReal, [0.1, None, -2.5, 7]),
    "text": (ogr.OFTString, ["Łódź", "", None, "a" * 300, " b "]),
    "day": (ogr.OFTDate, ["2023-12-31", None, "1969-12-31"]),
    "moment": (
        ogr.OFTDateTime,
        ["2023-12-31T23:30:15.250Z", "2023-07-01T00:30:00+02:00", "2023-01-01T08:00:00", None],
    ),
}


def write(path, form="POINT({} {})", gaps=True):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = file.CreateLayer(
        "calls", crs, ogr.CreateGeometryFromWkt(form.format(1, 1)).GetGeometryType()
    )
    for name, (kind, _) in FIELDS.items():
        table.CreateField(ogr.FieldDefn(name, kind))
    table.StartTransaction()
    for row in range(ROWS):
        feature = ogr.Feature(table.GetLayerDefn())
        for name, (_, values) in FIELDS.items():
            feature[name] = values[row % len(values)]
        if not (gaps and row == 7):
            feature.SetGeometry(ogr.CreateGeometryFromWkt(form.format(X + row, Y + 5)))
        table.CreateFeature(feature)
    table.CommitTransaction()
    return str(path)


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    return write(tmp_path_factory.mktemp("calls") / "calls.gpkg")


@pytest.fixture
def file(stored, tmp_path):
    return str(shutil.copy(stored, tmp_path))


def columns(incidents):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("risk_allocation:risk")
    one = Run(algorithm, {"INCIDENTS": incidents}, QgsProcessingContext(), Log())
    return geopackage_columns(one, "INCIDENTS", range(1 + len(FIELDS)), silent)


def used(incidents, **settings):
    square = layer("Polygon", [rectangle(-1, 0, 9000, 9000)])
    result = run("risk", INCIDENTS=incidents, CATCHMENTS=square, METHOD=2, **settings)
    return result["INCIDENTS_USED"]


def change(file, sql):
    ogr.Open(file, 1).ExecuteSQL(sql)


@pytest.mark.parametrize(
    ("form", "gaps"),
    [("POINT({} {})", False), ("POINT ZM({} {} 1 2)", True), ("MULTIPOINT(({} {}))", True)],
)
def test_every_value_is_what_qgis_reads(tmp_path, form, gaps):
    file = write(tmp_path / "calls.gpkg", form, gaps)
    values, xy = columns(file)
    opened = QgsVectorLayer(file)
    features = list(opened.getFeatures())
    points = [(shapes.points_of(each.geometry()) or [(np.nan, np.nan)])[0] for each in features]
    np.testing.assert_array_equal(xy, points)
    for column, array in values.items():
        found = [None if each != each else each for each in array.tolist()]
        assert found == [without_qt(each.attribute(column)) for each in features]


def test_a_filter_and_dates_work_on_them(file):
    assert used(file, FILTER="text IS NULL") == ROWS / 5 - 1
    assert used(file, ID_FIELD="whole") == 2 + ROWS / 3
    assert used(file, ID_FIELD="fid") == ROWS - 1
    assert used(file, DATE_FIELD="moment", START="2023-07-01") == ROWS / 2


def test_a_subset_a_selection_and_unsaved_edits_count(file, project):
    calls = project.addMapLayer(QgsVectorLayer(file))
    calls.selectByIds([1, 2, 3])
    assert used(QgsProcessingFeatureSourceDefinition(calls.id(), True)) == 3
    calls.setSubsetString("fid > 10")
    assert used(calls) == ROWS - 10
    calls.setSubsetString("")
    calls.startEditing()
    calls.changeGeometry(2, QgsGeometry.fromWkt(point(-500, 0)))
    assert used(calls) == ROWS - 2
    calls.rollBack()
    calls.addExpressionField("fid <= 5", new_field("virtual", "whole"))
    assert used(calls, WEIGHT_FIELD="virtual") == 5


def test_a_row_with_several_points_is_left_to_qgis(tmp_path):
    file = write(tmp_path / "calls.gpkg", "MULTIPOINT(({0} {1}), ({0} {1}))", gaps=False)
    assert used(file) == 2 * ROWS


def test_a_date_that_gdal_cannot_read_is_no_day_in_1970(file):
    change(file, "UPDATE calls SET moment = 'unknown' WHERE fid = 2")
    assert used(file, DATE_FIELD="moment") == ROWS * 3 / 4 - 1


def test_a_table_that_ends_early_is_not_taken_for_whole(file):
    calls = QgsVectorLayer(file)
    assert columns(calls) is not None
    change(file, f"DELETE FROM calls WHERE fid > {ROWS - 50}")
    assert calls.featureCount() == ROWS
    assert columns(calls) is None
