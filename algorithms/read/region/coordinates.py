"""Points from the columns of a table."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

import numpy as np
from qgis.core import QgsProcessingParameterCrs, QgsWkbTypes

from ....core import InputError
from ....core.messages import listing, tr
from ....core.progress import Progress, silent
from ....core.text.columns import Column
from ....core.text.coordinates import (
    Coordinates,
    find_coordinates,
    names_the_call,
    of_the_calls,
    read_pairs,
)
from ...platform import parameters
from ..geometry import shapes
from ..geometry.grids import grid_of
from ..geometry.projection import Crs
from ..sources.field_choice import asked_fields
from ..sources.opening import first_rows
from ..sources.table import Table
from .area import INCIDENTS, Region
from .placing import (
    TABLE_CRS,
    Landmark,
    Placement,
    UnclearOrderError,
    located_sample,
    log_placement,
    other_inputs,
    settle,
)

X_FIELD, Y_FIELD = "X_FIELD", "Y_FIELD"

_FIND_COLUMNS = "FIND_COLUMNS"
_FEW_EMPTY, _MANY_EMPTY = 0.02, 0.1
_SAME_PLACE_METRES = 250
"""Columns that agree this well are one place, rounded or in another CRS."""


def coordinate_parameters(of: str) -> list[parameters.Parameter]:
    return [
        parameters.field(
            X_FIELD,
            tr("X or longitude"),
            tr("Only if it is not found unaided. Or one field with both numbers, X first."),
            of,
        ),
        parameters.field(
            Y_FIELD,
            tr("Y or latitude"),
            tr("Only if it is not found unaided. Or one field with both numbers, Y first."),
            of,
        ),
        table_crs_parameter(),
    ]


def table_crs_parameter() -> parameters.Parameter:
    crs = QgsProcessingParameterCrs(TABLE_CRS, tr("CRS of tables"), optional=True)
    text = tr(
        "For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the "
        "CRS of another input if that puts them in its place."
    )
    return parameters.advanced(parameters.explained(crs, text))[0]


def is_table(table: Table, name: str) -> bool:
    """Tell whether the points of source `name` are to be read from its columns."""
    if {X_FIELD, Y_FIELD} & set(asked_fields(table.run, name).values()):
        return True
    is_untyped = table.wkb_type == QgsWkbTypes.Type.Unknown
    return table.wkb_type == QgsWkbTypes.Type.NoGeometry or (
        is_untyped and all(each.isNull() for each in table.geometries)
    )


def _is_located(pairs: np.ndarray) -> np.ndarray:
    return np.isfinite(pairs).all(axis=1) & pairs.any(axis=1)


class Locator:
    """Finds the coordinates of source `name` from its first rows, `top`, and then reads them."""

    def __init__(self, top: Table, name: str, *, alone: bool = False) -> None:
        self._top, self._run, self._name, self._alone = top, top.run, name, alone
        self._names = [each.name() for each in top.fields]
        self._told: dict[Coordinates, Placement] = {}
        """For columns whose CRS only other columns tell."""

    @property
    def columns(self) -> tuple[int, ...]:
        return self._coordinates.columns

    def points(
        self, values: Sequence[Column], progress: Progress = silent
    ) -> tuple[np.ndarray, Crs]:
        """Return the points in the `values` of its `columns`, and log how they were read."""
        pairs = read_pairs(values, self._label(self._coordinates), self._run.warn, progress)
        placement = self._told.get(self._coordinates)
        placement = placement or self._settle(pairs, self._coordinates.y_first)
        if not self._chosen():
            self._name_others(pairs, [each for each in self._found if each != self._coordinates])
        log_placement(
            self._top,
            [self._names[each] for each in self.columns],
            placement,
            self._coordinates.y_first,
        )
        return placement.xy(pairs), placement.crs

    def without_crs(self, xy: np.ndarray) -> tuple[np.ndarray, Crs]:
        """Place the points that QGIS made of a text file, for which it knows no CRS."""
        placement = self._settle(xy, False)
        log_placement(self._top, [], placement, False)
        return placement.xy(xy), placement.crs

    def check_geometry(self, xy: np.ndarray) -> None:
        """Point to a layer's columns of coordinates, if many of its points `xy` are empty."""
        self._name_others(xy, self._found)

    def _name_others(self, used: np.ndarray, others: Sequence[Coordinates]) -> None:
        empty = np.mean(~_is_located(used))
        if empty <= _MANY_EMPTY:
            return
        named = [
            each for each in others if not each.is_guess and self._empty(each) < empty - _FEW_EMPTY
        ]
        if named:
            problem = tr(
                '{share:.0%} of the rows of "{layer}" have no place, but may have one in {fields}.',
                share=empty,
                layer=self._top.label,
                fields=listing([self._fields(each) for each in named]),
            )
            self._run.warn(f"{problem} {self._remedy()}")

    def _empty(self, coordinates: Coordinates) -> float:
        """Return the share of the first rows that have no place in these columns."""
        try:
            return float(np.mean(~_is_located(self._first_pairs(coordinates))))
        except InputError:
            return 1

    def _settle(self, pairs: np.ndarray, y_first: bool | None) -> Placement:
        try:
            return settle(self._run, self._name, pairs, y_first, self._landmark)
        except UnclearOrderError as error:
            raise InputError(f"{error} {self._remedy()}") from None

    @cached_property
    def _found(self) -> list[Coordinates]:
        found = find_coordinates(self._names, self._top.rows)
        return of_the_calls(found, self._names) if self._name == INCIDENTS else found

    @cached_property
    def _coordinates(self) -> Coordinates:
        if chosen := self._chosen():
            return chosen
        found, placed = self._found, {}
        for each in found:
            with suppress(InputError):
                placed[each] = self._try(each)
        fitting = [each for each in placed if placed[each][1].fit]
        if not fitting and self._landmark is None:
            fitting = list(placed)
        if fitting:
            best = self._fullest({each: placed[each] for each in fitting})
            unplaced = [each for each in found if each not in fitting and not each.is_guess]
            return self._fuller(unplaced, best, *placed[best]) or best
        # The first rows may be empty, or elsewhere. The whole column will tell what is wrong.
        if likely := [each for each in (*placed, *found) if not each.is_guess]:
            return likely[0]
        raise self._none_found()

    def _chosen(self) -> Coordinates | None:
        asked = asked_fields(self._run, self._name).values()
        given = [each for each in (X_FIELD, Y_FIELD) if each in asked]
        columns = tuple(dict.fromkeys(self._top.column(each) for each in given))
        if len(columns) == 1 and self._run.text(X_FIELD) == self._run.text(Y_FIELD):
            return Coordinates(columns, None)
        return Coordinates(columns, given[0] == Y_FIELD) if given else None

    def _try(self, coordinates: Coordinates) -> tuple[np.ndarray, Placement]:
        pairs = self._first_pairs(coordinates)
        placement = self._told.get(coordinates) or self._settle(pairs, coordinates.y_first)
        return placement.xy(pairs), placement

    def _first_pairs(self, coordinates: Coordinates) -> np.ndarray:
        values = [[row[column] for row in self._top.rows] for column in coordinates.columns]
        pairs = read_pairs(values, self._label(coordinates), lambda _: None)
        return np.where(_is_located(pairs)[:, None], pairs, np.nan)

    def _fuller(
        self, unplaced: list[Coordinates], best: Coordinates, xy: np.ndarray, placement: Placement
    ) -> Coordinates | None:
        """Return columns in an unknown CRS that place more rows, if the `best` tell that CRS."""
        for other in unplaced:
            more = self._empty(best) - self._empty(other)
            if more <= _FEW_EMPTY:
                continue
            plane = Region.around(located_sample(xy), placement.crs, self._top).plane
            degrees = plane.points_back(plane.points(xy, placement.crs), Crs("EPSG:4326"))
            if told := grid_of(self._first_pairs(other), degrees, _SAME_PLACE_METRES):
                self._told[other] = Placement(*told, fit=1)
                return other
            if more > _MANY_EMPTY and self._asks():
                problem = tr(
                    'In "{layer}", {fuller} place {share:.0%} more of the rows than {fields}, but '
                    'their CRS is unknown. Choose it as "CRS of tables" (TABLE_CRS).',
                    layer=self._top.label,
                    fuller=self._fields(other),
                    share=more,
                    fields=self._fields(best),
                )
                raise InputError(f"{problem} {self._remedy()}")
        return None

    def _asks(self) -> bool:
        """Tell whether to stop at a doubt. An older script goes on, with a warning."""
        run = self._run
        is_offered = run.algorithm.parameterDefinition(_FIND_COLUMNS) is not None
        return is_offered and run.algorithm.parameterAsBool(
            run.parameters, _FIND_COLUMNS, run.context
        )

    def _fullest(self, placed: dict[Coordinates, tuple[np.ndarray, Placement]]) -> Coordinates:
        """Choose among columns that give the same places. Refuse those that give others."""
        best = max(placed, key=lambda each: np.isfinite(placed[each][0]).sum())
        if len(placed) == 1:
            return best
        xy, placement = placed[best]
        plane = Region.around(located_sample(xy), placement.crs, self._top).plane
        points = {each: plane.points(xy, place.crs) for each, (xy, place) in placed.items()}
        for other in placed:
            metres = np.hypot(*(points[other] - points[best]).T)
            if np.sum(metres > _SAME_PLACE_METRES) > np.sum(metres <= _SAME_PLACE_METRES):
                named = {each: placed[each] for each in placed if names_the_call(each, self._names)}
                if 0 < len(named) < len(placed):
                    return self._fullest(named)
                problem = tr(
                    '"{layer}" has different places in {one} and in {other}.',
                    layer=self._top.label,
                    one=self._fields(best),
                    other=self._fields(other),
                )
                raise InputError(f"{problem} {self._remedy()}")
        return best

    @cached_property
    def _landmark(self) -> Landmark | None:
        """Return where the other inputs lie: a layer, or else a table that is clear by itself."""
        tables = []
        for name in [] if self._alone else other_inputs(self._run, self._name):
            top, _ = first_rows(self._run, name)
            corners = shapes.box_corners(top.geometries)
            if is_table(top, name):
                tables.append(Locator(top, name, alone=True))
            elif top.crs.isValid() and len(sample := located_sample(corners)):
                return Landmark(Region.around(sample, top.crs, top), firm=True)
        for other in tables:
            with suppress(InputError):
                xy, placement = other._try(other._coordinates)
                region = Region.around(located_sample(xy), placement.crs, other._top)
                return Landmark(region, firm=False)
        return None

    def _none_found(self) -> InputError:
        problem = tr(
            '"{layer}" is a table in which no coordinates were found. Is it the right layer, or '
            "sheet? Its fields are: {names}.",
            layer=self._top.label,
            names=listing(self._names, 20),
        )
        return InputError(f"{problem} {self._remedy()}")

    def _remedy(self) -> str:
        field = self._run.algorithm.parameterDefinition(X_FIELD)
        if field is not None and field.parentLayerParameterName() == self._name:
            return tr(
                'Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). '
                "Choose a field that holds both only for the one that comes first."
            )
        return tr('Give it one pair of columns called "longitude" and "latitude", or "x" and "y".')

    def _fields(self, coordinates: Coordinates) -> str:
        return " / ".join(f'"{self._names[column]}"' for column in coordinates.columns)

    def _label(self, coordinates: Coordinates) -> str:
        return tr('{fields} of "{layer}"', fields=self._fields(coordinates), layer=self._top.label)
