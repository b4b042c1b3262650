"""Writing a layer into a file, and reading it back, since some formats fail silently."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeature, QgsProcessingContext, QgsVectorFileWriter, QgsVectorLayer

from ...core.text.values import is_blank
from ..platform.versions import null_as_none, store_style
from .contents import Contents
from .destinations import Destination
from .failures import incomplete

_REPLACE_LAYER = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
_NO_INDEX = "SPATIAL_INDEX=NO"  # of two such options, GDAL takes the first
_LAYER_OPTIONS = {
    "SQLite": ["LAUNDER=NO"],  # or it changes the names
    "FlatGeobuf": [_NO_INDEX],  # or it changes the order of the rows
}


def write(
    path: Path,
    name: str,
    destination: Destination,
    contents: Contents,
    context: QgsProcessingContext,
    is_indexed: bool,
) -> None:
    """Make or replace the layer `name`. A GeoPackage also gets its style."""
    driver, options = destination.driver, QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "MapInfo MIF" if destination.suffix == ".mif" else driver
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    defaults = QgsVectorFileWriter.defaultLayerOptions(driver)
    chosen = _LAYER_OPTIONS.get(driver, defaults)
    options.layerOptions = chosen if is_indexed else [_NO_INDEX, *chosen]
    options.layerName = name = name if destination.table or destination.in_database_file else ""
    if name and path.exists():
        options.actionOnExistingFile = _REPLACE_LAYER
    writer = QgsVectorFileWriter.create(
        str(path),
        contents.fields,
        contents.wkb_type,
        contents.crs,
        context.transformContext(),
        options,
    )
    try:
        if writer.hasError():
            raise OSError(writer.errorMessage())
        count, last = contents.fill(writer)
    finally:
        del writer  # closes the file
    if not main_file(path).exists():  # QGIS makes plan.json.geojson of plan.json
        for made in list(path.parent.iterdir())[:1]:
            made.rename(path)
    layer = opened(main_file(path), name)
    _check(layer, main_file(path), count, last)
    if driver == "GPKG" and contents.style is not None:
        contents.style(layer)
        store_style(layer, destination.name.lower())
        if layer.listStylesInDatabase()[0] < 1:
            raise incomplete()


def append(
    path: Path, destination: Destination, contents: Contents, context: QgsProcessingContext
) -> None:
    layer = opened(main_file(path), destination.table)
    before = layer.featureCount()
    rows = list(contents.fitted_to(layer, destination.appends, context).features)
    if rows and not layer.dataProvider().addFeatures(rows)[0]:
        raise OSError(layer.dataProvider().lastError())
    del layer  # closes the file
    if rows:
        layer = opened(main_file(path), destination.table)
        _check(layer, main_file(path), before + len(rows), rows[-1])


def address(path: Path, name: str) -> str:
    return f"{path}|layername={name}" if name else str(path)


def opened(path: Path, name: str) -> QgsVectorLayer:
    return QgsVectorLayer(address(path, name), "", "ogr", QgsVectorLayer.LayerOptions(False))


def forget(path: Path, name: str) -> None:
    """Make QGIS drop its open connections to a file, which know only the old layers."""
    opened(path, name).reload()


def main_file(path: Path) -> Path:
    """Follow a shapefile without geometry, which is a .dbf file alone."""
    is_table = path.suffix.lower() == ".shp" and not path.exists()
    return path.with_suffix(".dbf") if is_table else path


def _check(layer: QgsVectorLayer, path: Path, count: int, last: QgsFeature) -> None:
    if not count:  # some formats do not open without a row
        return
    if not layer.isValid() or layer.featureCount() < count:
        raise incomplete()
    if len(layer.fields()) < len(last.fields()):
        raise incomplete()
    if path.suffix.lower() in (".shp", ".dbf", ".fgb"):  # the header counts rows that are missing
        found = layer.getFeature(count - 1)
        layer.reload()  # or QGIS keeps the file open, and Windows cannot rename it
        if _has_values(last) > _has_values(found) or last.hasGeometry() > found.hasGeometry():
            raise incomplete()


def _has_values(feature: QgsFeature) -> bool:
    return not all(is_blank(null_as_none(cell)) for cell in feature.attributes())
