"""A chosen layout in plain sentences, for the log and the report alike."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core import Aim, Layout
from ....core.comparison.differences import Change
from ....core.layouts.unseen import Unseen
from ....core.messages import listing, tr, written
from ...read.geometry.projection import crs_name
from ...steps.fleet import OBJECTIVE
from ...steps.layout.search import Search
from ..wording import duration, percent, shift
from .sentences.evidence import without_advice
from .sentences.findings import Findings

_MOST_NAMED = 10


@dataclass(frozen=True)
class Advice:
    search: Search

    @property
    def layout(self) -> Layout:
        return self.search.layout

    @cached_property
    def advised(self) -> Findings:
        return Findings(self.search.inputs, self.search.comparison, self.search.comparison.first)

    @cached_property
    def best(self) -> Findings | None:
        """The best layout that was found, where there is advice and that is not it."""
        inputs, comparison = self.search.inputs, self.search.comparison
        return next((Findings(inputs, comparison, each) for each in comparison.options[1:]), None)

    def recommendation(self) -> str:
        if self.layout.objections:
            return tr("No advice can be given.")
        if self.layout.keep_today:
            return tr("Keep today's layout.")
        return self.actions(self.layout.advised)

    def reasons(self) -> list[str]:
        """Say why nothing should change, or what the change does for the aim that was chosen."""
        layout, advised = self.layout, self.advised
        if layout.objections:
            return list(layout.objections)
        if layout.keep_today and self.best:
            return [
                tr("The search found another, but no clear gain when that was put to the test.")
            ]
        if layout.keep_today:
            return [tr("The search found no better one within your limits.")]
        sentences = [self._site(row) for row in self._new_rows(layout.advised)]
        if self._aim == Aim.ON_TIME:
            outcomes = advised.comparison.today.outcome, advised.result.outcome
            now, then = (percent(each.overall.on_time) for each in outcomes)
            sentences.append(
                tr("The share on time goes from {today} to {then}.", today=now, then=then)
            )
        elif self._aim == Aim.SLOWEST_ZONE:
            sentences.append(advised.slowest())
        if self.type_note():
            minutes = sum(step.mean_change for step in layout.steps[: layout.advised_steps])
            sentences.append(
                tr(
                    'For the first vehicle of the type "{type}", the mean changes by {change}.',
                    type=self.search.inputs.today.main_type,
                    change=shift(minutes),
                )
            )
        return sentences

    def actions(self, layout: np.ndarray) -> str:
        """Say what it takes to go from today to a `layout`."""
        inputs = self.search.inputs
        change, all_types = layout - inputs.counts, inputs.fleet.counts()
        come, go = int(change[change > 0].sum()), int(-change[change < 0].sum())
        added, moved, gone = max(come - go, 0), min(come, go), max(go - come, 0)
        counts = (
            (added, tr("Add one vehicle."), tr("Add {count:,} vehicles.", count=added)),
            (moved, tr("Move one vehicle."), tr("Move {count:,} vehicles.", count=moved)),
            (gone, tr("Withdraw one vehicle."), tr("Withdraw {count:,} vehicles.", count=gone)),
        )
        sentences = [one if number == 1 else more for number, one, more in counts if number]
        stays = np.minimum(all_types, all_types + change) > 0
        for marked, sentence in (
            (~stays & (change > 0), lambda names: tr("Open {names}.", names=names)),
            (~stays & (change < 0), lambda names: tr("Close {names}.", names=names)),
            (stays & (change < 0), lambda names: tr("Fewer vehicles at {names}.", names=names)),
            (stays & (change > 0), lambda names: tr("More vehicles at {names}.", names=names)),
        ):
            if names := [inputs.stations.in_prose(row) for row in np.flatnonzero(marked)]:
                sentences.append(sentence(listing(names, _MOST_NAMED)))
        return " ".join(sentences)

    def type_note(self) -> str:
        """Say which type was placed, where there are others."""
        inputs = self.search.inputs
        if len({each.type for each in inputs.fleet.vehicles}) < 2:
            return ""
        return tr(
            'Only the type "{type}" was placed, and the search went by its times alone. The other '
            "types stay where they are.",
            type=inputs.today.main_type,
        )

    def about_best(self) -> list[str]:
        """Say what the best layout found would take, and why it is not the advice."""
        if (best := self.best) is None:
            return []
        layout = self.layout
        found = tr("The best layout found: {actions}", actions=self.actions(layout.vehicles))
        sites = [self._site(row) for row in self._new_rows(layout.vehicles * (layout.advised == 0))]
        sentences = [found, *sites, best.headline()]
        if layout.forced_only:
            sentences.append(
                tr(
                    'It goes beyond what was asked, and was not tested. Set "Most vehicles to '
                    'move" to have further moves tested and advised.'
                )
            )
        elif not layout.keep_today:
            sentences.append(tr("Its further moves did not pay when they were put to the test."))
        return sentences

    def places(self) -> list[tuple[str, str]]:
        """Return the coordinates of each of the layout's `new_sites`, and the station nearest."""
        return [self._place(each) for each in self.search.new_points]

    def runners_up(self) -> str:
        sites = [
            f"{where}\u00a0({shift(site.mean_change)})"
            for site, (where, _) in zip(self.layout.new_sites, self.places())
            if site.site < 0
        ]
        if not sites or self.layout.objections:
            return ""
        return tr(
            "The next best sites, with the change in the mean: {sites}.", sites="; ".join(sites)
        )

    def test_result(self) -> list[str]:
        """Say what the search gained on calls that it never saw."""
        if (unseen := self._unseen) is None:
            return []
        # The test's layout still has a row for each candidate site.
        tested, today = (
            np.trim_zeros(x, "b") for x in (unseen.vehicles, self.search.inputs.counts)
        )
        if np.array_equal(tested, today):
            return [tr("On half of the calls alone, the search kept today's layout.")]
        sentences = [
            tr(
                "In a test on calls that the search had not seen, the mean changed by {change}.",
                change=_with_margin(unseen.mean),
            )
        ]
        if self._aim == Aim.ON_TIME:
            sentences.append(
                tr(
                    "The share on time changed by {points} ± {margin} percentage points.",
                    points=written(100 * unseen.on_time.mean, "+.2f").replace("-", "−"),
                    margin=written(100 * unseen.on_time.margin, ".2f"),
                )
            )
        elif self._aim == Aim.SLOWEST_ZONE:
            change = _with_margin(unseen.slowest)
            sentences.append(tr("The slowest zone changed by {change}.", change=change))
        elif not np.isnan(unseen.second.mean):
            change = _with_margin(unseen.second)
            sentences.append(tr("The second vehicle's mean changed by {change}.", change=change))
        return sentences

    def test_method(self) -> str:
        if (unseen := self._unseen) is None:
            return ""
        return tr(
            "A search flatters itself. So to test it, it was also run on the calls before {day} "
            "alone, and that layout was tried on the {count:,} later ones.",
            day=unseen.split,
            count=unseen.calls,
        )

    def caveats(self) -> list[str]:
        layout, caveats = self.layout, without_advice(self.layout.warnings)
        minutes = sum(step.mean_change for step in layout.steps[: layout.advised_steps])
        unseen = None if layout.keep_today else layout.unseen
        if unseen and unseen.mean.mean - minutes > max(unseen.mean.margin, 1 / 60):
            caveats.insert(0, tr("So the figures here are probably too good."))
        return caveats

    def zone_limit(self) -> str:
        """State the limit, unless the zones shown are of all types, or it is missed."""
        limit = self.layout.zone_limit
        if np.isinf(limit):
            return tr("No limit was set on how slow a zone may get.")
        if self.type_note() or np.nanmax(self.advised.result.outcome.by_zone.mean) > limit + 1e-6:
            return ""
        return tr("No zone's mean was allowed to exceed {limit}.", limit=duration(limit))

    def log(self) -> None:
        run, claim = self.search.inputs.run, " ".join([self.recommendation(), *self.reasons()])
        if self.layout.objections:
            run.warn(claim, noted=False)
        else:
            run.info(claim)
        self.advised.log()
        for sentences in (
            [self.runners_up()],
            [self.type_note()],
            [self.test_method(), *self.test_result()],
            self.about_best(),
        ):
            if any(sentences):
                run.info(" ".join(sentences))
        run.warn(*self.layout.warnings)
        if self.layout.advised_steps < len(self.layout.steps):
            run.info(
                tr(
                    'The maps and figures follow the field "advised". The field "vehicles" holds '
                    "the best layout found, which is not advised."
                )
            )

    @property
    def _aim(self) -> Aim:
        return Aim(self.search.inputs.run.choice(OBJECTIVE))

    @property
    def _unseen(self) -> Unseen | None:
        return self.layout.unseen if self.layout.steps and not self.layout.objections else None

    def _new_rows(self, layout: np.ndarray) -> list[int]:
        old = len(layout) - self.search.inputs.new_sites
        return [row for row in range(old, len(layout)) if layout[row]]

    def _site(self, row: int) -> str:
        inputs = self.search.inputs
        where, near = self._place(inputs.points[row])
        name = inputs.stations.unique_names[row]
        return tr("{name} is at {coordinates}, {near}.", name=name, coordinates=where, near=near)

    def _place(self, point: np.ndarray) -> tuple[str, str]:
        inputs = self.search.inputs
        crs = inputs.stations.crs
        [(x, y)] = inputs.region.plane.points_back(point[None], crs)
        # With a point and no separators, as QGIS and web maps take them in any language.
        where = f"{x:.0f} {y:.0f} ({crs_name(crs)})"
        if crs.isGeographic():
            where = tr("latitude {y}, longitude {x}", y=f"{y:.5f}", x=f"{x:.5f}")
        metres = np.where(inputs.fleet.counts() > 0, np.hypot(*(inputs.points - point).T), np.inf)
        station = inputs.stations.in_prose(metres.argmin())
        return where, tr("{km:,.1f} km from {station}", km=metres.min() / 1000, station=station)


def _with_margin(change: Change) -> str:
    margin = duration(max(change.margin, 1 / 60))
    return f"{shift(change.mean)}\u00a0±\u00a0{margin}" if change.margin else shift(change.mean)
