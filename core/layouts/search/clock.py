"""The time limit."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager


class Clock:
    """It starts when it is made. Work that asks it goes on only while there is time."""

    def __init__(self, seconds: float) -> None:
        self.seconds, self.ran_out = seconds, False
        self._end = time.monotonic() + seconds

    @contextmanager
    def sparing(self, share: float) -> Iterator[None]:
        """Keep a `share` of the time that is left for what comes afterwards."""
        end = self._end
        self._end -= share * max(end - time.monotonic(), 0)
        yield
        self._end = end

    def is_up(self) -> bool:
        is_up = time.monotonic() > self._end
        self.ran_out |= is_up
        return is_up
