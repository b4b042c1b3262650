"""Choosing stations and vehicles: the question, the search, and its tables."""
