"""The service area, cut into faces that do not overlap, and who serves each face."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..errors import InputError
from ..messages import tr
from ..progress import Progress, in_background, in_threads, part, silent
from ..smoothing import Outline
from ..space.geometry import as_area, clip_each, points_in_each, polygon_of, repair, rings_in, union

_ON_EDGE = 1e-3
"""Metres within which a point is on an edge; reprojection moves points by far less."""

_ROUNDING = 1e-9
_WORTH_A_WARNING = 1e-4


@dataclass(frozen=True)
class Partition:
    """Catchments as disjoint `faces`; `shares[face, catchment]` splits overlaps equally."""

    area: MultiPolygon
    catchments: tuple[MultiPolygon, ...]
    faces: tuple[BaseGeometry, ...]
    shares: csr_matrix
    warnings: tuple[str, ...] = ()

    @classmethod
    def of_tiling(cls, catchments: Sequence[MultiPolygon], area: MultiPolygon) -> Partition:
        """Describe valid catchments that cover `area` and, unless identical, do not overlap."""
        owners: dict[bytes, list[int]] = {}
        for row, catchment in enumerate(catchments):
            if not catchment.is_empty:
                owners.setdefault(catchment.wkb, []).append(row)
        faces = tuple(catchments[rows[0]] for rows in owners.values())
        shares = _equal_shares(list(owners.values()), len(catchments))
        return cls(area, tuple(catchments), faces, shares)

    @classmethod
    def of(
        cls,
        catchments: Sequence[BaseGeometry],
        area: BaseGeometry | None = None,
        progress: Progress = silent,
    ) -> Partition:
        """Describe any polygons. The service area is their union, within `area` if given."""
        valid = list(in_threads(repair, catchments, part(progress, 0, 0.1)))
        if area is not None:
            area = as_area(area, part(progress, 0.1, 0.1))
            valid = clip_each(valid, area, part(progress, 0.1, 0.4))
        served = union(valid, part(progress, 0.4, 0.6))
        if served.is_empty:
            raise InputError(
                tr("The catchments cover none of the service area. Check the layers and their CRS.")
            )
        tiling = cls.of_tiling(valid, served)
        faces, shares, warnings = tiling.faces, tiling.shares, []
        if sum(face.area for face in faces) > served.area * (1 + _ROUNDING):
            faces, shares = _overlay(valid, part(progress, 0.6, 1))
        overlap = sum(f.area for f, owners in zip(faces, np.diff(shares.indptr)) if owners > 1)
        if overlap > _WORTH_A_WARNING * served.area:
            warnings.append(
                tr(
                    "Catchments overlap on {km2:,.3g} km². They share the risk there equally.",
                    km2=overlap / 1e6,
                )
            )
        if area is not None and served.area < (1 - _WORTH_A_WARNING) * area.area:
            warnings.append(
                tr(
                    "{km2:,.3g} km² of the service area lie in no catchment. Incidents there "
                    "count as outside.",
                    km2=(area.area - served.area) / 1e6,
                )
            )
        return cls(served, tuple(valid), faces, shares, tuple(warnings))

    @cached_property
    def area_outline(self) -> Outline:
        return Outline([self.area])

    @cached_property
    def face_outline(self) -> Outline:
        return Outline(self.faces)

    def face_inside(self, xy: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Return the face that each point lies strictly inside, or -1."""
        return polygon_of(self.faces, xy, progress)

    def face_of(self, xy: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Return each point's face, edges included (the earlier face takes a shared one), or -1."""
        face = self.face_inside(xy, part(progress, 0, 0.9))
        left = np.flatnonzero(face < 0)
        if not len(left):
            return face
        nudges = _ON_EDGE * np.array([(0.8, 0.6), (-0.6, 0.8), (-0.8, -0.6), (0.6, -0.8)])
        nudged = (nudges[:, None] + xy[left]).reshape(-1, 2)
        found = self.face_inside(nudged, part(progress, 0.9, 1)).reshape(len(nudges), -1)
        nearby = np.where(found < 0, len(self.faces), found).min(axis=0)
        # No nudge leads inside from the tip of a sharp corner.
        corners = [np.concatenate(rings_in(each)) for each in self.faces]
        owner = np.repeat(np.arange(len(corners) + 1), [*map(len, corners), 1])
        tree = cKDTree(np.concatenate(corners), balanced_tree=False, compact_nodes=False)
        nearby = np.minimum(nearby, owner[tree.query(xy[left], distance_upper_bound=_ON_EDGE)[1]])
        face[left] = np.where(nearby < len(self.faces), nearby, -1)
        return face


def _overlay(
    catchments: Sequence[MultiPolygon], progress: Progress
) -> tuple[tuple[BaseGeometry, ...], csr_matrix]:
    """Cut overlapping catchments along each other's edges."""
    edges = [catchment.boundary for catchment in catchments if not catchment.is_empty]
    faces = in_background(lambda: list(polygonize(unary_union(edges))), part(progress, 0, 0.5))
    probes = np.array([face.representative_point().coords[0] for face in faces])
    owners: list[list[int]] = [[] for _ in faces]
    for row, inside in enumerate(points_in_each(catchments, probes, part(progress, 0.5, 1))):
        for face in inside:
            owners[face].append(row)
    served = sorted((face for face in range(len(faces)) if owners[face]), key=owners.__getitem__)
    shares = _equal_shares([owners[face] for face in served], len(catchments))
    return tuple(faces[face] for face in served), shares


def _equal_shares(owners: Sequence[Sequence[int]], count: int) -> csr_matrix:
    sizes = np.array([len(rows) for rows in owners])
    starts = np.concatenate([[0], np.cumsum(sizes)])
    entries = np.repeat(1 / sizes, sizes), np.concatenate(owners), starts
    return csr_matrix(entries, shape=(len(owners), count))
