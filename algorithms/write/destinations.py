"""Where outputs go: checked before the work starts, and cleared if it does not finish."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProviderRegistry,
)

from ...core import InputError
from ...core.messages import tr
from ..platform.run import Run

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


@dataclass(frozen=True)
class Destination:
    """A file, a `table` in a database file, or (with no `path`) memory or a server."""

    path: Path | None = None
    table: str = ""

    @classmethod
    def of(cls, text: str, default_extension: str = "") -> Destination:
        provider, colon, rest = text.partition(":")
        if provider == "ogr" and "dbname=" in rest:
            uri = QgsDataSourceUri(rest)
            return cls(Path(uri.database()), uri.table())
        if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("/vsi"):
            return cls()
        if colon and len(provider) > 1 and provider.isalnum():
            return cls()
        has_suffix = Path(text).suffix or not default_extension
        return cls(Path(text if has_suffix else f"{text}.{default_extension}"))

    def overlaps(self, other: Destination) -> bool:
        """Tell whether writing here would replace `other`, or the reverse."""
        if self.path is None or other.path is None:
            return False
        files = {
            path.resolve().with_suffix(".shp") if path.suffix == ".dbf" else path.resolve()
            for path in (self.path, other.path)
        }
        tables = {self.table.lower(), other.table.lower()}
        return len(files) == 1 and (len(tables) == 1 or "" in tables)

    @property
    def suffix(self) -> str:
        return "" if self.path is None else self.path.suffix.lower()

    def remove(self) -> None:
        if self.path is None or (self.path.exists() and not self.path.is_file()):
            return
        if self.table:
            with suppress(Exception):  # QGIS raises a bare one if the table was never made
                ogr = QgsProviderRegistry.instance().providerMetadata("ogr")
                ogr.createConnection(str(self.path), {}).dropVectorTable("", self.table)
            return
        for suffix in _SHAPEFILE_PARTS if self.suffix == ".shp" else [self.path.suffix]:
            with suppress(OSError):
                self.path.with_suffix(suffix).unlink()


def checked_destinations(run: Run) -> dict[str, Destination]:
    """Return the outputs asked for, unless one cannot be written or would destroy data."""
    definitions = [each for each in run.algorithm.parameterDefinitions() if run.given(each.name())]
    claimed = [
        (Destination(run.file(each.name()), run.table_in_file(each.name())), each.description())
        for each in definitions
        if each.type() == "source"
    ]
    destinations = {}
    for each in (each for each in definitions if each.isDestination()):
        destination = Destination.of(run.text(each.name()), each.defaultFileExtension())
        destinations[each.name()] = destination
        if (path := destination.path) is None:
            continue
        if not path.parent.is_dir():
            raise cannot_write(path, tr("the folder does not exist"))
        if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise cannot_write(path, tr("it is a folder, or read-only"))
        if "|" in path.name or destination.suffix == ".dbf":
            raise cannot_write(path, tr("QGIS cannot write to a name of that form"))
        for other, label in claimed:
            if destination.overlaps(other):
                raise cannot_write(path, tr('that would overwrite "{other}"', other=label))
        claimed.append((destination, each.description()))
    return destinations


def cannot_write(where: object, cause: object) -> InputError:
    return InputError(
        tr(
            "Could not write {where}: {cause}. Choose another file or format.",
            where=where,
            cause=str(cause).strip().rstrip(".") or tr("the disk may be full, or the file in use"),
        )
    )
