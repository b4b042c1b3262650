"""A small layer or table, held whole: stations, catchments or an area."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsWkbTypes,
)

from ....core import InputError
from ....core.messages import listing, tr
from ....core.text.numbers import read_numbers
from ....core.text.spreadsheets import is_unnamed, spelling, words_in
from ....core.text.values import as_text, is_blank
from ...platform import parameters
from ...platform.run import Run
from .field_choice import asked_fields, field_label, find_field

NAME_FIELD = "NAME_FIELD"

_NAME_LIKE = re.compile(r"(\b|_)(name|nom|naam|nome)(\b|_)|name$|^(station|nombre)$", re.IGNORECASE)
_NUMBER_LIKE = re.compile(
    r"(fire|ems)?(station|stn|sta|kazerne|post|wache|caserne|parque|estacion)"
    r"(no|nr|num|number|nummer|numero|code|id)?|no|nr|num|number|nummer|numero|code"
)
_ROW_NUMBER = re.compile(r"(ogc_)?fid(_\d)?|(object_?|[go]|row_?)id(_\d*)?", re.IGNORECASE)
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
    coordinate_columns: tuple[int, ...] = ()
    sites: tuple[QgsGeometry, ...] = ()
    """Every station that was given, open or proposed. They stay when rows are taken out."""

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

        own = [(column, self.fields[column].name()) for column in self._own_columns]
        name_like = [column for column, name in own if _NAME_LIKE.search(name)]
        first = [column for column, name in own[:1] if name not in asked_fields(self.run)]
        numbers = self._number_columns
        # A GeoPackage puts its "fid" before every table. Any column may follow other row numbers.
        names = (f.name() for at, f in enumerate(self.fields) if at not in self.coordinate_columns)
        if own and next(name for name in names if name.lower() != "fid") != own[0][1]:
            first = [] if numbers else [each for each in first if not self._is_quantity(each)]
        return next(
            iter([*filter(self._tells_rows_apart, name_like + first), *numbers, *name_like]), None
        )

    @cached_property
    def _own_columns(self) -> list[int]:
        """The columns that are neither coordinates nor row numbers."""

        def counts_rows(column: int) -> bool:
            values, count = {as_text(row[column]) for row in self.rows}, len(self.rows)
            return any(values == {str(n + start) for n in range(count)} for start in (0, 1))

        def is_row_number(column: int, name: str) -> bool:
            could_be = name.lower() in ("id", "index", "row") or is_unnamed(name)
            is_beside_number = could_be and bool(self._number_columns) and counts_rows(column)
            return is_beside_number or bool(_ROW_NUMBER.fullmatch(name))

        return [
            column
            for column, each in enumerate(self.fields)
            if column not in self.coordinate_columns and not is_row_number(column, each.name())
        ]

    @cached_property
    def _number_columns(self) -> list[int]:
        """The columns that hold the stations' own numbers, such as STATION_NO."""
        return [
            column
            for column, each in enumerate(self.fields)
            if _NUMBER_LIKE.fullmatch("".join(words_in(each.name())))
            if each.name() not in asked_fields(self.run)
            if len({as_text(row[column]) for row in self.rows}) > 0.9 * len(self.rows)
        ]

    def _is_quantity(self, column: int) -> bool:
        is_id = "id" in words_in(self.fields[column].name())
        return not is_id and all(as_text(row[column]).isdigit() for row in self.rows)

    def _tells_rows_apart(self, column: int) -> bool:
        distinct = {row[column] for row in self.rows if isinstance(row[column], (str, int))}
        return len(distinct) > 0.9 * len(self.rows)

    @cached_property
    def names(self) -> list[str]:
        """What tables and reports call each station. Scripts read it, so it is not translated."""
        return [name or f"row {row}" for row, name in enumerate(self.own_names, 1)]

    @cached_property
    def row_labels(self) -> list[str]:
        """What messages call each station."""
        return [
            tr("{name} (row {row})", name=name, row=row) if name else tr("row {row}", row=row)
            for row, name in enumerate(self.own_names, 1)
        ]

    @cached_property
    def unique_names(self) -> list[str]:
        uses = Counter(self.names)
        rows = enumerate(self.names, 1)
        return [name if uses[name] == 1 else f"{name} (row {row})" for row, name in rows]

    @cached_property
    def own_names(self) -> list[str]:
        column = self.name_column
        return ["" if column is None else as_text(row[column]) for row in self.rows]

    @cached_property
    def id_columns(self) -> list[list]:
        """The values of the columns that tell the rows apart, and that have no other job."""
        taken = {name.lower() for name in asked_fields(self.run, "STATIONS")}
        columns = [
            [row[column] if isinstance(row[column], (str, int, float)) else "" for row in self.rows]
            for column in self._own_columns
            if self.fields[column].name().lower() not in taken
        ]
        return [each for each in columns if len(set(each)) > 0.9 * len(each)]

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
