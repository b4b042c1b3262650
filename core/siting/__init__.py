"""Which sites to use: the p-median solver, and the choices that rest on it."""
