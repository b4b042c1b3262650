"""Points, polygons and rasters in a metric plane, and catchments in straight lines."""
