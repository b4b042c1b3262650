"""The joint fit of all the terms of a run's time."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..progress import Progress, stages, steps
from ..times.terms import TERMS, Effects, Part
from .observations import Observations
from .records import FEWEST_RECORDS
from .ridge import Ridge

_LOCAL = "station", "district", "region", "route", "shift", "crew"
_EITHER_WAY = 0.5
"""A district's delay may be all the place's or all the crew's: each varies by this share of it."""
_CAUTION = 4
"""Where the records cannot tell, the place gets this many times the crew's spread."""
_LEAST_DEVIATION = 0.02
_NONE = 0.05**2


@dataclass(frozen=True)
class Regression:
    """The columns are the terms' keys, and then again those of the terms with a share in turnout.

    A run with a moment of leaving gives two rows: its turnout, and its drive. Another gives their
    sum. So a crew's delay is told from a place's by that moment, by the other stations' runs into
    the district, and by the station's runs elsewhere.
    """

    keys: dict[str, np.ndarray]
    in_turnout: np.ndarray
    """The first columns that are repeated."""
    cautious: np.ndarray
    """The solution that leaves with the place what may be either's."""
    undecided: Ridge
    """The problem in which both are as likely, as far as the records can decide."""
    unassigned: np.ndarray
    """Each district's delay that may be its station's, where no run says who went."""

    @classmethod
    def of(cls, seen: Observations, named: bool, progress: Progress) -> Regression:
        building, learning = stages(progress, 1, 2)
        keys, design = _design(seen, building)
        term = np.repeat(np.arange(len(keys)), [len(each) for each in keys.values()])
        spreads = np.array([TERMS[name].spread for name in keys])
        left = np.isfinite(seen.turnout)
        shared = np.array([TERMS[name].in_turnout and left.any() for name in keys])
        in_turnout = np.flatnonzero(shared[term])

        rows, target = design, seen.minutes - np.nan_to_num(seen.turnout)
        distance, trips, first = seen.mean(seen.trips.distance), seen.trips, seen.first_trips
        kind = trips.type[first] * (trips.priority.max() + 1) + trips.priority[first]
        start, deviation = _rough_fit(target, distance, trips.district[first], 2 * kind + left)
        weights = seen.weights
        if left.any():
            turnouts = design[:, in_turnout]
            whole = sparse.diags((~left).astype(float)) @ turnouts
            rows = sparse.bmat([[design, whole], [None, turnouts[left]]], "csr")
            shift = TERMS["shift"].entries(trips)[0][first, 0]
            rough = _rough_fit(seen.turnout[left], 0 * distance[left], shift[left], kind[left])
            start, deviation = np.append(start, rough[0]), np.append(deviation, rough[1])
            target = np.append(target, seen.turnout[left])
            weights = np.append(weights, weights[left])
        ridge = Ridge.learn(
            rows,
            target,
            start=start,
            deviation=deviation,
            weights=weights,
            group=np.append(term, term[in_turnout] + len(keys)),
            spreads=np.tile(spreads, 2),
            progress=learning,
        )

        columns = {name: np.flatnonzero(term == number) for number, name in enumerate(keys)}
        is_local = np.isin(list(keys), _LOCAL)[term]
        local = design @ (ridge.effects()[: len(term)] * is_local)
        district, sites = trips.district[first], len(trips.frame.stations)
        runs = np.maximum(np.bincount(district, minlength=sites), 1)
        delay = np.bincount(district, local - local.mean(), sites) / runs
        may_be_crew = delay * (left.mean() < 0.5)

        variances, station, place = ridge.variances.copy(), columns["station"], columns["district"]
        variances[place] += (_EITHER_WAY * delay[keys["district"]]) ** 2
        if named:
            variances[station] += (_EITHER_WAY * may_be_crew[keys["station"]]) ** 2
        else:
            variances[np.append(station, columns["route"])] = _NONE
        undecided, of_crew = replace(ridge, variances=variances.copy()), np.zeros(sites)
        of_crew[keys["station"]] = variances[station]
        variances[place] += _CAUTION**2 * of_crew[keys["district"]]
        cautious = replace(ridge, variances=variances).effects()
        return cls(keys, in_turnout, cautious, undecided, may_be_crew * (not named))

    def effects(self, solution: np.ndarray) -> dict[str, Effects]:
        """Return what each term adds to the whole time, in one solution or in several."""
        whole = solution[: len(solution) - len(self.in_turnout)].copy()
        whole[self.in_turnout] += solution[len(whole) :]
        return self._by_term(whole)

    def turnout_effects(self) -> dict[str, Effects]:
        """Return what each term adds to the turnout alone."""
        turnout = np.zeros(len(self.cautious) - len(self.in_turnout))
        turnout[self.in_turnout] = self.cautious[len(turnout) :]
        return self._by_term(turnout)

    def spreads(self) -> dict[str, float]:
        """Return the standard deviation of each term's effects, for those that no record shows."""
        variances = self.effects(self.undecided.variances)
        return {
            name: float(np.sqrt(each.minutes.min(initial=np.inf)))
            for name, each in variances.items()
        }

    def _by_term(self, values: np.ndarray) -> dict[str, Effects]:
        parts = np.split(values, np.cumsum([len(each) for each in self.keys.values()]))
        return {name: Effects(keys, part) for (name, keys), part in zip(self.keys.items(), parts)}


def _design(seen: Observations, progress: Progress) -> tuple[dict, sparse.csr_matrix]:
    """Return each term's keys, and the amounts as [run, key of any term]."""
    trips, keys, columns, amounts, width = seen.trips, {}, [], [], 0
    for name, _ in steps(list(TERMS), progress):
        key, amount = TERMS[name].entries(trips)
        if TERMS[name].part is not Part.CURVE and not amount.any():
            continue
        keys[name] = np.unique(key)
        columns.append((width + np.searchsorted(keys[name], key)).astype(np.int32))
        amounts.append(amount)
        width += len(keys[name])
    values = np.hstack(amounts)
    starts = np.arange(len(values) + 1) * values.shape[1]
    design = sparse.csr_matrix((values.ravel(), np.hstack(columns).ravel(), starts))
    design.eliminate_zeros()
    design.resize(len(values), width)
    return keys, seen.chances @ design


def _rough_fit(
    minutes: np.ndarray, distance: np.ndarray, group: np.ndarray, kind: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return a line plus the `group`s' means for each `kind` of run, and the deviations."""
    fitted, deviation = np.empty(len(minutes)), np.empty(len(minutes))
    sizes, group = np.bincount(kind), np.unique(group, return_inverse=True)[1]
    kind = np.where(sizes[kind] < FEWEST_RECORDS, sizes.argmax(), kind)
    for each in np.unique(kind):
        rows = np.flatnonzero(kind == each)
        usual = np.minimum(minutes[rows], 4 * np.median(np.abs(minutes[rows])) + 2 * distance[rows])
        line, own = _line(distance[rows], usual), group[rows]
        fitted[rows] = (
            line + (np.bincount(own, usual - line) / (np.bincount(own) + FEWEST_RECORDS))[own]
        )
        misses = np.abs(usual - fitted[rows]) * np.sqrt(np.pi / 2)
        deviation[rows] = np.maximum(_line(fitted[rows], misses), misses.mean() / 2)
    return fitted, np.maximum(deviation, _LEAST_DEVIATION)


def _line(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    x = x - x.mean()
    return y.mean() + x * (x @ y) / max(x @ x, 1e-9)
