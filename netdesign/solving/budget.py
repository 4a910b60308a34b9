"""The time that a solve may take, and the user's wish to stop it."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from netdesign.solving.clock import Counter, clock, counter, now

_POLL_SECONDS = 0.05


_most_cores: int | None = None


def limit_cores(most: int | None) -> None:
    """For this process, while others share the machine."""
    global _most_cores
    _most_cores = most


def usable_cores() -> int:
    if counter():
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _most_cores or cores)


@dataclass(frozen=True)
class Budget:
    deadline: float
    stop_wanted: Callable[[], bool] = lambda: False
    now: Callable[[], float] = field(default_factory=clock)

    @classmethod
    def of(cls, seconds: float) -> "Budget":
        return cls(now() + seconds)

    @property
    def seconds_left(self) -> float:
        return 0.0 if self.stop_wanted() else max(0.0, self.deadline - self.now())

    @property
    def is_spent(self) -> bool:
        return self.seconds_left <= 0

    def at_most(self, seconds: float) -> "Budget":
        return replace(self, deadline=min(self.deadline, self.now() + seconds))

    def share(self, part: float) -> "Budget":
        return self.at_most(part * self.seconds_left)

    def until(self, done: Callable[[], bool]) -> "Budget":
        return replace(self, stop_wanted=lambda: done() or self.stop_wanted())

    @contextmanager
    def enforced_by(self, interrupt: Callable[[], object]) -> Iterator[None]:
        """For a solver that cannot ask: once the budget is spent, it is interrupted until it returns."""
        finished = threading.Event()

        def watch() -> None:
            while not finished.wait(_POLL_SECONDS):
                # Counted work must not end at a moment that depends on the machine, unless the user asks.
                if self.now.stop_wanted() if isinstance(self.now, Counter) else self.is_spent:
                    interrupt()

        threading.Thread(target=watch, daemon=True).start()
        try:
            yield
        finally:
            finished.set()


def side_by_side(budget: Budget, leader: Callable[[Budget], None], *others: Callable[[Budget], None]) -> None:
    """Run each on a thread of its own. When the leader ends, or on Ctrl-C, the budget is spent for all."""
    if counter():
        leader(budget)
        return
    over = threading.Event()
    with ThreadPoolExecutor(1 + len(others)) as threads:
        try:
            running = [threads.submit(work, budget.until(over.is_set)) for work in (leader, *others)]
            while not wait(running[:1], _POLL_SECONDS).done:  # On Windows, Ctrl-C cannot end an endless wait.
                pass
        finally:
            over.set()
    for work in running:
        work.result()


def all_on_cores(jobs: Iterable[Callable[[Budget], object]], budget: Budget) -> None:
    """Deal the jobs out to the cores. Each gets an equal share of what is left of its core's time."""
    waiting, cores, over = list(jobs), usable_cores(), threading.Event()
    budget = budget.until(over.is_set)

    def work(mine: list[Callable[[Budget], object]]) -> None:
        for done, job in enumerate(mine):
            if not budget.is_spent:
                job(budget.share(1 / (len(mine) - done)))

    if counter():
        work(waiting)
        return
    with ThreadPoolExecutor(cores) as threads:
        try:
            list(threads.map(work, [waiting[core::cores] for core in range(cores)]))
        finally:
            over.set()
