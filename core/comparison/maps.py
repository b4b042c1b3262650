"""The expected minutes at every place, whether or not a call ever came from there."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..progress import Progress, in_threads, part
from ..simulation.dispatch import rank
from ..simulation.pool import Pool
from ..space.raster import Cells, Raster, round_size
from ..times.model import TimeModel
from .options import Comparison, Result
from .outcome import Outcome

_CELLS_ACROSS = 400


def time_maps(
    comparison: Comparison,
    result: Result,
    kind: str,
    area: BaseGeometry,
    cell_size: float | None,
    progress: Progress,
) -> tuple[Raster, Raster]:
    """Return the expected minutes of a type's first vehicle under an option, and their change."""
    extent = np.ptp(np.reshape(area.bounds, (2, 2)), axis=0).max()
    cells = Cells.over(area, round_size(extent / _CELLS_ACROSS) if cell_size is None else cell_size)
    touched, on_edge = cells.cover(area)
    touched[on_edge] = True
    column, row = np.nonzero(touched)
    xy, times = cells.centres(column, row), comparison.baseline.times
    outcomes = comparison.today.outcome, result.outcome
    pools = [Pool.of(each.option.fleet, kind, times) for each in (comparison.today, result)]

    def both(rows: slice) -> np.ndarray:
        drives = times.curve(times.travel.to(xy[rows]))
        found = [_expected(times, drives, *each) for each in zip(pools, outcomes)]
        return np.array(found, np.float32)

    batches = times.travel.batches(len(xy))
    today, proposed = np.hstack(list(in_threads(both, batches, part(progress, 0, 0.8))))
    effect = times.place_effect.at(xy, part(progress, 0.8, 1))

    def raster(minutes: np.ndarray) -> Raster:
        values = np.full(cells.shape, np.nan, dtype=np.float32)
        values[column, row] = minutes
        return Raster.on(cells, values)

    return raster(np.maximum(proposed + effect, 0)), raster(proposed - today)


def _expected(times: TimeModel, drives: np.ndarray, pool: Pool, outcome: Outcome) -> np.ndarray:
    """Take each vehicle to be busy for its share of the time, whatever the others do.

    That is the assumption of Daskin's expected covering model (1983).
    """
    ranking = rank(pool, drives)
    row = ranking.vehicle
    on_duty = np.array([each.share for each in pool.hours])
    free = (on_duty * (1 - np.minimum(outcome.busy[pool.station], 0.99)))[row]
    # Each vehicle has two chances: at once, and after a recall if it is away.
    at_hand = free * (1 - pool.away[row])
    chance = np.hstack([at_hand, (free - at_hand) / np.maximum(1 - at_hand, 1e-12)])
    expected = ranking.drive + pool.heeded[row]
    order = np.argsort(np.hstack([expected, expected + times.recall]), axis=1, kind="stable")
    minutes = ranking.drive + pool.start[row]
    minutes = np.take_along_axis(np.hstack([minutes, minutes + times.recall]), order, axis=1)
    missed = np.cumprod(1 - np.take_along_axis(chance, order, axis=1), axis=1)
    sent = -np.diff(missed, axis=1, prepend=1)
    return np.einsum("pv,pv->p", sent, minutes) / sent.sum(axis=1) + outcome.mean_wait
