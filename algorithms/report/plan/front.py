"""The plan's first sheet. With staff given, every load on it counts only vehicles with a crew."""

from __future__ import annotations

import numpy as np

from ....core import Objective
from ....core.messages import listing, tr, written
from ...steps.fleet import MAX_FIELD, MAX_MOVES, MIN_FIELD, OBJECTIVE
from ...steps.risk_unit import risk_look
from ...steps.staffing import idle_moves
from ..drawings.map import Shading, area_map, inner_points
from ..drawings.marks import Stations
from ..drawings.shapes import shortened
from ..markup import Markup
from ..page import Front
from ..parts import KeyFigure, amount, count, paragraph, signed
from .facts import FIRM, TOSS_UP, PlanFacts, ResponseTimes

_MOST_NAMED = 5


def front(facts: PlanFacts, times: ResponseTimes | None) -> Front:
    times = times or ResponseTimes([_no_times()])
    return Front(
        subject=tr("Vehicle and crew plan") if facts.staff else tr("Vehicle plan"),
        recommendation=[
            _headline(facts),
            " ".join(filter(None, (_effect(facts), _claim(facts)))),
            _crews(facts),
        ],
        figures=[*_figures(facts), *times.figures],
        response_times=paragraph(*times.sentences),
        who_loses=paragraph(*_who_loses(facts), *times.who_loses),
        how_sure=paragraph(*_how_sure(facts)),
        limits=_limits(facts),
        picture=_map(facts),
    )


def _headline(facts: PlanFacts) -> str:
    fleet = facts.fleet
    if fleet.moves is None:
        return tr(
            "Share the {fleet:,} vehicles over the {stations:,} stations as the map shows.",
            fleet=fleet.vehicles.sum(),
            stations=len(fleet.vehicles),
        )
    if not fleet.moves:
        return tr("Leave every vehicle where it is today.")
    # A move that no crew follows brings nothing, so it is not recommended.
    idle = facts.crewed_moves.no_crew_by_move if facts.crewed_moves else [0] * len(fleet.moves)
    useful = [(move, move.number - n) for move, n in zip(fleet.moves, idle) if move.number > n]
    moved = sum(n for move, n in useful if None not in (move.origin, move.target))
    added = sum(n for move, n in useful if move.origin is None)
    gone = sum(n for move, n in useful if move.target is None)
    actions = (
        (moved, tr("Move one vehicle."), tr("Move {count:,} vehicles.", count=moved)),
        (added, tr("Add one vehicle."), tr("Add {count:,} vehicles.", count=added)),
        (gone, tr("Withdraw one vehicle."), tr("Withdraw {count:,} vehicles.", count=gone)),
    )
    sentences = [one if number == 1 else more for number, one, more in actions if number]
    origins = [move.origin for move, _ in useful if move.origin is not None]
    targets = list(dict.fromkeys(move.target for move, _ in useful if move.target is not None))
    if (moved, added, gone) == (1, 0, 0):
        ends = {"origin": _name(facts, origins[0]), "target": _name(facts, targets[0])}
        sentences = [tr("Move one vehicle from {origin} to {target}.", **ends)]
    elif targets:
        names = listing([_name(facts, row) for row in targets], 3)
        sentences.append(tr("Strengthen {names}.", names=names))
    if sum(idle):
        sentences.append(
            tr("The plan's other changes need more staff first.")
            if sentences
            else tr("Move nothing yet: the plan's changes need more staff first.")
        )
    return " ".join(sentences)


def _effect(facts: PlanFacts) -> str:
    load, today = facts.load, facts.load_today
    busiest = {"name": _name(facts, load.argmax()), "load": amount(load.max()), "unit": facts.unit}
    if facts.staff:
        after = tr(
            "In this plan the busiest crewed vehicle, at {name}, can expect {load} {unit}.",
            **busiest,
        )
    else:
        after = tr(
            "In this plan the busiest vehicle, at {name}, can expect {load} {unit}.", **busiest
        )
    if today is None or not facts.fleet.moves:
        return after
    name = _name(facts, today.argmax())
    if np.isinf(today.max()):
        return f"{after} {tr('Today {name} has risk but no vehicle.', name=name)}"
    change = load.max() / today.max() - 1
    before = {"name": name, "load": amount(today.max()), "share": abs(change)}
    if abs(change) < 0.005:
        return f"{after} {tr('That is about the same as today.')}"
    if change < 0:
        versus = tr("That is {share:.0%} less than today's {load}, at {name}.", **before)
    else:
        versus = tr("That is {share:.0%} more than today's {load}, at {name}.", **before)
    return f"{after} {versus}"


