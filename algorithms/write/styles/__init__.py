"""How outputs look when they load: symbols, labels, legends and attribute tables."""

from .layers import Look, vector_style
from .loading import Group, Style, style_on_load
from .rasters import intensity_style, time_change_style, travel_time_style

__all__ = [
    "Group",
    "Look",
    "Style",
    "intensity_style",
    "style_on_load",
    "time_change_style",
    "travel_time_style",
    "vector_style",
]
