"""The solvers' clock: real time, or work that is counted, so that a seed always gives the same plan."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SECONDS_AN_ITERATION = 0.001
_SECONDS_A_READING = 1e-5  # So that a loop that counts no work of its own still ends.
_thread = threading.local()


class Counter:
    """Its seconds pass only as work is done on one thread."""

    def __init__(self, stop_wanted: Callable[[], bool]) -> None:
        self.seconds, self.stop_wanted = 0.0, stop_wanted

    def __call__(self) -> float:
        self.seconds += _SECONDS_A_READING
        return self.seconds


def counter() -> Counter | None:
    return getattr(_thread, "counter", None)


def clock() -> Callable[[], float]:
    return counter() or time.perf_counter  # On Windows, time.monotonic ticks only every 16 ms.


def now() -> float:
    return clock()()


def count(iterations: float = 1) -> None:
    """Of work just done. Real time passes by itself."""
    if counting_now := counter():
        counting_now.seconds += iterations * SECONDS_AN_ITERATION


@contextmanager
def counting(stop_wanted: Callable[[], bool]) -> Iterator[None]:
    """Budgets that are made in here go by the count, and their work stays on this thread."""
    before, _thread.counter = counter(), Counter(stop_wanted)
    try:
        yield
    finally:
        _thread.counter = before
