"""The network without its bends, which are most of the nodes in a real layer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from .graphs import directed
from .network import Network


@dataclass(frozen=True)
class Stretches:
    """A graph of the junctions, and the way from it to each [segment, end]."""

    junctions: np.ndarray
    """Their nodes in the network, in ascending order."""
    graph: csr_matrix
    origin: np.ndarray
    """The last junction passed by a vehicle that enters the segment at this end."""
    minutes: np.ndarray
    """From that junction to this end."""

    @classmethod
    def of(cls, network: Network, kept: np.ndarray) -> Stretches:
        """Drop the nodes where just two segments meet, but for those to be `kept`."""
        # Way 2s enters segment s at its first end and way 2s + 1 at its second, so `^ 1` reverses.
        tail, head = network.ends.ravel(), network.ends[:, ::-1].ravel()
        count = len(network.ends)
        cost = network.minutes_along(np.arange(count), np.full(count, 0.5)).ravel() * 2
        cost[np.isinf(network.pace.ravel())] = np.inf
        is_junction = np.bincount(tail, minlength=len(network.nodes)) != 2
        is_junction[kept] = True

        from_bends = np.flatnonzero(~is_junction[tail])
        pairs = from_bends[np.argsort(tail[from_bends], kind="stable")].reshape(-1, 2)
        first, minutes = np.arange(len(tail)), np.zeros(len(tail))
        first[pairs] = pairs[:, ::-1] ^ 1
        minutes[pairs] = cost[first[pairs]]
        # Each round doubles how far back a way looks. A ring with no junction never finds one.
        for _ in range(len(tail).bit_length()):
            going = np.flatnonzero(~is_junction[tail[first]])
            minutes[going] += minutes[first[going]]
            first[going] = first[first[going]]
        minutes[~is_junction[tail[first]]] = np.inf

        number = np.maximum(np.cumsum(is_junction) - 1, 0)
        origin, total = number[tail[first]], minutes + cost
        last = is_junction[head] & np.isfinite(total)
        edges = np.column_stack([origin[last], number[head[last]]])
        graph = directed(int(is_junction.sum()), edges, total[last])
        return cls(
            np.flatnonzero(is_junction), graph, origin.reshape(-1, 2), minutes.reshape(-1, 2)
        )
