"""Outputs in PostGIS: a draft table beside each target, and one transaction that swaps them."""

from __future__ import annotations

import re
from contextlib import suppress
from uuid import uuid4

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsTransaction,
    QgsVectorLayer,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)

from ...core.messages import tr
from ...core.progress import Progress
from ..platform.run import Run
from .contents import Contents
from .destinations import POSTGRES, Destination
from .drafts import Change, Draft
from .failures import writing

_SECONDS_TO_WAIT = 20
"""For each statement of the swap, which waits while anybody reads the old table."""


class PostgisDraft(Draft, Change):
    is_final = True

    def __init__(self, run: Run, destination: Destination) -> None:
        super().__init__(run, destination)
        self._server = QgsDataSourceUri(destination.uri)
        self._targets: dict[str, QgsDataSourceUri] = {}  # by output
        self._tables: dict[str, QgsDataSourceUri] = {}  # each draft's target
        self._appended: list[tuple[QgsVectorLayer, list]] = []
        self._transaction: QgsTransaction | None = None

    def add_layer(self, destination: Destination, contents: Contents) -> None:
        target = self._targets[destination.name] = _in_schema(destination.uri)
        if destination.appends is not None:
            layer = QgsVectorLayer(target.uri(False), target.table(), POSTGRES)
            rows = contents.fitted_to(layer, destination.appends, self.run.context).features
            self._appended.append((layer, list(rows)))
            return
        is_spatial = contents.wkb_type != QgsWkbTypes.Type.NoGeometry
        target.setGeometryColumn(geometry_column(destination) if is_spatial else "")
        draft = QgsDataSourceUri(target)
        draft.setTable(f"risk_allocation_{uuid4().hex[:8]}")
        self._tables[_table(draft)] = target
        exporter = QgsVectorLayerExporter(
            draft.uri(False), POSTGRES, contents.fields, contents.wkb_type, contents.crs
        )
        if exporter.errorMessage():
            raise OSError(exporter.errorMessage())
        contents.fill(exporter)

    def prepare(self, progress: Progress) -> Change:
        self._transaction = QgsTransaction.create(self._server.connectionInfo(False), POSTGRES)
        for layer, _ in self._appended:
            if not self._transaction.addLayer(layer):
                raise OSError(tr("there is no such layer to append to"))
        _check(self._transaction.begin(_SECONDS_TO_WAIT))
        for draft, target in self._tables.items():
            with writing(target.table()):
                _check(self._transaction.executeSql(f"DROP TABLE IF EXISTS {_table(target)}"))
                rename = f"ALTER TABLE {draft} RENAME TO {_name(target.table())}"
                _check(self._transaction.executeSql(rename))
        for layer, rows in self._appended:
            with writing(layer.name()):
                if rows and not layer.dataProvider().addFeatures(rows)[0]:
                    raise OSError(layer.dataProvider().lastError())
        return self

    def commit(self) -> None:
        if self._transaction is not None:
            _check(self._transaction.commit())
        self._tables = {}

    def address(self, destination: Destination) -> str:
        return f"{POSTGRES}://{self._targets[destination.name].uri(False)}"

    def close(self) -> None:
        if self._transaction is not None:
            self._transaction.rollback()  # does nothing after a commit
        self._transaction, self._appended = None, []
        for draft in self._tables:
            with suppress(OSError):
                _ask(self._server, f"DROP TABLE IF EXISTS {draft}")


def geometry_column(destination: Destination) -> str:
    return QgsDataSourceUri(destination.uri).geometryColumn() or "geom"


def check_writable(destination: Destination) -> None:
    target = _in_schema(destination.uri)
    if not target.table():
        raise OSError(tr("no table is named"))
    if destination.appends is None:
        query = f"SELECT has_schema_privilege({_text(target.schema())}, 'CREATE')"
        if not _ask(target, query)[0][0]:
            raise OSError(
                tr('you may not make tables in the schema "{name}"', name=target.schema())
            )


def is_same_table(destination: Destination, other: str) -> bool:
    """Tell whether the URI `other` reads the table, however either spells the connection."""
    target, source = _in_schema(destination.uri), _in_schema(other)
    if source.table().startswith("("):  # a query
        is_named = bool(re.search(rf"(?i)\b{re.escape(target.table())}\b", source.table()))
    else:
        is_named = _table(source) == _table(target)
    database = (
        "SELECT current_database()::text, extract(epoch FROM pg_postmaster_start_time())::text"
    )
    return is_named and _ask(source, database) == _ask(target, database)


def _in_schema(text: str) -> QgsDataSourceUri:
    uri = QgsDataSourceUri(text)
    if not uri.schema():
        uri.setSchema(_ask(uri, "SELECT current_schema()::text")[0][0] or "public")
    return uri


def _ask(uri: QgsDataSourceUri, query: str) -> list[list]:
    provider = QgsProviderRegistry.instance().providerMetadata(POSTGRES)
    try:
        return provider.createConnection(uri.connectionInfo(False), {}).executeSql(query)
    except (QgsException, QgsProviderConnectionException) as error:
        raise OSError(str(error)) from None


def _check(outcome: tuple[bool, str]) -> None:
    if not outcome[0]:
        raise OSError(re.sub(r"(?s)^Status \d+ \(ERROR: +(.*?)(HINT.*)?\)$", r"\1", outcome[1]))


def _table(uri: QgsDataSourceUri) -> str:
    return f"{_name(uri.schema())}.{_name(uri.table())}"


def _name(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))


def _text(text: str) -> str:
    return "'{}'".format(text.replace("'", "''"))
