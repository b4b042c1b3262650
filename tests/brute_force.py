"""The estimator taken literally: every pair summed, every edge integrated in closed form."""

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.spatial.distance import cdist
from scipy.special import logsumexp, owens_t
from shapely.geometry import Point
from shapely.geometry.polygon import orient


def mass_in(shape, xy, sigma):
    """Each Gaussian's mass in a polygon: a signed triangle per edge, by Owen's T function."""
    sigma = np.broadcast_to(sigma, len(xy))
    mass = np.zeros(len(xy))
    for polygon in map(orient, getattr(shape, "geoms", [shape])):
        for ring in (polygon.exterior, *polygon.interiors):
            corners = np.array(ring.coords)
            for start, end in zip(corners[:-1], corners[1:]):
                along = (end - start) / np.linalg.norm(end - start)
                height = (start - xy) @ (along[1], -along[0])
                off = np.abs(height) > 1e-9
                for corner, sign in ((end, 1), (start, -1)):
                    slope = (corner - xy[off]) @ along / height[off]
                    wedge = np.arctan(slope) / (2 * np.pi)
                    mass[off] += sign * (wedge - owens_t(height[off] / sigma[off], slope))
    return mass


def log_kernels(xy, sigma):
    """Element [x, y] is the log of y's kernel at x."""
    return -cdist(xy, xy, "sqeuclidean") / (2 * sigma**2) - np.log(2 * np.pi * sigma**2)


def scale(xy, area, pilot):
    if pilot is None:
        return np.ones(len(xy))
    log_pilot = logsumexp(log_kernels(xy, pilot) - np.log(mass_in(area, xy, pilot)), axis=1)
    return np.exp(-0.5 * (log_pilot - log_pilot.mean()))


def risks(xy, area, catchments, h, pilot=None, weights=1.0):
    sigma = h * scale(xy, area, pilot)
    masses = weights / mass_in(area, xy, sigma)
    return np.array([masses @ mass_in(each, xy, sigma) for each in catchments])


def capped(xy, cap):
    """Tell which incidents are among the first `cap` at their coordinates."""
    return np.tril(cdist(xy, xy) == 0).sum(axis=1) <= cap


def risks_with_cap(xy, area, catchments, h, pilot, weights, cap):
    """Smooth each address's first incidents and count the rest, all at its mean weight."""
    same_spot, first = cdist(xy, xy) == 0, capped(xy, cap)
    weights = same_spot @ weights / same_spot.sum(axis=1)
    inside = [[each.contains(Point(point)) for point in xy[~first]] for each in catchments]
    counted = np.array(inside) @ weights[~first]
    return risks(xy[first], area, catchments, h, pilot, weights[first]) + counted


def cross_validated(xy, area, pilot=None):
    c, same_spot = scale(xy, area, pilot), cdist(xy, xy) == 0

    def loss(log_h):
        sigma = np.exp(log_h) * c
        terms = log_kernels(xy, sigma) - np.log(mass_in(area, xy, sigma))
        return -logsumexp(np.where(same_spot, -np.inf, terms), axis=1).sum()

    grid = np.log(np.geomspace(10, 100_000, 40))
    best = int(np.argmin([loss(each) for each in grid]))
    return np.exp(minimize_scalar(loss, bounds=grid[[best - 1, best + 1]], method="bounded").x)


def cvl(xy, area, pilot=None):
    c = scale(xy, area, pilot)

    def excess(h):
        return np.exp(-logsumexp(log_kernels(xy, h * c), axis=1)).sum() - area.area

    return brentq(excess, 1, 1e6)
