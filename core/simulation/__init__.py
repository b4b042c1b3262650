"""A discrete-event simulation of a fleet at the calls of a log, with a queue for each type.

`workload` turns the log into requests for vehicles, `events` serves them in order of time, and
`dispatch` is the rule for who goes. Start at `replay`, which writes the result as a log of runs.
"""
