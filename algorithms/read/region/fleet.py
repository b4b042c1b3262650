"""The fleet table: a row for each vehicle, or for each of its crews."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ....core import InputError
from ....core.fleet.hours import Hours
from ....core.fleet.vehicles import MOST_TURNOUT_MINUTES, MOST_VEHICLES, Fleet, Vehicle
from ....core.messages import listing, tr
from ....core.text.names import match_names
from ....core.text.numbers import read_numbers
from ....core.text.spreadsheets import spelling
from ....core.text.values import BLANK_WORDS, as_text
from ..sources.opening import read_table
from ..sources.table import Table

FLEET = "FLEET"

_MOST_PEOPLE = 100
_DISARMED = re.compile(r"^'(?=[=+\-@])")
"""A text file is written with this mark before what a spreadsheet would run."""


def read_fleet_table(stations: Table) -> Fleet:
    run = stations.run
    cells = _Cells(read_table(run, FLEET, run.stage(0, 0)))
    cells.check_shape()
    units = cells.texts("unit")
    if "" in units:
        raise cells.fault(units.index(""), tr('"unit" is empty. Give every vehicle a name.'))
    columns = (
        units,
        cells.texts("type"),
        _stations(cells, stations),
        cells.numbers("crew", _MOST_PEOPLE, tr("people"), above_zero=True),
        _hours(cells),
        cells.numbers("turnout", MOST_TURNOUT_MINUTES, tr("minutes")),
        cells.numbers("available", 1, tr("a share"), above_zero=True),
    )
    vehicles = tuple(Vehicle(*row) for row in zip(*columns))
    _check_crews(cells, vehicles)
    return Fleet(vehicles, len(stations.rows))


def station_rows(values: Sequence[object], stations: Table) -> np.ndarray:
    """Return the station that each value gives by name or id, or -1."""
    exact = {name: row for row, name in enumerate(stations.unique_names)}
    rows = match_names(values, [stations.unique_names, *stations.id_columns])
    return np.where(rows < 0, [exact.get(as_text(each), -1) for each in values], rows).astype(int)


@dataclass(frozen=True)
class _Cells:
    table: Table

    @property
    def names(self) -> list[str]:
        return [spelling(each.name()) for each in self.table.fields]

    def check_shape(self) -> None:
        for name in "unit", "station":
            if name not in self.names:
                raise InputError(
                    tr(
                        '"{layer}" has no field "{field}", only: {names}. A fleet table takes '
                        "unit, type and station, and may have crew, hours, turnout and available.",
                        layer=self.table.label,
                        field=name,
                        names=listing(self.names),
                    )
                )
        if len(self.table.rows) > MOST_VEHICLES:
            raise InputError(
                tr(
                    '"{layer}" has {count:,} rows, and may have {most:,}. Give a row for each '
                    "vehicle, not for each run.",
                    layer=self.table.label,
                    count=len(self.table.rows),
                    most=MOST_VEHICLES,
                )
            )

    def texts(self, name: str) -> list[str]:
        if name not in self.names:
            return [""] * len(self.table.rows)
        column = self.names.index(name)
        return [_DISARMED.sub("", as_text(row[column])) for row in self.table.rows]

    def numbers(
        self, name: str, most: int, what: str, *, above_zero: bool = False
    ) -> list[float | None]:
        texts = self.texts(name)
        label = tr('Field "{field}" of "{layer}"', field=name, layer=self.table.label)
        numbers = read_numbers([each.rstrip("% ") for each in texts], label, self.table.run.warn)
        numbers /= [100 if each.endswith("%") else 1 for each in texts]
        is_low = numbers <= 0 if above_zero else numbers < 0
        for row in np.flatnonzero(is_low | (numbers > most)).tolist():
            values = {"field": name, "value": texts[row], "what": what, "most": most}
            raise self.fault(
                row,
                tr(
                    '"{field}" is "{value}". Enter {what}, above 0 and up to {most}, or leave it '
                    "empty.",
                    **values,
                )
                if above_zero
                else tr(
                    '"{field}" is "{value}". Enter {what}, from 0 to {most}, or leave it empty.',
                    **values,
                ),
            )
        return [None if np.isnan(each) else each for each in numbers.tolist()]

    def fault(self, row: int, problem: str) -> InputError:
        unit = self.texts("unit")[row]
        where = f"{row + 1} ({unit})" if unit else row + 1
        layer = self.table.label
        return InputError(
            tr('Row {row} of "{layer}": {problem}', row=where, layer=layer, problem=problem)
        )


def _stations(cells: _Cells, stations: Table) -> list[int]:
    texts = cells.texts("station")
    rows = station_rows(texts, stations).tolist()
    for row, text in enumerate(texts):
        if rows[row] < 0 and text.lower() not in BLANK_WORDS:
            raise cells.fault(
                row,
                tr(
                    'there is no station "{value}". Leave it empty, or enter one of: {names}.',
                    value=text,
                    names=listing(stations.unique_names, 20),
                ),
            )
    return rows


def _hours(cells: _Cells) -> list[Hours]:
    texts, hours = cells.texts("hours"), {}
    for text in dict.fromkeys(texts):
        try:
            hours[text] = Hours.read("" if text.lower() in BLANK_WORDS else text)
        except InputError as error:
            raise cells.fault(texts.index(text), str(error)) from None
    return [hours[text] for text in texts]


def _check_crews(cells: _Cells, vehicles: Sequence[Vehicle]) -> None:
    """Rows with the same unit are crews that take turns."""
    rows_of: dict[str, list[int]] = {}
    for row, each in enumerate(vehicles):
        rows_of.setdefault(each.unit, []).append(row)
    for first, second in (pair for rows in rows_of.values() for pair in combinations(rows, 2)):
        one, other = vehicles[first], vehicles[second]
        if (both := one.hours & other.hours).spans:
            raise cells.fault(
                second,
                tr(
                    "the same unit is on duty in row {row} too ({hours}). Give its rows hours "
                    "that do not overlap, or give each vehicle a name of its own.",
                    row=first + 1,
                    hours=str(both) or tr("always"),
                ),
            )
        if spelling(one.type) != spelling(other.type):
            raise cells.fault(
                second,
                tr(
                    'the same unit has the type "{type}" in row {row}. Give all of its rows the '
                    "same type.",
                    type=one.type,
                    row=first + 1,
                ),
            )
