"""From any log, recorded or replayed, to its figures, and the standards that judge them.

`timings` gives a time for each call or run, `breakdowns` groups them, and `summary` sums them up.
"""
