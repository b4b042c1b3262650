"""Logs of calls whose truth is known."""

import numpy as np

from risk_allocation.core import Calls

START = np.datetime64("2023-01-01T00:00:00.000")


def moments_at(minutes):
    return START + np.round(np.asarray(minutes) * 60_000).astype("m8[ms]")


def poisson_calls(count, per_hour, random, *, side=10_000, **columns):
    minutes = np.cumsum(random.exponential(60 / per_hour, count))
    xy = columns.pop("xy") if "xy" in columns else random.uniform(0, side, (count, 2))
    return Calls.of(xy, moments_at(minutes), **columns)
