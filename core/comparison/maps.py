"""The expected minutes at every place, whether or not a call ever came from there."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..progress import Progress, in_threads, part
from ..simulation.ranking import Fleet
from ..space.raster import Cells, Raster, round_size
from ..times.model import TimeModel
from .forecast import Forecast
from .outcome import Outcome

_CELLS_ACROSS = 400


def time_maps(
    forecast: Forecast, area: BaseGeometry, cell_size: float | None, progress: Progress
) -> tuple[Raster, Raster]:
    """Return the first vehicle's expected minutes under the proposal, and their change."""
    extent = np.ptp(np.reshape(area.bounds, (2, 2)), axis=0).max()
    cells = Cells.over(area, round_size(extent / _CELLS_ACROSS) if cell_size is None else cell_size)
    touched, on_edge = cells.cover(area)
    touched[on_edge] = True
    column, row = np.nonzero(touched)
    xy, times = cells.centres(column, row), forecast.times

    def both(rows: slice) -> np.ndarray:
        minutes = times.from_stations(xy[rows])
        outcomes = forecast.today, forecast.proposed
        return np.array([_expected(times, minutes, each) for each in outcomes], np.float32)

    batches = times.travel.batches(len(xy))
    today, proposed = np.hstack(list(in_threads(both, batches, part(progress, 0, 0.8))))
    effect = times.place_effect.at(xy, part(progress, 0.8, 1))

    def raster(minutes: np.ndarray) -> Raster:
        values = np.full(cells.shape, np.nan, dtype=np.float32)
        values[column, row] = minutes
        return Raster.on(cells, values)

    return raster(np.maximum(proposed + effect, 0)), raster(proposed - today)


def _expected(times: TimeModel, from_stations: np.ndarray, outcome: Outcome) -> np.ndarray:
    """Take each vehicle to be busy for its share of the time, whatever the others do."""
    fleet = Fleet(outcome.vehicles)
    ranking = fleet.rank(times, from_stations)
    busy = np.minimum(outcome.busy[fleet.home[ranking.vehicle]], 0.99)
    at_hand = (1 - busy) * (1 - times.away)
    missed = np.cumprod(1 - at_hand, axis=1)
    sent = -np.diff(missed, axis=1, prepend=1)
    # With none at hand, the fastest that is free goes all the same.
    fallback = -np.diff(np.cumprod(busy, axis=1), axis=1, prepend=1)
    sent += missed[:, -1:] * fallback / fallback.sum(axis=1, keepdims=True)
    return np.einsum("pv,pv->p", sent, ranking.minutes) + outcome.mean_wait
