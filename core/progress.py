"""Progress, cancelling and threads.

Slow functions take one `progress` callback. It gets the fraction done, always on the caller's
thread, and cancels by raising (usually `Cancelled`).
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from itertools import accumulate, islice
from typing import TypeVar

from scipy.fft import rfft
from scipy.spatial.distance import cdist

Progress = Callable[[float], None]
Job = TypeVar("Job")
Result = TypeVar("Result")

_THREADS = min(os.cpu_count() or 1, 4)
_POLL_SECONDS = 0.1

# In older SciPy, each of these sets itself up at its first call, and hangs for good if two threads
# make that call at once.
rfft([0.0, 0.0])
cdist([[0.0]], [[0.0]])


def silent(fraction: float) -> None:
    """Ignore progress."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """Return a callback whose 0 to 1 spans `start` to `end` of `progress`."""
    return lambda fraction: progress(start + fraction * (end - start))


def stages(progress: Progress, *costs: float) -> list[Progress]:
    """Split `progress` into consecutive parts, in proportion to their `costs`."""
    ends = [end / sum(costs) for end in accumulate(costs, initial=0)]
    return [part(progress, start, end) for start, end in zip(ends, ends[1:])]


def steps(jobs: Sequence[Job], progress: Progress) -> Iterator[tuple[Job, Progress]]:
    """Yield each job with an equal part of `progress`."""
    for done, job in enumerate(jobs):
        progress(done / len(jobs))
        yield job, part(progress, done / len(jobs), (done + 1) / len(jobs))


def chunks(count: int, size: int) -> list[slice]:
    """Cut `range(count)` into slices, to bound memory and the time between progress calls."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def in_threads(
    work: Callable[[Job], Result], jobs: Sequence[Job], progress: Progress = silent
) -> Iterator[Result]:
    """Yield `work(job)` for each job, in order, computed on several cores.

    Cancelling does not wait for running jobs, so `work` must have no side effects.
    """
    pool = ThreadPoolExecutor(_THREADS)
    submitted = (pool.submit(work, job) for job in jobs)
    try:
        # A short queue keeps finished results from piling up in memory.
        queue: deque[Future[Result]] = deque(islice(submitted, 4 * _THREADS))
        for done in range(len(jobs)):
            progress(done / len(jobs))
            while not (queue[0].done() or wait([queue[0]], _POLL_SECONDS).done):
                progress(done / len(jobs))
            queue.extend(islice(submitted, 1))
            yield queue.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def in_background(work: Callable[[], Result], progress: Progress) -> Result:
    """Return `work()`, one long library call, while still answering a cancel."""
    [result] = in_threads(lambda call: call(), [work], progress)
    return result
