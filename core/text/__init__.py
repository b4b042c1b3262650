"""Dates, numbers and tables as people and their spreadsheets write them."""
