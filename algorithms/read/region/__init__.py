"""The service area, its stations and its zones."""
