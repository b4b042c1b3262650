"""A comparison in plain sentences, for the log and the reports alike."""
