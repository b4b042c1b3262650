"""The search against London's real cuts, on its own calls and on others."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import assume_times, choose_layout, fit_times, predict_response
from ...core.times.place_effect import PlaceEffect
from .london_calls import London


def study(processing: Any) -> None:
    london = London.read()
    calls, assumed, today = london.years(2012), assume_times(london.stations), london.pumps_2012
    found = choose_layout(calls, assumed, today, 142, maximum=2, most_open=102, seconds=600)
    learnt = fit_times(calls, assumed, today)
    bare = replace(
        learnt,
        offsets=np.full(len(today), np.median(learnt.offsets)),
        unheeded=np.zeros(len(today)),
        away_factor=1.0,
        terms=None,
        place_effect=PlaceEffect(),
    )
    layouts = {
        "real cuts": london.pumps_2017,
        "advised": found.advised,
        "best found": found.vehicles,
    }
    print("| calls | times | layout | first (s) | second (s) | slowest zone (s) |")
    print("|---" * 6 + "|")
    for year, model, times in ((2012, "learnt", learnt), (2011, "curve alone", bare)):
        log = london.years(year)
        log = replace(log, recorded=log.recorded * np.nan)
        for name, vehicles in layouts.items():
            outcome = predict_response(log, times, today, vehicles).proposed
            minutes = outcome.overall.mean, outcome.overall.second, np.nanmax(outcome.by_zone.mean)
            seconds = " | ".join(f"{60 * each:.1f}" for each in minutes)
            print(f"| {year} | {model} | {name} | {seconds} |", flush=True)
