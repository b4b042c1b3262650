"""A made-up region to try things out, and its dispatch export."""

from .export import sample_export
from .region import sample_region

__all__ = ["sample_export", "sample_region"]
