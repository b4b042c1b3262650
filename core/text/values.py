"""The cells of a table, whatever they hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence

BLANK_WORDS = {"", "null", "na", "n/a", "#n/a", "none", "nan", "-"}
"""What exports write in a cell that has no value."""


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str:
    """Return a value as people write it: 12 and not 12.0, and nothing for NULL."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_blank(value) else str(value).strip()


def mostly(texts: Sequence[str], fits: Callable[[str], object]) -> bool:
    return sum(bool(fits(text)) for text in texts) > len(texts) / 2
