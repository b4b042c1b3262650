"""Speed, memory and error, side by side with other tools. `make bench` runs it."""
