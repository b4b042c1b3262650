"""Incidents and stations as tables with coordinates."""

import os

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorFileWriter, QgsVectorLayer

from risk_allocation.core import InputError
from risk_allocation.core.progress import silent
from risk_allocation.core.text.delimited import open_text
from risk_allocation.tests.layers import UTM, column, geometries, run, table, transformed

QUICK = {"METHOD": 2}
DEGREES = "EPSG:4326"


def xy_of(points, crs=DEGREES):
    return [tuple(each.asPoint()) for each in geometries(transformed(points, crs))]


def saved(folder, points, header, form, crs=DEGREES, name="table.csv", encoding="utf-8"):
    rows = [form.format(n=n, x=x, y=y) for n, (x, y) in enumerate(xy_of(points, crs))]
    (folder / name).write_text("\n".join([header, *rows]) + "\n", encoding)
    return folder / name


def counts(town, **changes):
    return column(run("plan", **{**town, **changes}, **QUICK)["OUTPUT"], "incidents")


@pytest.mark.parametrize(
    ("header", "form", "crs"),
    [
        ("n,latitude,longitude", "{n},{y},{x}", DEGREES),
        ("n,x,y", "{n},{x},{y}", UTM),
        ("n,a,b", "{n},{y},{x}", DEGREES),
        ("n,a,b", "{n},{y},{x}", UTM),
        ("n,place", '{n},"({y}, {x})"', DEGREES),
        ("n,place", '{n},"({x}, {y})"', DEGREES),
        ("n,shape", "{n},POINT ({x} {y})", UTM),
        ("n,WKT", "{n},POINT ({x} {y})", DEGREES),
        ("Export of 2024\n\nn;lon;lat", "{n};{x};{y}", DEGREES),
        ("# Exported: 2024-01-31\nlon,lat", "{x},{y}", DEGREES),
        (",lon,lat", "{n},{x},{y}", DEGREES),
    ],
)
@pytest.mark.parametrize("which", ["INCIDENTS", "STATIONS"])
def test_coordinates_are_found_and_put_in_place(town, tmp_path, which, header, form, crs):
    file = saved(tmp_path, town[which], header, form, crs)
    assert counts(town, **{which: file}) == counts(town)


@pytest.mark.parametrize(
    ("form", "crs"), [("SRID=32631;POINT({x} {y})", UTM), ('"({y}, {x})"', DEGREES)]
)
def test_a_table_of_one_column_keeps_its_first_row(town, tmp_path, form, crs):
    file = saved(tmp_path, town["INCIDENTS"], "place", form, crs)
    assert counts(town, INCIDENTS=file) == counts(town)


def test_decimal_commas_in_utf_16(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "Länge\tBreite", "{x}\t{y}")
    file.write_text(file.read_text("utf-8").replace(".", ","), "utf-16")
    assert counts(town, INCIDENTS=file) == counts(town)


@pytest.mark.parametrize("suffix", ["xlsx", "gpkg"])
def test_tables_with_numeric_fields(town, tmp_path, suffix):
    files = {which: str(tmp_path / f"{which}.{suffix}") for which in ("INCIDENTS", "STATIONS")}
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = suffix.upper()
    for which, file in files.items():
        x, y = zip(*xy_of(town[which]))
        rows = table(lon=x, lat=y)
        QgsVectorFileWriter.writeAsVectorFormatV3(rows, file, rows.transformContext(), options)
    assert counts(town, **files) == counts(town)


def test_names_that_are_the_wrong_way_round_get_a_warning(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "x,y", "{y},{x}", UTM)
    result = run("plan", **{**town, "INCIDENTS": file}, **QUICK)
    assert column(result["OUTPUT"], "incidents") == counts(town)
    assert 'X is read from "y"' in result["log"]
    assert "only fit when swapped" in result["log"]


def test_a_crs_that_no_input_has_is_asked_for(town, tmp_path, refused):
    file = saved(tmp_path, town["INCIDENTS"], "x,y", "{x},{y}", "EPSG:3035")
    given = {**town, "INCIDENTS": file}
    refused("not degrees.*TABLE_CRS", "plan", **given)
    refused("not degrees", "plan", **given, TABLE_CRS=QgsCoordinateReferenceSystem())
    assert counts(given, TABLE_CRS="EPSG:3035") == counts(town)


