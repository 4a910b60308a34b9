"""The methods that pymoo has: NSGA-II, the genetic algorithms, the particle swarm and differential evolution."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.soo.nonconvex.de import DE
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.algorithms.soo.nonconvex.pso import PSO
from pymoo.core.crossover import Crossover
from pymoo.core.mutation import Mutation
from pymoo.core.problem import Problem
from pymoo.core.termination import NoTermination
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.crossover.ux import UniformCrossover
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.to_bound import ToBoundOutOfBoundsRepair

from netdesign.solving.published.decoding import Breeder
from netdesign.solving.published.fitness import Fitness
from netdesign.solving.published.methods import Parameters

_STEP, _STEP_SPREAD = 0.7, 0.1  # Of the three-parent crossover.
_STARTING_SHARE = 0.3


class _Scored(Problem):
    def __init__(self, fitness: Fitness) -> None:
        highest = fitness.decoder.highest
        super().__init__(len(highest), len(fitness.aims), n_ieq_constr=1, xl=np.zeros(len(highest)), xu=highest)
        self._fitness = fitness

    def _evaluate(self, members: np.ndarray, out: dict[str, np.ndarray], *_: Any, **__: Any) -> None:
        out["G"], out["F"] = self._fitness.score(members)


class _Unbounded(_Scored):
    """Or pymoo's swarm would draw a step again, up to 20 times, whenever one key of hundreds leaves its range."""

    def has_bounds(self) -> bool:
        return False


class _ThreeParents(Crossover):
    """Each child is one parent, moved by the difference between the other two. The best parent comes first."""

    def __init__(self, chance: float) -> None:
        super().__init__(3, 3, prob=chance)

    def do(self, problem: Problem, families: Any, *arguments: Any, **options: Any) -> Any:
        ranked = [sorted(family, key=lambda parent: (parent.CV[0], parent.F[0])) for family in families]
        return super().do(problem, ranked, *arguments, **options)

    def _do(self, problem: Problem, parents: np.ndarray, *_: Any, random_state: Any, **__: Any) -> np.ndarray:
        step = random_state.normal(_STEP, _STEP_SPREAD, (1, parents.shape[1], 1))
        moved = parents + step * (np.roll(parents, -1, axis=0) - np.roll(parents, -2, axis=0))
        return np.clip(problem.xu - np.abs(problem.xu - np.abs(moved)), 0, problem.xu)  # Mirrored at the bounds.


class _Redraw(Mutation):
    """One key, and on average one more."""

    def _do(self, problem: Problem, members: np.ndarray, *_: Any, random_state: Any, **__: Any) -> np.ndarray:
        is_drawn = random_state.random(members.shape) < 1 / problem.n_var
        is_drawn[np.arange(len(members)), random_state.integers(problem.n_var, size=len(members))] = True
        return np.where(is_drawn, random_state.random(members.shape) * problem.xu, members)


class _OwnCrossover(Crossover):
    def __init__(self, breeder: Breeder, chance: float) -> None:
        super().__init__(2, 2, prob=chance)
        self._breeder = breeder

    def _do(self, problem: Problem, parents: np.ndarray, *_: Any, random_state: Any, **__: Any) -> np.ndarray:
        pairs = zip(parents[0], parents[1], strict=True)
        return np.stack([self._breeder.crossed(mother, father, random_state) for mother, father in pairs], axis=1)


class _OwnMutation(Mutation):
    def __init__(self, breeder: Breeder, chance: float) -> None:
        super().__init__(prob=chance)
        self._breeder = breeder

    def _do(self, problem: Problem, members: np.ndarray, *_: Any, random_state: Any, **__: Any) -> np.ndarray:
        return np.array([self._breeder.mutated(genes, random_state) for genes in members])


def _generations(algorithm: Any, problem: _Scored, seed: int) -> Iterator[None]:
    algorithm.setup(problem, termination=NoTermination(), seed=seed)
    while True:
        algorithm.next()
        yield


def _first_members(breeder: Breeder, fitness: Fitness, size: int, seed: int) -> np.ndarray:
    """If they take too much of the time, those that are ready are repeated."""
    random, share, members = np.random.default_rng(seed), fitness.budget.share(_STARTING_SHARE), list[np.ndarray]()
    while len(members) < size and not (members and share.is_spent):
        members.append(breeder.first_member(random, fitness.budget))
        fitness.score(members[-1][None])
    return np.array(members)[np.arange(size) % len(members)]


def nsga2(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    size, decoder = int(given["members"]), fitness.decoder
    operators = {"crossover": SBX(prob=given["crossover"], eta=15), "mutation": PM(prob=given["mutation"], eta=20)}
    if isinstance(decoder, Breeder):
        operators = {
            "sampling": _first_members(decoder, fitness, size, seed),
            "crossover": _OwnCrossover(decoder, given["crossover"]),
            "mutation": _OwnMutation(decoder, given["mutation"]),
        }
    yield from _generations(NSGA2(size, eliminate_duplicates=False, **operators), _Scored(fitness), seed)


def _genetic(crossover: Crossover, fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    mutation = _Redraw(prob=given["mutation"])
    algorithm = GA(int(given["members"]), crossover=crossover, mutation=mutation, eliminate_duplicates=False)
    return _generations(algorithm, _Scored(fitness), seed)


def ga(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    return _genetic(UniformCrossover(prob=given["crossover"]), fitness, given, seed)


def ga_mpc(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    return _genetic(_ThreeParents(given["crossover"]), fitness, given, seed)


def pso(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    pulls, highest = (given["inertia"], given["c1"], given["c2"]), fitness.decoder.highest
    first = np.random.default_rng((seed, 1)).random((int(given["members"]), len(highest))) * highest
    swarm = PSO(len(first), first, *pulls, adaptive=False, pertube_best=False, repair=ToBoundOutOfBoundsRepair())
    return _generations(swarm, _Unbounded(fitness), seed)


def de(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    rates = {"F": float(given["f"]), "CR": float(given["crossover"]), "prob_mut": 0.0}
    return _generations(DE(int(given["members"]), variant="DE/rand/1/bin", **rates), _Scored(fitness), seed)
