"""Response times: replay the log of calls, once with today's vehicles and once with a proposal.

`times` says how long a station takes to a place, by assumption or as `fit` learns it from records.
`dispatch` replays the `calls`, `figures` sums a replay up by zone, and `holdout` tests the model
on calls that it has not seen. Start at `forecast`. Times are minutes throughout.
"""
