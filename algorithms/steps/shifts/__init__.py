"""Planning crews by shift. Start at `planning.py`."""
