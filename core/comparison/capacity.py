"""Whether a fleet can keep up with its calls."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ..errors import InputError
from ..fleet.vehicles import Fleet
from ..log.calls import MINUTES_PER_DAY
from ..log.runs import Log
from ..messages import tr
from ..simulation.workload import Workload
from ..space.segments import counting

_LONG_WAIT = 120
_MANY = 0.03


def check_workload(workload: Workload, fleet: Fleet) -> None:
    """Refuse more work of a type than its vehicles' hours hold."""
    for requests in workload.requests:
        rows = [each for each in fleet.stationed if each.type == requests.type]
        if not rows:
            continue  # the simulation says so, if any is needed
        turn, position = counting(requests.count)
        sent = position < np.minimum(requests.sent, len({each.unit for each in rows}))[turn]
        needed = requests.busy[sent].sum() / workload.log.calls.minutes_covered
        on_duty = sum(each.hours.share for each in rows)
        if needed >= on_duty:
            problem = tr(
                "These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,.3g} the "
                "queue never clears. Add vehicles, filter the calls to those that these vehicles "
                "answer, or check the busy time.",
                needed=needed,
                fleet=on_duty,
            )
            raise InputError(about(requests.type, problem))


def queue_warnings(replayed: Log, fleet: Fleet) -> Iterator[str]:
    """Warn of each type's long queue, and refuse one that only a gap in the log clears."""
    runs = replayed.runs
    kinds = runs.type.among(fleet.types) if any(fleet.types) else np.zeros(len(runs))
    for number, kind in enumerate(fleet.types):
        rows = np.flatnonzero(runs.sent & (runs.wait >= 0) & (kinds == number))
        # A call's requests are served one after another, so the first waits the least.
        wait, count = (
            runs.wait[rows[np.diff(runs.call[rows], prepend=-1) != 0]],
            fleet.counts(kind).sum(),
        )
        if len(wait) and np.median(wait) > MINUTES_PER_DAY:
            problem = tr(
                "With {fleet:,} vehicles most calls wait for more than a day: the queue never "
                "clears. Add vehicles, or check the calls' dates and the busy time.",
                fleet=count,
            )
            raise InputError(about(kind, problem))
        if len(wait) and (wait.max() > _LONG_WAIT or np.mean(wait > 0) > _MANY):
            problem = tr(
                "With {fleet:,} vehicles, {share:.1%} of calls find none free, and the longest "
                "wait is {minutes:,.0f} minutes. The replay knows no help from neighbours.",
                fleet=count,
                share=np.mean(wait > 0),
                minutes=wait.max(),
            )
            yield about(kind, problem)


@contextmanager
def naming(option: str, *remedies: str) -> Iterator[None]:
    """Say in an error which option it is about."""
    try:
        yield
    except InputError as error:
        raise InputError(about(option, " ".join([str(error), *remedies]))) from None


def about(subject: str, text: str) -> str:
    """Say which option or type a message is about, if that has a name."""
    return tr("{subject}: {text}", subject=subject, text=text) if subject else text