def _claim(facts: PlanFacts) -> str:
    """Say what the plan is best at, which is proven only where every vehicle runs."""
    run = facts.stations.run
    if facts.staff and (facts.staff.crewed < facts.fleet.vehicles).any():
        return ""
    limited = any(run.given(name) for name in (MIN_FIELD, MAX_FIELD, MAX_MOVES))
    if run.choice(OBJECTIVE) == Objective.ALL_BUSY:
        return (
            tr("Within the limits set, no allocation leaves fewer incidents without a vehicle.")
            if limited
            else tr("No allocation leaves fewer incidents without a free vehicle.")
        )
    if limited:
        return tr("Within the limits set, no allocation makes the highest load lower.")
    return tr("No allocation makes the highest load lower.")


def _crews(facts: PlanFacts) -> str:
    staff = facts.staff
    if staff is None:
        return ""
    if (staff.crewed == facts.fleet.vehicles).all():
        return tr("Every vehicle has a crew, with {count:,} staff left over.", count=staff.surplus)
    numbers = {
        "staff": staff.staff.sum() + staff.surplus,
        "crewed": staff.crewed.sum(),
        "fleet": facts.fleet.vehicles.sum(),
    }
    sentences = [
        tr("{staff:,} staff and the volunteers crew {crewed:,} of {fleet:,} vehicles.", **numbers)
        if staff.volunteers.any()
        else tr("{staff:,} staff can crew {crewed:,} of the {fleet:,} vehicles.", **numbers)
    ]
    if facts.crewed_moves and facts.crewed_moves.no_crew.any():
        sentences.append(idle_moves(facts.crewed_moves))
    elif len(staff.roles) == 1:
        sentences.append(
            tr("Crewing them all takes {count:,} staff.", count=staff.curve.budget[-1])
        )
    if len(staff.roles) > 1:
        role = shortened(staff.limiting_role or "")
        sentences.append(tr('More crews first take more people as "{role}".', role=role))
    return " ".join(sentences)


def _figures(facts: PlanFacts) -> list[KeyFigure]:
    fleet, staff, moves = facts.fleet, facts.staff, facts.crewed_moves

    def figure(label: str, value: str, today: str | None) -> KeyFigure:
        return KeyFigure(value, label, "" if today in (None, value, amount(np.inf)) else str(today))

    today = None if fleet.current is None else count(fleet.current.sum())
    figures = [figure(tr("vehicles"), count(fleet.vehicles.sum()), today)]
    if staff:
        today = count(moves.crewed_today.sum()) if moves else None
        figures.append(figure(tr("vehicles with a crew"), count(staff.crewed.sum()), today))
    label = tr("highest load: {unit} per vehicle", unit=facts.unit)
    today = None if facts.load_today is None else amount(facts.load_today.max())
    figures.append(figure(label, amount(facts.load.max()), today))
    # The chance is for every vehicle running.
    if fleet.p_busy is not None and not (staff and (staff.crewed < fleet.vehicles).any()):
        share = written(np.average(fleet.p_busy, weights=facts.risk.risk), ".2%")
        figures.append(KeyFigure(share, tr("of incidents find their station's vehicles all busy")))
    return figures


def _no_times() -> str:
    return tr(
        "Response times were not computed, so this plan does not show that help comes sooner. "
        "They need the stations' locations, today's vehicles, and the date and time of each call."
    )


