"""A small layer or table, read whole: stations, catchments or an area."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsWkbTypes,
)

from ...core import InputError
from ...core.messages import listing, tr
from ...core.progress import Progress
from . import parameters, spreadsheets
from .numbers import read_numbers
from .run import Run, feature_batches
from .spreadsheets import spelling
from .versions import as_text, is_blank, new_field

NAME_FIELD = "NAME_FIELD"

_NAME_LIKE = re.compile(r"(\b|_)(name|nom|naam|nombre|nome)(\b|_)|name$|^station$", re.IGNORECASE)
_YES = {"true", "t", "yes", "y", "x", "ja", "oui", "si", "sí", "wahr", "vrai"}
_NO = {"false", "f", "no", "n", "nein", "nee", "non", "falsch", "faux"}


def name_parameter(of: str) -> parameters.Parameter:
    return parameters.field(
        NAME_FIELD,
        tr("Station name"),
        tr(
            "Names the stations in labels, tables and messages. Left empty, a field that looks "
            "like a name or an id is used."
        ),
        of,
    )


@dataclass(frozen=True)
class Table:
    run: Run
    label: str
    has_name_field: bool
    fields: list[QgsField] = field(default_factory=list)
    rows: list[list] = field(default_factory=list)
    geometries: list[QgsGeometry] = field(default_factory=list)
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry
    shown_as: list[str] = field(default_factory=list)
    """The columns' names in QGIS's own dialogs, where it missed the header."""

    def column(self, parameter: str) -> int:
        """Return the column that a field parameter names."""
        wanted = self.run.text(parameter)
        names = [each.name() for each in self.fields]
        if wanted not in names and wanted in self.shown_as[: len(names)]:
            return self.shown_as.index(wanted)
        return find_field(self.run, parameter, names, self.label)

    @cached_property
    def name_column(self) -> int | None:
        if self.has_name_field:
            return self.column(NAME_FIELD)

        def merit(column: int) -> tuple[bool, bool]:
            values = [row[column] for row in self.rows if not is_blank(row[column])]
            name = self.fields[column].name()
            usable = (
                name.lower() != "fid"
                and all(isinstance(value, (str, int)) for value in values)
                and len(set(map(str, values))) > 0.9 * len(self.rows)
            )
            is_name = bool(_NAME_LIKE.search(name)) and bool(values)
            return is_name, usable and (is_name or name not in _field_names(self.run))

        best = max(range(len(self.fields)), key=merit, default=None)
        return best if best is not None and any(merit(best)) else None

    @cached_property
    def names(self) -> list[str]:
        """What tables and reports call each station."""
        return [name or tr("row {row}", row=row) for row, name in enumerate(self._own_names, 1)]

    @cached_property
    def row_labels(self) -> list[str]:
        """What messages call each station."""
        return [
            tr("{name} (row {row})", name=name, row=row) if name else tr("row {row}", row=row)
            for row, name in enumerate(self._own_names, 1)
        ]

    @cached_property
    def unique_names(self) -> list[str]:
        uses = Counter(self.names)
        return [name if uses[name] == 1 else row for name, row in zip(self.names, self.row_labels)]

    @cached_property
    def _own_names(self) -> list[str]:
        column = self.name_column
        return ["" if column is None else as_text(row[column]) for row in self.rows]

    def in_prose(self, row: int | np.intp) -> str:
        """Name a station in a sentence, where a bare number would read as a figure."""
        name = self.unique_names[row]
        return tr("station {number}", number=name) if name[0].isdigit() else name

    def numbers(self, parameter: str, *, blanks: bool = False) -> np.ndarray | None:
        """Return a field's numbers of 0 or more, or None if no field was chosen."""
        if not self.run.given(parameter):
            return None
        column = self.column(parameter)
        return self._numbers(parameter, [row[column] for row in self.rows], blanks)

    def numbers_or_zero(self, parameter: str) -> np.ndarray | None:
        numbers = self.numbers(parameter, blanks=True)
        if numbers is None:
            return None
        if empty := [self.row_labels[row] for row in np.flatnonzero(np.isnan(numbers))]:
            what = field_label(self.run, parameter, self.label)
            self.run.warn(tr("{what} is empty, so 0, for: {rows}.", what=what, rows=listing(empty)))
        return np.nan_to_num(numbers)

    def marks(self, parameter: str, default: bool) -> np.ndarray:
        """Return which rows a field marks, with yes, true or a number above 0."""
        if not self.run.given(parameter):
            return np.full(len(self.rows), default)
        column = self.column(parameter)
        words = [(spelling(row[column]), row[column]) for row in self.rows]
        values = [1 if word in _YES else 0 if word in _NO else value for word, value in words]
        return np.nan_to_num(self._numbers(parameter, values, True)) > 0

    def _numbers(self, parameter: str, values: list, blanks: bool) -> np.ndarray:
        what = field_label(self.run, parameter, self.label)
        numbers = read_numbers(values, what, self.run.warn)
        wrong = [
            tr("{row} is empty", row=label)
            if is_blank(value)
            else tr('{row} has "{value}"', row=label, value=value)
            for label, value, number in zip(self.row_labels, values, numbers)
            if number < 0 or (np.isnan(number) and not blanks)
        ]
        if wrong:
            raise InputError(
                tr(
                    "{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose "
                    "another field.",
                    what=what,
                    rows=listing(wrong),
                )
            )
        return numbers


