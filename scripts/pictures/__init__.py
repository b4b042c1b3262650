"""The pictures in docs/, taken from the sample region in a real QGIS window."""
