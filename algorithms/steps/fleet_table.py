"""Today's fleet, from a table, a count per station or the log; and writing a fleet as a table."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingParameterString

from ...core import InputError
from ...core.fleet.inference import fleet_of
from ...core.fleet.matching import agreeing_with, as_logged, busiest_type, in_terms_of, utilisation
from ...core.fleet.vehicles import Fleet, as_layout
from ...core.log.runs import Log
from ...core.messages import listing, tr
from ..platform import parameters
from ..platform.parameters import TABLE, Parameter
from ..platform.run import Run
from ..read.region.fleet import FLEET, read_fleet_table
from ..read.sources.table import Table
from ..write.added_fields import Column
from ..write.outputs import Outputs
from ..write.styles import Look
from ..write.styles.choices import drop_down
from .fleet import CURRENT_FIELD

FLEET_OUTPUT, VEHICLE_TYPE = "FLEET_OUTPUT", "VEHICLE_TYPE"


def fleet_table_parameter() -> Parameter:
    text = tr(
        "A row for each vehicle, with unit, type and station, and if you like crew, hours, turnout "
        'and available. "Read a dispatch export" writes one to start from. Without it, the fleet '
        'is "Vehicles today", or else the units in your records.'
    )
    return parameters.source(FLEET, tr("Fleet table"), text, TABLE, optional=True)


def vehicle_type_parameter() -> Parameter:
    return parameters.explained(
        QgsProcessingParameterString(VEHICLE_TYPE, tr("Type of vehicle"), optional=True),
        tr(
            "The type that a count per station is of, as your records write it. Left empty, it is "
            "the one with the most runs among those that have stations."
        ),
    )


def fleet_output_parameter(text: str = "") -> Parameter:
    text = text or tr('A row for each unit. Correct it, and give it back as "Fleet table".')
    return parameters.optional_sink(FLEET_OUTPUT, tr("Fleet"), text)


@dataclass(frozen=True)
class TodaysFleet:
    fleet: Fleet
    main_type: str
    """What a count per station is of, and what a call needs if its records do not say."""
    log: Log
    """With the stations and types of the fleet table, if there is one."""


def todays_fleet(stations: Table, log: Log) -> TodaysFleet:
    """Take the fleet table; else the count per station; else the log's units; else one each."""
    run = stations.run
    if run.given(FLEET):
        today, origin = _from_table(stations, log), run.label(FLEET)
    elif (counts := stations.numbers_or_zero(CURRENT_FIELD)) is not None:
        today, origin = counted_fleet(stations, log, counts), run.label(CURRENT_FIELD)
    elif (shown := fleet_of(log, len(stations.rows))).stationed:
        today = TodaysFleet(shown, _main_type(run, log, shown), log)
        origin = tr("the units in the records")
    else:
        today, origin = counted_fleet(stations, log, np.ones(len(stations.rows))), tr("assumed")
        if shown.vehicles:
            run.warn(
                tr(
                    "No unit in the records keeps to a station, so each station is taken to have "
                    'one vehicle. Give a "Fleet table" if that is wrong.'
                )
            )
    _describe(run, today, origin)
    return today


def counted_fleet(stations: Table, log: Log, counts: np.ndarray) -> TodaysFleet:
    """Give each station so many of the main type. The log's other types stay as they are."""
    shown = fleet_of(log, len(stations.rows))
    kind = _chosen_type(stations.run, log.runs.type.names) or _usual_type(log, shown)
    if kind not in shown.types:  # so that the counted vehicles take over those units' calls
        shown = Fleet(tuple(each for each in shown.vehicles if each.type != kind), shown.stations)
    counts = as_layout(counts, shown.stations, stations.row_labels)
    return TodaysFleet(shown.with_counts(counts, kind), kind, log)


