"""The options to compare: a count per station, a point on the map, and a table of changes."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingParameterMatrix, QgsProcessingParameterPoint

from ....core import InputError
from ....core.fleet.changes import Action, Option, Verb
from ....core.fleet.hours import Hours
from ....core.fleet.matching import as_logged
from ....core.fleet.vehicles import Fleet, as_layout
from ....core.log.figures import PROPOSAL, RECORDED, TODAY
from ....core.messages import listing, tr
from ....core.text.values import as_text
from ...platform import parameters
from ...platform.parameters import Parameter
from ...read.region.area import STATIONS
from ...read.region.fleet import station_rows
from ...read.sources.field_choice import field_label
from ...read.sources.table import Table
from .inputs import ReplayInputs
from .new_stations import with_new_stations

VEHICLES_FIELD, CHANGES, OPEN_AT = "VEHICLES_FIELD", "CHANGES", "OPEN_AT"
NEW = "new"
MOST_OPTIONS = 12

_COLUMNS = 4
_MOST_TURNOUT_MINUTES = 30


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
    listed = _listed(inputs)
    proposal = Option(PROPOSAL, inputs.fleet)
    if inputs.run.given(VEHICLES_FIELD):
        proposal = Option(
            PROPOSAL, inputs.fleet.with_counts(_counts(inputs), inputs.today.main_type)
        )
    site = len(inputs.points) - 1
    if inputs.new_sites and all(a.to != site for each in listed for a in each.actions):
        opening = Action(Verb.ADD, type=inputs.today.main_type, to=site)
        actions = (opening,) if proposal.fleet == inputs.fleet else ()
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
            action = _Row(inputs, option.fleet, *words).action()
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


@dataclass(frozen=True)
class _Row:
    inputs: ReplayInputs
    fleet: Fleet
    """As the option's earlier rows left it."""
    verb: str
    what: str
    to: str

    def action(self) -> Action:
        verbs = [each.value for each in Verb]
        if self.verb.lower() not in verbs:
            raise InputError(
                tr(
                    'there is no action "{value}". Enter one of: {names}.',
                    value=self.verb,
                    names=listing(verbs),
                )
            )
        verb = Verb(self.verb.lower())
        if verb == Verb.ADD:
            return Action(verb, type=self._type(), to=self._destination())
        action = self._subject(verb)
        if verb == Verb.MOVE:
            return replace(action, to=self._destination())
        if verb == Verb.HOURS:
            return replace(action, hours=Hours.read(self.to))
        if verb == Verb.TURNOUT:
            return replace(action, turnout=self._minutes())
        if self.to:
            raise InputError(
                tr(
                    '"{action}" takes nothing under "To", but it holds "{value}". Each row has '
                    'four cells. To close a station at night, use "hours".',
                    action=verb.value,
                    value=self.to,
                )
            )
        return action

    def _subject(self, verb: Verb) -> Action:
        """Return the action on the unit or the station that the row names."""
        units = list(dict.fromkeys(each.unit for each in self.fleet.stationed))
        unit = as_logged(re.sub(r"(?i)^unit\s+", "", self.what), units)
        unit = self.what if self.what in units else unit
        is_unit, station = unit in units and verb != Verb.CLOSE, self._station(self.what)
        held = {each.unit: each.type for each in self.fleet.stationed if each.station == station}
        if is_unit and held and list(held) != [unit] and verb != Verb.REMOVE:
            raise InputError(
                tr(
                    '"{value}" is both a unit and a station. Enter "unit {value}" or "station '
                    '{value}".',
                    value=self.what,
                )
            )
        if is_unit:
            return Action(verb, unit)
        if not held:
            raise InputError(self._unknown(verb, station, units))
        if verb != Verb.REMOVE:
            return Action(verb, station=station)
        # The vehicles of a count per station have no names that the user knows.
        main = [name for name, kind in held.items() if kind == self.inputs.today.main_type]
        last = (main or list(held))[-1]
        return Action(verb, last, station, held[last])

    def _unknown(self, verb: Verb, station: int, units: list[str]) -> str:
        names = [self.inputs.stations.unique_names[n] for n in np.flatnonzero(self.fleet.counts())]
        values = {"value": self.what, "names": listing(names, 20), "units": listing(units, 20)}
        if station >= 0:
            return tr('"{value}" has no vehicles. Enter one of: {names}.', **values)
        if verb == Verb.CLOSE:
            return tr('there is no station "{value}". Enter one of: {names}.', **values)
        return tr(
            'there is no station "{value}", nor such a unit at a station. The stations are: '
            "{names}. The units are: {units}.",
            **values,
        )

    def _station(self, text: str) -> int:
        """Find it by its name, id or number, but never by a number in a unit's name."""
        stations = self.inputs.stations
        if text.lower() == NEW and self.inputs.new_sites:
            return len(stations.rows) - 1
        bare = re.sub(r"(?i)^station\s+", "", text)
        for column in stations.unique_names, *stations.id_columns:
            names = [as_text(each).lower() for each in column]
            if found := [names.index(x) for x in (text.lower(), bare.lower()) if x and x in names]:
                return found[0]
        is_mixed = re.search(r"\d", bare) and re.search(r"[^\W\d]", bare)
        return -1 if is_mixed or not bare else int(station_rows([bare], stations)[0])

    def _destination(self) -> int:
        if (station := self._station(self.to)) >= 0:
            return station
        raise InputError(
            tr(
                'there is no station "{value}". Enter one of: {names}. For "new", pick a point '
                'under "{point}".',
                value=self.to,
                names=listing(self.inputs.stations.unique_names, 20),
                point=self.inputs.run.label(OPEN_AT),
            )
        )

    def _type(self) -> str:
        types = self.inputs.fleet.types
        kind = as_logged(self.what, types) or self.inputs.today.main_type
        if kind not in types:
            raise InputError(
                tr(
                    'no station has a vehicle of the type "{value}". Leave it empty, or enter one '
                    "of: {names}.",
                    value=self.what,
                    names=listing(list(filter(None, types)), 20) or tr("nothing"),
                )
            )
        return kind

    def _minutes(self) -> float:
        found = re.fullmatch(r"(\d+(?:[.,]\d+)?)(?::([0-5]\d))?", self.to)
        minutes = float(found[1].replace(",", ".")) + int(found[2] or 0) / 60 if found else np.inf
        if minutes > _MOST_TURNOUT_MINUTES:
            raise InputError(
                tr(
                    '"{value}" is no turnout time. Enter minutes, from 0 to {most}.',
                    value=self.to,
                    most=_MOST_TURNOUT_MINUTES,
                )
            )
        return minutes
