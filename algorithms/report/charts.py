"""Charts as inline SVG. Their words stay text, which the browser can set in any script."""

from __future__ import annotations

import io
import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Backtest, Selector
from ...core.allocation.order import BudgetCurve
from ...core.estimation.bandwidth import Search
from ...core.messages import tr

BLUE, ORANGE, GREY, INK = "#0072b2", "#d55e00", "#8a8f98", "#1d2430"
WIDTH = 7.2

_LONGEST_NAME = 26
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "risk_allocation",
    "text.usetex": False,
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-7, 9),
    "grid.color": "#e4e6ea",
    "legend.frameon": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
}
# matplotlib's settings are global, and several runs can be under way at once.
_drawing = threading.Lock()


@dataclass
class Chart:
    """The SVG is there once the drawing has ended. Templates take it as markup."""

    axes: Any
    svg: str = ""

    def __html__(self) -> str:
        return self.svg


@contextmanager
def drawing(height: float, margins: Sequence[float], width: float = WIDTH) -> Iterator[Chart]:
    """Yield a chart; `margins` are left, bottom, right and top. All sizes are inches."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with _drawing, rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(Glyph|does not support).*")  # the browser has them
        figure = Figure(figsize=(width, height))
        left, bottom, right, top = np.divide(margins, (width, height, width, height))
        chart = Chart(figure.add_axes((left, bottom, 1 - left - right, 1 - bottom - top)))
        yield chart
        text = io.StringIO()
        nothing = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        figure.savefig(text, format="svg", metadata=nothing)
    svg = text.getvalue()
    # Several charts share the page, so each keeps only the ids that it refers to.
    chart.svg = re.sub(r'(?<=<g) id="[^"]*"| xmlns(:\w+)?="[^"]*"', "", svg[svg.index("<svg") :])


def plain(name: str, longest: int = _LONGEST_NAME) -> str:
    """Shorten a name to one line, and keep matplotlib from reading it as a formula."""
    name = " ".join("".join(c if c.isprintable() else " " for c in name).split())
    return (name if len(name) <= longest else f"{name[: longest - 1]}…").replace("$", r"\$")


def load_chart(
    names: Sequence[str], load: np.ndarray, ends: np.ndarray, today: np.ndarray | None, unit: str
) -> Chart:
    """Draw a dot per station with its interval; `ends` has the rows low and high."""
    labels = [plain(name) for name in names]
    widest = max(sum(1 + (ord(letter) > 0x2E80) for letter in label) for label in labels)
    rows = np.arange(len(names))
    with drawing(0.19 * len(names) + 0.9, (0.25 + 0.068 * widest, 0.45, 0.2, 0.35)) as chart:
        axes = chart.axes
        axes.hlines(rows, *ends, color="#a9cfe8", linewidth=5, label=tr("90% interval"))
        axes.plot(load, rows, "o", color=BLUE, markersize=5.5, label=tr("Plan"))
        if today is not None:
            differs = today != load
            axes.plot(
                today[differs], rows[differs], "x", color=ORANGE, label=tr("Today, if it differs")
            )
        beside = {"ha": "right", "va": "center", "transform": axes.get_yaxis_transform()}
        for row, label in enumerate(labels):
            axes.text(-0.012, row, label, **beside)
        axes.set(yticks=[], ylim=(len(names) - 0.4, -0.6), xlim=(0, None))
        axes.set_xlabel(tr("Load per vehicle, in {unit}", unit=unit))
        axes.grid(axis="x")
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=3, borderaxespad=0.2)
    return chart


def budget_chart(curve: BudgetCurve, budget: int, load: float, label: str, width: float) -> Chart:
    from matplotlib.ticker import MaxNLocator

    with drawing(2.7, (0.65, 0.5, 0.15, 0.15), width) as chart:
        axes = chart.axes
        # Beyond the last step, more changes nothing.
        last = max(curve.budget[-1], budget) * 1.04 + 1
        x, y = np.append(curve.budget, last), np.append(curve.max_load, curve.max_load[-1])
        axes.step(x, y, where="post", color=BLUE)
        axes.plot(budget, load, "o", color=ORANGE, label=tr("This plan"), clip_on=False)
        axes.set(xlabel=label, ylabel=tr("Highest load"), ylim=(0, 1.08 * max(y[0], load) or 1))
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
        axes.locator_params(axis="y", nbins=5)
        axes.grid()
        axes.legend(loc="lower left")
    return chart


def bandwidth_chart(search: Search) -> Chart:
    with drawing(2.4, (0.85, 0.5, 0.25, 0.15)) as chart:
        axes, scores = chart.axes, search.scores
        if search.selector == Selector.CVL:
            axes.axhline(1, color=GREY, linestyle=":", label=tr("Target"))
            axes.set_ylabel(tr("Estimated area / true area"))
        else:
            scores = scores - scores.max()
            axes.set_ylabel(tr("Fit (higher is better)"))
        axes.plot(np.log(search.tried), scores, "o-", color=BLUE, markersize=4, label=tr("Tried"))
        chosen = tr("Chosen: {metres:,.0f} m", metres=search.bandwidth)
        axes.axvline(np.log(search.bandwidth), color=ORANGE, label=chosen)
        ticks = [
            float(f"{tick:.2g}") for tick in np.geomspace(search.tried[0], search.tried[-1], 5)
        ]
        axes.set(xlabel=tr("Bandwidth (m)"), xticks=np.log(ticks))
        axes.set_xticklabels([f"{tick:,g}" for tick in ticks])
        axes.locator_params(axis="y", nbins=4)
        axes.grid()
        axes.legend(loc="best")
    return chart


def backtest_chart(result: Backtest, names: Sequence[str], unit: str) -> Chart:
    with drawing(3.2, (0.7, 0.5, 0.4, 0.4)) as chart:
        axes = chart.axes
        looks = zip((INK, "#009e73", BLUE, ORANGE), "os^D")
        for score, name, (colour, marker) in zip(result.scores, names, looks):
            line = {"color": colour, "marker": marker, "markersize": 4, "linewidth": 1}
            axes.plot(score.rmse_by_period, label=name, **line)
        ticks = range(0, len(result.periods), len(result.periods) // 8 + 1)
        axes.set(xticks=ticks, xticklabels=[f"{result.periods[tick]:%Y-%m}" for tick in ticks])
        axes.set(xlabel=tr("Start of the period foreseen"), ylim=(0, None))
        axes.set_ylabel(tr("Typical error ({unit})", unit=unit))
        axes.grid(axis="y")
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=4, columnspacing=1.2)
    return chart
