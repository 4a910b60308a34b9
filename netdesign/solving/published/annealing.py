"""Simulated annealing on random keys, which pymoo lacks."""

import math
from collections.abc import Iterator

import numpy as np

from netdesign.solving.published.fitness import Fitness
from netdesign.solving.published.methods import Parameters


def _neighbour(keys: np.ndarray, highest: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """With one key drawn anew, two exchanged, or a short stretch reversed."""
    changed, (kind, first, second, fresh) = keys / highest, random.random(4)
    one, other = int(first * len(keys)), int(second * len(keys))
    if kind < 0.5:
        changed[one] = fresh
    elif kind < 0.75:
        changed[one], changed[other] = changed[other], changed[one]
    else:
        stretch = slice(one, one + 2 + int(5 * second))
        changed[stretch] = changed[stretch][::-1].copy()
    return changed * highest


def sa(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    """Each step moves to the best of its neighbours, or stays. After its evaluations it heats up again."""
    random, highest, tries = np.random.default_rng(seed), fitness.decoder.highest, int(given["neighbours"])
    keys, fault, cost = random.random(len(highest)) * highest, math.inf, math.inf
    while True:
        temperature = given["temperature"]
        for _ in range(math.ceil(given["evaluations"] / tries)):
            neighbours = np.array([_neighbour(keys, highest, random) for _ in range(tries)])
            faults, aims = fitness.score(neighbours)
            best = np.lexsort((aims[:, 0], faults))[0]
            allowance = -temperature / 100 * math.log(1 - random.random())
            if (faults[best], aims[best, 0]) <= (fault, cost * (1 + allowance)):
                keys, fault, cost = neighbours[best], faults[best], aims[best, 0]
            temperature *= given["cooling"]
            yield
