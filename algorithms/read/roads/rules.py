"""How each road may be driven: by the user's parameters first, then by OpenStreetMap's tags."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core import InputError
from ....core.messages import listing, tr
from ....core.text.osm import Way
from ....core.text.speeds import KM_PER_MILE, read_speeds
from ....core.text.spreadsheets import spelling
from ....core.text.values import as_text
from ...platform.run import Run
from ..sources.field_choice import field_label

ROADS, SPEED_FIELD, DEFAULT_SPEED = "ROADS", "SPEED_FIELD", "DEFAULT_SPEED"
DIRECTION_FIELD, DEFAULT_DIRECTION = "DIRECTION_FIELD", "DEFAULT_DIRECTION"
DIRECTION_VALUES = "VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"

FORWARD, BACKWARD, BOTH = range(3)
STREET_SPEED = 50

_FEWEST_FOR_MEDIAN = 20


@dataclass(frozen=True)
class Rules:
    """A value per row of the layer."""

    driven: np.ndarray
    ordinary: np.ndarray
    speed: np.ndarray
    """As drawn, and the other way."""
    direction: np.ndarray


def check_direction_values(run: Run) -> None:
    given = [name for name in DIRECTION_VALUES if run.given(name)]
    if given and not run.given(DIRECTION_FIELD):
        raise InputError(
            tr(
                '"{value}" is filled in, but "{field}" is not. Choose the field that holds the '
                "value, or clear the value.",
                value=run.label(given[0]),
                field=run.label(DIRECTION_FIELD),
            )
        )


def road_rules(run: Run, values: dict[str, list], ways: Sequence[Way] | None, count: int) -> Rules:
    """`values` has the column of each field parameter given; `ways` is None if not from OSM."""
    driven, ordinary = _access(run, ways) if ways else np.ones((2, count), dtype=bool)
    rows = np.flatnonzero(driven)
    values = {name: [column[row] for row in rows] for name, column in values.items()}
    ways = [ways[row] for row in rows] if ways else None
    speed = np.full((count, 2), run.number(DEFAULT_SPEED), dtype=float)
    direction = np.full(count, run.choice(DEFAULT_DIRECTION))

    if SPEED_FIELD in values:
        speed[rows] = _chosen_speeds(run, values[SPEED_FIELD])[:, None]
    elif ways:
        speed[rows] = _tagged_speeds(run, ways)
    else:
        run.info(tr("All roads are driven at {speed:g} km/h.", speed=run.number(DEFAULT_SPEED)))
    has_values = any(map(run.given, DIRECTION_VALUES))
    if ways and not has_values and spelling(run.text(DIRECTION_FIELD)) in ("", "oneway"):
        direction[rows] = _tagged_directions(run, ways)
    elif DIRECTION_FIELD in values:
        direction[rows] = _chosen_directions(run, values[DIRECTION_FIELD])
    return Rules(driven, ordinary, speed, direction)


def _access(run: Run, ways: Sequence[Way]) -> tuple[np.ndarray, np.ndarray]:
    """Tell which roads can be driven, and which can be joined."""
    driven = np.array([way.driven for way in ways])
    ordinary = np.array([way.ordinary for way in ways]) & driven
    left_out = Counter(way.kind or tr("no class") for way in ways if not way.driven)
    kinds = listing([f"{kind} ({count:,})" for kind, count in left_out.most_common()])
    if not driven.any():
        raise InputError(
            tr(
                'No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.',
                layer=run.label(ROADS),
                kinds=kinds,
            )
        )
    run.info(tr("The roads are read as OpenStreetMap data."))
    if left_out:
        run.info(
            tr(
                "Left out {count:,} line(s) that cannot be driven: {kinds}.",
                count=np.sum(~driven),
                kinds=kinds,
            )
        )
    if not ordinary.any():
        run.warn(
            tr(
                "All roads are motorways, bridges or tunnels, so stations and places join them "
                "anywhere. Use a layer that has the streets too."
            )
        )
        return driven, driven
    if closed := np.sum(driven & ~ordinary):
        run.info(
            tr(
                "{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.",
                count=closed,
            )
        )
    return driven, ordinary


def _chosen_speeds(run: Run, values: list) -> np.ndarray:
    what, default = field_label(run, SPEED_FIELD, run.label(ROADS)), run.number(DEFAULT_SPEED)
    if in_miles := re.search(r"mph(?![a-z])", run.text(SPEED_FIELD).casefold()):
        run.info(tr("{what} is read as miles per hour.", what=what))
    speed = read_speeds(values, what, run.warn, KM_PER_MILE if in_miles else 1)
    if missing := np.isnan(speed).sum():
        run.warn(
            tr(
                "{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.",
                count=missing,
                speed=default,
            )
        )
    return np.where(np.isnan(speed), default, speed)


def _tagged_speeds(run: Run, ways: Sequence[Way]) -> np.ndarray:
    limits = [limit for way in ways for limit in way.maxspeeds]
    speed = read_speeds(limits, "maxspeed", run.warn).reshape(-1, 2)
    speed = np.where(np.isnan(speed), speed[:, ::-1], speed)
    missing, default = np.isnan(speed[:, 0]), run.number(DEFAULT_SPEED)
    run.info(
        tr(
            "{count:,} of {all:,} roads are driven at their speed limit.",
            count=np.sum(~missing),
            all=len(ways),
        )
    )
    kinds, assumed = np.array([way.kind for way in ways]), []
    for kind, _ in Counter(kinds[missing].tolist()).most_common():
        of_kind = kinds == kind
        known, usual = speed[of_kind & ~missing, 0], ways[of_kind.argmax()].usual_speed
        if default != STREET_SPEED:
            value = default
        else:
            value = usual or (np.median(known) if len(known) >= _FEWEST_FOR_MEDIAN else default)
        speed[of_kind & missing] = value
        assumed.append(f"{kind} {value:.0f}")
    if assumed:
        run.info(tr("Without a limit, km/h are assumed: {speeds}.", speeds=listing(assumed, 20)))
    return speed


def _chosen_directions(run: Run, values: list) -> np.ndarray:
    meaning = {
        as_text(run.value(name)).casefold(): direction
        for direction, name in enumerate(DIRECTION_VALUES)
        if run.given(name)
    }
    found = np.array([meaning.get(as_text(value).casefold(), -1) for value in values])
    if (found < 0).any():
        run.warn(
            tr(
                "{count:,} road(s) have none of the direction values, and take the default.",
                count=np.sum(found < 0),
            )
        )
    return np.where(found < 0, run.choice(DEFAULT_DIRECTION), found)


def _tagged_directions(run: Run, ways: Sequence[Way]) -> np.ndarray:
    meaning = {1: FORWARD, -1: BACKWARD, 0: BOTH, None: run.choice(DEFAULT_DIRECTION)}
    found = np.array([meaning[way.direction] for way in ways])
    if one_way := np.sum(found != BOTH):
        run.info(tr("{count:,} road(s) are one-way.", count=one_way))
    return found
