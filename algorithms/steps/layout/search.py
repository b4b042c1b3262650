"""The search for a layout, and how its results compare with today."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....core import Layout, candidate_sites
from ....core.comparison.baseline import Baseline
from ....core.comparison.options import Comparison, compare
from ....core.fleet.changes import Option
from ....core.layouts.advice import advise
from ....core.layouts.new_sites import apart_from
from ....core.layouts.search.placing import placed
from ....core.progress import Progress, stages
from ....core.roads import street_sites
from ..response.assumptions import assumed_times
from ..response.inputs import ReplayInputs
from ..response.new_stations import with_new_stations
from .question import NEW_SITES, read_question
from .units import unread_units

ADVISED, BEST = "advised", "best found"
"""The options' names. Scripts read them, so they are not translated."""


@dataclass(frozen=True)
class Search:
    """`inputs` and `layout` have a row for each old station, and then for each that is built."""

    inputs: ReplayInputs
    layout: Layout
    comparison: Comparison
    """Its first option is the advice, and any second the best layout that was found."""
    new_points: np.ndarray
    """Where each of the layout's `new_sites` lies. A runner-up has no row: its `site` is -1."""


def search(inputs: ReplayInputs, progress: Progress, *, fleet_sizes: bool, in_full: bool) -> Search:
    stations, old = inputs.stations, len(inputs.points)
    counting, siting, routing, learning, advising, comparing = stages(progress, 1, 1, 1, 8, 25, 12)
    read_question(inputs, None, fleet_sizes)  # to refuse limits that clash, before the long part
    misfits = unread_units(inputs, counting)
    sites = np.vstack([inputs.points, _candidates(inputs, siting)])
    question = read_question(inputs, len(sites) - old, fleet_sizes)
    times = assumed_times(stations, sites, old, inputs.network, routing)
    baseline = Baseline.of(inputs.scene(times), learning)
    layout = advise(baseline, question, advising, misfits)

    goes_further = layout.advised_steps < len(layout.steps) and not layout.objections
    named = {BEST: layout.vehicles} if goes_further else {}
    options = [
        Option(name, placed(baseline.scene.fleet, inputs.today.main_type, counts, layout.sites))
        for name, counts in {ADVISED: layout.advised, **named}.items()
    ]
    if len(sites) == old:
        comparison = compare(baseline, options, inputs.questions(in_full=in_full), comparing)
    else:
        new = inputs.region.plane.points_back(sites[layout.sites[old:]], stations.crs)
        stations = with_new_stations(stations, new)
        inputs = replace(inputs, stations=stations, points=sites[layout.sites], new_sites=len(new))
        comparison = inputs.compare(options, comparing, in_full=in_full)
    new_points = sites[[each.site for each in layout.new_sites]]
    return Search(inputs, _at_its_sites(layout), comparison, new_points)


def _at_its_sites(layout: Layout) -> Layout:
    """Number the sites without the candidates that are not built."""
    row_of = {site: row for row, site in enumerate(layout.sites.tolist())}

    def row(site: int | None) -> int | None:
        return None if site is None else row_of[site]

    return replace(
        layout,
        vehicles=layout.vehicles[layout.sites],
        advised=layout.advised[layout.sites],
        steps=tuple(replace(s, origin=row(s.origin), target=row(s.target)) for s in layout.steps),
        new_sites=tuple(replace(each, site=row_of.get(each.site, -1)) for each in layout.new_sites),
    )


def _candidates(inputs: ReplayInputs, progress: Progress) -> np.ndarray:
    if not inputs.run.number(NEW_SITES):
        return np.empty((0, 2))
    area, network = inputs.region.area, inputs.network
    sites = candidate_sites(inputs.log.calls.xy, inputs.points, area)
    if network is None or not len(sites):
        return sites
    roads, tolerance = network["roads"], network["tolerance"]
    on_streets = street_sites(sites, area, roads, tolerance=tolerance, progress=progress)
    return apart_from(on_streets, inputs.points, area)
