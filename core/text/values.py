"""The cells of a table, whatever they hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..progress import Progress, chunks, silent, steps

BLANK_WORDS = {"", "null", "na", "n/a", "#n/a", "none", "nan", "-"}
"""What exports write in a cell that has no value."""

CELLS_AT_ONCE = 50_000


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str:
    """Return a value as people write it: 12 and not 12.0, and nothing for NULL."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_blank(value) else str(value).strip()


def mostly(texts: Sequence[str], fits: Callable[[str], object]) -> bool:
    return sum(bool(fits(text)) for text in texts) > len(texts) / 2


def group_numbers(ids: np.ndarray, progress: Progress = silent) -> tuple[np.ndarray, int]:
    """Number the ids in order of first appearance, and count the blanks, which each stand alone."""
    number_of: dict[object, int] = {}
    numbers, blanks = np.empty(len(ids), int), 0
    for batch, _ in steps(chunks(len(ids), CELLS_AT_ONCE), progress):
        texts = [
            each.strip() if isinstance(each, str) else as_text(each) for each in ids[batch].tolist()
        ]
        keys = [
            row if text.lower() in BLANK_WORDS else text
            for row, text in enumerate(texts, batch.start)
        ]
        blanks += sum(isinstance(key, int) for key in keys)
        numbers[batch] = [number_of.setdefault(key, len(number_of)) for key in keys]
    return numbers, blanks
