"""What a vehicle plan changes for a service that cannot crew every vehicle."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .crews import CrewPlan, allocate_crews
from .moves import Move
from .order import load_of
from .workforce import Workforce


@dataclass(frozen=True)
class CrewedMoves:
    crewed_today: np.ndarray
    """Per station, if the same people were shared as well as possible over today's vehicles."""
    load_today: np.ndarray
    no_crew: np.ndarray
    """Per station, the vehicles that arrive and get no crew."""
    no_crew_by_move: np.ndarray
    people_short: int
    """How many more people it takes to crew all that arrive."""


def crewed_moves(
    risk: np.ndarray,
    today: np.ndarray,
    planned: np.ndarray,
    moves: tuple[Move, ...],
    crews: CrewPlan,
    staffing_factor: float,
) -> CrewedMoves:
    """Compare the `crews` of the `planned` vehicles with those that `today`'s could have."""
    before = allocate_crews(
        np.where(today > 0, risk, 0),
        today,
        roles=crews.roles,
        volunteers=crews.volunteers,
        staffing_factor=staffing_factor,
    )
    # A station's crews take the vehicles that it had first, and then the most valuable arrivals.
    no_crew = np.maximum(planned - np.maximum(today, crews.crewed), 0)
    left, by_move = no_crew.copy(), np.zeros(len(moves), dtype=int)
    for place, move in reversed(list(enumerate(moves))):
        if move.target is not None:
            by_move[place] = min(move.number, left[move.target])
            left[move.target] -= by_move[place]
    workforce = Workforce(crews.roles, crews.volunteers, 1, staffing_factor)
    short = workforce.shortfall(np.where(no_crew > 0, planned, crews.crewed))
    return CrewedMoves(before.crewed, load_of(risk, before.crewed), no_crew, by_move, short)
