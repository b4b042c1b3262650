"""How many minutes a station takes to a place. Start at `model`."""
