"""The plan that the study replaces: the nearest depot, and the earliest due first."""

import heapq

import numpy as np

from netdesign.project.inputs import column
from netdesign.studies.dispatch.fleet import shared_out
from netdesign.studies.dispatch.plan import DispatchPlan
from netdesign.studies.dispatch.problem import DispatchProblem


def habitual_plan(problem: DispatchProblem, manned: np.ndarray) -> DispatchPlan:
    """Of the nearest depot's tankers that fit, an order takes the first that is free, and then the cheapest."""
    options, first = problem.options, problem.first_option
    km = np.where(manned[options.pool], options.km, np.inf)
    is_nearest = km == np.minimum.reduceat(km, first[:-1])[options.order]
    share = is_nearest / np.bincount(options.order, is_nearest)[options.order]
    tankers = shared_out(problem, manned, np.bincount(options.pool, share * options.busy, len(manned)))
    arms = [[0.0] * count for count in problem.arms]
    pools = [[0.0] * (count if limited else 1) for count, limited in zip(tankers, problem.is_limited, strict=True)]
    line, candidates = [], np.split(np.flatnonzero(is_nearest), np.cumsum(np.bincount(options.order[is_nearest]))[:-1])
    for order in np.argsort(column(problem.orders, "due"), kind="stable"):
        start, _, option = min(
            (max(arms[options.rack[o]][0], pools[options.pool[o]][0]), problem.cost[o], o) for o in candidates[order]
        )
        heapq.heapreplace(arms[options.rack[option]], start + options.loading[option])
        if problem.is_limited[pool := options.pool[option]]:
            heapq.heapreplace(pools[pool], max(start, options.latest[option]) + options.busy[option])
        line.append(option)
    return DispatchPlan(np.array(line, np.int64), tankers)