def _who_loses(facts: PlanFacts) -> list[str]:
    today = facts.load_today
    if today is None:
        return [tr("This is not known, as the plan was not compared with today's vehicles.")]
    sentences = []
    rise = np.where(np.isfinite(today), facts.load - today, 0)
    if losers := [row for row in np.argsort(-rise, kind="stable") if facts.change[row] < 0]:
        names = [f"{_name(facts, row)}\u00a0({signed(facts.change[row])})" for row in losers]
        named = listing(names, _MOST_NAMED)
        sentences.append(
            tr("Counting the moves that wait for staff, vehicles leave {names}.", names=named)
            if facts.crewed_moves and facts.crewed_moves.no_crew.any()
            else tr("Vehicles leave {names}.", names=named)
        )
    if facts.staff and facts.crewed_moves:
        rows = np.flatnonzero(facts.staff.crewed < facts.crewed_moves.crewed_today)
        if len(rows):
            names = [_name(facts, row) for row in sorted(rows, key=lambda row: -rise[row])]
            sentences.append(tr("Crews leave {names}.", names=listing(names, 3)))
    if rise.max() > 0:
        row = rise.argmax()
        sentences.append(
            tr(
                "The load per vehicle rises most at {name}: from {today} to {load}.",
                name=_name(facts, row),
                today=amount(today[row]),
                load=amount(facts.load[row]),
            )
        )
    elif sentences:
        sentences.append(tr("No station's load rises."))
    return sentences or [tr("No station loses a vehicle.")]


def _how_sure(facts: PlanFacts) -> list[str]:
    """Judge the decisions. That a quiet station keeps its one vehicle says little."""
    stability, change, today = facts.stability, facts.change, facts.fleet.current
    firm = stability.same >= FIRM
    sentences = [
        tr(
            "The plan was made again for {count:,} sets of risks that fit the records. Firm "
            "means the same result nine times in ten.",
            count=len(facts.risk.resampled),
        )
    ]
    if today is not None and change.any():
        judged = change != 0
        same_way = firm | (stability.low > today) | (stability.high < today)
        sentences.append(
            tr(
                "The direction is firm for {direction:,} of the {count:,} changes, and the size "
                "for {size:,}.",
                count=judged.sum(),
                direction=same_way[judged].sum(),
                size=firm[judged].sum(),
            )
        )
        if (gains := change > 0).any():
            sentences.append(
                tr(
                    "Among the gains, the size is firm for {firm:,} of {count:,}.",
                    firm=firm[gains].sum(),
                    count=gains.sum(),
                )
            )
    else:
        judged = (facts.fleet.vehicles > 1) | (stability.low < stability.high)
        if not judged.any():
            return [tr("Every station gets one vehicle, whatever the incidents.")]
        sentences.append(
            tr(
                "The number is firm at {firm:,} of the {count:,} station(s) that may get more "
                "than one vehicle.",
                firm=firm[judged].sum(),
                count=judged.sum(),
            )
        )
    doubtful = [r for r in np.argsort(stability.same) if judged[r] and stability.same[r] < TOSS_UP]
    if doubtful:
        names = listing([_name(facts, row) for row in doubtful], 3)
        sentences.append(tr("It is a toss-up at {names}.", names=names))
    return sentences


def _limits(facts: PlanFacts) -> list[str]:
    return [
        tr(
            "The plan evens out workload, as if each station served only its own catchment. It "
            "never closes a station."
        ),
        tr("It assumes that the future resembles the past."),
        tr("Today's crews were not given: the same people are assumed, placed at their best.")
        * bool(facts.crewed_moves),
    ]


def _map(facts: PlanFacts) -> Markup:
    catchments, moves = facts.districts.partition.catchments, facts.crewed_moves
    idle = facts.staff.crewed < facts.fleet.vehicles if facts.staff else None
    stations = Stations(
        inner_points(catchments) if facts.points is None else facts.points,
        facts.stations.unique_names,
        facts.fleet.vehicles,
        facts.fleet.current,
        moves.no_crew > 0 if moves else idle,
    )
    title = risk_look(facts.incidents).legend
    return area_map(catchments, Shading(facts.risk.risk, title), stations)


def _name(facts: PlanFacts, row: int | np.intp) -> str:
    return shortened(facts.stations.in_prose(row), 30)
