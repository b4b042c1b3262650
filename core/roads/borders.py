"""From "which station serves this point?" to polygons that tile the area."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiLineString, MultiPolygon, Polygon
from shapely.ops import linemerge, polygonize, unary_union

from ..progress import Progress, in_background, in_threads, part, steps
from ..space.geometry import contains, edges_of, polygon_of, union
from .mesh import Mesh
from .places import Places

_HALVINGS = 7
_SMOOTHING = 0.05
"""Borders are simplified by this share of the distance between probes."""

_SPECK_PROBES = 6
_SPECK_SHARE = 0.01


def trace(
    area: MultiPolygon, places: Places, stations: np.ndarray, progress: Progress
) -> list[MultiPolygon]:
    """Return each station's part of `area`."""
    mesh = places.mesh
    lines = _border_lines(mesh, places, part(progress, 0, 0.4))

    def cut() -> list[Polygon]:
        borders = linemerge(MultiLineString(lines.tolist())).simplify(
            _SMOOTHING * mesh.spacing, preserve_topology=False
        )
        return list(polygonize(unary_union([area.boundary, borders])))

    faces = in_background(cut, part(progress, 0.4, 0.6)) if len(lines) else list(area.geoms)
    inner = np.array(
        [
            face.representative_point().coords[0]
            for face, _ in steps(faces, part(progress, 0.6, 0.65))
        ]
    )
    inside = contains(area, inner)
    faces = [face for face, kept in zip(faces, inside) if kept]
    owner = _owners(faces, inner[inside], mesh, places, part(progress, 0.65, 0.75))
    _absorb_specks(faces, owner, stations, mesh.spacing, part(progress, 0.75, 0.85))
    groups = [
        [faces[face] for face in np.flatnonzero(owner == each)] for each in range(len(stations))
    ]
    return list(in_threads(union, groups, part(progress, 0.85, 1)))


def _border_lines(mesh: Mesh, places: Places, progress: Progress) -> np.ndarray:
    """Find where the station changes along each edge, and join those points across triangles."""
    stations = places.station_of_probe[mesh.edges]
    crossed = stations[:, 0] != stations[:, 1]
    if not crossed.any():
        return np.empty((0, 2, 2))
    near, far = (mesh.points[mesh.edges[crossed, end]] for end in (0, 1))
    for _, step in steps(range(_HALVINGS), progress):
        middle = (near + far) / 2
        same = (places.at(middle, step)[1] == stations[crossed, 0])[:, None]
        near, far = np.where(same, middle, near), np.where(same, far, middle)
    crossing = np.zeros((len(crossed), 2))
    crossing[crossed] = (near + far) / 2

    sides = crossed[mesh.triangles]
    two, three = (sides.sum(axis=1) == count for count in (2, 3))
    through = crossing[mesh.triangles[two][sides[two]]].reshape(-1, 2, 2)
    meeting = crossing[mesh.triangles[three]]
    centres = np.repeat(meeting.mean(axis=1), 3, axis=0)
    return np.vstack([through, np.stack([meeting.reshape(-1, 2), centres], axis=1)])


def _owners(
    faces: Sequence[Polygon], inner: np.ndarray, mesh: Mesh, places: Places, progress: Progress
) -> np.ndarray:
    """Return the station of most of each face's probes, or else of a point inside it."""
    face = polygon_of(faces, mesh.points, progress)
    station = np.append(places.at(inner)[1], places.station_of_probe[face >= 0])
    face, count = np.append(np.arange(len(faces)), face[face >= 0]), station.max() + 1
    pairs, votes = np.unique(face * count + station, return_counts=True)
    owner = np.empty(len(faces), dtype=int)
    for pair in pairs[np.argsort(votes, kind="stable")].tolist():
        owner[pair // count] = pair % count
    return owner


def _absorb_specks(
    faces: Sequence[Polygon],
    owner: np.ndarray,
    stations: np.ndarray,
    spacing: float,
    progress: Progress,
) -> None:
    """Give each face that is too small to trust to the neighbour with the longest common border."""
    areas = np.array([face.area for face in faces])
    small = np.minimum(_SPECK_PROBES * spacing**2, _SPECK_SHARE * np.bincount(owner, areas)[owner])
    is_speck = areas < small
    home = polygon_of(faces, stations)
    is_speck[home[(home >= 0) & (owner[home] == np.arange(len(stations)))]] = False
    if not is_speck.any():
        return
    edges = [edges_of(face) for face, _ in steps(faces, progress)]
    face = np.repeat(np.arange(len(faces)), [len(start) for start, _ in edges])
    start, end = (np.vstack(each) for each in zip(*edges))
    # Neighbours share their edges exactly, so sorting by midpoint pairs them up.
    middle = (start + end).view(complex).ravel()
    order = np.argsort(middle)
    twin = np.flatnonzero(middle[order[1:]] == middle[order[:-1]])
    pairs = face[np.column_stack([order[twin], order[twin + 1]])]
    lengths = np.hypot(*(end - start)[order[twin]].T)
    common: dict[int, Counter] = defaultdict(Counter)
    for (one, other), length in zip(
        *(each[is_speck[pairs].any(axis=1)].tolist() for each in (pairs, lengths))
    ):
        common[one][other] += length
        common[other][one] += length
    for speck in sorted(np.flatnonzero(is_speck), key=lambda each: -areas[each]):
        larger = [each for each, _ in common[speck].most_common() if areas[each] > areas[speck]]
        if larger:
            owner[speck] = owner[larger[0]]
