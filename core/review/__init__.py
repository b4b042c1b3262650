"""How a service did, from its records alone. Start at `review.py`."""
