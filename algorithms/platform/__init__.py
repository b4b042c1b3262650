"""What QGIS gives a run: settings, a log, stock parameters, and its version and libraries."""
