"""Learning the times from the records. Start at `fit`."""
