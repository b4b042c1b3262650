"""A single cell of a table."""

from __future__ import annotations


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str:
    """Return a value as people write it: 12 and not 12.0, and nothing for NULL."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_blank(value) else str(value).strip()
