"""Catchments by travel time: each place goes to the station that reaches it soonest.

`network` turns lines into a graph, and `drive` searches it from all stations at once. `places`
links any point to the nearest road on its side of the gaps that `land` knows, and `borders` traces
the lines along which the answer changes.
"""

from .catchments import RoadCatchments, road_catchments
from .network import Roads

__all__ = ["RoadCatchments", "Roads", "road_catchments"]
