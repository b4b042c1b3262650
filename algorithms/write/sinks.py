"""Destinations that are left to QGIS: temporary layers, and databases other than PostGIS."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsFields, QgsProcessingOutputLayerDefinition

from ...core.progress import Progress
from .contents import Contents
from .destinations import MEMORY, Destination
from .drafts import Change, Draft


class SinkDraft(Draft, Change):
    """One output. Unless it replaces nothing, its rows wait until all else is complete."""

    _waiting: Contents | None = None
    _address = ""
    _is_committed = False

    def add_layer(self, destination: Destination, contents: Contents) -> None:
        if destination.provider == MEMORY:
            self._write(contents)
        else:
            self._waiting = replace(contents, features=list(contents.features))
            self.is_final = True

    def prepare(self, progress: Progress) -> Change:
        return self

    def commit(self) -> None:
        if self._waiting is not None:
            self._write(self._waiting)
        self._is_committed = True

    def undo(self) -> None:
        self._is_committed = False

    def address(self, destination: Destination) -> str:
        return self._address or destination.uri

    def close(self) -> None:
        if not self._is_committed:
            self.run.context.temporaryLayerStore().removeMapLayer(self._address)

    def _write(self, contents: Contents) -> None:
        run, name = self.run, self.destination.name
        output = QgsProcessingOutputLayerDefinition(run.text(name))
        output.createOptions = {"fileEncoding": "UTF-8"}
        if self.destination.appends is not None:
            output.setRemappingDefinition(self.destination.appends)
        fields = QgsFields()
        for field in contents.fields.toList():  # newer versions warn of each; the style has them
            field.setAlias("")
            field.setComment("")
            fields.append(field)
        sink, self._address = run.algorithm.parameterAsSink(
            {name: output}, name, run.context, fields, contents.wkb_type, contents.crs
        )
        contents.fill(sink)
