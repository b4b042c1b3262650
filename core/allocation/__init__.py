"""From risk to vehicles and crews. One engine, `greedy`, serves both."""
