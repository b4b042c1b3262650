"""Options against today, on the same calls, and how sure the differences are."""
