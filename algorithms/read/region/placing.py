"""Where a table's coordinates lie: their CRS and order, settled against the other inputs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ....core import InputError
from ....core.messages import tr
from ...platform.run import Run
from ..geometry.projection import Crs, crs_name
from ..sources.table import Table
from .area import AREA, NEARBY_METRES, Region

TABLE_CRS = "TABLE_CRS"

_SAMPLE = 500
_FITS_ABOUT_AS_WELL = 0.6
_MOSTLY_NEAR = 0.25
_UNITS = (1, 1e5, 1e6, 1e7)
_LARGEST_METRES = 2.1e7


class UnclearOrderError(InputError):
    """Either number could be the X. The caller knows how its user can tell."""


@dataclass(frozen=True)
class Landmark:
    """The box around another input. One that is a table is not `firm`: it may be swapped too."""

    region: Region
    firm: bool

    def fit(self, xy: np.ndarray, crs: Crs) -> float:
        """Return 1 if all points are in the box, 0.5 if they are only near it, and 0 if far."""
        metres = self.region.metres_away(self.region.plane.points(xy, crs))
        return float(np.mean([metres == 0, metres < NEARBY_METRES]))


@dataclass(frozen=True)
class Placement:
    crs: Crs
    y_first: bool
    fit: float
    unit: float = 1
    """How many of the table's numbers make a degree."""
    signs: tuple[int, int] = (1, 1)
    """-1 where west or south is written without a minus."""

    def xy(self, pairs: np.ndarray) -> np.ndarray:
        xy = pairs[:, ::-1] if self.y_first else pairs
        return xy if (self.unit, self.signs) == (1, (1, 1)) else xy * self.signs / self.unit


def other_inputs(run: Run, but: str) -> list[str]:
    """Return the run's other layers, the area first."""
    sources = (each for each in run.algorithm.parameterDefinitions() if each.type() == "source")
    names = [each.name() for each in sources if each.name() != but and run.given(each.name())]
    return sorted(names, key=lambda name: name != AREA)


def located_sample(pairs: np.ndarray) -> np.ndarray:
    """Return a few of the pairs, spread over those that are neither empty nor (0, 0)."""
    pairs = pairs[:: len(pairs) // (100 * _SAMPLE) + 1]
    pairs = pairs[np.isfinite(pairs).all(axis=1) & pairs.any(axis=1)]
    return pairs[:: len(pairs) // _SAMPLE + 1]


def settle(
    run: Run, name: str, pairs: np.ndarray, y_first: bool | None, landmark: Landmark | None
) -> Placement:
    """Find the CRS and order of source `name`'s `pairs`. `y_first` is what its columns claim."""
    sample = located_sample(pairs)
    if not len(sample):
        raise InputError(
            tr(
                'The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, '
                "such as 52.3731.",
                layer=run.label(name),
            )
        )
    size = np.median(np.abs(sample), axis=0)
    systems, borrowed = _systems(run, name, in_degrees=size.min() <= 90 and size.max() <= 360)
    orders = [order for order in (False, True) if size.max() > 360 or size[1 - order] <= 90]
    if y_first in orders and not (landmark and landmark.firm):
        orders = [y_first]
    options = [
        Placement(crs, order, landmark.fit(sample[:, :: 1 - 2 * order], crs) if landmark else 0)
        for order in orders
        for crs in systems
    ]
    if landmark and not any(each.fit for each in options):
        options = _as_other_degrees(sample, landmark) or options
    best = max((each.fit for each in options), default=0)
    if not best and borrowed and _LARGEST_METRES < size.max() <= 180e6 and size.min() <= 90e6:
        raise InputError(
            tr(
                'The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), may be millionths of '
                'a degree. If so, divide them by a million. Else choose "CRS of tables" '
                "(TABLE_CRS).",
                layer=run.label(name),
                x=sample[0, 0],
                y=sample[0, 1],
            )
        )
    if not options or (borrowed and not best):
        raise InputError(
            tr(
                'The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and '
                'no other layer shows which CRS they are in. Choose it as "CRS of tables" '
                "(TABLE_CRS).",
                layer=run.label(name),
                x=sample[0, 0],
                y=sample[0, 1],
            )
        )
    options = [each for each in options if each.fit >= _FITS_ABOUT_AS_WELL * best]
    options = [each for each in options if each.y_first == y_first] or options
    if len({each.y_first for each in options}) > 1:
        raise UnclearOrderError(
            tr(
                'In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.',
                layer=run.label(name),
                x=sample[0, 0],
                y=sample[0, 1],
            )
        )
    return max(options, key=lambda each: each.fit)


def log_placement(
    top: Table, fields: list[str], placement: Placement, y_first: bool | None
) -> None:
    """Say how the `fields` were read, whose names claimed `y_first`."""
    run, layer, crs = top.run, top.label, crs_name(placement.crs)
    if len(fields) == 2:
        x, y = fields[::-1] if placement.y_first else fields
        run.info(tr('In "{layer}", X is read from "{x}" and Y from "{y}".', layer=layer, x=x, y=y))
    elif fields:
        run.info(
            tr(
                'In "{layer}", "{field}" is read as ({order}).',
                layer=layer,
                field=fields[0],
                order="Y, X" if placement.y_first else "X, Y",
            )
        )
    run.info(tr('"{layer}" is taken to be in {crs}.', layer=layer, crs=crs))
    if placement.unit != 1:
        run.warn(
            tr(
                'The coordinates of "{layer}" only fit as degrees when divided by {unit:,.0f}, '
                "so they were.",
                layer=layer,
                unit=placement.unit,
            )
        )
    if -1 in placement.signs:
        run.warn(tr('West or south has no minus in "{layer}", so it was given one.', layer=layer))
    if y_first not in (None, placement.y_first):
        run.warn(tr('X and Y of "{layer}" only fit when swapped, so they were.', layer=layer))


def _as_other_degrees(sample: np.ndarray, landmark: Landmark) -> list[Placement]:
    """Return the readings without a decimal mark, or without a minus, that land on a landmark.

    A minus is never taken away, or two tables would each move to where the other was.
    """
    found, degrees = [], Crs("EPSG:4326")
    for y_first, unit, *signs in product((False, True), _UNITS, (1, -1), (1, -1)):
        reading = Placement(degrees, y_first, 0, unit, (signs[0], signs[1]))
        xy = reading.xy(sample)
        middle = np.median(xy, axis=0)
        is_possible = np.all(np.abs(middle) <= (180, 90)) and np.abs(middle).max() > 1
        if is_possible and np.all((middle < 0) | (np.array(signs) > 0)):
            found.append(replace(reading, fit=landmark.fit(xy, degrees)))
    return [each for each in found if each.fit >= _MOSTLY_NEAR]


def _systems(run: Run, name: str, *, in_degrees: bool) -> tuple[list[Crs], bool]:
    """Return the CRSs that a table may be in, and whether they are only borrowed from others."""
    chosen = run.algorithm.parameterAsCrs(run.parameters, TABLE_CRS, run.context)
    if not chosen.isValid() and isinstance(run.value(TABLE_CRS), str):
        raise InputError(
            tr(
                '"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.',
                crs=run.text(TABLE_CRS),
            )
        )
    if chosen.isValid() and chosen.isGeographic() == in_degrees:
        return [chosen], False
    if in_degrees:
        return [Crs("EPSG:4326")], False
    layers = [run.layer(each) for each in (*other_inputs(run, name), name)]
    systems = [layer.crs() for layer in layers if layer is not None]
    return [crs for crs in systems if crs.isValid() and not crs.isGeographic()], True
