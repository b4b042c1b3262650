"""Each option in words, as what it is."""

from __future__ import annotations

import numpy as np

from .....core.figures.summary import PROPOSAL
from .....core.fleet.changes import Action, Option, Verb
from .....core.fleet.hours import ALWAYS
from .....core.messages import listing, tr
from ....steps.response.inputs import ReplayInputs
from ....write.styles.fates import Fate

_MOST_NAMED, _MOST_CLOSURES_NAMED = 5, 40


def option_title(option: Option) -> str:
    return tr("Proposal") if option.name == PROPOSAL else option.name


def option_in_words(inputs: ReplayInputs, option: Option) -> str:
    if option.fleet == inputs.fleet:
        return tr("No change from today.")
    now, then = inputs.fleet.counts(), option.fleet.counts()
    fates = [Fate.of(*each) for each in zip(then, then - now)]

    def names(rows: list[int], most: int = _MOST_CLOSURES_NAMED) -> str:
        return listing([inputs.stations.in_prose(row) for row in rows], most)

    closing, opening = (
        [n for n, x in enumerate(fates) if x == f] for f in (Fate.CLOSES, Fate.OPENS)
    )
    if option.actions:
        said = {each.station for each in option.actions if each.verb in (Verb.CLOSE, Verb.MOVE)}
        emptied = [row for row in closing if row not in said]
        closes = [tr("That closes {names}.", names=names(emptied))] if emptied else []
        return " ".join([*(_action(inputs, each) for each in option.actions), *closes])
    stay = np.minimum(now, then) > 0
    fewer, more = (np.flatnonzero(stay & each).tolist() for each in (then < now, then > now))
    sentences = (
        closing and tr("Close {names}.", names=names(closing)),
        opening and tr("Open {names}.", names=names(opening, _MOST_NAMED)),
        fewer and tr("Fewer vehicles at {names}.", names=names(fewer, _MOST_NAMED)),
        more and tr("More vehicles at {names}.", names=names(more, _MOST_NAMED)),
    )
    total = tr("The vehicles go from {today:,} to {then:,}.", today=now.sum(), then=then.sum())
    return " ".join(each for each in (*sentences, total if now.sum() != then.sum() else "") if each)


def _action(inputs: ReplayInputs, action: Action) -> str:
    station, to = (inputs.stations.in_prose(row) for row in (action.station, action.to))
    what = station if action.station >= 0 else action.unit
    if action.verb == Verb.CLOSE:
        return tr("Close {names}.", names=station)
    if action.verb == Verb.ADD:
        vehicle = _a_vehicle(action.type)
        if not inputs.fleet.counts()[action.to]:
            return tr("Open {station} with {vehicle}.", station=to, vehicle=vehicle)
        return tr("Add {vehicle} at {station}.", vehicle=vehicle, station=to)
    if action.verb == Verb.REMOVE:
        vehicle = _a_vehicle(action.type) if action.station >= 0 else action.unit
        return tr(
            "Withdraw {vehicle} from {station}.", vehicle=vehicle, station=_home(inputs, action)
        )
    if action.verb == Verb.MOVE and action.unit:
        origin = _home(inputs, action)
        return tr("Move {unit} from {origin} to {station}.", unit=what, origin=origin, station=to)
    if action.verb == Verb.MOVE:
        return tr("Close {origin}, and move its vehicles to {station}.", origin=what, station=to)
    if action.verb == Verb.TURNOUT:
        return tr("Let {what} turn out in {minutes:,.3g} min.", what=what, minutes=action.turnout)
    if action.hours == ALWAYS:
        return tr("Crew {what} around the clock.", what=what)
    return tr("Crew {what} only at these hours: {hours}.", what=what, hours=str(action.hours))


def _home(inputs: ReplayInputs, action: Action) -> str:
    homes = (each.station for each in inputs.fleet.stationed if each.unit == action.unit)
    return inputs.stations.in_prose(
        action.station if action.station >= 0 else next(homes, action.to)
    )


def _a_vehicle(kind: str) -> str:
    return tr("one vehicle ({type})", type=kind) if kind else tr("one vehicle")
