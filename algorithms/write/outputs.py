"""Writing a run's outputs: all of them whole, or none."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.messages import tr
from ...core.progress import Progress, chunks, steps
from ...core.space.raster import Raster
from ...core.text.spreadsheets import TEXT_SUFFIXES
from ...core.text.values import is_blank
from ..platform.run import Run
from ..platform.versions import null_as_none, store_style
from ..read.projection import Plane
from ..read.table import Table
from . import styles
from .added_fields import Column, kept_fields
from .destinations import Destination, cannot_write, checked_destinations
from .rasters import write_raster
from .styles import Look

_ROWS_AT_ONCE = 2000
_SHAPEFILE_TEXT_BYTES = 254
_FORMULA = re.compile(r"(?![+-]?[\d.,]+(e[+-]?\d+)?$)(\s*[=+\-@]|[\t\r])", re.IGNORECASE)


@dataclass(frozen=True)
class Geometries:
    """A geometry for each row of an output."""

    each: Iterable[QgsGeometry]
    crs: QgsCoordinateReferenceSystem
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.MultiPolygon


class Outputs:
    """A context in which to write. If it ends in an error or a cancel, what was written goes."""

    def __init__(self, run: Run) -> None:
        self.written: dict[str, str] = {}
        self._run = run
        self._destinations = checked_destinations(run)

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is None:
            return
        context = self._run.context
        loading = context.layersToLoadOnCompletion()
        for name, written in self.written.items():
            loading.pop(written, None)
            context.temporaryLayerStore().removeMapLayer(written)
            self._destinations[name].remove()
        context.setLayersToLoadOnCompletion(loading)

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def is_kept(self, name: str) -> bool:
        """Tell whether an output goes to a file, where an older one must not stay behind."""
        return self.wanted(name) and self._destinations[name].path is not None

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
        suffix = self._destinations[name].suffix
        kept = [] if extends is None else kept_fields(extends, columns, suffix)
        fields = kept + [column.field() for column in columns]
        count = len(columns[0].values)
        if extends is not None and suffix == ".shp":
            _check_text_fits(extends, self._run.text(name))
        if (
            geometries
            and suffix == ".geojson"
            and not geometries.crs.authid().startswith(("EPSG", "OGC"))
        ):
            raise cannot_write(self._run.text(name), tr("GeoJSON cannot hold a custom CRS"))

        def rows() -> Iterator[list]:
            for batch, _ in steps(chunks(count, _ROWS_AT_ONCE), progress or self._run.stage(0, 0)):
                added = zip(*(column.cells(batch) for column in columns))
                if extends is None:
                    yield from map(list, added)
                else:
                    yield from ([*old, *new] for old, new in zip(extends.rows[batch], added))

        self._fill(name, fields, rows(), geometries)
        named_by = None if extends is None else extends.name_column
        style = styles.vector_style(
            look, fields, None if named_by is None else kept[named_by].name()
        )
        self._check_and_style(name, count, len(fields), style)
        styles.style_on_load(self._run.context, self.written[name], style)

    def raster(self, name: str, raster: Raster, plane: Plane, style: styles.Style) -> None:
        run = self._run
        path = run.algorithm.parameterAsOutputLayer(run.parameters, name, run.context)
        self.written[name], self._destinations[name] = path, Destination.of(path)
        if not write_raster(path, raster, plane, run.stage(0, 0)):
            raise cannot_write(path, tr("the disk is full, or the format needs to be GeoTIFF"))
        styles.style_on_load(run.context, path, style)

    def page(self, name: str, html: str) -> None:
        run = self._run
        path = run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
        self.written[name], self._destinations[name] = path, Destination(Path(path))
        try:
            Path(path).write_text(html, encoding="utf-8", errors="replace")
        except OSError as error:
            raise cannot_write(path, error.strerror) from None

    def _fill(
        self, name: str, fields: list[QgsField], rows: Iterable[list], shapes: Geometries | None
    ) -> None:
        run, is_text = self._run, self._destinations[name].suffix in TEXT_SUFFIXES
        schema = QgsFields()
        for field in fields:
            if is_text:
                field.setName(_disarmed(field.name()))
            schema.append(field)
        try:
            sink, self.written[name] = run.algorithm.parameterAsSink(
                run.parameters,
                name,
                run.context,
                schema,
                shapes.wkb_type if shapes else QgsWkbTypes.Type.NoGeometry,
                shapes.crs if shapes else QgsCoordinateReferenceSystem(),
                createOptions={"fileEncoding": "UTF-8"},
            )
        except QgsProcessingException as error:
            raise cannot_write(run.text(name), error) from None
        geometries = iter(shapes.each if shapes else ())
        try:
            for row in rows:
                feature = QgsFeature(schema)
                feature.setAttributes([_disarmed(cell) for cell in row] if is_text else row)
                if shapes:
                    feature.setGeometry(next(geometries))
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise cannot_write(run.text(name), sink.lastError())
            if not sink.flushBuffer():
                raise cannot_write(run.text(name), sink.lastError())
        except QgsProcessingException as error:
            raise cannot_write(run.text(name), error) from None
        finally:
            del sink  # closes the file, which a traceback would keep open

    def _rename(self, name: str, path: str) -> str:
        """Follow a table that a shapefile's writer put in a .dbf file alone."""
        loading = self._run.context.layersToLoadOnCompletion()
        if self.written[name] in loading:
            loading[path] = loading.pop(self.written[name])
            self._run.context.setLayersToLoadOnCompletion(loading)
        self.written[name] = path
        return path

    def _check_and_style(self, name: str, rows: int, fields: int, style: Callable) -> None:
        """Open a file again, as some formats fail silently. A GeoPackage also gets its style."""
        destination, path = self._destinations[name], self.written[name]
        if destination.path and destination.suffix == ".shp" and not destination.path.exists():
            path = self._rename(name, str(destination.path.with_suffix(".dbf")))
        if destination.path is None or not rows:
            return
        layer = QgsVectorLayer(path, name, "ogr", QgsVectorLayer.LayerOptions(False))
        whole = layer.isValid() and layer.featureCount() >= rows and len(layer.fields()) >= fields
        # A shapefile's header counts rows that never reached the disk.
        if whole and destination.suffix == ".shp":
            whole = not all(is_blank(null_as_none(cell)) for cell in layer.getFeature(rows - 1))
        if not whole:
            del layer  # or the traceback keeps the file open
            raise cannot_write(path, tr("rows or fields are missing from what was written"))
        if destination.suffix == ".gpkg" and layer.isSpatial():
            style(layer)
            store_style(layer, name.lower())


def _disarmed(cell: object) -> object:
    """Keep a spreadsheet from running text as a formula."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def _check_text_fits(table: Table, path: str) -> None:
    for row, label in zip(table.rows, table.row_labels):
        for field, cell in zip(table.fields, row):
            if isinstance(cell, str) and len(cell.encode()) > _SHAPEFILE_TEXT_BYTES:
                cause = tr(
                    'a shapefile would cut off the long text in "{field}" of {row}',
                    field=field.name(),
                    row=label,
                )
                raise cannot_write(path, cause)
