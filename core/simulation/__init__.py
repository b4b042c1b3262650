"""The event simulation, which sends a fleet to the calls of a log. Start at `replay`."""
