"""The road network, and how each road may be driven."""
