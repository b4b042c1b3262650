"""Station tables as spreadsheets save them."""

import csv
import json
from types import SimpleNamespace

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from risk_allocation.core.text import delimited
from risk_allocation.tests.layers import UTM, X, Y, column, run, table

NAMES, RISKS = ["Île, north", "Süd", "Ost"], [1234.5, 600.25, 7]
CLEAN = 'name,risk\n"Île, north",1234.5\nSüd,600.25\nOst,7\n'
EUROPEAN = "name;risk\r\nÎle, north;1.234,5\r\nSüd;600,25\r\nOst;7\r\n"
SAVED = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "code page": EUROPEAN.encode("cp1252"),
    "utf-16 with tabs": EUROPEAN.replace(";", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "old mac line ends": CLEAN.replace("\n", "\r").encode(),
    "pipes": EUROPEAN.replace(";", "|").encode(),
    "separator line": f"sep=;\r\n{EUROPEAN}".encode(),
    "title": f"Stations, as of 2024\n\n{EUROPEAN}".encode(),
    "padded title": f"Stations,\n,\n{CLEAN}".encode(),
    "total row": f"{CLEAN}Total,1841.75\n".encode(),
    "stray byte": CLEAN.encode().replace(b"risk", b"risk,\xff", 1),
    "empty rows": f"\n{CLEAN},\n\n".replace("Süd", ",\n\nSüd").encode(),
    "spaces and capitals": CLEAN.replace("name,risk", " Name , RISK ")
    .replace(",7", ", 7 ")
    .encode(),
}


def check_allocation(file, **fields):
    output = run("vehicles", INPUT=file, VEHICLES=7, **fields)["OUTPUT"]
    assert column(output, "vehicles") == [4, 2, 1]
    assert column(output, "veh_load") == [1234.5 / 4, 600.25 / 2, 7]
    assert column(output, "name") == NAMES


def write_xlsx(path, rows, *, cover=False):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    if cover:
        book.CreateLayer("Cover").CreateField(ogr.FieldDefn("Exported in 2024"))
    sheet = book.CreateLayer("Sheet")
    for name in ("Field1", "Field2"):  # these names are not written as a header
        sheet.CreateField(ogr.FieldDefn(name))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for place, cell in enumerate(row):
            feature.SetField(place, str(cell))
        sheet.CreateFeature(feature)


@pytest.mark.parametrize("way", SAVED)
def test_a_csv_however_it_was_saved(tmp_path, way):
    (tmp_path / "stations.csv").write_bytes(SAVED[way])
    check_allocation(tmp_path / "stations.csv")


@pytest.mark.parametrize("above", [[], [("Stations in 2024",), ()]], ids=["plain", "title"])
@pytest.mark.parametrize("risk_field", ["risk", "Field2"], ids=["by header", "as QGIS shows it"])
def test_an_xlsx_with_empty_rows(tmp_path, above, risk_field):
    first, *rest = zip(NAMES, RISKS)
    write_xlsx(tmp_path / "stations.xlsx", [*above, ("name", "risk"), first, (), *rest])
    check_allocation(tmp_path / "stations.xlsx", RISK_FIELD=risk_field)


def test_a_table_on_a_later_sheet(tmp_path, refused):
    write_xlsx(tmp_path / "book.xlsx", [("name", "risk"), *zip(NAMES, RISKS)], cover=True)
    refused("another sheet", "vehicles", INPUT=tmp_path / "book.xlsx", VEHICLES=7)
    check_allocation(f"{tmp_path}/book.xlsx|layername=Sheet")


def test_a_row_with_too_many_cells_is_not_cut_short(tmp_path, refused):
    (tmp_path / "stations.csv").write_text("name,risk\nA,12,5\nB,3\n")
    refused("Row 1 .* more cells", "vehicles", INPUT=tmp_path / "stations.csv", VEHICLES=2)


def test_a_guess_at_a_separator_is_never_silent(refused):
    result = run("vehicles", INPUT=table(risk=["1,234", "987"]), VEHICLES=2)
    assert result["MAX_LOAD"] == 1234
    assert '"1,234", which was read as 1234' in result["log"]
    refused("could be 1.234 or 1234", "vehicles", INPUT=table(risk=["1,234", "2,500"]), VEHICLES=2)


@pytest.mark.parametrize("wrong", [None, "", "-3", "high", "1.2.3", "inf"])
def test_a_bad_risk_or_count_names_its_row(refused, wrong):
    stations = table(name=["A", "B"], good=["1", "1"], bad=["1", wrong])
    refused(r'"bad".*B \(row 2\)', "vehicles", INPUT=stations, VEHICLES=2, RISK_FIELD="bad")
    given = {"INPUT": stations, "RISK_FIELD": "good"}
    refused(r'"bad".*B \(row 2\)', "vehicles", **given, VEHICLES=2, CURRENT_FIELD="bad")
    refused(r'"bad".*B \(row 2\)', "crews", **given, STAFF=12, VEHICLES_FIELD="bad")


