"""HTML and SVG from tags. Whatever did not come from `tag` is escaped, so text stays text."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Union


class Markup(str):
    """Text that is HTML or SVG already."""


Content = Union[str, None, Iterable["Content"]]


def tag(name: str, /, *content: Content, **attributes: object) -> Markup:
    """Return an element. `class_` stands for "class", and `font_size` for "font-size"."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{joined(*content)}</{name}>")


def joined(*content: Content) -> Markup:
    return Markup("".join(map(_markup, content)))


def _markup(content: Content) -> str:
    if content is None or isinstance(content, Markup):
        return content or ""
    return escape(content, quote=False) if isinstance(content, str) else joined(*content)


def _attribute(value: object) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else escape(str(value))
