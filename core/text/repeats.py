"""Telling that records have a row per unit sent, and which field numbers the calls."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from .spreadsheets import words_in
from .values import BLANK_WORDS, as_text, mostly

_CLOCK = re.compile(r"(?<![\d:+-])(?!00:00|12:00(:00)? ?am)\d\d?:\d\d", re.IGNORECASE)
_CODE = re.compile(r"(?![-+]?\d+[.,]\d*[1-9]$)\S*\d\S*")
_CALL = re.compile(
    r"\b(call|inc|event|case|cad|alarm|einsatz|melding|inzet|interven|appel|aviso|salida)"
)
_NUMBER = re.compile(r"(id|no|nr|nbr|num|number|nummer|numero|key|ref)\b")
_PLACE = re.compile(r"add?r|loca|street|stra|house|build|post|zip|premis|parcel|uprn|geo")


def find_repeats(xy: np.ndarray, fields: Mapping[str, Iterable[object]]) -> tuple[float, str]:
    """Return the share of rows that repeat another's call, and the likely id field or "".

    A call is a place with a time of day, or with a value of a field named like "call_no".
    """
    places = [*map(tuple, xy.tolist())]
    if not _repeats(places):
        return 0, ""
    most, ids = 0, []
    for name, values in fields.items():
        texts = [as_text(value) for value in values]
        filled = [each for each in zip(texts, places) if each[0].lower() not in BLANK_WORDS]
        texts = [text for text, _ in filled]
        repeats, words = _repeats(filled), " ".join(words_in(name))
        if not repeats or len(set(texts)) < len(places) / 20:
            continue
        if mostly(texts, _CLOCK.search):
            most = max(most, repeats)
        elif repeats > 0.9 * _repeats(texts) and mostly(texts, _CODE.fullmatch):
            merit = bool(_CALL.search(words)) + bool(_NUMBER.search(words))
            if not _PLACE.search(words):
                ids.append((merit, repeats, name))
    most = max([most] + [repeats for merit, repeats, _ in ids if merit == 2])
    fitting = [each for each in ids if most / 2 <= each[1] <= 2 * most]
    return most / len(places), max(fitting, key=lambda each: each[0])[2] if fitting else ""


def repeated_share(xy: np.ndarray, moments: np.ndarray) -> float:
    """Return the share of rows with the same place and moment as an earlier one."""
    x, y = np.ascontiguousarray(xy.T).view(np.uint64)
    # One scrambled key sorts far faster than three, and a rare clash does no harm.
    keys = x * np.uint64(0x9E3779B97F4A7C15) + (y ^ y >> np.uint64(32)) * np.uint64(
        0xC2B2AE3D27D4EB4F
    )
    keys = np.sort((keys + moments.view(np.uint64))[~np.isnat(moments)])
    return float(np.sum(keys[1:] == keys[:-1]) / len(xy))


def _repeats(values: Sequence[object]) -> int:
    return len(values) - len(set(values))
