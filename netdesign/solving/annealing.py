"""What the studies' annealers share: the pace of compiled steps, and cooling on all cores."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, Protocol

from netdesign.solving.budget import Budget, all_on_cores
from netdesign.solving.clock import count, counter, now

_STEP_SECONDS = 0.03
_MEETING_SECONDS = 0.5


class Pace:
    """How many moves a compiled call may make and still answer Stop in time."""

    def __init__(self, moves_an_iteration: int) -> None:
        self._moves, self._moves_an_iteration = 20, moves_an_iteration

    @contextmanager
    def timed(self, most_seconds: float = _STEP_SECONDS) -> Iterator[int]:
        if counter():
            yield self._moves_an_iteration
            count()
            return
        started, seconds = now(), min(most_seconds, _STEP_SECONDS)
        yield self._moves
        self._moves = max(1, int(self._moves * min(4, seconds / max(now() - started, 1e-6))))


def cooling(hot: float, last_share: float, budget: Budget) -> Callable[[], float]:
    """The heat by the clock, which falls geometrically until the budget ends."""
    started, seconds = now(), max(budget.seconds_left, 1e-9)
    return lambda: float(hot * last_share ** min(1, (now() - started) / seconds))


class Chain(Protocol):
    best_cost: float

    @property
    def cost(self) -> float: ...

    def plan(self) -> Any: ...

    def best_plan(self) -> Any: ...

    def start_from(self, plan: Any) -> None: ...

    def step(self, heat: float) -> None: ...


def anneal_together(
    chains: Sequence[Chain], start: Any, heat: Callable[[], float], budget: Budget, on_plan: Callable[[Any], object]
) -> None:
    """Each on a core. They meet now and then, tell their best plan, and go on from the one that stands lowest."""

    def run(chain: Chain, budget: Budget) -> None:
        chain.start_from(start)
        while not budget.is_spent:
            chain.step(heat())

    while not budget.is_spent:
        all_on_cores([partial(run, chain) for chain in chains], budget.at_most(_MEETING_SECONDS))
        if ran := [chain for chain in chains if chain.best_cost < float("inf")]:
            start = min(ran, key=lambda chain: chain.cost).plan()
            on_plan(min(ran, key=lambda chain: chain.best_cost).best_plan())
