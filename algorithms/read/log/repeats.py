"""Warnings about rows that repeat: a row per unit, an id used twice, a geocoder's fallback."""

from __future__ import annotations

import numpy as np

from ....core.messages import tr
from ....core.progress import in_background
from ....core.space.stacks import implausible_stacks
from ....core.text.repeats import find_repeats, repeated_share
from ...platform.run import Run
from ...platform.versions import without_qt
from ..sources.table import Table

_MANY, _MANY_APART = 0.05, 0.01
_FEWEST_ROWS = 20


def check_rows_per_unit(
    top: Table, row: np.ndarray, xy: np.ndarray, matches: np.ndarray, clock: np.ndarray | None
) -> None:
    """Warn of several rows to an incident. The arrays have an entry per point.

    All fields are searched in the first rows, `top`, and the `clock` in all rows.
    """
    top.run.progress(0)
    used = matches & np.isfinite(xy).all(axis=1) & xy.any(axis=1)
    if used.sum() < _FEWEST_ROWS:
        return
    first = np.flatnonzero(used[: np.searchsorted(row, len(top.rows))])
    fields = {
        field.name(): [without_qt(top.rows[each][column]) for each in row[first].tolist()]
        for column, field in enumerate(top.fields)
    }
    share, name = find_repeats(xy[first], fields)
    if clock is not None:
        share = max(
            share, in_background(lambda: repeated_share(xy[used], clock[used]), top.run.stage(0, 0))
        )
    _warn_of_repeats(top.run, share, name)


def check_moments_per_unit(run: Run, xy: np.ndarray, clock: np.ndarray) -> None:
    """Warn where nothing joins a call's units, because each has a moment of its own."""
    used = np.isfinite(xy).all(axis=1) & xy.any(axis=1)
    if used.sum() >= _FEWEST_ROWS:
        near, same = (repeated_share(xy[used], x[used]) for x in (clock.astype("M8[5m]"), clock))
        _warn_of_repeats(run, near - same)


def _warn_of_repeats(run: Run, share: float, name: str = "") -> None:
    if share < _MANY:
        return
    advice = tr(
        'If each is a unit sent, choose the call\'s number as "Incident number" (ID_FIELD).'
    )
    if name:
        advice = tr(
            'If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).', field=name
        )
    problem = tr(
        "About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.",
        share=share,
    )
    run.warn(f"{problem} {advice}")


def check_one_incident_each(run: Run, what: str, apart: int, rows: int) -> None:
    """Warn of ids that join different incidents, as many `rows` are far `apart` from theirs."""
    if apart > _MANY_APART * rows:
        run.alarm(
            tr(
                "{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so "
                "too few incidents may be counted. Choose a field that no two calls share. If the "
                "numbers restart each year, add the year to them.",
                what=what,
                count=apart,
            )
        )


def check_stacks(run: Run, xy: np.ndarray) -> None:
    for (x, y), count in implausible_stacks(xy):
        run.warn(
            tr(
                "{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that "
                "is where unknown addresses were put, it draws vehicles there: filter them out.",
                count=count,
                share=count / len(xy),
                x=x,
                y=y,
            ),
            noted=False,
        )
        run.warnings.append(  # a report is published, and the spot may be someone's home
            tr(
                "{count:,} incidents ({share:.0%}) lie on one spot, which the log gives. If that "
                "is where unknown addresses were put, it draws vehicles there: filter them out.",
                count=count,
                share=count / len(xy),
            )
        )
