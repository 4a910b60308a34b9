"""What compiled search loops share."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba
import numpy as np

_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """For loops that allocate nothing: without reference counts, passing tuples of arrays is free."""
    return numba.njit(cache=True, nogil=True, error_model="numpy", _nrt=False)(function)


def inlined(function: _Function) -> _Function:
    """As `compiled`, for a function in a hot loop: a call would copy each array of each tuple that it is given."""
    return numba.njit(cache=True, nogil=True, error_model="numpy", _nrt=False, forceinline=True)(function)


def random_state(*seeds: int) -> np.ndarray:
    """Each chain of a search carries its own, so that threads cannot disturb each other."""
    return np.random.SeedSequence([seed % 2**63 for seed in seeds]).generate_state(1, np.uint64) | np.uint64(1)


@compiled
def uniform(state: np.ndarray) -> float:
    """Above 0 and below 1, by a xorshift generator."""
    bits = state[0]
    bits ^= bits << np.uint64(13)
    bits ^= bits >> np.uint64(7)
    bits ^= bits << np.uint64(17)
    state[0] = bits
    return (float(bits >> np.uint64(12)) + 0.5) / 2.0**52


@compiled
def below(state: np.ndarray, count: int) -> int:
    return int(uniform(state) * count)
