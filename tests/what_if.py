"""One option against today, straight from a log."""

import numpy as np

from ..core import assume_times
from ..core.comparison.baseline import USUAL_TARGET, Baseline, Scene
from ..core.comparison.options import Comparison, compare
from ..core.comparison.replayed import Questions
from ..core.figures.breakdowns import ZONE, Breakdown
from ..core.fleet.changes import Option
from ..core.fleet.vehicles import Fleet
from ..core.log.runs import Log
from ..core.log.zones import Zones
from ..core.progress import silent


def what_if(
    log: Log,
    sites: np.ndarray,
    today: np.ndarray,
    *layouts: np.ndarray,
    zones: np.ndarray,
    tests_itself: bool = False,
) -> Comparison:
    """`today` and the `layouts` count each site's vehicles. `zones` numbers each call's, or -1."""
    groups, targets = Zones.of(zones), np.full(len(log), float(USUAL_TARGET))
    scene = Scene(log, Fleet.of_counts(today), "", assume_times(sites), groups, targets)
    by_zone = Breakdown(ZONE, [*map(str, range(groups.count))], groups)
    options = [Option(str(row), Fleet.of_counts(each)) for row, each in enumerate(layouts)]
    questions = Questions([Breakdown.whole(len(log)), by_zone])
    return compare(
        Baseline.of(scene, silent), options, questions, silent, tests_itself=tests_itself
    )
