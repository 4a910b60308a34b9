"""The annealing loop, and the penalties that it puts on broken limits."""

import math

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.routing.solve.search.archive import Archive, keep
from netdesign.studies.routing.solve.search.recreate import recreate
from netdesign.studies.routing.solve.search.route_moves import change_routes
from netdesign.studies.routing.solve.search.ruin import ruin
from netdesign.studies.routing.solve.search.scoring import IMBALANCE, LIMITS, OBJECTIVES_AT, Scoring, penalty, score
from netdesign.studies.routing.solve.search.scratch import CURRENT, LEAST_KM, MOST_KM, TOUCHED, TRIAL, Scratch, end_move
from netdesign.studies.routing.solve.search.state import Instance, State, copy_state

PENALTY_PERIOD = 100  # Moves between adjustments of the penalties.
_PENALTY_STEP = 1.08
_PENALTY_SPAN = 1e7  # The highest penalty, in times the least.
_TIME_OVER_LIMIT = 0.45  # The share of its time that the search should spend over a limit that binds.
_TIME_OVER_LIMIT_AT_FIRST = 0.1  # Until a lawful state is known, so that every broken limit gets dearer.
_GUIDING_SHARE = 0.5  # Of the penalty on an objective's limit, which joins its weight in placing stops.
_BAND_SHARE = 0.7  # Of the present imbalance: the width of the band that draws the routes' km together.
_ROUTE_MOVE_CHANCE = 0.04
_RUIN_TOO_CHANCE = 0.5  # After a move of whole routes.
_LEAST_GAIN = 1e-12  # As a share. Less is rounding.


@compiled
def _set_band(scoring: Scoring, state: State, scratch: Scratch) -> None:
    """Midway between the shortest route and the longest."""
    shortest, longest = np.inf, 0.0
    for route in range(state.routes_end[0]):
        if state.size[route]:
            shortest, longest = min(shortest, state.km[route]), max(longest, state.km[route])
    width = scoring.limits[IMBALANCE] if scoring.weights[IMBALANCE] == 0 else _BAND_SHARE * (longest - shortest)
    scratch.band[LEAST_KM], scratch.band[MOST_KM] = (shortest + longest - width) / 2, (shortest + longest + width) / 2


@compiled
def _adjust_penalties(scoring: Scoring, scratch: Scratch, share: float) -> None:
    """Raise those whose limit was broken for more than that share of the period, and lower the rest."""
    for limit in range(LIMITS):
        factor = _PENALTY_STEP if scratch.moves_over[limit] > share * PENALTY_PERIOD else 1 / _PENALTY_STEP
        least = scratch.least_penalties[limit]
        scoring.penalties[limit] = min(max(scoring.penalties[limit] * factor, least), _PENALTY_SPAN * least)
        scratch.moves_over[limit] = 0
    for objective in range(len(scoring.guide)):
        if scoring.limits[objective] < np.inf:
            scoring.guide[objective] = scoring.weights[objective] + scoring.penalties[objective] * _GUIDING_SHARE


@compiled
def anneal(
    instance: Instance,
    scoring: Scoring,
    current: State,
    trial: State,
    best: State,
    archive: Archive,
    scratch: Scratch,
    random: np.ndarray,
    best_value: float,
    moves: int,
    temperature: float,
) -> float:
    """Try moves at one temperature. Keep in `best` any lawful state below `best_value`, and return its value."""
    copy_state(current, trial)
    excess, trial_excess = scratch.excess[CURRENT], scratch.excess[TRIAL]
    value = score(instance, scoring, current, excess)
    if value < best_value and penalty(scoring, excess) == 0:
        best_value = value
        copy_state(current, best)
    for move in range(1, moves + 1):
        if scoring.guide[IMBALANCE]:
            _set_band(scoring, current, scratch)
        if uniform(random) < _ROUTE_MOVE_CHANCE:
            change_routes(instance, scoring, trial, scratch, random)
        if scratch.counts[TOUCHED] == 0 or uniform(random) < _RUIN_TOO_CHANCE:
            ruin(instance, trial, scratch, random)
        is_accepted = False
        if recreate(instance, scoring, trial, scratch, random):
            trial_value = score(instance, scoring, trial, trial_excess)
            trial_penalty = penalty(scoring, trial_excess)
            if trial_penalty == 0 and trial_value < best_value * (1 - _LEAST_GAIN):
                best_value = trial_value
                copy_state(trial, best)
            if trial_penalty == 0 and len(archive.points):
                keep(archive, trial, trial_excess[OBJECTIVES_AT:], scoring.weights)
            threshold = value + penalty(scoring, excess) - temperature * math.log(uniform(random))
            is_accepted = trial_value + trial_penalty < threshold
            if is_accepted:
                value = trial_value
                for limit in range(LIMITS):
                    excess[limit] = trial_excess[limit]
        if is_accepted:  # Two calls are faster than choosing between whole states.
            end_move(trial, current, scratch)
        else:
            end_move(current, trial, scratch)
        for limit in range(LIMITS):
            scratch.moves_over[limit] += excess[limit] > 0
        if move % PENALTY_PERIOD == 0:
            _adjust_penalties(scoring, scratch, _TIME_OVER_LIMIT if best_value < np.inf else _TIME_OVER_LIMIT_AT_FIRST)
    return best_value
