"""Sets of calls near a plan's, by [shuttle, port, day], small enough for the exact model."""

import numpy as np

from netdesign.studies.shipping.plan import ShippingDecisions
from netdesign.studies.shipping.problem import ShippingProblem

_FEWEST_NEW_CALLS, _MOST_NEW_CALLS = 15, 44
_MOST_CHOSEN = 3  # Shuttles that get new calls.
_STRANGER_WEIGHT = 0.5  # Added to the ports that a shuttle shares, so that any may be chosen.
_FARTHEST_DAYS, _NOISE_DAYS = 3, 2  # A call at a new port counts as this far from theirs, and all get noise.
_TRADING_SHARE, _MOST_TRADING = 0.35, 6  # Of the sets that add no call, and let more shuttles trade ships.


def _calls_of(problem: ShippingProblem, plan: ShippingDecisions) -> np.ndarray:
    allowed = np.zeros(problem.can_call.shape, bool)
    for tour in plan:
        allowed[tour.shuttle, tour.ports, tour.days] = True
    return allowed


def same_ports(problem: ShippingProblem, plan: ShippingDecisions) -> np.ndarray:
    """Each shuttle keeps its ports, on any days, in any order and with any ships."""
    return _calls_of(problem, plan).any(axis=2, keepdims=True) & problem.can_call


def around(
    problem: ShippingProblem, plan: ShippingDecisions, random: np.random.Generator
) -> tuple[np.ndarray, ShippingDecisions]:
    """The calls and the tours to keep. Up to three shuttles that share ports may trade calls and move them."""
    made = _calls_of(problem, plan)
    visited = np.sum(made, axis=2) > 0
    shared = visited.astype(float) @ visited[plan[random.integers(len(plan))].shuttle]
    ranked = np.argsort(-(shared + _STRANGER_WEIGHT) * random.random(len(shared)) ** 0.5)
    if random.random() < _TRADING_SHARE:
        return made, tuple(tour for tour in plan if tour.shuttle not in ranked[:_MOST_TRADING])
    chosen = ranked[: random.integers(1, _MOST_CHOSEN + 1)]
    days, theirs = np.arange(problem.days + 1), np.sum(made[chosen], axis=0) > 0
    # A call is the likelier the nearer it is, in days, to one that they make at that port.
    apart = np.where(theirs[:, None], np.abs(days[:, None] - days), _FARTHEST_DAYS).min(axis=2)
    is_possible = problem.can_call[chosen] & ~made[chosen]
    rank = np.where(is_possible, apart + _NOISE_DAYS * random.random(is_possible.shape), np.inf)
    likeliest = np.sort(rank, axis=None)[: random.integers(_FEWEST_NEW_CALLS, _MOST_NEW_CALLS + 1)]
    made[chosen] |= is_possible & (rank <= likeliest[-1])
    return made, tuple(tour for tour in plan if tour.shuttle not in chosen)
