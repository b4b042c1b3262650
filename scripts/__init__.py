"""Development commands; the Makefile runs them."""
