"""A row of the table of changes, from its words to an action on the fleet."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....core import InputError
from ....core.fleet.changes import Action, Verb
from ....core.fleet.hours import Hours
from ....core.fleet.matching import as_logged
from ....core.fleet.vehicles import MOST_TURNOUT_MINUTES, Fleet
from ....core.messages import listing, tr
from ....core.text.values import as_text
from ...read.region.fleet import station_rows
from .inputs import ReplayInputs

OPEN_AT, NEW = "OPEN_AT", "new"


@dataclass(frozen=True)
class ChangeRow:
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
        if minutes > MOST_TURNOUT_MINUTES:
            raise InputError(
                tr(
                    '"{value}" is no turnout time. Enter minutes, from 0 to {most}.',
                    value=self.to,
                    most=MOST_TURNOUT_MINUTES,
                )
            )
        return minutes
