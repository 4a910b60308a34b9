"""The annealing loop, and the prices that it puts on broken limits."""

import math

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.routing.solve.search.archive import Archive, keep
from netdesign.studies.routing.solve.search.moves import Scratch, change_routes, forget_move, recreate, ruin
from netdesign.studies.routing.solve.search.state import (
    IMBALANCE,
    LIMITS,
    Aim,
    Layout,
    Terrain,
    copy_layout,
    copy_route,
    copy_totals,
    score,
)

_PRICE_PERIOD = 100
_TIME_OVER_LIMIT = 0.45  # The share of its time that the search should spend over a limit that binds.
_PRICE_STEP = 1.08


@compiled
def _set_band(aim: Aim, layout: Layout, scratch: Scratch) -> None:
    shortest, longest = np.inf, 0.0
    for route in range(layout.top[0]):
        if layout.size[route]:
            shortest, longest = min(shortest, layout.km[route]), max(longest, layout.km[route])
    width = aim.limits[IMBALANCE] if aim.weights[IMBALANCE] == 0 else 0.7 * (longest - shortest)
    scratch.band[0], scratch.band[1] = (shortest + longest - width) / 2, (shortest + longest + width) / 2


@compiled
def _fine(aim: Aim, excess: np.ndarray) -> float:
    total = 0.0
    for limit in range(LIMITS):
        total += aim.prices[limit] * excess[limit]
    return total


@compiled
def _adjust_prices(aim: Aim, scratch: Scratch, share: float) -> None:
    for limit in range(LIMITS):
        factor = _PRICE_STEP if scratch.time_over[limit] > share * _PRICE_PERIOD else 1 / _PRICE_STEP
        least = scratch.least_prices[limit]
        aim.prices[limit], scratch.time_over[limit] = min(max(aim.prices[limit] * factor, least), 1e7 * least), 0
    for objective in range(len(aim.guide)):
        if aim.limits[objective] < np.inf:
            aim.guide[objective] = aim.weights[objective] + aim.prices[objective] / 2


@compiled
def anneal(
    terrain: Terrain,
    aim: Aim,
    current: Layout,
    trial: Layout,
    best: Layout,
    archive: Archive,
    scratch: Scratch,
    random: np.ndarray,
    best_value: float,
    moves: int,
    temperature: float,
) -> float:
    """Try moves at one temperature. Keep in `best` any lawful layout below `best_value`, and return its value."""
    copy_layout(current, trial)
    excess, trial_excess = scratch.excess[0], scratch.excess[1]
    value = score(terrain, aim, current, excess)
    if value < best_value and _fine(aim, excess) == 0:
        best_value = value
        copy_layout(current, best)
    for move in range(1, moves + 1):
        if aim.guide[IMBALANCE]:
            _set_band(aim, current, scratch)
        if uniform(random) < 0.04:
            change_routes(terrain, aim, trial, scratch, random)
        if scratch.counts[1] == 0 or uniform(random) < 0.5:
            ruin(terrain, trial, scratch, random)
        is_accepted = False
        if recreate(terrain, aim, trial, scratch, random):
            trial_value = score(terrain, aim, trial, trial_excess)
            fine = _fine(aim, trial_excess)
            if fine == 0 and trial_value < best_value * (1 - 1e-12):
                best_value = trial_value
                copy_layout(trial, best)
            if fine == 0 and len(archive.points):
                keep(archive, trial, trial_excess[LIMITS:], aim.weights)
            is_accepted = trial_value + fine < value + _fine(aim, excess) - temperature * math.log(uniform(random))
            if is_accepted:
                value = trial_value
                for limit in range(LIMITS):
                    excess[limit] = trial_excess[limit]
        for route in scratch.touched[: scratch.counts[1]]:
            copy_route(trial if is_accepted else current, current if is_accepted else trial, route)
        copy_totals(trial if is_accepted else current, current if is_accepted else trial)
        forget_move(scratch)
        for limit in range(LIMITS):
            scratch.time_over[limit] += excess[limit] > 0
        if move % _PRICE_PERIOD == 0:
            # Until a lawful layout is known, every broken limit gets dearer.
            _adjust_prices(aim, scratch, _TIME_OVER_LIMIT if best_value < np.inf else 0.1)
    return best_value