def test_a_table_without_a_header_keeps_its_first_row(tmp_path):
    (tmp_path / "bare.csv").write_text("a,15\nb,25\nc,7\n")
    result = run("vehicles", INPUT=tmp_path / "bare.csv", VEHICLES=5, RISK_FIELD="field_2")
    assert column(result["OUTPUT"], "vehicles") == [2, 2, 1]


def test_an_unlabelled_total_gets_a_warning():
    assert "If it is a total" in run("vehicles", INPUT=table(risk=[1, 2, 3]), VEHICLES=5)["log"]


def test_rows_that_qgis_hides_for_bad_coordinates_are_counted(town, refused, tmp_path):
    (tmp_path / "xy.csv").write_text(f"n,x,y\na,{X + 5},{Y + 5}\nb,n/a,n/a\nc,{X + 900},{Y + 9}\n")
    address = f"{(tmp_path / 'xy.csv').as_uri()}?xField=x&yField=y&crs={UTM}"
    text = QgsVectorLayer(address, "xy", "delimitedtext")
    result = run("plan", **{**town, "INCIDENTS": text}, METHOD=2)
    assert (result["INCIDENTS_USED"], result["INCIDENTS_SKIPPED"]) == (2, 1)
    refused("left out 1 row|no location", "plan", **{**town, "STATIONS": text})


def test_nested_values_are_kept_as_text(tmp_path):
    row = {"type": "Feature", "geometry": None, "properties": {"risk": 1, "tags": {"a": 1}}}
    (tmp_path / "s.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [row]})
    )
    result = run("vehicles", INPUT=tmp_path / "s.geojson", VEHICLES=1)
    assert [json.loads(each) for each in column(result["OUTPUT"], "tags")] == [{"a": 1}]


@pytest.mark.parametrize(("page", "name"), [(1250, "Łódź"), (1251, "Москва"), (932, "東京")])
def test_windows_reads_a_csv_in_its_own_code_page(tmp_path, monkeypatch, page, name):
    windows = SimpleNamespace(kernel32=SimpleNamespace(GetACP=lambda: page))
    monkeypatch.setattr(delimited, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(delimited.ctypes, "windll", windows, raising=False)
    monkeypatch.setattr(delimited.locale, "getpreferredencoding", lambda _: "utf-8")
    (tmp_path / "stations.csv").write_bytes(f"name;risk\n{name};3\n".encode(f"cp{page}"))
    result = run("vehicles", INPUT=tmp_path / "stations.csv", VEHICLES=1)
    assert column(result["OUTPUT"], "name") == [name]


def test_a_stray_quote_swallows_no_rows(tmp_path, refused):
    (tmp_path / "stations.csv").write_text('risk,bays,name\n1,2,A\n3,4,"B\n5,6,C\n7,8,D\n')
    refused("opens a quote.*line 3", "vehicles", INPUT=tmp_path / "stations.csv", VEHICLES=4)


@pytest.mark.parametrize(
    "rest",
    ['5,6,C\n7,8,"D"\n', '5,6,"C, north"\n', '5,6,C\n7,8,D\n9,1,6"\n'],
    ids=["before a quoted cell", "before a separator in one", "before another stray"],
)
def test_nor_does_one_that_a_later_quote_seems_to_close(tmp_path, refused, rest):
    (tmp_path / "stations.csv").write_text(f'risk,bays,name\n1,2,A\n3,4,"B\n0,0,Z\n{rest}')
    refused("opens a quote.*line 3", "vehicles", INPUT=tmp_path / "stations.csv", VEHICLES=9)


@pytest.mark.parametrize(
    "note",
    [
        "Keys:\nfront, back, side\nask Ann, Bo, Cy, or Di",
        'One\r\n\r\n"two", three, four\x0b, five',
        "x, y\n" * 40_000,
        "Stra\ufffde",
    ],
    ids=["lines with commas", "quotes and odd breaks", "very long", "a letter lost before"],
)
def test_a_note_however_it_is_written(tmp_path, note):
    with (file := tmp_path / "stations.csv").open("w", encoding="utf-8", newline="") as saved:
        writer = csv.writer(saved)
        writer.writerows([["name", "note", "risk"], ["Ä", note, 3], ["B", note, 1], ["C", "", 1]])
    result = run("vehicles", INPUT=file, VEHICLES=5)
    assert column(result["OUTPUT"], "vehicles") == [3, 1, 1]
    assert column(result["OUTPUT"], "name") == ["Ä", "B", "C"]
    assert column(result["OUTPUT"], "note")[0] == note
    assert "encod" not in result["log"]
