"""Layers that go into an existing GeoPackage or SQLite file.

Such a file is changed where it lies, in one transaction. It can be large, hold the run's inputs
and be open in QGIS, and each of those rules out replacing it with a copy.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ...core.progress import Progress
from .drafts import Change
from .failures import in_gdal, incomplete

_DRIVERS = ["GPKG", "SQLite"]
_STYLES = "layer_styles"
_ROWS_AT_ONCE = 2000
_ROWS_PER_PAGE = 100  # about the most that fit, so that the cache is no larger than the table


def is_database(path: Path) -> bool:
    """Ask GDAL, which leaves alone a file that QGIS has open under the same spelling.

    To open and close it in any other way would drop the locks that QGIS holds on it.
    """
    return path.is_file() and bool(in_gdal(gdal.IdentifyDriverEx, str(path), 0, _DRIVERS))


def layers_in(path: Path) -> list[str]:
    """Return the names of the vector layers, in the order in which QGIS lists them."""
    if not is_database(path):
        return []
    database = _open(path)
    names = [database.GetLayer(n).GetName() for n in range(database.GetLayerCount())]
    return [name for name in names if name != _STYLES]


def rasters_in(path: Path) -> list[str]:
    if not is_database(path):
        return []
    query = "SELECT table_name FROM gpkg_contents WHERE data_type NOT IN ('features', 'attributes')"
    return _sql(_open(path), query)


class Merge(Change):
    """Copies the draft's layers and their styles. Nobody else sees them before the commit."""

    is_final = True

    def __init__(
        self, draft: Path, target: Path, appends: dict[str, bool], progress: Progress
    ) -> None:
        self._progress = progress
        self._draft, self._target = _open(draft), _open(target, gdal.OF_UPDATE)
        try:
            self._begin()
            for name, is_appended in appends.items():
                layer = self._draft.GetLayerByName(name)
                if is_appended:
                    self._copy_rows(layer, self._target.GetLayerByName(name), keep_ids=False)
                else:
                    self._replace(layer)
                    self._replace_style(name)
        except BaseException:
            self.undo()
            raise

    def commit(self) -> None:
        if in_gdal(self._target.CommitTransaction):
            raise incomplete()
        self._draft = self._target = None  # closes the files

    def undo(self) -> None:
        if self._target is not None:
            with suppress(OSError):  # on a full disk, SQLite has rolled back by itself
                in_gdal(self._target.RollbackTransaction)
        self._draft = self._target = None

    def _begin(self) -> None:
        """Meet a reader's lock or a full disk now, and not at the commit."""
        _sql(self._target, "PRAGMA cache_size = 1")
        if _sql(self._target, "PRAGMA journal_mode") != ["wal"]:  # there, no reader is in the way
            for statement in ("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE", "END"):
                _sql(self._target, statement)
        in_gdal(self._target.StartTransaction)

    def _replace(self, layer: ogr.Layer) -> None:
        """Give the new layer the old one's place in the list: a plain path opens the first."""
        target, places = self._target, {}
        named = f"lower(table_name) = lower({_quoted(layer.GetName())})"
        if target.GetDriver().ShortName == "GPKG":
            for index in ("gpkg_contents", "gpkg_geometry_columns"):
                places[index] = _sql(target, f"SELECT rowid + 0 FROM {index} WHERE {named}")  # nosec
        for number in reversed(range(target.GetLayerCount())):
            if target.GetLayer(number).GetName().lower() == layer.GetName().lower():
                in_gdal(target.DeleteLayer, number)
        with self._cache_for_index(layer):
            self._copy_rows(layer, self._create_like(layer), keep_ids=True)
        for index, rows in places.items():
            for row in rows:
                _sql(target, f"UPDATE {index} SET rowid = {row} WHERE {named}")  # nosec

    @contextmanager
    def _cache_for_index(self, layer: ogr.Layer) -> Iterator[None]:
        """Without a cache, building a spatial index takes several times as long."""
        pages = layer.GetFeatureCount() // _ROWS_PER_PAGE if layer.GetGeometryColumn() else 0
        _sql(self._target, f"PRAGMA cache_size = {1 + pages}")
        yield
        # Leave nothing to the commit: each page that is read now pushes another out to the disk.
        _sql(self._target, "PRAGMA cache_size = 1")
        table = layer.GetName().replace('"', '""')
        _sql(self._target, f'SELECT sum(1) FROM "{table}"')  # nosec

    def _replace_style(self, name: str) -> None:
        """Styles that the user saved under other names stay."""
        new, old = (each.GetLayerByName(_STYLES) for each in (self._draft, self._target))
        if new is None:
            return
        of_layer = f"lower(f_table_name) = lower({_quoted(name)})"
        new.SetAttributeFilter(of_layer)
        if old is None:
            old = self._create_like(new)
        for style in [row.GetField("styleName") for row in new]:
            same = f"{of_layer} AND styleName = {_quoted(style)}"
            _sql(self._target, f"DELETE FROM {_STYLES} WHERE {same}")  # nosec
            _sql(self._target, f"UPDATE {_STYLES} SET useAsDefault = 0 WHERE {of_layer}")  # nosec
        self._copy_rows(new, old, keep_ids=False)

    def _create_like(self, layer: ogr.Layer) -> ogr.Layer:
        options = [f"FID={layer.GetFIDColumn()}", "LAUNDER=NO"]
        if layer.GetGeometryColumn():
            options.append(f"GEOMETRY_NAME={layer.GetGeometryColumn()}")
        shape = layer.GetSpatialRef(), layer.GetGeomType()
        made = in_gdal(self._target.CreateLayer, layer.GetName(), *shape, options)
        if made is None:
            raise incomplete()
        for field in layer.schema:
            in_gdal(made.CreateField, field)
        in_gdal(made.SyncToDisk)
        return made

    def _copy_rows(self, source: ogr.Layer, target: ogr.Layer, *, keep_ids: bool) -> None:
        source.ResetReading()
        for done, old in enumerate(source):
            if not done % _ROWS_AT_ONCE:
                self._progress(1)
            new = ogr.Feature(target.GetLayerDefn())
            new.SetFrom(old)
            if keep_ids:
                new.SetFID(old.GetFID())
            else:
                for field in filter(new.IsFieldNull, range(new.GetFieldCount())):
                    new.UnsetField(field)  # so that it gets the table's default
            if in_gdal(target.CreateFeature, new):
                raise incomplete()
        in_gdal(target.SyncToDisk)


def _open(path: Path, mode: int = gdal.OF_READONLY) -> gdal.Dataset:
    """Only a writer can roll back what a killed run began, or open a file without layers."""
    flags = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
    if mode == gdal.OF_READONLY and not Path(f"{path.resolve()}-journal").exists():
        with suppress(OSError):
            return in_gdal(gdal.OpenEx, str(path), flags, _DRIVERS)
    return in_gdal(gdal.OpenEx, str(path), flags | gdal.OF_UPDATE, _DRIVERS)


def _sql(database: gdal.Dataset, statement: str) -> list:
    """Return the first column. GDAL binds no values, so each goes through `_quoted`."""
    rows = in_gdal(database.ExecuteSQL, statement)
    if rows is None:
        return []
    try:
        return [row.GetField(0) for row in rows]
    finally:
        database.ReleaseResultSet(rows)


def _quoted(text: str) -> str:
    return "'{}'".format(text.replace("'", "''"))
