"""The compiled loop of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), at one temperature."""

import math

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.hubs.solve.search.moves import (
    Move,
    change_hubs,
    exchange_link,
    exchange_places,
    move_sites,
    retie,
    retie_all,
)
from netdesign.studies.hubs.solve.search.scoring import score
from netdesign.studies.hubs.solve.search.state import (
    NONE,
    VIOLATION,
    Instance,
    ScaledGoal,
    Scratch,
    State,
    copy_state,
    recount,
)

# A draw from 0 to 1 picks the first move whose number is above it. The rest of the draws tie all sites again.
_UP_TO_MOVE_SITES = 0.5
_UP_TO_EXCHANGE_LINK = 0.72
_UP_TO_EXCHANGE_PLACES = 0.76
_UP_TO_CHANGE_HUBS = 0.995
_SITE_WEIGHT = 2  # A tie's temperature over the hubs' is this, divided by the sites for each hub.
_LEAST_GAIN = 1e-12


@compiled
def anneal(
    instance: Instance,
    goal: ScaledGoal,
    current: State,
    trial: State,
    best: State,
    scratch: Scratch,
    random: np.ndarray,
    best_score: float,
    moves: int,
    temperature: float,
    penalty: float,
) -> float:
    """Try moves from `current`. Keep in `best` any lawful state below `best_score`, and return its score.

    Untied sites are tied first, and with no moves `scratch` then holds the totals of `current`.
    """
    recount(instance, current)
    retie(instance, goal, current, scratch, NONE, False)
    copy_state(current, trial)
    current_score = np.inf
    # A site weighs less than a hub. At the hubs' temperature its tie would be noise that hides their merit.
    site_temperature = temperature * min(1.0, _SITE_WEIGHT * current.size[0] / len(instance.active))
    for step in range(moves + 1):
        draw, move_temperature = uniform(random), temperature
        if step > 0:  # The first only scores the start.
            if draw < _UP_TO_MOVE_SITES:
                move, move_temperature = move_sites(instance, goal, trial, random), site_temperature
            elif draw < _UP_TO_EXCHANGE_LINK:
                move = exchange_link(goal, trial, random)
            elif draw < _UP_TO_EXCHANGE_PLACES:
                move = exchange_places(goal, trial, random)
            elif draw < _UP_TO_CHANGE_HUBS:
                move = change_hubs(instance, goal, trial, scratch, penalty, random)
            else:
                move, move_temperature = retie_all(instance, goal, trial, scratch, penalty), site_temperature
            if move == Move.NOT_MADE:
                continue
        value = score(instance, goal, trial, scratch, penalty)
        if value < best_score - _LEAST_GAIN and scratch.totals[VIOLATION] == 0:
            best_score = value
            copy_state(trial, best)
        if value <= current_score - move_temperature * math.log(uniform(random)):
            current_score = value
            copy_state(trial, current)
        else:
            copy_state(current, trial)
    return best_score
