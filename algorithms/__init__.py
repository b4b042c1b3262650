"""The QGIS side. Each toolbox entry reads layers, calls `core`, and writes layers."""
