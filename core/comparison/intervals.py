"""How sure a change is: its 90% interval.

Each figure is, to first order, a mean of a value per call (its influence function). Calls of one
day share their vehicles and their weather, so the chance in it is that between whole days. To
draws of that are added draws of the fit's error, which moves each call's time.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import ndtri, stdtrit

from ..calibration.errors import FitErrors, normal_draws
from ..figures.breakdowns import Breakdown
from ..figures.summary import Changes, Interval
from ..log.measures import HANDLING, TURNOUT, minutes_of
from ..log.runs import Labels
from ..log.zones import Zones
from .baseline import Baseline
from .linearised import FIGURES, Linearised, shares_of
from .replayed import Replayed, Row

_LOW, _HIGH = 0.05, 0.95
_FEWEST_DAYS = 10
_ASSUMED_TIMES, _ASSUMED_SENDERS, _LEARNT_SENDERS = 0.25, 0.1, 0.04
"""A change's relative error where the speed is assumed, where who goes is, and where neither is."""
_SHAPE_OF_SCATTER = 0.1
"""What the scatter adds to it, in a figure that is not a mean."""


@dataclass(frozen=True)
class Uncertainty:
    """Of one option against today."""

    baseline: Baseline
    today: Replayed
    option: Replayed
    _by_timings: dict[int, tuple[csr_matrix, np.ndarray]] = field(default_factory=dict)

    def changes(self, breakdown: Breakdown, before: Row, after: Row) -> Changes:
        """Return the changes in a breakdown of calls."""
        groups = breakdown.groups
        old, new = (
            Linearised.of(row, groups, self.baseline.times.scatter) for row in (before, after)
        )
        chance, intervals = normal_draws("days", np.zeros(1)) / ndtri(_HIGH), []
        for name in FIGURES:
            change = getattr(after.summary, name) - getattr(before.summary, name)
            draws = self._errors(before, after, new.moved_by[name], change)
            by_day = self._margin(new.influence[name] - old.influence[name], groups)
            draws += by_day[:, None] * chance
            if name != "mean":
                draws += _SHAPE_OF_SCATTER * change[:, None] * normal_draws("scatter", np.zeros(1))
            low, high = np.quantile(np.nan_to_num(draws), [_LOW, _HIGH], axis=1)
            ends = np.where(np.isnan(by_day), np.nan, change) + np.stack(
                [low.clip(max=0), high.clip(min=0)]
            )
            intervals.append(Interval(change, *ends))
        return Changes(*intervals)

    def errors_of_mean(self) -> np.ndarray:
        """Return draws of what the fit's error adds to the change in the mean of all calls."""
        before, after = (next(iter(each.rows.values())) for each in (self.today, self.option))
        moved_by = shares_of(after.timings, after.breakdown.groups, 1.0)
        return self._errors(before, after, moved_by, after.summary.mean - before.summary.mean)[0]

    def _errors(
        self, before: Row, after: Row, moved_by: csr_matrix, change: np.ndarray
    ) -> np.ndarray:
        """Return [group, draw], for a figure that is `moved_by` so much of each call's error."""
        fit = self.baseline.fit
        unknown = _LEARNT_SENDERS if fit.named else _ASSUMED_SENDERS
        if not fit.times.records:
            unknown = _ASSUMED_TIMES
        if fit.errors:
            unknown = np.hypot(unknown, fit.errors.of_form)
        errors = unknown * change[:, None] * normal_draws("assumed", np.zeros(1))
        if (
            fit.errors
            and self.option is not self.today
            and after.measure not in (HANDLING, TURNOUT)
        ):
            amounts, draws = self._of_calls(fit.errors, before, after)
            errors += (moved_by @ amounts) @ draws
        return errors

    def _of_calls(
        self, errors: FitErrors, before: Row, after: Row
    ) -> tuple[csr_matrix, np.ndarray]:
        """Return [call, term] and [term, draw], whose product is the error at each call."""
        if id(after.timings) not in self._by_timings:
            log, fleet = self.baseline.scene.log, self.option.fleet
            types = tuple(dict.fromkeys([*self.today.fleet.types, *fleet.types]))
            more = _who_counts(self.option, after, types) - _who_counts(self.today, before, types)
            more = more.multiply(abs(more) > 1e-9).tocoo()
            station, kind = np.divmod(more.col.astype(np.int64), len(types) + 1)
            untold = [each.station for each in fleet.stationed if each.turnout is None]
            has_turnout = np.bincount(untold, minlength=fleet.stations) == 0
            amounts, draws = errors.of_runs(
                log, more.row, station, Labels(types, kind - 1), has_turnout
            )
            of_calls = csr_matrix(
                (more.data, (more.row, np.arange(more.nnz))), (len(log), more.nnz)
            )
            self._by_timings[id(after.timings)] = of_calls @ amounts, draws
        return self._by_timings[id(after.timings)]

    @cached_property
    def _block(self) -> np.ndarray:
        """Each call's day, or in a log of a few days its tenth of them."""
        calls = self.baseline.calls
        days = calls.moments.astype("M8[D]").astype(np.int64)
        if np.ptp(days) >= _FEWEST_DAYS:
            return days - days.min()
        return np.argsort(calls.order) * _FEWEST_DAYS // len(calls)

    def _margin(self, values: np.ndarray, groups: Zones) -> np.ndarray:
        """Return the half-width for each group's mean of `values`, which are by member.

        A group whose calls all came on one day has none.
        """
        weights = self.baseline.calls.weights[groups.call] * np.isfinite(values)
        values, total = np.nan_to_num(values), np.bincount(groups.zone, weights, groups.count)
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = np.bincount(groups.zone, weights * values, groups.count) / total
            cells = groups.zone, self._block[groups.call]
            shape = groups.count, self._block.max() + 1
            sums = csr_matrix((weights * (values - mean[groups.zone]), cells), shape)
            blocks = np.diff(sums.indptr)
            squares = np.asarray(sums.power(2).sum(axis=1)).ravel()
            error = np.sqrt(squares * blocks / (blocks - 1)) / total
            return np.where(blocks > 1, stdtrit(np.maximum(blocks - 1, 1), _HIGH) * error, np.nan)


def _who_counts(replayed: Replayed, row: Row, types: tuple[str, ...]) -> csr_matrix:
    """Return as [call, station and type] the share of the rounds in which its run is timed."""
    rounds, width, calls, columns = replayed.watch.rounds, len(types) + 1, [], []
    for log, minutes in zip(rounds, row.timings.minutes):
        runs = log.runs
        timed = np.flatnonzero(
            (minutes_of(runs, row.measure) == minutes[runs.call]) & (runs.wait >= 0)
        )
        call, first = np.unique(runs.call[timed], return_index=True)
        calls.append(call)
        columns.append((runs.station * width + runs.type.among(types) + 1)[timed[first]])
    cells = np.concatenate(calls), np.concatenate(columns)
    shape = len(rounds[0]), replayed.fleet.stations * width
    return csr_matrix((np.full(len(cells[0]), 1 / len(rounds)), cells), shape)
