"""Shapes as arrays, and the way from any CRS to the plane in which a run computes."""
