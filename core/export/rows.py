"""From the rows of an export to runs. Rows that repeat a call and a unit are one run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import count
from typing import Any
from unicodedata import normalize

import numpy as np

from ..log.cleaning import Fault
from ..log.runs import Labels, Runs
from ..progress import Progress, silent
from ..text.columns import Column, in_parts
from ..text.values import BLANK_WORDS, as_text
from .roles import STAGES, Role

_LONGEST_CALL = np.timedelta64(7, "D")


def as_label(value: object) -> str:
    """Return a cell as text: 7 for "7.0", and nothing for NULL, NaN and the like."""
    text = " ".join(normalize("NFKC", as_text(value)).split())
    if text.endswith((".0", ",0")) and text[:-2].isdigit():
        return text[:-2]
    return "" if text.lower() in BLANK_WORDS else text


def labels_in(column: Column, progress: Progress = silent) -> Labels:
    """Return a column's values as labels. Of "Engine" and "ENGINE", the commoner stays."""
    number_of: defaultdict[object, int] = defaultdict(count().__next__)
    code = np.empty(len(column), np.intp)
    for rows, values in in_parts(column, progress):
        try:
            code[rows] = [*map(number_of.__getitem__, values)]
        except TypeError:  # a field of lists
            code[rows] = [number_of[as_text(each)] for each in values]
    texts = [*map(as_label, number_of)]
    by_use = np.argsort(np.bincount(code), kind="stable").tolist()
    commonest = {texts[each].casefold(): texts[each] for each in by_use}
    return Labels.of([commonest[text.casefold()] for text in texts])[code]


def in_use(labels: Labels) -> Labels:
    """Drop the names that no row has."""
    used = np.bincount(labels.code + 1, minlength=len(labels.names) + 1)[1:] > 0
    names = [name for name, is_used in zip(labels.names, used) if is_used]
    return Labels(tuple(names), labels.among(names))


def first_known(labels: Labels, group: np.ndarray, groups: int) -> Labels:
    """Return each group's first label."""
    return in_use(Labels(labels.names, _first_code(labels.code, group, groups)))


def _first_code(code: np.ndarray, group: np.ndarray, groups: int) -> np.ndarray:
    first, rows = np.full(groups, -1), np.flatnonzero(code >= 0)[::-1]
    first[group[rows]] = code[rows]
    return first


def numbered(*keys: np.ndarray) -> np.ndarray:
    """Give rows that agree in all `keys` one number, in order of first appearance."""
    bits = [key.view(np.int64) if key.dtype.kind in "fM" else key for key in keys]
    order = np.lexsort(bits)
    is_new = np.ones(len(order), bool)
    is_new[1:] = np.any([key[order[1:]] != key[order[:-1]] for key in bits], axis=0)
    rank = np.argsort(np.argsort(order[is_new]))
    numbers = np.empty(len(order), np.intp)
    numbers[order] = rank[np.cumsum(is_new) - 1]
    return numbers


def without_reuse(call: np.ndarray, moments: np.ndarray) -> np.ndarray:
    """Tell calls apart whose number came round again, as it does where each year starts at 1."""
    if call.max() + 1 == len(call):
        return call
    order = np.lexsort((moments, call))
    is_reused = (np.diff(moments[order]) > _LONGEST_CALL) & (np.diff(call[order]) == 0)
    if not is_reused.any():
        return call
    turn = np.empty(len(call), np.intp)
    turn[order] = np.cumsum([False, *is_reused])
    return numbered(call, turn)


@dataclass(frozen=True)
class RecordedRuns:
    runs: Runs
    faults: Mapping[Role, np.ndarray]
    """Each run's `Fault`, for the stages that the export has."""

    def merged(self) -> RecordedRuns:
        """Make one run of a unit's rows at a call, and of rows without a unit that are alike."""
        runs = self.runs
        if np.bincount(runs.call).max() == 1 or not (runs.unit.names or self.faults):
            return self
        is_named, keys = runs.unit.code >= 0, [runs.call, runs.unit.code]
        if not is_named.all():
            rest = (
                runs.station,
                runs.type.code,
                *(getattr(runs, role.value) for role in self.faults),
            )
            keys += [np.where(is_named, -1, np.nan_to_num(each, nan=-1)) for each in rest]
        run = numbered(*keys)
        size = int(run.max()) + 1
        if size == len(runs):
            return self._without_empty_rows()
        order = np.argsort(run, kind="stable")
        starts = np.flatnonzero(np.diff(run[order], prepend=-1))
        moments: dict[str, Any] = {
            role.value: (np.fmax if role == Role.CLEARED else np.fmin).reduceat(
                getattr(runs, role.value)[order], starts
            )
            for role in STAGES
        }
        faults = {
            role: np.maximum.reduceat(each[order], starts) * np.isnan(moments[role.value])
            for role, each in self.faults.items()
        }
        one_each = replace(
            runs[order[starts]],
            type=first_known(runs.type, run, size),
            station=_first_code(runs.station, run, size),
            **moments,
        )
        return RecordedRuns(one_each, faults)._without_empty_rows()

    def _without_empty_rows(self) -> RecordedRuns:
        """Drop a row that tells of the call alone, where other rows name its units."""
        runs = self.runs
        has_unit = np.bincount(runs.call, runs.unit.code >= 0) > 0
        is_timed = np.isfinite(runs.dispatched) | np.isfinite(runs.arrived)
        kept = (runs.unit.code >= 0) | is_timed | ~has_unit[runs.call]
        return self if kept.all() else self._among(kept)

    def _among(self, kept: np.ndarray) -> RecordedRuns:
        return RecordedRuns(self.runs[kept], {k: each[kept] for k, each in self.faults.items()})

    def for_each_of(self, calls: int) -> RecordedRuns:
        """Give a run that is all unknown to each call that has none."""
        runs = self.runs
        lacking = np.flatnonzero(np.bincount(runs.call, minlength=calls) == 0)
        if not len(lacking):
            return self

        def longer(values: np.ndarray, unknown: float) -> np.ndarray:
            return np.append(values, np.full(len(lacking), unknown, values.dtype))

        all_runs = Runs.of(
            np.append(runs.call, lacking),
            unit=Labels(runs.unit.names, longer(runs.unit.code, -1)),
            type=Labels(runs.type.names, longer(runs.type.code, -1)),
            station=longer(runs.station, -1),
            **{role.value: longer(getattr(runs, role.value), np.nan) for role in STAGES},
        )
        faults = {role: longer(each, Fault.MISSING) for role, each in self.faults.items()}
        return RecordedRuns(all_runs, faults)

    def without_late_arrivals(self) -> RecordedRuns:
        """Leave out an arrival that comes after the unit's release."""
        late = self.runs.arrived > self.runs.cleared
        if not late.any():
            return self
        faults = np.where(late, Fault.AFTER_RELEASE, self.faults[Role.ARRIVED])
        runs = replace(self.runs, arrived=np.where(late, np.nan, self.runs.arrived))
        return RecordedRuns(runs, {**self.faults, Role.ARRIVED: faults})

    def left_out(self, role: Role) -> dict[str, int]:
        """Count the runs that lack a stage, by reason."""
        counts = np.bincount(self.faults[role]).tolist()
        return {Fault(fault).reason: runs for fault, runs in enumerate(counts) if fault and runs}
