"""The log of calls and runs: reading it from an export, cleaning it, and its figures."""
