"""Stock parameters, each with its help."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.messages import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector

INPUT, OUTPUT, REPORT = "INPUT", "OUTPUT", "REPORT"
CELL_SIZE, TITLE = "CELL_SIZE", "TITLE"


def explained(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def source(name: str, label: str, text: str, *kinds: int, optional: bool = False) -> Parameter:
    # A dialog lists layers without geometry only if no kind of geometry is named beside them.
    listed = [TABLE] if TABLE in kinds else list(kinds)
    parameter = QgsProcessingParameterFeatureSource(name, label, listed, optional=optional)
    parameter.setMetadata({"takes_polygons": POLYGONS in kinds})
    return explained(parameter, text)


def takes_polygons(source: Parameter) -> bool:
    return source.metadata()["takes_polygons"]


def field(
    name: str, label: str, text: str, of: str, default: str | None = None, *, required: bool = False
) -> Parameter:
    """Return a field of any type, since a CSV file holds its numbers and dates as text."""
    # QGIS 3.22 refuses a run that leaves out a mandatory field, even one with a default.
    parameter = QgsProcessingParameterField(name, label, default, of, optional=not required)
    return explained(parameter, text)


def number(
    name: str,
    label: str,
    text: str,
    default: float | None = None,
    *,
    whole: bool = False,
    required: bool = False,
) -> Parameter:
    """Return a number of 0 or more. `core` checks the rest, as it can say what to do."""
    types = QgsProcessingParameterNumber.Type
    kind, optional = types.Integer if whole else types.Double, default is None and not required
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional, minValue=0)
    parameter.setMetadata({"widget_wrapper": {"decimals": 0 if whole else 2}})
    return explained(parameter, text)


def choice(name: str, label: str, text: str, options: Sequence[str], default: int = 0) -> Parameter:
    return explained(QgsProcessingParameterEnum(name, label, options, defaultValue=default), text)


def day(name: str, label: str, text: str) -> Parameter:
    kind = QgsProcessingParameterDateTime.Type.Date
    return explained(QgsProcessingParameterDateTime(name, label, kind, optional=True), text)


def sink(name: str, label: str, text: str, kind: int) -> Parameter:
    return explained(QgsProcessingParameterFeatureSink(name, label, kind), text)


def optional_sink(
    name: str, label: str, text: str, kind: int = TABLE, *, by_default: bool = True
) -> Parameter:
    return explained(
        QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), text
    )


def report(text: str) -> Parameter:
    files = tr("HTML files (*.html)")
    parameter = QgsProcessingParameterFileDestination(REPORT, tr("Report"), files, optional=True)
    return explained(parameter, text)


def title() -> Parameter:
    """Return the parameter that goes with every report."""
    parameter = QgsProcessingParameterString(TITLE, tr("Title of the report"), optional=True)
    text = tr("The place or study that the report is about. Left empty, the layers tell the place.")
    return advanced(explained(parameter, text))[0]


def cell_size_parameter() -> Parameter:
    text = tr("The width of a raster cell on the ground. Left empty, a fitting one is chosen.")
    return number(CELL_SIZE, tr("Cell size (m)"), text)
