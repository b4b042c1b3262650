"""Simulation optimisation with a surrogate.

Replays are too slow to search by. So `tabu` walks on a `surrogate` that prices all moves at once,
and `trials` lets the `evaluator` replay the most promising layouts and decide.
"""
