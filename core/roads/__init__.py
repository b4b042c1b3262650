"""Travel times by road, and the catchments that follow from them.

`network` turns lines into a graph, and `drive` joins the stations to its `streets` and searches
from all at once. `places` links any point to the nearest road on its side of the gaps that `land`
knows. `borders` traces the lines along which the first station changes, and `times` gives the
minutes from every station.
"""

from .catchments import RoadCatchments, road_catchments
from .network import Roads
from .streets import street_sites
from .times import DriveTimes

__all__ = ["DriveTimes", "RoadCatchments", "Roads", "road_catchments", "street_sites"]
