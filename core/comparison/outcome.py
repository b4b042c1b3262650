"""What a fleet achieves: overall, by zone and by station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..allocation.erlang import MINUTES_PER_YEAR
from ..figures.summary import Summary
from ..log.zones import Zones
from .replayed import Replayed


@dataclass(frozen=True)
class Service:
    """Each figure is one number overall, or an array by zone, with NaN where no call came."""

    mean: np.ndarray
    p90: np.ndarray
    on_time: np.ndarray
    """A share, from 0 to 1."""
    second: np.ndarray

    @classmethod
    def of(cls, summary: Summary, second: np.ndarray) -> Service:
        return cls(summary.mean, summary.p90, summary.on_time, second)

    def only(self) -> Service:
        """Return the figures of the first group as numbers."""
        return Service(self.mean[0], self.p90[0], self.on_time[0], self.second[0])


@dataclass(frozen=True)
class Outcome:
    vehicles: np.ndarray
    overall: Service
    by_zone: Service
    calls: np.ndarray
    """Per station: the calls that it answers first, in a year."""
    busy: np.ndarray
    """Per station: the share of its vehicles' hours spent on calls; NaN where it has none."""
    waiting: float
    """The share of calls that found no vehicle free."""
    mean_wait: float


def outcome_of(replayed: Replayed, overall: Summary, by_zone: Summary, years: float) -> Outcome:
    """Take the replay's own figures, but for the first vehicle's, which are given."""
    fleet, watch = replayed.fleet, replayed.watch
    log, stations = watch.log, fleet.stations
    second, services = watch.nth(2).mean, []
    for summary, row in zip((overall, by_zone), replayed.rows.values()):
        # The second follows the first by as much as it does in the replay.
        later = row.breakdown.groups.means(second, log.calls.weights) - row.summary.mean
        services.append(Service.of(summary, summary.mean + later))
    worked = sum(each.runs.worked(stations) for each in watch.rounds)
    home, hours = zip(*((each.station, each.hours.share) for each in fleet.stationed))
    on_duty = np.bincount(home, hours, stations) * years * MINUTES_PER_YEAR * log.watched
    wait = np.nan_to_num(replayed.first.wait)
    return Outcome(
        fleet.counts(),
        services[0].only(),
        services[1],
        first_from(replayed, Zones.whole(len(log))).toarray()[0, :-1] / years,
        worked / len(watch.rounds) / np.where(on_duty > 0, on_duty, np.nan),
        float(np.mean(wait > 0)),
        float(wait.mean()),
    )


def first_from(replayed: Replayed, zones: Zones) -> csr_matrix:
    """Count the calls reached first as [zone, station]. A last column is for units with none."""
    watch, stations = replayed.watch, replayed.fleet.stations
    counts = csr_matrix((zones.count, stations + 1))
    for log, first in zip(watch.rounds, watch.first_runs):
        reached = first[zones.call] >= 0
        run = first[zones.call[reached]]
        station = np.where(log.runs.wait[run] >= 0, log.runs.station[run], stations)
        counts += csr_matrix((np.ones(len(run)), (zones.zone[reached], station)), counts.shape)
    return counts / len(watch.rounds)
