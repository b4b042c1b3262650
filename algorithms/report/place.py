"""The place that a report is about."""

from __future__ import annotations

import re
from collections.abc import Iterator

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource

from ..platform.parameters import TITLE
from ..platform.run import Run
from .drawings.shapes import shortened

_LONGEST = 100
_NAME_FIELD = re.compile(r"(.*_)?(name|naam|nom|nombre)", re.IGNORECASE)
# Words that say what a layer holds, and not where.
_KINDS = re.compile(
    r"(service|area|boundary|boundaries|catchments?|districts?|zones?|fire|stations?|incidents?"
    r"|calls?|units|output|input|layer|data|export|plan|risk|gebied|grens|kazernes?|incidenten"
    r"|casernes?|interventions?|limites?|gebiet|grenzen?|wachen|einsätze|zonas?|área|parques"
    r"|incidentes|[a-z]|\d+|[\da-f-]{8,})",
    re.IGNORECASE,
)


def place_of(run: Run) -> str:
    """Return the title given, else the area's own name, else what the layers' names tell."""
    place = run.text(TITLE) or _area_name(run) or next(filter(None, _layer_places(run)), "")
    return shortened(place, _LONGEST)


def _area_name(run: Run) -> str:
    if not run.given("AREA"):
        return ""
    source = run.source("AREA")
    request = QgsFeatureRequest().setLimit(2)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    rows = list(source.getFeatures(request, unchecked))
    names = [rows[0][name] for name in source.fields().names() if _NAME_FIELD.fullmatch(name)]
    return next((name for name in names if isinstance(name, str) and len(rows) == 1), "")


def _layer_places(run: Run) -> Iterator[str]:
    for name in filter(run.given, ("AREA", "CATCHMENTS", "ZONES", "STATIONS", "INCIDENTS")):
        if (file := run.file(name)) is None:
            continue
        words = [word for word in re.split(r"[\s_]+", file.stem) if not _KINDS.fullmatch(word)]
        place = " ".join(words)
        yield place.title() if place.islower() else place
