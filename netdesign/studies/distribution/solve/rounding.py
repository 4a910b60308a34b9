"""Cuts that come from loads being whole: each need is an integer knapsack that the loads must cover."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from netdesign.solving.goals import ROUNDING

_LONGEST_TABLE = 20_000  # In total weight. A larger need gets no cut.
_DIRECTIONS = 16  # Shared among the sizes.
_LEAST_DIRECTIONS_A_SIZE = 2


class Cut(NamedTuple):
    """The loads that meet a need, each counted with the weight of its size, add up to at least `least`."""

    weights: np.ndarray  # By size.
    least: np.ndarray  # By need, like the next.
    per_unit: np.ndarray  # The weight of a unit that is pumped or goes missing.


def rounding_cuts(sizes: np.ndarray, needs: np.ndarray, is_mixed: np.ndarray, tolerance: float) -> Iterator[Cut]:
    """`is_mixed` marks the needs that can also be met in other ways than by loads."""
    for weights in _directions(sizes):
        most = _most_carried(sizes, weights, needs.max(initial=0))
        least = np.searchsorted(most, needs - tolerance)
        least[least == len(most)] = 0
        per_unit = np.zeros(needs.shape)
        for place in map(tuple, np.argwhere(is_mixed & (least > 0))):
            per_unit[place] = (np.arange(least[place], 0, -1) / (needs[place] - most[: least[place]])).max()
        yield Cut(weights, least, per_unit)


def _directions(sizes: np.ndarray) -> list[np.ndarray]:
    """Small whole numbers that are nearly in proportion to the sizes."""
    found = set()
    for size in sizes:
        for parts in range(1, max(_LEAST_DIRECTIONS_A_SIZE, _DIRECTIONS // len(sizes)) + 1):
            # A weight of 0 would forbid meeting a need with that size alone.
            weights = np.ceil(sizes * parts / size - ROUNDING).clip(1, _LONGEST_TABLE).astype(int)
            found.add(tuple(weights // np.gcd.reduce(weights)))
    return [np.array(weights) for weights in sorted(found)]


def _most_carried(sizes: np.ndarray, weights: np.ndarray, enough: float) -> np.ndarray:
    """The most that loads can carry, by their total weight."""
    most, kinds = [0.0], list(zip(sizes.tolist(), weights.tolist(), strict=True))
    while most[-1] < enough and len(most) < _LONGEST_TABLE:
        most.append(max([most[-1], *(most[-weight] + size for size, weight in kinds if weight <= len(most))]))
    return np.array(most)