def write_fleet(outputs: Outputs, fleet: Fleet, stations: Table, log: Log | None = None) -> None:
    if not outputs.wanted(FLEET_OUTPUT):
        return

    def texts(name: str, alias: str, values: list[str]) -> Column:
        return Column(name, alias, np.array([each or None for each in values], object))

    def numbers(name: str, alias: str) -> Column:
        return Column(name, alias, np.array([getattr(each, name) for each in rows], float))

    rows, names = fleet.vehicles, [*stations.unique_names, ""]
    columns = [
        texts("unit", tr("Unit"), [each.unit for each in rows]),
        texts("type", tr("Type"), [each.type for each in rows]),
        texts("station", tr("Station"), [names[each.station] for each in rows]),
        numbers("crew", tr("Crew (people)")),
        texts("hours", tr("Hours on duty (empty: always)"), [str(each.hours) for each in rows]),
        numbers("turnout", tr("Turnout (min)")),
        numbers("available", tr("Share of its hours available")),
    ]
    if log is not None:
        runs, busy = utilisation(log, fleet)
        columns += [Column("runs", tr("Runs"), runs), Column("busy", tr("Share busy"), busy)]
    choices = drop_down("station", stations.unique_names, tr("(no station)"))
    outputs.layer(FLEET_OUTPUT, columns, look=Look(finish=choices))


def _from_table(stations: Table, log: Log) -> TodaysFleet:
    run, shown = stations.run, fleet_of(log, len(stations.rows))
    fleet = in_terms_of(read_fleet_table(stations), shown, _usual_type(log, shown))
    if not fleet.stationed:
        raise InputError(
            tr(
                'No vehicle in "{layer}" has a station. Fill in "station" for those to replay.',
                layer=run.label(FLEET),
            )
        )
    if run.given(CURRENT_FIELD):
        run.warn(tr('"Fleet table" is given, so "Vehicles today" is not used.'))
    kind = _main_type(run, agreeing_with(log, fleet, ""), fleet)
    agreed = agreeing_with(log, fleet, kind)
    if kind and not np.any(agreed.runs.type.among(fleet.types) >= 0):
        raise InputError(
            tr(
                'No unit or type with a station in "{layer}" is in the records. Its types are: '
                "{types}. Write them as the records do: {logged}.",
                layer=run.label(FLEET),
                types=listing(fleet.types),
                logged=listing(log.runs.type.names),
            )
        )
    listed = {each.unit for each in fleet.vehicles}
    if missing := [each.unit for each in shown.stationed if each.unit not in listed]:
        run.warn(
            tr(
                'These units have runs but no row in "{layer}": {units}. Their calls go to the '
                "vehicles of their type, or keep their recorded times if there are none.",
                layer=run.label(FLEET),
                units=listing(missing),
            )
        )
    return TodaysFleet(fleet, kind, agreed)


def _usual_type(log: Log, fleet: Fleet) -> str:
    stationed = [each.type for each in fleet.stationed]
    return busiest_type(log.runs, stationed or log.runs.type.names)


def _main_type(run: Run, log: Log, fleet: Fleet) -> str:
    return _chosen_type(run, fleet.types) or _usual_type(log, fleet)


def _chosen_type(run: Run, types: tuple[str, ...]) -> str:
    kind = as_logged(run.text(VEHICLE_TYPE).strip(), types)
    if not kind or kind in types:
        return kind
    if not any(types):
        run.warn(tr('The vehicles have no types, so "Type of vehicle" is not used.'))
        return ""
    raise InputError(
        tr(
            'No station has a vehicle of the type "{type}". For "Type of vehicle", enter one of: '
            "{types}.",
            type=kind,
            types=listing(types, 20),
        )
    )


def _describe(run: Run, today: TodaysFleet, origin: str) -> None:
    fleet = today.fleet
    kinds = Counter({each.unit: each.type for each in fleet.stationed}.values())
    sentences = [
        tr(
            "Today's fleet ({origin}): {count:,} vehicle(s) at {stations:,} station(s).",
            origin=origin,
            count=sum(kinds.values()),
            stations=np.count_nonzero(fleet.counts()),
        )
    ]
    if len(kinds) > 1:
        each_type = [f"{count} {kind}" for kind, count in kinds.most_common()]
        sentences.append(tr("By type: {types}.", types=listing(each_type)))
    logged = np.array(today.log.runs.type.names, object)
    logged = logged[np.bincount(today.log.runs.type.code + 1, minlength=len(logged) + 1)[1:] > 0]
    if roving := [kind for kind in logged if kind not in kinds]:
        sentences.append(tr("These types have no station: {types}.", types=listing(roving)))
    placed = {each.unit for each in fleet.stationed}
    if lone := [v.unit for v in fleet.vehicles if v.unit not in placed and v.type not in roving]:
        sentences.append(tr("These units have no station: {units}.", units=listing(lone)))
    run.info(" ".join(sentences))
