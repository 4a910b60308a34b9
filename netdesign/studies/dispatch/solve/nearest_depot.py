"""The plan that the study replaces: the nearest depot, and the earliest due first."""

import heapq

import numpy as np

from netdesign.project.inputs import column
from netdesign.studies.dispatch.plan import DispatchDecisions
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.tanker_shares import shared_out


def nearest_depot_plan(problem: DispatchProblem, is_needed: np.ndarray) -> DispatchDecisions:
    """Of the nearest depot's tankers that fit, an order takes the first that is free, and then the cheapest.

    It leaves out the orders that no tanker can take, and pays no heed to when the sites close.
    """
    options = problem.options
    km = np.where(is_needed[options.pool], options.km, np.inf)
    least = np.full(len(problem.orders), np.inf)
    np.minimum.at(least, options.order, km)
    is_nearest = (km == least[options.order]) & is_needed[options.pool]
    choices = np.bincount(options.order[is_nearest], minlength=len(least))
    share = is_nearest / np.maximum(choices, 1)[options.order]
    tankers = shared_out(problem, is_needed, np.bincount(options.pool, share * options.busy, len(is_needed)))
    arms_free = [[0.0] * count for count in problem.arms]
    tankers_free = [[0.0] * count for count in np.where(problem.is_limited, tankers, 1)]
    nearest_of = np.split(np.flatnonzero(is_nearest), np.cumsum(choices)[:-1])

    def earliest_start(option: int) -> float:
        ready = max(arms_free[options.rack[option]][0], tankers_free[options.pool[option]][0])
        return problem.start_from(option, ready)

    sequence = []
    for order in np.argsort(column(problem.orders, "due"), kind="stable"):
        if not choices[order]:
            continue
        start, _, option = min((earliest_start(each), problem.cost[each], each) for each in nearest_of[order])
        heapq.heapreplace(arms_free[options.rack[option]], start + options.loading[option])
        if problem.is_limited[pool := options.pool[option]]:
            heapq.heapreplace(tankers_free[pool], problem.home_again(option, start))
        sequence.append(option)
    return DispatchDecisions(np.array(sequence, np.int64), tankers)
