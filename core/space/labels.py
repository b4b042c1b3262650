"""A grid whose cells know their polygon, so that few of many points need an exact test."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import ndimage

from ..progress import Progress, chunks, part, steps
from .segments import counting

_POINTS_AT_ONCE = 500_000
_MOST_CELLS_ACROSS = 2000


def locate_by_grid(
    edges: tuple[np.ndarray, np.ndarray],
    xy: np.ndarray,
    exactly: Callable[[np.ndarray, Progress], np.ndarray],
    progress: Progress,
) -> np.ndarray:
    """Return what `exactly` would for `xy`, given that its answer changes only across `edges`.

    Cells that no edge comes near form patches, and one point speaks for each patch.
    """
    starts, ends = edges
    low, high = starts.min(axis=0), starts.max(axis=0)
    cell = (high - low).max() / min(np.sqrt(len(xy)), _MOST_CELLS_ACROSS)
    shape = ((high - low) / cell).astype(int) + 7

    def cell_of(points: np.ndarray) -> np.ndarray:
        column, row = np.clip((points - low) / cell + 3, 0, shape - 1).astype(int).T
        return column * shape[1] + row

    # Each place on an edge is within a cell of one of these.
    pieces = (np.abs(ends - starts).max(axis=1) / cell).astype(int) + 1
    edge, place = counting(pieces)
    crossed = np.zeros(shape, bool)
    crossed.flat[
        cell_of(starts[edge] + (ends - starts)[edge] * (place / pieces[edge])[:, None])
    ] = True
    patches, count = ndimage.label(~ndimage.binary_dilation(crossed, np.ones((3, 3))))

    patch, speaker = np.empty(len(xy), np.int32), np.full(count + 1, -1)
    for batch, _ in steps(chunks(len(xy), _POINTS_AT_ONCE), part(progress, 0, 0.3)):
        patch[batch] = patches.ravel()[cell_of(xy[batch])]
        speaker[patch[batch]] = np.arange(batch.start, batch.stop)
    asked = np.concatenate([speaker[speaker >= 0], np.flatnonzero(patch == 0)])
    found = np.full(len(xy), -1)
    found[asked] = exactly(xy[asked], part(progress, 0.3, 1))
    return np.where(patch == 0, found, found[speaker][patch])
