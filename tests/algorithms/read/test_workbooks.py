"""What a cell holds counts, and not how it is shown."""

from datetime import datetime, timedelta
from itertools import groupby
from xml.sax.saxutils import quoteattr
from zipfile import ZipFile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from risk_allocation.algorithms.platform.versions import without_qt
from risk_allocation.core.text.clock.durations import read_durations
from risk_allocation.core.text.workbooks import as_written
from risk_allocation.tests.layers import X, Y, column, run

MOMENTS = [datetime(2023, 1, 13, 3, 56, 57), datetime(2024, 2, 29, 23, 59, 59)]
LENGTHS = [timedelta(seconds=332), timedelta(hours=26, seconds=1)]
SHEET = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def xlsx(path, rows, shown, day_0=datetime(1899, 12, 30)):
    """Write `rows` on a second sheet. Times get the format `shown`: a code, or its number."""

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'
        if isinstance(value, (int, float)):
            return f'<c r="{place}" s="2"><v>{value}</v></c>'
        length = value - day_0 if isinstance(value, datetime) else value
        return f'<c r="{place}" s="1"><v>{length / timedelta(days=1)}</v></c>'

    def line(number, row):
        cells = [cell(f"{'ABCDE'[n]}{number}", v) for n, v in enumerate(row) if v is not None]
        return f'<row r="{number}">{"".join(cells)}</row>' if cells else ""

    data = "".join(line(number, row) for number, row in enumerate(rows, 1))
    codes = {164: str(shown), 165: '[Red]0.0" hours"\\ \\m'}
    formats = "".join(f'<numFmt numFmtId="{n}" formatCode={quoteattr(codes[n])}/>' for n in codes)
    styles = (0, shown if isinstance(shown, int) else 164, 165)
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    members = {
        "[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook {SHEET} xmlns:r="{OFFICE}">'
        f'<workbookPr date1904="{int(day_0.year == 1904)}"/><sheets>'
        '<sheet name="Calls" sheetId="2" r:id="b"/><sheet name="Notes" sheetId="1" r:id="a"/>'
        "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>"
        + "".join(
            f'<Relationship Id="{n}" Type="{OFFICE}/worksheet" Target="{n}.xml"/>' for n in "ab"
        )
        + "</Relationships>",
        "xl/styles.xml": f"<styleSheet {SHEET}><numFmts>{formats}</numFmts><cellXfs>"
        + "".join(f'<xf numFmtId="{number}"/>' for number in styles)
        + "</cellXfs></styleSheet>",
        "xl/a.xml": f"<worksheet {SHEET}><sheetData>{line(2, MOMENTS)}</sheetData></worksheet>",
        "xl/b.xml": f"<worksheet {SHEET}><sheetData>{data}</sheetData></worksheet>",
    }
    return zipped(path / "book.xlsx", members)


def ods(path, rows, shown="date"):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if isinstance(value, str):
            text = f"<text:p>{value}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        if isinstance(value, (int, float)):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        if isinstance(value, datetime) and shown == "date":
            held = value.isoformat()
            return f'<table:table-cell office:value-type="date" office:date-value="{held}"/>'
        length = value - datetime(1899, 12, 30) if isinstance(value, datetime) else value
        minutes, seconds = divmod(int(length.total_seconds()), 60)
        held = f"PT{minutes // 60:02}H{minutes % 60:02}M{seconds:02}S"
        return f'<table:table-cell office:value-type="time" office:time-value="{held}"/>'

    lines = "".join(
        f'<table:table-row table:number-rows-repeated="{len(list(same))}">'
        f"{''.join(map(cell, row or [None]))}</table:table-row>"
        for row, same in groupby(rows)
    )
    spaces = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Calls">{lines}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(path / "book.ods", {"content.xml": content})


def zipped(path, members):
    with ZipFile(path, "w") as book:
        for name, text in members.items():
            book.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>{text}')
    return path


