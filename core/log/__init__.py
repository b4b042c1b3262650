"""The log of calls and runs, its cleaning, and what is measured in it. Start at `runs`."""
