"""The toolbox entries. Each reads layers, calls `core`, and writes layers."""
