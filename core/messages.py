"""Text for users, translatable without importing Qt."""

from __future__ import annotations

from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Look every message up with `translate`. The plugin passes Qt's."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, and fill in its `{placeholders}`."""
    return _translate(text).format(**values)


def listing(items: Sequence[object], most: int = 8) -> str:
    """Join the first few `items` with commas, and count the rest."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{shown} and {rest:,} more", shown=shown, rest=len(items) - most)


def station_names(names: Sequence[str] | None, count: int) -> Sequence[str]:
    """Return what messages call each station: its name, else its row number."""
    if names is not None:
        return names
    return [tr("row {row}", row=row) for row in range(1, count + 1)]
