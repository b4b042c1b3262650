"""From the columns of a dispatch export to a log: which column holds what, and how to read it."""
