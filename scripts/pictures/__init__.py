"""The pictures in docs/, taken in a real QGIS window."""
