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


def changes(values: np.ndarray) -> Scale:
    """Blue for a fall and red for a rise, around a neutral class."""
    largest = np.max(np.abs(values), where=np.isfinite(values), initial=0)
    return _diverging(round_size((largest or 1) / 3) * np.array([0.1, 0.4, 1]))


def minute_changes(values: np.ndarray) -> Scale:
    """Blue for sooner and red for later. The breaks are fixed, so that seconds look small."""
    return _diverging(np.array([0.05, 0.25, 1]))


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


def _diverging(sizes: np.ndarray) -> Scale:
    breaks = [*(-sizes[::-1]).tolist(), *sizes.tolist()]
    texts = [written(each, "+,.10g").replace("-", "−") for each in breaks]
    labels = [tr("{low} to {high}", low=low, high=high) for low, high in zip(texts, texts[1:])]
    labels[len(labels) // 2] = tr("about the same")
    return Scale(breaks, _BETTER_TO_WORSE, [f"≤ {texts[0]}", *labels, f"> {texts[-1]}"])
