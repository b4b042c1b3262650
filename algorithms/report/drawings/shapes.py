"""What charts and maps share. Their words stay text, which the browser can set in any script."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..markup import Content, Markup, tag

BLUE, ORANGE, GREEN, GREY, INK = "#0072b2", "#d55e00", "#009e73", "#8a8f98", "#1d2430"
WIDTH = 700
"""The width of the page's text, in the units of a drawing."""
FONT_SIZE = 11


def svg(width: float, height: float, description: str, *content: Content) -> Markup:
    return tag(
        "svg",
        *content,
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        font_size=FONT_SIZE,
        role="img",
        aria_label=description,
    )


def text(x: float, y: float, words: str, anchor: str | None = None, **looks: object) -> Markup:
    """Set `words` with their middle at the height `y`."""
    return tag(
        "text", words, x=float(x), y=float(y + 0.35 * FONT_SIZE), text_anchor=anchor, **looks
    )


def line(points: Iterable[Iterable[float]], colour: str, **looks: object) -> Markup:
    corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return tag("polyline", points=corners, fill="none", stroke=colour, **looks)


def dot(x: float, y: float, radius: float, colour: str, **looks: object) -> Markup:
    return tag("circle", cx=float(x), cy=float(y), r=radius, fill=colour, **looks)


def box(x: float, y: float, width: float, height: float, colour: str, **looks: object) -> Markup:
    sides = {"x": x, "y": y, "width": width, "height": height}
    return tag("rect", **{key: float(side) for key, side in sides.items()}, fill=colour, **looks)


def text_width(words: str) -> float:
    """Estimate a width. It errs on the wide side, as the reader's font is unknown."""

    def share(letter: str) -> float:
        if ord(letter) > 0x2E80 or letter in "MWmw+−%…":
            return 1
        return 0.36 if letter in " .,:;'()-Ifijlrt" else 0.72 if letter.isupper() else 0.63

    return FONT_SIZE * sum(map(share, words))


def shortened(name: str, longest: int = 26) -> str:
    """Return a name on one short line."""
    name = " ".join("".join(c if c.isprintable() else " " for c in name).split())
    return name if len(name) <= longest else f"{name[: longest - 1]}…"


def legend(entries: Sequence[tuple[Content, str]], title: str = "") -> Markup:
    """Return a line of keys that wraps. Each key is drawn around (0, 0), within 8 units."""
    keys = [
        tag("span", tag("svg", key, viewBox="-8 -8 16 16", aria_hidden="true"), label)
        for key, label in entries
    ]
    return tag("div", title and tag("b", title), keys, class_="legend") if keys else Markup()
