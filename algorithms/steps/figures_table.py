"""The one table of recorded and replayed times."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.figures.summary import Figures
from ...core.messages import tr
from ..platform import parameters
from ..platform.parameters import Parameter
from ..write.added_fields import Column
from ..write.outputs import Outputs

FIGURES = "FIGURES"

_CHANGE_FIELDS = {
    "mean": ("change_min", "change_lo", "change_hi"),
    "p90": ("p90_change", "p90_lo", "p90_hi"),
    "on_time": ("ot_change", "ot_lo", "ot_hi"),
}


def figures_parameter(*, by_default: bool = True) -> Parameter:
    return parameters.optional_sink(
        FIGURES,
        tr("Table of all figures"),
        tr(
            "The count, mean, 90th percentile and share on time, by zone, station, unit, kind of "
            "call, hour, month and standard."
        ),
        by_default=by_default,
    )


def summary_labels() -> dict[str, str]:
    return {
        "mean": tr("Mean time (minutes)"),
        "p90": tr("90th percentile (minutes)"),
        "on_time": tr("Share on time"),
    }


def write_figures(outputs: Outputs, figures: Sequence[Figures]) -> None:
    """Write a row for each item that has a time."""
    count = np.concatenate([each.summary.count for each in figures])
    labels = summary_labels()

    def texts(values: list[str]) -> np.ndarray:
        return np.array(values, object)

    def repeated(name: str) -> np.ndarray:
        return texts([getattr(each, name) for each in figures for _ in each.items])

    def joined(name: str) -> np.ndarray:
        return np.concatenate([getattr(each.summary, name) for each in figures])

    columns = [
        ("option", tr("Option"), repeated("option")),
        ("breakdown", tr("Breakdown"), repeated("breakdown")),
        ("item", tr("Item"), texts([item for each in figures for item in each.items])),
        ("measure", tr("Measure"), repeated("measure")),
        ("count", tr("Count"), np.rint(count).astype(int)),
        ("mean_min", labels["mean"], joined("mean")),
        ("p90_min", labels["p90"], joined("p90")),
        ("on_time", labels["on_time"], joined("on_time")),
    ]
    for figure, names in _CHANGE_FIELDS.items():
        aliases = (
            tr("{figure}, change", figure=labels[figure]),
            tr("{figure}, low end of the change", figure=labels[figure]),
            tr("{figure}, high end of the change", figure=labels[figure]),
        )
        columns += zip(names, aliases, np.hstack([_changes(each, figure) for each in figures]))
    outputs.layer(FIGURES, [Column(name, alias, all_[count > 0]) for name, alias, all_ in columns])


def _changes(figures: Figures, figure: str) -> np.ndarray:
    if figures.changes is None:
        return np.full((3, len(figures.items)), np.nan)
    interval = getattr(figures.changes, figure)
    return np.array([interval.change, interval.low, interval.high])