def test_two_different_places_are_asked_about(town, tmp_path, refused):
    x, y = zip(*xy_of(town["INCIDENTS"]))
    both = {**town, "INCIDENTS": table(old_x=x[::-1], old_y=y[::-1], x=x, y=y)}
    refused('different places in "old_x" / "old_y" and in "x" / "y".*X_FIELD', "plan", **both)
    assert counts(both, X_FIELD="x", Y_FIELD="y") == counts(town)


def test_of_one_place_given_twice_the_fuller_is_read(town):
    lon, lat = zip(
        *[(None, None) if n % 2 else xy for n, xy in enumerate(xy_of(town["INCIDENTS"]))]
    )
    x, y = zip(*xy_of(town["INCIDENTS"], UTM))
    assert counts(town, INCIDENTS=table(lon=lon, lat=lat, easting=x, northing=y)) == counts(town)


def test_coordinates_that_begin_far_down_the_table(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "n,x,y" + "\n0,," * 1500, "{n},{y},{x}", UTM)
    assert counts(town, INCIDENTS=file) == counts(town)


@pytest.mark.parametrize("which", ["INCIDENTS", "STATIONS"])
def test_a_table_without_coordinates_lists_its_fields(town, refused, which):
    budget = table(year=[2022, 2023], cost=[150_000.5, 170_000.5])
    refused("no coordinates were found.*year, cost", "plan", **{**town, which: budget})


@pytest.mark.parametrize("by_id", [{}, {"ID_FIELD": "n"}])
def test_every_odd_row_is_accounted_for(town, tmp_path, by_id):
    file = saved(tmp_path, town["INCIDENTS"], "n,lon,lat", "{n},{x},{y}")
    odd = "\n,,\nn,lon,lat\na,NULL,NULL\nb\nc,0,0\nd,High St, 12,3.05,60.45\n"
    file.write_text(file.read_text() + odd)
    result = run("plan", **{**town, "INCIDENTS": file}, **QUICK, **by_id)
    assert "is empty in" not in result["log"]
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (300, 4)
    assert "2 incident(s) without a location: row 304, 305" in result["log"]
    assert "1 incident(s) in rows with more cells" in result["log"]


def test_a_filter_a_subset_and_a_layer_set_up_by_hand_agree(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "Title\nn;lon;lat", "{n};{x};{y}")
    address = f"{file.as_uri()}?delimiter=;&skipLines=1&geomType=none"
    by_hand, subset = (QgsVectorLayer(address, "", "delimitedtext") for _ in range(2))
    subset.setSubsetString("n < 100")
    assert counts(town, INCIDENTS=by_hand) == counts(town)
    found = counts(town, INCIDENTS=file, FILTER="n < 100")
    assert sum(found) == 100
    assert found == counts(town, INCIDENTS=by_hand, FILTER="n < 100")
    assert found == counts(town, INCIDENTS=subset)


def test_catchments_from_a_table_of_stations(town, tmp_path):
    file = saved(tmp_path, town["STATIONS"], "x,y,code", "{x},{y},S{n}", "EPSG:3035")
    found = run("catchments", STATIONS=file, AREA=town["AREA"], TABLE_CRS="EPSG:3035")["OUTPUT"]
    expected = run("catchments", **town)["OUTPUT"]
    assert column(found, "area_km2") == pytest.approx(column(expected, "area_km2"))
    assert column(found, "code") == ["S0", "S1", "S2"]


def test_a_code_page_that_shows_only_far_down_the_table(town, tmp_path):
    header = "area,lon,lat" + "\nNord,3.05,60.45" * 1500
    file = saved(tmp_path, town["INCIDENTS"], header, "Süd,{x},{y}", encoding="cp1252")
    assert counts(town, INCIDENTS=file, FILTER="area = 'Süd'") == counts(town)


def test_a_text_file_that_is_cut_short_while_it_is_read(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "lon,lat" + "\n3.05,60.45" * 9000, "{x},{y}")
    batches = open_text(file, [], 10, silent).batches()
    next(batches)
    os.truncate(file, 50_000)
    with pytest.raises(InputError, match="could not be read beyond line 4,5"):
        list(batches)


def test_a_text_layer_with_types_keeps_them_for_the_filter(town, tmp_path):
    file = saved(tmp_path, town["INCIDENTS"], "n,lon,lat", "{n},{x},{y}")
    typed = QgsVectorLayer(f"{file.as_uri()}?geomType=none", "", "delimitedtext")
    assert counts(town, INCIDENTS=typed) == counts(town)
    assert sum(counts(town, INCIDENTS=typed, FILTER="n + n < 20")) == 10
