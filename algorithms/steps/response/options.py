"""The options to compare: a count per station, a point on the map, and a table of changes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterMatrix, QgsProcessingParameterPoint

from ....core import InputError
from ....core.figures.summary import PROPOSAL, RECORDED, TODAY
from ....core.fleet.changes import Action, Option, Verb
from ....core.fleet.vehicles import as_layout
from ....core.messages import listing, tr
from ....core.text.values import as_text
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.region.area import STATIONS
from ...read.sources.field_choice import field_label
from ...read.sources.table import Table
from .change_rows import OPEN_AT, ChangeRow
from .inputs import ReplayInputs
from .new_stations import with_new_stations

VEHICLES_FIELD, CHANGES = "VEHICLES_FIELD", "CHANGES"
MOST_OPTIONS = 12

_COLUMNS = 4
_FARTHEST_KM = 50


def option_parameters() -> list[Parameter]:
    headers = [tr("Option"), tr("Action"), tr("What"), tr("To")]
    changes = QgsProcessingParameterMatrix(
        CHANGES, tr("Changes to try"), 1, False, headers, None, True
    )
    return [
        parameters.explained(
            changes,
            tr(
                "A row for each change; rows with the same option belong together. The actions "
                "are: close (a station); remove (a unit); move (a unit or a station, to a station "
                "or to new); add (a type, to a station or to new); hours (of a unit or a station, "
                "such as 08:00-20:00); turnout (likewise, in minutes)."
            ),
        ),
        parameters.explained(
            QgsProcessingParameterPoint(OPEN_AT, tr("Open a station at"), optional=True),
            tr('Pick it on the map. It gets one vehicle, unless the changes use it as "new".'),
        ),
        *parameters.advanced(
            parameters.field(
                VEHICLES_FIELD,
                tr("Vehicles proposed"),
                tr("Each station's vehicles in the proposal; 0 closes it. Without it, today's."),
                STATIONS,
            )
        ),
    ]


def with_picked_site(stations: Table) -> Table:
    run = stations.run
    if not run.given(OPEN_AT):
        return stations
    point = run.algorithm.parameterAsPoint(run.parameters, OPEN_AT, run.context, stations.crs)
    return with_new_stations(stations, np.array([[point.x(), point.y()]]))


def read_options(inputs: ReplayInputs) -> list[Option]:
    """Return the proposal, if there is one, and then the options of the table."""
    _check_site(inputs)
    listed = _listed(inputs)
    proposal = Option(PROPOSAL, inputs.fleet)
    if inputs.run.given(VEHICLES_FIELD):
        proposal = Option(
            PROPOSAL, inputs.fleet.with_counts(_counts(inputs), inputs.today.main_type)
        )
    site = len(inputs.points) - 1
    if inputs.new_sites and all(a.to != site for each in listed for a in each.actions):
        opening = Action(Verb.ADD, type=inputs.today.main_type, to=site)
        if listed and listed[0].name == PROPOSAL and not inputs.run.given(VEHICLES_FIELD):
            proposal = listed.pop(0)  # rows without a name go with the point
        is_whole = proposal.fleet != inputs.fleet and not proposal.actions
        actions = () if is_whole else (*proposal.actions, opening)
        proposal = Option(PROPOSAL, opening.applied(proposal.fleet), actions)
    if proposal.fleet == inputs.fleet and not inputs.run.given(VEHICLES_FIELD):
        return listed
    if any(each.name == PROPOSAL for each in listed):
        raise InputError(
            tr(
                'Give the options in "{table}" a name other than "{name}".',
                table=inputs.run.label(CHANGES),
                name=PROPOSAL,
            )
        )
    return [proposal, *listed]


def _check_site(inputs: ReplayInputs) -> None:
    km = np.hypot(*(inputs.log.calls.xy - inputs.points[-1]).T).min() / 1000
    if inputs.new_sites and km > _FARTHEST_KM:
        raise InputError(
            tr(
                '"{name}" lies {km:,.0f} km from the nearest call. Pick it on the map, or give X, '
                "then Y, and their CRS.",
                name=inputs.run.label(OPEN_AT),
                km=km,
            )
        )


def _counts(inputs: ReplayInputs) -> np.ndarray:
    stations, today = inputs.stations, inputs.counts
    given = np.asarray(stations.numbers(VEHICLES_FIELD, blanks=True))
    blank = np.flatnonzero(np.isnan(given[: len(given) - inputs.new_sites]))
    if len(blank):
        stations.run.warn(
            tr(
                "{what} is empty, so as today, for: {rows}.",
                what=field_label(stations.run, VEHICLES_FIELD, stations.label),
                rows=listing([stations.row_labels[row] for row in blank]),
            )
        )
    return as_layout(np.where(np.isnan(given), today, given), len(today), stations.row_labels)


def _listed(inputs: ReplayInputs) -> list[Option]:
    run, options = inputs.run, dict[str, Option]()
    cells, name = [as_text(cell) for cell in run.matrix(CHANGES)], PROPOSAL
    cells += [""] * (-len(cells) % _COLUMNS)
    for number, start in enumerate(range(0, len(cells), _COLUMNS), 1):
        given, *words = cells[start : start + _COLUMNS]
        if not (given or any(words)):
            continue
        name = given or name
        option = options.get(name, Option(name, inputs.fleet))
        try:
            _check_name(name, len({*options, name}))
            action = ChangeRow(inputs, option.fleet, *words).action()
        except InputError as error:
            raise InputError(
                tr(
                    'Row {row} of "{layer}": {problem}',
                    row=number,
                    layer=run.label(CHANGES),
                    problem=error,
                )
            ) from None
        options[name] = Option(name, action.applied(option.fleet), (*option.actions, action))
    return list(options.values())


def _check_name(name: str, count: int) -> None:
    if name.lower() in (TODAY, RECORDED):
        raise InputError(tr('the name "{name}" is taken. Give the option another.', name=name))
    if count > MOST_OPTIONS:
        raise InputError(tr("a run compares up to {most} options. Split them.", most=MOST_OPTIONS))
