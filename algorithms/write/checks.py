"""What is refused before the work starts: outputs that cannot be written, or would destroy data."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal

from ...core.messages import tr
from ..platform.run import Run
from . import postgis
from .destinations import POSTGRES, RASTER, SOURCE, Destination, share_a_file
from .failures import in_gdal, writing
from .files import new_folder
from .formats import check_sheets_survive
from .geopackages import is_database, layers_in, rasters_in
from .rasters import can_hold_a_raster


def checked_destinations(run: Run) -> dict[str, Destination]:
    """Return the outputs that were asked for, by name."""
    given = [each for each in run.algorithm.parameterDefinitions() if run.given(each.name())]
    sources = [each.name() for each in given if each.type() == SOURCE]
    taken = [place for name in sources for place in _places_of_input(run, name)]
    destinations = {}
    for name in (each.name() for each in given if each.isDestination()):
        destination = destinations[name] = Destination.of(run, name)
        with writing(destination):
            for other in taken:
                if _overwrites(destination, other):
                    raise OSError(tr('that would overwrite "{other}"', other=run.label(other.name)))
            if destination.path is not None:
                _check_file(destination, destination.path)
            elif destination.provider == POSTGRES:
                postgis.check_writable(destination)
        taken.append(destination)
    return destinations


def _places_of_input(run: Run, name: str) -> list[Destination]:
    layer = run.layer(name)
    if layer is not None and layer.providerType() == POSTGRES:
        return [Destination(name, SOURCE, provider=POSTGRES, uri=layer.source())]
    path, table = run.file(name), run.table_in_file(name)
    behind = [] if path is None else _files_behind(path, table)
    return [Destination(name, SOURCE, path, table), *(Destination(name, SOURCE, f) for f in behind)]


def _files_behind(path: Path, table: str) -> list[Path]:
    """Return the files that a folder of shapefiles, or a VRT file, only points to."""
    if not path.is_dir() and path.suffix.lower() != ".vrt":
        return []
    try:
        opened = in_gdal(gdal.OpenEx, str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    except OSError:
        return []  # reading it will say what is wrong
    files = map(Path, opened.GetFileList() or ())
    return [each for each in files if not (path.is_dir() and table) or each.stem == table]


def _overwrites(output: Destination, other: Destination) -> bool:
    if output.provider == other.provider == POSTGRES:
        return postgis.is_same_table(output, other.uri)
    if output.path is None or other.path is None or not share_a_file(output.path, other.path):
        return False
    if other.kind == SOURCE and not output.table and len(layers_in(output.path)) < 2:
        return True  # the file is the input, whatever its layer is called
    if output.path.resolve() != other.path.resolve() and other.kind != SOURCE:
        return True  # one file under two spellings, or two files that share a part
    tables = {_own_table(output).lower(), _own_table(other).lower()}
    return len(tables) == 1 or "" in tables


def _own_table(destination: Destination) -> str:
    """Return the part of its file that it takes up, or nothing for all of it."""
    if destination.in_database_file:
        return destination.layer_name
    return "" if destination.suffix in (".shp", ".dbf", ".csv") else destination.table


def _check_file(destination: Destination, path: Path) -> None:
    if not path.parent.is_dir():
        raise OSError(tr("the folder does not exist"))
    if path.is_dir() or (path.exists() and not os.access(path, os.W_OK)):
        raise OSError(tr("it is a folder, or read-only"))
    if "|" in path.name or destination.suffix == ".dbf":
        raise OSError(tr("QGIS cannot write to a name of that form"))
    try:
        new_folder(path.resolve().parent).rmdir()  # only trying tells, on Windows or a share
    except PermissionError:
        raise OSError(tr("the folder is read-only")) from None
    if is_database(path):
        layers_in(path)  # fails if it is damaged
    elif path.exists():
        path.open("r+b").close()  # fails while Excel has it open
    if destination.table or destination.appends is not None:
        check_sheets_survive(path)
    if destination.kind == RASTER:
        _check_raster(path)


def _check_raster(path: Path) -> None:
    if not can_hold_a_raster(path.suffix):
        raise OSError(tr("that format cannot hold decimal values, as GeoTIFF (.tif) can"))
    if layers_in(path) or set(rasters_in(path)) - {path.stem}:
        raise OSError(tr("a raster would replace the other layers in that file"))
