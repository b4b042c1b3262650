"""Telling the road network from the stray fragments that real layers hold."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..messages import tr
from ..space.raster import round_size
from .graphs import components, search
from .network import Network

_STRAY = 0.1
"""A piece is stray if it is shorter than this share of the longest on the same land."""

_CONNECTED = 0.9
_WIDEST_GAP = 100.0


def joinable(
    network: Network, segment_of_mark: np.ndarray, island_of_mark: np.ndarray
) -> tuple[np.ndarray, tuple[str, ...]]:
    """Tell which segments a station may join, and warn if the network looks unconnected."""
    count, lengths = len(network.nodes), network.lengths
    piece_of_node = components(count, network.ends)
    piece = piece_of_node[network.ends[:, 0]]
    length = np.bincount(piece, lengths)
    on_land = island_of_mark >= 0
    piece_of_mark, island = piece[segment_of_mark[on_land]], island_of_mark[on_land]
    longest = np.zeros(island.max() + 1)
    np.maximum.at(longest, island, length[piece_of_mark])
    is_road = np.zeros(len(length), dtype=bool)
    is_road[piece_of_mark[length[piece_of_mark] >= _STRAY * longest[island]]] = True

    warnings: tuple[str, ...] = ()
    pairs, marks = np.unique(island * len(length) + piece_of_mark, return_counts=True)
    in_main = np.zeros(len(longest))
    np.maximum.at(in_main, pairs // len(length), marks)
    share = in_main.sum() / len(island)
    if share < _CONNECTED:
        pieces = len(np.unique(piece_of_mark))
        warnings = (_unconnected(network, piece_of_node, pieces, share),)
    return is_road[piece] & _leads_on(network, piece, length), warnings


def _leads_on(network: Network, piece: np.ndarray, length: np.ndarray) -> np.ndarray:
    """Tell which segments are no one-way trap, from which most of their piece is out of reach."""
    if np.isfinite(network.pace).all():
        return np.ones(len(piece), dtype=bool)
    count, (arcs, minutes) = len(network.nodes), network.arcs()
    loop = components(count, arcs, "strong")[network.ends]
    within = np.where(loop[:, 0] == loop[:, 1], network.lengths, 0)
    in_core = (within > 0) & (np.bincount(loop[:, 0], within)[loop[:, 0]] > length[piece] / 2)
    core = np.unique(network.ends[in_core])
    escapes = np.isfinite(search(count, arcs[:, ::-1], minutes, core, np.zeros(len(core)))[0])
    leads_on = (np.isfinite(network.pace) & escapes[network.ends[:, ::-1]]).any(axis=1)
    return leads_on | ~np.isin(piece, piece[in_core])


def _unconnected(network: Network, piece: np.ndarray, pieces: int, share: float) -> str:
    problem = tr(
        "The roads look unconnected: they form {pieces:,} separate pieces, and the main network "
        "holds only {share:.0%} of them.",
        pieces=pieces,
        share=share,
    )
    loose = np.flatnonzero(np.bincount(network.ends.ravel()) == 1)
    count = min(8, len(network.nodes))
    distance, other = cKDTree(network.nodes, balanced_tree=False).query(network.nodes[loose], count)
    gaps = np.where(piece[other] != piece[loose, None], distance, np.inf).min(axis=1)
    gaps = gaps[gaps < _WIDEST_GAP]
    if not len(gaps):
        advice = tr(
            'Lines join only at a shared vertex. Give them one with "Snap geometries to layer" '
            'where they stop short, or "Split with lines" where they cross.'
        )
    else:
        tolerance = round_size(1.05 * np.quantile(gaps, 0.9))
        advice = tr('Try a "Topology tolerance" of {metres:g} m.', metres=tolerance)
    return f"{problem} {advice}"
