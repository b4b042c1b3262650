"""Classes of values, for layers and reports alike. Colour-blind readers can tell them apart."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.messages import tr, written
from ....core.space.raster import round_size

RISK_COLOURS = ("#fff7d6", "#fee8a8", "#fed27a", "#fdb254", "#ec7a24", "#b84a0c")
NO_VALUE = "#c9ccd1"

_TIME_COLOURS = ("#f3f1f8", "#dadaeb", "#bcbddc", "#9e9ac8", "#756bb1", "#54278f")
_BETTER_TO_WORSE = ("#2166ac", "#67a9cf", "#c6dfee", "#f4f4f2", "#fdd3bc", "#ef8a62", "#b2182b")


@dataclass(frozen=True)
class Scale:
    """Classes parted by `breaks`, each of which belongs to the class below it."""

    breaks: Sequence[float]
    colours: Sequence[str]
    labels: Sequence[str]

    def colour_of(self, value: float) -> str:
        return NO_VALUE if np.isnan(value) else self.colours[bisect_left(self.breaks, value)]


Classifier = Callable[[np.ndarray], Scale]


def amounts(values: np.ndarray) -> Scale:
    """From light to dark, in equal round steps."""
    return _sequential(values, RISK_COLOURS)


def minutes(values: np.ndarray) -> Scale:
    return _sequential(values, _TIME_COLOURS)


def minute_changes(values: np.ndarray) -> Scale:
    """Blue for sooner and red for later. The breaks are fixed, so that seconds look small."""
    labels = (
        tr("over 1 min sooner"),
        tr("15 s to 1 min sooner"),
        tr("3 to 15 s sooner"),
        tr("about the same"),
        tr("3 to 15 s later"),
        tr("15 s to 1 min later"),
        tr("over 1 min later"),
    )
    return Scale([seconds / 60 for seconds in (-60, -15, -3, 3, 15, 60)], _BETTER_TO_WORSE, labels)


def round_steps(low: float, high: float, most: int, smallest: float = 0) -> np.ndarray:
    """Return round values that span `low` to `high` in at most `most` equal steps."""
    step = round_size(max((high - low) / most, abs(high) * 1e-3, smallest) or 1)
    while np.ceil(high / step) - np.floor(low / step) > most or (smallest and step % smallest):
        step = round_size(step * 1.01)
    first = np.floor(low / step)
    return step * np.arange(first, max(np.ceil(high / step), first + 1) + 1) + 0.0


def _sequential(values: np.ndarray, colours: Sequence[str]) -> Scale:
    known = values[np.isfinite(values)]
    low, high = (known.min(), known.max()) if len(known) else (0, 1)
    edges = round_steps(low, high, len(colours))
    shades = np.linspace(0, len(colours) - 1, len(edges) - 1).round().astype(int)
    texts = [written(edge, ",.10g") for edge in edges]
    labels = [f"{low} – {high}" for low, high in zip(texts, texts[1:])]
    return Scale(edges[1:-1].tolist(), [colours[shade] for shade in shades], labels)
