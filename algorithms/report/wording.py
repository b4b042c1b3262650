"""How reports write times and shares."""

from __future__ import annotations

import numpy as np

from ...core.messages import tr, written


def clock(minutes: float | np.ndarray) -> str:
    """Write minutes as 5:20."""
    if np.isnan(minutes):
        return "–"
    return "{}:{:02}".format(*divmod(round(float(minutes) * 60), 60))


def duration(minutes: float | np.ndarray) -> str:
    whole, seconds = divmod(round(abs(float(minutes)) * 60), 60)
    if not whole:
        return tr("{seconds} s", seconds=seconds).replace(" ", "\u00a0")
    return tr("{minutes:,} min {seconds} s", minutes=whole, seconds=seconds).replace(" ", "\u00a0")


def shift(minutes: float | np.ndarray) -> str:
    """Write a change in time with its sign."""
    sign = "" if round(float(minutes) * 60) == 0 else "+" if minutes > 0 else "−"
    return sign + duration(minutes)


def percent(share: float | np.ndarray, decimals: int = 1) -> str:
    """Write a share. One that falls short of all is never rounded up to it."""
    most = 1 if share > 1 - 1e-9 else 1 - 0.1 ** (decimals + 2)
    return "–" if np.isnan(share) else written(min(float(share), most), f".{decimals}%")


def on_time_label(targets: np.ndarray) -> str:
    if np.ptp(targets):
        return tr("within their zone's target")
    return tr("within {minutes} minutes", minutes=written(targets[0], ",.3g"))