def read_table(run: Run, name: str, progress: Progress) -> Table:
    path, wanted = run.file(name), _field_names(run, name)
    table = Table(run, run.label(name), has_name_field=NAME_FIELD in wanted.values())
    if path is None or run.layer(name) is not None:
        source = run.source(name)
        batches = feature_batches(source, QgsFeatureRequest(), progress)
        features = [feature for batch in batches for feature in batch]
        if getattr(run.value(name), "selectedFeaturesOnly", False):
            features.sort(key=lambda feature: feature.id())  # a selection comes in any order
        table = replace(
            table,
            fields=source.fields().toList(),
            rows=[feature.attributes() for feature in features],
            geometries=[feature.geometry() for feature in features],
            crs=source.sourceCrs(),
            wkb_type=source.wkbType(),
        )
    if path is not None and path.suffix.lower() in spreadsheets.SUFFIXES:
        if table.wkb_type == QgsWkbTypes.Type.NoGeometry:
            table = _reread(table, path if run.is_whole_layer(name) else None, list(wanted))
            _check_sheet(table, name, list(wanted))
        table = _data_rows(table)
    if not table.rows:
        raise no_rows(table.label)
    return table


def no_rows(label: str) -> InputError:
    return InputError(
        tr(
            '"{layer}" has 0 rows. Choose another layer, or check its filter and "Selected '
            'features only".',
            layer=label,
        )
    )


def find_field(run: Run, parameter: str, names: Sequence[str], layer: str) -> int:
    wanted = run.text(parameter)
    for same in (str, spelling):
        if same(wanted) in (known := [same(name) for name in names]):
            return known.index(same(wanted))
    raise InputError(
        tr(
            '"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.',
            layer=layer,
            field=wanted,
            parameter=run.label(parameter),
            names=listing(names, 20),
        )
    )


def field_label(run: Run, parameter: str, layer: str) -> str:
    return tr('Field "{field}" of "{layer}"', field=run.text(parameter), layer=layer)


def _field_names(run: Run, of: str | None = None) -> dict[str, str]:
    """Return the fields that the run asks for, each with its parameter."""
    return {
        run.text(each.name()): each.name()
        for each in run.algorithm.parameterDefinitions()
        if each.type() == "field" and run.given(each.name())
        if of in (None, each.parentLayerParameterName())
    }


def _reread(table: Table, path: Path | None, wanted: list[str]) -> Table:
    """Find the real header of a spreadsheet, and a text file's encoding and separator."""
    shown = [each.name() for each in table.fields]
    cells = [["" if spreadsheets.is_unnamed(name) else name for name in shown], *table.rows]
    named = set(map(spelling, wanted)) <= set(map(spelling, cells[0]))
    has_header = named and sum(map(bool, cells[0])) > len(shown) / 2
    if path is not None and spreadsheets.is_text_file(path):
        garbled = not shown or any("\ufffd" in str(cell) for row in cells for cell in row)
        own, doubt = spreadsheets.read_cells(path, wanted)
        # A layer with types, an encoding, or columns that the file lacks was set up on purpose.
        untouched = _is_plain(table) and not doubt and len(own and own[0]) >= len(shown)
        if not has_header or garbled or untouched:
            cells, has_header = own, False
            table.run.warn(*doubt)
    header = spreadsheets.find_header(cells, wanted)
    if has_header or header is None:
        return table
    names, rows = spreadsheets.split_table(cells, header, f'"{table.label}"')
    if above := sum(not all(map(is_blank, row)) for row in cells[:header]):
        table.run.info(tr("Skipped {count} row(s) above the header.", count=above))
    return replace(
        table,
        fields=[new_field(name, "text") for name in names],
        rows=[[None if cell is None else str(cell) for cell in row] for row in rows],
        geometries=[QgsGeometry()] * len(rows),
        shown_as=shown,
    )


def _check_sheet(table: Table, name: str, wanted: list[str]) -> None:
    """Point to a workbook's other sheets, if the one that QGIS opened lacks a field."""
    known = {spelling(each) for each in (*table.shown_as, *(f.name() for f in table.fields))}
    missing = [each for each in wanted if spelling(each) not in known]
    layer = table.run.layer(name)
    if missing and layer is not None and layer.dataProvider().subLayerCount() > 1:
        raise InputError(
            tr(
                'This sheet of "{layer}" has no field "{field}". If the table is on another '
                "sheet, add that one to the project, or write |layername=SHEET after the file.",
                layer=table.label,
                field=missing[0],
            )
        )


def _is_plain(table: Table) -> bool:
    return not any(each.isNumeric() or each.isDateOrTime() for each in table.fields)


def _data_rows(table: Table) -> Table:
    """Leave out a spreadsheet's empty rows, and a total at its foot."""
    kept = [
        (row, geometry)
        for row, geometry in zip(table.rows, table.geometries)
        if not (geometry.isNull() and all(map(is_blank, row)))
    ]
    if empty := len(table.rows) - len(kept):
        table.run.info(
            tr('Skipped {count} empty row(s) of "{layer}".', count=empty, layer=table.label)
        )
    if len(kept) > 1 and kept[-1][1].isNull() and spreadsheets.is_total(kept[-1][0]):
        table.run.warn(tr('Skipped the last row of "{layer}": it is a total.', layer=table.label))
        kept.pop()
    return replace(table, rows=[row for row, _ in kept], geometries=[each for _, each in kept])
