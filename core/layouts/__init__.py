"""The stations and vehicles that give the best response times, and how much of that to advise.

`search` finds good layouts. The rest tests them, and orders their changes. Start at `advice`.
"""
