"""Where an output goes, read from the many ways in which QGIS spells it."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsRasterFileWriter,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
)

from ..platform.run import Run

MEMORY, POSTGRES = "memory", "postgres"
SOURCE, LAYER, RASTER = "source", "sink", "rasterDestination"  # QGIS's types of parameter

_DATABASE_DRIVERS = ("GPKG", "SQLite")
_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_SIBLINGS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".asc": (".prj",),
    ".bil": (".hdr", ".prj", ".stx"),
    ".sdat": (".sgrd", ".prj"),
}
_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")


@dataclass(frozen=True)
class Destination:
    """A file at `path`, or else a `uri` of one of QGIS's providers."""

    name: str
    """The parameter's name."""
    kind: str = LAYER
    path: Path | None = None
    table: str = ""
    """The layer in the file, if the user named one."""
    provider: str = "ogr"
    uri: str = ""
    appends: QgsRemappingSinkDefinition | None = None

    @classmethod
    def of(cls, run: Run, name: str) -> Destination:
        kind = run.algorithm.parameterDefinition(name).type()
        text = run.algorithm.parameterAsFileOutput({name: run.text(name)}, name, run.context)
        if text.startswith("/vsi"):
            return cls(name, kind, uri=text)
        if kind == RASTER:
            is_known = QgsRasterFileWriter.driverForExtension(Path(text).suffix)
            return cls(name, kind, Path(text if is_known else f"{text}.tif"))
        if kind != LAYER:
            return cls(name, kind, Path(text))

        given, appends, table = run.parameters.get(name), None, ""
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            appends = given.remappingDefinition() if given.useRemapping() else None
            table = given.createOptions.get("layerName", "")
        if match := _PROVIDER.fullmatch(text):
            provider, text = match.groups()
            if provider not in ("ogr", "spatialite"):
                provider = POSTGRES if provider == "postgis" else provider
                return cls(name, provider=provider, uri=text, appends=appends)
            if "dbname=" in text:
                uri = QgsDataSourceUri(text)
                text, table = uri.database(), uri.table()
        text, _, named = text.partition("|layername=")
        is_known = QgsVectorFileWriter.driverForExtension(Path(text).suffix)
        path = Path(text if is_known else f"{text}.gpkg")
        if path.suffix.lower() == ".shp":  # GDAL writes its parts in lower case
            path = path.with_suffix(".shp")
        return cls(name, kind, path, named or table, appends=appends if path.exists() else None)

    def __str__(self) -> str:
        """Name it in a message, without the password that a `uri` can hold."""
        if self.path is not None:
            return f"{self.path} ({self.table})" if self.table else str(self.path)
        return QgsDataSourceUri(self.uri).table() or QgsDataSourceUri.removePassword(self.uri)

    @property
    def suffix(self) -> str:
        return "" if self.path is None else self.path.suffix.lower()

    @property
    def driver(self) -> str:
        """GDAL's name for a layer's format."""
        return QgsVectorFileWriter.driverForExtension(self.suffix) if self.kind == LAYER else ""

    @property
    def in_database_file(self) -> bool:
        """Tell whether the file's other layers stay, even if no table was named."""
        return self.driver in _DATABASE_DRIVERS

    @property
    def layer_name(self) -> str:
        return self.table or (self.path.stem if self.path else "")


def parts_of(path: Path) -> list[Path]:
    """Return the files that make up a data set, with its indexes and statistics."""
    siblings = [path.with_suffix(suffix) for suffix in _SIBLINGS.get(path.suffix.lower(), ())]
    endings = [path.with_name(path.name + ending) for ending in _ENDINGS]
    return list(dict.fromkeys([path, *siblings, *endings]))


def share_a_file(one: Path, other: Path) -> bool:
    """Ignore case on every system, as the disks of macOS and Windows do."""

    def keys(path: Path) -> set[str]:
        parts = parts_of(path.resolve())
        return {unicodedata.normalize("NFC", str(part)).casefold() for part in parts}

    if one.exists() and other.exists() and one.samefile(other):
        return True
    return bool(keys(one) & keys(other))
