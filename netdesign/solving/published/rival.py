"""One run of a published method, for whatever objective is wanted."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress

from netdesign.project.fields import Value
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Pool
from netdesign.solving.published import annealing, populations, swarm
from netdesign.solving.published.decoding import Decoder
from netdesign.solving.published.fitness import MOST_KEPT_PLANS, Fitness, OutOfTime
from netdesign.solving.published.methods import Parameters, PublishedMethod

# Each yields after a generation or a step, and never ends.
_ALGORITHMS: dict[str, Callable[[Fitness, Parameters, int], Iterator[None]]] = {
    "nsga2": populations.nsga2,
    "ga": populations.ga,
    "ga-mpc": populations.ga_mpc,
    "pso": populations.pso,
    "spso": swarm.spso,
    "sa": annealing.sa,
    "de": populations.de,
}
_PLANS_ON_THE_WAY = 8  # Of a front, while the run goes on: `evaluate` is far slower than a decoder.
_SECONDS_AFTER_STOP = 0.25


class Rival:
    """It ends with the budget or after `iterations`. With neither, it ends at its published budget."""

    most_plans = MOST_KEPT_PLANS

    def __init__(
        self, method: PublishedMethod, decoder: Decoder, chosen: Mapping[str, Value], seed: int, iterations: int | None
    ) -> None:
        self._algorithm, self._decoder, self._seed = _ALGORITHMS[method.name], decoder, seed % 2**63
        self.parameters, self._iterations = method.values(chosen, is_small=decoder.is_small), iterations
        decoder.score(decoder.highest / 2)  # This compiles, or loads what was compiled, before any clock starts.

    def _published_iterations(self) -> float:
        given = self.parameters
        return given.get("generations") or given["evaluations"] / given.get("members", given.get("neighbours", 1))

    def evolve(self, aims: Sequence[int], pool: Pool, budget: Budget, *, wants_front: bool) -> None:
        fitness = Fitness(self._decoder, aims, pool, budget, wants_front=wants_front)
        most = self._iterations or (self._published_iterations() if budget.deadline == math.inf else math.inf)
        due = 1.0
        with suppress(OutOfTime):
            for done, _ in enumerate(self._algorithm(fitness, self.parameters, self._seed), start=1):
                if done >= most:
                    break
                if done >= due:  # By the count and not by the clock, so that a seed always offers the same plans.
                    fitness.offer(_PLANS_ON_THE_WAY, budget)
                    due = done * (1.4 if wants_front else 1.1)
        fitness.offer(MOST_KEPT_PLANS, Budget.of(_SECONDS_AFTER_STOP if budget.stop_wanted() else math.inf))
