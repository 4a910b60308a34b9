"""A chain's working arrays, and the record of a move by which it is kept or undone."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, inlined
from netdesign.studies.routing.solve.search.state import State, copy_route, copy_totals

REMOVED, TOUCHED = 0, 1  # In `counts`.
LEAST_KM, MOST_KM = 0, 1  # In `band`.
CURRENT, TRIAL = 0, 1  # In `excess`.


class Scratch(NamedTuple):
    removed: np.ndarray  # The stops that wait to be put back.
    keys: np.ndarray  # By which those are sorted.
    touched: np.ndarray  # The routes that the move changed.
    is_touched: np.ndarray  # By route.
    counts: np.ndarray  # Of `removed` and `touched`.
    depot_extra: np.ndarray  # By depot: what it adds to serve the stop in hand from there.
    band: np.ndarray  # The least and most km that an even route has.
    excess: np.ndarray  # By [state, limit], as `score` fills it.
    moves_over: np.ndarray  # By limit: the moves that ended over it since the penalties were last adjusted.
    least_penalties: np.ndarray  # By limit.


@compiled
def touch(scratch: Scratch, route: int) -> None:
    """Note that the move changes this route."""
    if not scratch.is_touched[route]:
        scratch.is_touched[route], scratch.touched[scratch.counts[TOUCHED]] = True, route
        scratch.counts[TOUCHED] += 1


@compiled
def forget_move(scratch: Scratch) -> None:
    """Clear the record for the next move."""
    for route in scratch.touched[: scratch.counts[TOUCHED]]:
        scratch.is_touched[route] = False
    scratch.counts[REMOVED] = scratch.counts[TOUCHED] = 0


@inlined
def end_move(kept: State, other: State, scratch: Scratch) -> None:
    """Make the two states alike again. Keeping the trial accepts the move, and keeping the current one undoes it."""
    for route in scratch.touched[: scratch.counts[TOUCHED]]:
        copy_route(kept, other, route)
    copy_totals(kept, other)
    forget_move(scratch)
