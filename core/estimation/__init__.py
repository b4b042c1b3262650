"""From incidents to risk: bandwidths, the intensity, its integrals, and how sure they are.

Start at `risk`, which calls the others in turn.
"""
