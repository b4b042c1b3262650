"""The event simulation beside Ciw's, on the same arrivals at twelve vehicles that are 70% busy."""

from __future__ import annotations

import time
from typing import Any

import numpy as np

from .measure import JobError
from .runner import Runner

_VEHICLES, _LOAD, _BUSY_MINUTES = 12, 0.7, 30
_REPEATS = 5


def simulation(runner: Runner) -> None:
    count = runner.size(100_000)
    found = runner.time("simulation.both", count=count, once=True).results
    if found["gap"] > 1e-3:
        raise JobError(f"A wait differs from Ciw's by {found['gap']} minutes.")
    runner.table("simulation", "seconds", "against Ciw")
    names = {
        "ciw": f"{count:,} calls, Ciw",
        "round": "a round of the replay, which writes a log of runs",
        "whole": "`core.replay`, which also ranks the vehicles for each place",
    }
    for key, name in names.items():
        runner.cells(name, f"{found[key]:.2f}", f"{found['ciw'] / found[key]:.1f}×")
    for key in "round", "whole":
        runner.at_least(f"{names[key]}: against Ciw", 15, found["ciw"] / found[key], "×")


def both(processing: Any, count: int) -> dict[str, float]:
    """Return the median seconds of each, and the largest difference between their waits."""
    from risk_allocation.core import Calls, assume_times, replay
    from risk_allocation.core.fleet.vehicles import Fleet
    from risk_allocation.core.log.runs import Log
    from risk_allocation.core.progress import silent
    from risk_allocation.core.simulation.replay import Simulation
    from risk_allocation.core.simulation.workload import Workload

    random = np.random.default_rng(0)
    gaps = random.exponential(_BUSY_MINUTES / _VEHICLES / _LOAD, count).round(3) + 0.001
    busy, xy = random.exponential(_BUSY_MINUTES, count), random.uniform(0, 1e4, (count, 2))
    moments = np.datetime64("2023-01-01") + np.rint(6e4 * np.cumsum(gaps)).astype("m8[ms]")
    times, counts = assume_times(xy[:_VEHICLES], away=0), np.ones(_VEHICLES, int)
    fleet, log = Fleet.of_counts(counts), Log.of_calls(Calls.of(xy, moments, busy=busy))
    ranked = Simulation.of(Workload.of(log, fleet, "", times), fleet, times, silent)
    jobs = {
        "ciw": lambda: _ciw_waits(gaps, busy),
        "round": lambda: ranked.run(np.zeros(count), 0, silent),
        "whole": lambda: replay(Calls.of(xy, moments, busy=busy), times, counts).wait,
    }
    seconds: dict[str, list[float]] = {name: [] for name in jobs}
    results: dict[str, Any] = {}
    for name in [*jobs] * _REPEATS:
        started = time.perf_counter()
        results[name] = jobs[name]()
        seconds[name].append(time.perf_counter() - started)
    gap = float(np.abs(results["ciw"] - results["whole"]).max())
    return {"gap": gap, **{name: float(np.median(each)) for name, each in seconds.items()}}


def _ciw_waits(gaps: np.ndarray, busy: np.ndarray) -> np.ndarray:
    import ciw

    network = ciw.create_network(
        arrival_distributions=[ciw.dists.Sequential([*gaps.tolist(), np.inf])],
        service_distributions=[ciw.dists.Sequential(busy.tolist())],
        number_of_servers=[_VEHICLES],
    )
    rival = ciw.Simulation(network)
    rival.simulate_until_max_customers(len(gaps))
    records = rival.get_all_records()
    waits = np.empty(len(gaps))
    waits[[each.id_number - 1 for each in records]] = [each.waiting_time for each in records]
    return waits