def rows_of(times, above=(), between=()):
    first, *rest = ([risk, None, each] for risk, each in enumerate(times, 1))
    return [*above, ["risk", "note", "when"], first, *between, *rest]


def read(book):
    """Return the times as an output passes them on, whether as text or not."""
    found = map(without_qt, column(run("vehicles", INPUT=book, VEHICLES=9)["OUTPUT"], "when"))
    return [str(each).replace("/", "-") for each in found]


@pytest.mark.parametrize("day_0", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
@pytest.mark.parametrize(
    "shown",
    [14, 20, 22, "m/d/yyyy h:mm:ss", "dd.mm.yy", "[$-409]d-mmm-yy h:mm AM/PM;@", "DD/MM hh:mm"],
)
def test_a_moment_keeps_its_day_and_its_time(tmp_path, shown, day_0):
    assert read(xlsx(tmp_path, rows_of(MOMENTS), shown, day_0)) == [*map(str, MOMENTS)]


@pytest.mark.parametrize("day_0", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
@pytest.mark.parametrize("shown", [21, 45, 46, 47, "[mm]:ss", "[s]", "hh:mm:ss", 'd "d" h:mm'])
def test_a_duration_keeps_its_length(tmp_path, shown, day_0):
    assert read(xlsx(tmp_path, rows_of(LENGTHS), shown, day_0)) == ["0:05:32", "26:00:01"]


@pytest.mark.parametrize("shown", ["date", "time"])
def test_so_do_those_of_an_ods(tmp_path, shown):
    assert read(ods(tmp_path, rows_of(MOMENTS), shown)) == [*map(str, MOMENTS)]


@pytest.mark.parametrize("write", [ods, xlsx])
@pytest.mark.parametrize("between", [[], [[], []], [[7, None, "none"]] * 2])
@pytest.mark.parametrize("above", [[], [[], []], [["Calls"], []], [[], ["Made", MOMENTS[0]], []]])
def test_each_time_stays_in_its_row(tmp_path, write, above, between):
    found = read(write(tmp_path, rows_of(LENGTHS, above, between), 46))
    assert found == ["0:05:32", *(row[2] for row in between if row), "26:00:01"]


def test_numbers_and_plain_dates_keep_their_type(tmp_path):
    days = [datetime(2023, 1, 13), datetime(2024, 2, 29)]
    output = run("vehicles", INPUT=xlsx(tmp_path, rows_of(days), 14), VEHICLES=2)["OUTPUT"]
    assert (column(output, "risk"), column(output, "when")) == ([1, 2], [*map(QDate, days)])


def test_incidents_are_filtered_by_what_they_hold_in_a_selection_too(town, tmp_path, project):
    moments = [datetime(2023, 1, 1, 0, 30) + timedelta(hours=n) for n in range(1200)]
    rows = [["x", "y", "when"], *([X + 1 + n, Y + 5, each] for n, each in enumerate(moments))]
    book = xlsx(tmp_path, rows, "m/d/yyyy h:mm:ss", datetime(1904, 1, 1))
    night = {**town, "FILTER": 'hour("when") < 6 and year("when") = 2023', "METHOD": 2}
    assert run("plan", **{**night, "INCIDENTS": book})["INCIDENTS_USED"] == 300
    sheet = project.addMapLayer(QgsVectorLayer(f"{book}|layername=Calls"))
    sheet.selectByExpression(f"x > {X + 1155}")  # from 03:30 on the last day but one
    selected = QgsProcessingFeatureSourceDefinition(sheet.id(), True)
    assert run("plan", **{**night, "INCIDENTS": selected})["INCIDENTS_USED"] == 3 + 6


@settings(max_examples=50)
@given(st.integers(-(10**7), 10**7))
def test_a_duration_is_written_as_its_reader_takes_it(seconds):
    assert read_durations([as_written(timedelta(seconds=seconds))]) == [seconds]
