"""The stations, a row each, whether they come as points, districts or a table."""

from __future__ import annotations

from ...core.progress import Progress
from ..platform.run import Run
from .region import STATIONS
from .sources import read_table
from .table import Table


def read_stations(run: Run, progress: Progress) -> Table:
    return read_table(run, STATIONS, progress)
