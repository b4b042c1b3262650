"""The stations and vehicles that give the best response times.

Replays are too slow to search by. So `search` walks on a `formula` that prices all moves at once,
and `trials` replays the most promising layouts and lets the replay decide. Start at `choice`.
"""
