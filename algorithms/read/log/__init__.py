"""From the rows of an export to incidents, and to the log of calls and runs."""
