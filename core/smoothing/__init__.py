"""Fast sums and integrals of Gaussian kernels. Everything statistical lives outside.

Kernels are grouped by octave of width and by tile. Each group becomes a cubic spline on a small
grid, so time and memory follow the number of kernels and never (extent / width)². Polygons enter
through their edges, by Green's theorem.
"""

from .grid import Kernels
from .integrals import cell_integrals, mass_inside, polygon_integrals
from .outline import Outline
from .sites import Sites
from .sums import gaussian_sums

__all__ = [
    "Kernels",
    "Outline",
    "Sites",
    "cell_integrals",
    "gaussian_sums",
    "mass_inside",
    "polygon_integrals",
]
