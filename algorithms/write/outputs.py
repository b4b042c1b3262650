"""Writing a run's outputs: all of them whole, or none."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.progress import Progress, chunks, steps
from ...core.space.raster import Raster
from ...core.text import spreadsheets
from ...core.text.coordinates import find_coordinates
from ..platform.parameters import TITLE
from ..platform.run import Run
from ..read.geometry.projection import Plane
from ..read.geometry.shapes import POINT, PointGeometries
from ..read.sources.table import Table
from . import formats, styles
from .added_fields import Column, kept_fields
from .checks import checked_destinations
from .contents import Contents
from .coordinate_fields import with_coordinates
from .destinations import MEMORY, POSTGRES, RASTER, Destination
from .drafts import Draft, put_in_place
from .failures import writing
from .files import FileDraft
from .postgis import PostgisDraft
from .rasters import write_raster
from .sinks import SinkDraft
from .styles import Look

_ROWS_AT_ONCE = 2000


@dataclass(frozen=True)
class Geometries:
    """A geometry for each row of an output."""

    each: Iterable[QgsGeometry]
    crs: QgsCoordinateReferenceSystem
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.MultiPolygon

    @classmethod
    def points(cls, xy: np.ndarray, crs: QgsCoordinateReferenceSystem) -> Geometries:
        return cls(PointGeometries(xy), crs, QgsWkbTypes.Type.Point)


class Outputs:
    """A context in which to write. No target changes before it ends, nor if it ends in an error."""

    def __init__(self, run: Run) -> None:
        self.written: dict[str, str] = {}
        """Where each output is, once the context has ended."""
        model = run.context.expressionContext().variable("model_name")
        self.group_name: str = run.text(TITLE) or model or run.algorithm.displayName()
        """What the Layers panel calls the run's layers. An algorithm may know a better name."""
        self._run = run
        self._destinations = checked_destinations(run)
        self._drafts: dict[object, Draft] = {}  # by file or database
        self._draft_of: dict[str, Draft] = {}  # by output
        self._styles: dict[str, styles.Style] = {}
        self._clean_up = ExitStack()

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        with self._clean_up:
            if error is not None:
                return
            put_in_place(list(self._drafts.values()), self._run.progress)
            for name, draft in self._draft_of.items():
                self.written[name] = draft.address(self._destinations[name])
                self._load_when_done(name)

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def is_kept(self, name: str) -> bool:
        """Tell whether an output goes to a file or table, where an older one must not stay."""
        return self.wanted(name) and self._destinations[name].provider != MEMORY

    def layer(
        self,
        name: str,
        columns: Sequence[Column],
        extends: Table | None = None,
        geometries: Geometries | None = None,
        look: Look = Look(),
        progress: Progress | None = None,
    ) -> None:
        """Write `columns`, after those of the table that the output `extends`."""
        if not self.wanted(name):
            return
        destination = self._destinations[name]
        old_rows = None if extends is None else extends.rows
        if geometries and _needs_coordinates(destination, geometries, columns):
            old_rows, more = with_coordinates(self._run, geometries.each, geometries.crs, extends)
            columns, geometries = [*columns, *more], None
        kept = [] if extends is None else kept_fields(extends, columns, destination)
        fields, schema = kept + [column.field() for column in columns], QgsFields()
        suffix = destination.suffix
        for field in fields:
            field.setName(*formats.disarmed([field.name()], suffix))
            schema.append(field)
        named_by = None if extends is None else extends.name_column
        style = styles.vector_style(
            look, fields, None if named_by is None else kept[named_by].name()
        )
        if destination.appends is None:
            self._styles[name] = style
        rows = _rows(columns, old_rows, suffix, progress or self._run.stage(0, 0))
        contents = Contents(
            schema,
            geometries.wkb_type if geometries else QgsWkbTypes.Type.NoGeometry,
            geometries.crs if geometries else QgsCoordinateReferenceSystem(),
            _features(schema, rows, geometries),
            style,
        )
        with writing(destination):
            if extends is not None:
                formats.check_text_fits(destination.driver, extends)
            if geometries:
                formats.check_crs_fits(destination.driver, geometries.crs)
            self._draft(destination).add_layer(destination, contents)

    def raster(self, name: str, raster: Raster, plane: Plane, style: styles.Style) -> None:
        self._styles[name] = style
        with writing(self._destinations[name]):
            progress = self._run.stage(0, 0)
            write_raster(self._file(name), raster, plane.crs, plane.metres_per_unit, progress)

    def page(self, name: str, html: str) -> None:
        with writing(self._destinations[name]):
            Path(self._file(name)).write_text(html, encoding="utf-8", errors="replace")

    def _file(self, name: str) -> str:
        draft = self._draft(self._destinations[name])
        return str(draft.path) if isinstance(draft, FileDraft) else draft.destination.uri

    def _draft(self, destination: Destination) -> Draft:
        """Return the draft of an output's file or database, which other outputs may share."""
        run, path, is_postgis = self._run, destination.path, destination.provider == POSTGRES
        server = QgsDataSourceUri(destination.uri).connectionInfo(False) if is_postgis else None
        key = path.resolve() if path else server or destination.name
        if key not in self._drafts:
            other = PostgisDraft if is_postgis else SinkDraft
            draft = FileDraft(run, destination, path) if path else other(run, destination)
            self._drafts[key] = draft
            self._clean_up.callback(draft.close)
        self._draft_of[destination.name] = self._drafts[key]
        return self._drafts[key]

    def _load_when_done(self, name: str) -> None:
        """Ask QGIS to open an output with its style, if the user ticked that."""
        run, given, style = self._run, self._run.parameters.get(name), self._styles.get(name)
        kind = self._destinations[name].kind
        if not isinstance(given, QgsProcessingOutputLayerDefinition):
            return
        if given.destinationProject is None or kind == "fileDestination":
            return
        hints = QgsProcessingUtils.LayerHint
        details = QgsProcessingContext.LayerDetails(
            given.destinationName or run.label(name),
            given.destinationProject,
            name,
            hints.Raster if kind == RASTER else hints.Vector,
        )
        run.context.addLayerToLoadOnCompletion(self.written[name], details)

        def finish(layer: QgsMapLayer) -> None:
            layer.reload()  # QGIS takes the project's layer of the older output, if there is one
            if style is not None:
                style(layer)

        group = styles.Group(self.group_name, holds_results=run.algorithm.groupId() != "trial")
        styles.style_on_load(run.context, self.written[name], finish, group)


def _needs_coordinates(
    destination: Destination, geometries: Geometries, columns: Sequence[Column]
) -> bool:
    return (
        destination.suffix in spreadsheets.SUFFIXES
        and destination.appends is None
        and QgsWkbTypes.geometryType(geometries.wkb_type) == POINT
        and not find_coordinates([column.name for column in columns], [])
    )


def _rows(
    columns: Sequence[Column], old_rows: list[list] | None, suffix: str, progress: Progress
) -> Iterator[list]:
    for batch, _ in steps(chunks(len(columns[0].values), _ROWS_AT_ONCE), progress):
        added = zip(*(formats.disarmed(column.cells(batch), suffix) for column in columns))
        if old_rows is None:
            yield from map(list, added)
        else:
            kept = (formats.disarmed(row, suffix) for row in old_rows[batch])
            yield from ([*old, *new] for old, new in zip(kept, added))


def _features(
    fields: QgsFields, rows: Iterable[list], geometries: Geometries | None
) -> Iterator[QgsFeature]:
    shapes = iter(geometries.each if geometries else ())
    for row in rows:
        feature = QgsFeature(fields)
        feature.setAttributes(row)
        if geometries:
            feature.setGeometry(next(shapes))
        yield feature
