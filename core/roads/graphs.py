"""What is asked of `scipy.sparse.csgraph`, on plain lists of edges."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra


def components(count: int, edges: np.ndarray, connection: str = "weak") -> np.ndarray:
    """Return the component of each of `count` nodes; `edges` has a row (from, to) each."""
    graph = csr_matrix((np.ones(len(edges)), tuple(edges.T)), (count, count))
    return connected_components(graph, connection=connection)[1]


def directed(count: int, edges: np.ndarray, cost: np.ndarray) -> csr_matrix:
    """Return the graph for `dijkstra`, built by hand as SciPy would add up parallel edges."""
    order = np.argsort(edges[:, 0], kind="stable")
    starts = np.append(0, np.cumsum(np.bincount(edges[:, 0], minlength=count)))
    return csr_matrix((cost[order].astype(float), edges[order, 1], starts), (count, count))


def search(
    count: int, edges: np.ndarray, cost: np.ndarray, sources: np.ndarray, head_start: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return each node's least cost from any of the distinct `sources`, and which one (or -1).

    It is one search, from an extra node that leads to each source at the cost `head_start`.
    """
    tail = np.append(edges[:, 0], np.full(len(sources), count))
    head, cost = np.append(edges[:, 1], sources), np.append(cost, head_start)
    graph = directed(count + 1, np.column_stack([tail, head]), cost)
    least, previous = (
        each[:count] for each in dijkstra(graph, indices=count, return_predecessors=True)
    )
    led = np.flatnonzero((previous >= 0) & (previous < count))
    tree = components(count, np.column_stack([previous[led], led]))
    source_of_tree = np.full(count, -1)
    roots = np.flatnonzero(previous[sources] == count)
    source_of_tree[tree[sources[roots]]] = roots
    return least, source_of_tree[tree]
