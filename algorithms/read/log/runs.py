"""The columns that tell of the runs, read into units, stations and minutes since the call."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from ....core import InputError
from ....core.export.naming import read_name, stage_of_status
from ....core.export.roles import STAGES, Role
from ....core.export.rows import RecordedRuns, first_known, in_use, labels_in
from ....core.export.stages import TimeColumn, TimeUnit, since_call, with_own_starts
from ....core.log.runs import Labels, Runs
from ....core.messages import tr
from ....core.progress import Progress, stages, steps
from ....core.text.clock.elapsed import Elapsed, check_rounding, holds_no_time, read_elapsed
from ...platform.run import Run
from ..sources.moments import date_column
from ..sources.table import Table
from .records import Rows
from .roles import ColumnUse, how_to_name
from .stations import holds_units, stations_named

RESPONSE_UNIT = "RESPONSE_UNIT"

_SHORTEST = {Role.ARRIVED: 0.5, Role.CLEARED: 5}
"""In minutes. Few real responses are shorter, and no service's typical call."""
_MINUTE = np.timedelta64(60, "s")


@dataclass
class RunReader:
    """Reads `rows` once. `uses` then holds the columns that served, and how they were read."""

    stations: Table
    rows: Rows
    called: np.ndarray
    """The moment of each row's call; NaT if it has no time of day."""
    uses: dict[Role, ColumnUse] = field(init=False)

    def __post_init__(self) -> None:
        self.uses = dict(self.rows.roles.uses)

    @property
    def run(self) -> Run:
        return self.stations.run

    def read(self, progress: Progress) -> RecordedRuns:
        for_times, for_labels = stages(progress, 3, 1)
        own = self.rows.moments
        if own is None or Role.STATUS in self.uses:
            own = self.called
        later = np.nan_to_num((own - self.called) / _MINUTE)
        columns = with_own_starts(self._time_columns(own, for_times))
        self._describe(columns)
        minutes, faults = since_call(columns, own)
        moments = {role.value: each + later for role, each in minutes.items()}
        if later.any():  # each row starts when its unit is sent
            moments.setdefault(Role.DISPATCHED.value, later)
        unit, kind, station = self._who(for_labels)
        runs = Runs.of(self.rows.call, unit=unit, type=kind, station=station, **moments)
        recorded = RecordedRuns(runs, faults)
        if not self.rows.roles.found:
            return recorded
        recorded = recorded.merged()
        if repeats := len(runs) - len(recorded.runs):
            text = tr(
                "{count:,} row(s) tell of the same run as another, and join it.", count=repeats
            )
            self.run.info(text)
        is_exact = Role.CLEARED in columns and columns[Role.CLEARED].by_clock
        return recorded.without_late_arrivals() if is_exact else recorded

    def _labels(self, role: Role, progress: Progress) -> Labels:
        if role not in self.uses:
            return Labels.none(len(self.rows.call))
        labels = in_use(labels_in(self.rows.values[role], progress)[self.rows.source_row])
        if not labels.names and not self.uses[role].is_named:
            del self.uses[role]
        return labels

    def _who(self, progress: Progress) -> tuple[Labels, Labels, np.ndarray | int]:
        roles = Role.UNIT, Role.TYPE, Role.STATION
        unit, kind, home = (self._labels(role, step) for role, step in steps(roles, progress))
        station: np.ndarray | int = -1
        if (use := self.uses.get(Role.STATION)) and holds_units(home, self.stations):
            del self.uses[Role.STATION]
            if not unit.names:
                unit, self.uses[Role.UNIT] = home, replace(use, role=Role.UNIT)
        elif use:
            with self._unless_faulty(Role.STATION):
                station = stations_named(home, use, self.stations)
        if _differs_by_run(kind, unit):
            text = tr(
                "{what} is taken for the type of unit, but changes from one run of a unit to the "
                "next. If it is the type of call, rename it.",
                what=self.uses[Role.TYPE].what,
            )
            self.run.warn(text)
        return unit, kind, station

    def _time_columns(self, own: np.ndarray, progress: Progress) -> dict[Role, TimeColumn]:
        if Role.STATUS in self.uses:
            return self._by_status(own, progress)
        columns: dict[Role, TimeColumn] = {}
        # The arrival goes first, as the unit of its numbers is the clearest.
        roles = sorted(set(STAGES) & set(self.uses), key=lambda role: (role != Role.ARRIVED, role))
        for role, step in steps(roles, progress):
            with self._unless_faulty(role):
                if elapsed := self._elapsed(role, own, step):
                    columns[role] = self._column(role, elapsed, own, columns.get(Role.ARRIVED))
        return columns

    def _by_status(self, own: np.ndarray, progress: Progress) -> dict[Role, TimeColumn]:
        for_status, for_moments = stages(progress, 1, 3)
        status, use = self._labels(Role.STATUS, for_status), self.uses[Role.STATUS_AT]
        stage = [stage_of_status(name) for name in status.names]
        if (elapsed := self._elapsed(Role.STATUS_AT, own, for_moments)) is None:
            return {}
        del self.uses[Role.STATUS_AT]
        start = self.uses.get(Role.TIME_OF_DAY) or self.uses.get(Role.CALLED)
        if start and start.position == use.position and Role.CALLED not in stage:
            warn_of_late_start(self.run, start)
        columns = {}
        for role in (each for each in STAGES if each in stage):
            tells_of_it = np.array([*(each == role for each in stage), False])[status.code]
            self.uses[role] = replace(use, role=role)
            minutes = np.where(tells_of_it, elapsed.values, np.nan)
            columns[role] = self._column(role, replace(elapsed, values=minutes), own, None)
        return columns

    def _elapsed(self, role: Role, own: np.ndarray, progress: Progress) -> Elapsed | None:
        use, (for_cells, for_times) = self.uses[role], stages(progress, 1, 4)
        values = self.rows.cells(role, for_cells)
        if not use.is_named and holds_no_time(values):
            del self.uses[role]
            return None
        shortest = _SHORTEST.get(role, 0)
        return read_elapsed(values, own, use.what, self.run.warn, date_column, for_times, shortest)

    def _column(
        self, role: Role, elapsed: Elapsed, own: np.ndarray, arrival: TimeColumn | None
    ) -> TimeColumn:
        run, use = self.run, self.uses[role]
        name = read_name(use.field) if self.rows.roles.found else None
        chosen = TimeUnit(run.choice(RESPONSE_UNIT) if run.given(RESPONSE_UNIT) else 0)
        column = TimeColumn.of(role, elapsed, own, name, chosen, arrival.unit if arrival else 1)
        if role == Role.ARRIVED:
            check_rounding(replace(elapsed, values=column.minutes), own, use.what, run.warn)
        column.check(role, self.rows.call, use.what, run.warn)
        return column

    def _describe(self, columns: dict[Role, TimeColumn]) -> None:
        for role, column in columns.items():
            self.uses[role] = replace(self.uses[role], how=column.how)
        arrival = columns.get(Role.ARRIVED)
        if arrival and arrival.start == Role.EN_ROUTE and Role.EN_ROUTE not in columns:
            self.run.warn(
                tr(
                    "{what} holds the drive alone, so all times leave out the turnout before it.",
                    what=self.uses[Role.ARRIVED].what,
                )
            )

    @contextmanager
    def _unless_faulty(self, role: Role) -> Iterator[None]:
        """Do without a column that was found, but cannot be right. Arrivals matter too much."""
        use = self.uses[role]
        try:
            yield
        except InputError as error:
            if use.is_named:
                raise
            if role == Role.ARRIVED:
                raise InputError(f"{error} {how_to_name(self.run, role)}") from None
            del self.uses[role]
            self.run.warn(tr('"{field}" is not used. {cause}', field=use.field, cause=error))


def warn_of_late_start(run: Run, start: ColumnUse) -> None:
    text = tr(
        'No moment of the call itself was found, so all times count from "{field}".',
        field=start.field,
    )
    run.warn(text)


def _differs_by_run(kind: Labels, unit: Labels) -> bool:
    rows = np.flatnonzero((kind.code >= 0) & (unit.code >= 0))
    usual = first_known(kind[rows], unit.code[rows], len(unit.names)).among(kind.names)
    return bool(np.sum(kind.code[rows] != usual[unit.code[rows]]) > len(rows) / 4)
