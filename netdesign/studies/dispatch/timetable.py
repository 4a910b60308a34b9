"""A plan's clock times, arms and numbered tankers."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from netdesign.studies.dispatch.hours import SAME_MINUTE
from netdesign.studies.dispatch.plan import DispatchDecisions, earliest_starts
from netdesign.studies.dispatch.problem import DispatchProblem


class Timetable(NamedTuple):
    """By place in the sequence."""

    starts: np.ndarray  # Of loading.
    arms: list[int]  # From 1.
    units: list[int]  # The tanker's number in its row of the fleet, from 1.


def timetable(problem: DispatchProblem, decisions: DispatchDecisions) -> Timetable:
    """As it is shown: a tanker that would wait at its station loads later, where an arm is free."""
    options, sequence = problem.options, decisions.sequence
    starts, first_free_arms = earliest_starts(problem, decisions)
    arms = np.array(first_free_arms)
    for rack in range(len(problem.arms)):
        places = np.flatnonzero(options.rack[sequence] == rack)
        chosen, hours = sequence[places], problem.hours
        timely = problem.timely_starts(chosen, starts[places])
        latest = np.minimum(np.where(timely > starts[places], timely, options.latest[chosen]), hours.last[chosen])
        pause = hours.pause_from[chosen].min(initial=np.inf), hours.pause_to[chosen].min(initial=np.inf)
        starts[places], arms[places] = _delayed(starts[places], arms[places], options.loading[chosen], latest, pause)
    return Timetable(starts, (arms + 1).tolist(), tanker_numbers(problem, sequence, starts))


def _delayed(
    starts: np.ndarray, arms: np.ndarray, loading: np.ndarray, latest: np.ndarray, pause: tuple[float, float]
) -> tuple[np.ndarray, np.ndarray]:
    """One rack's starts and arms, with each early loading moved to the last gap that is on time, at no cost.

    Each arm is a linked list of its loadings, after a head of its own. A gap goes by the entry before it. No
    loading starts within the depot's pause.
    """
    count, heads = len(starts), np.arange(arms.max(initial=0) + 1)
    midnight = np.zeros(len(heads))
    begins, ends = np.r_[starts, midnight, np.inf], np.r_[starts + loading, midnight]
    arm, tail = np.r_[arms, heads], len(ends)
    after, before, last = np.full(tail, tail), np.zeros(tail + 1, int), count + heads
    for load in range(count):
        before[load], after[last[arm[load]]], last[arm[load]] = last[arm[load]], load, load
    for load in [*np.argsort(-starts, kind="stable"), *np.argsort(-latest, kind="stable")]:
        if begins[load] >= latest[load]:
            continue
        gap = before[load]
        after[gap], before[after[load]] = after[load], gap
        fitting = np.minimum(begins[after] - loading[load], latest[load])
        fitting[(pause[0] < fitting) & (fitting < pause[1])] = pause[0]
        fitting[fitting < ends], fitting[load] = -np.inf, -np.inf
        if fitting.max() > begins[load]:
            gap = fitting.argmax()
            begins[load], ends[load], arm[load] = fitting[gap], fitting[gap] + loading[load], arm[gap]
        after[load], before[load] = after[gap], gap
        after[gap] = before[after[load]] = load
    return begins[:count], arm[:count]


def tanker_numbers(problem: DispatchProblem, sequence: np.ndarray, starts: np.ndarray) -> list[int]:
    """By place in the sequence: the tanker's number in its row, from 1, with as few as the times allow."""
    options = problem.options
    ends = problem.timely_starts(sequence, starts) + options.busy[sequence]
    units, numbered = [0] * len(sequence), [0] * len(problem.fleet)
    for pool, row in enumerate(problem.pool_row):
        away: list[tuple[float, int]] = []  # A heap of when each tanker is back.
        places = np.flatnonzero(options.pool[sequence] == pool).tolist()
        for place in sorted(places, key=lambda at: (starts[at], ends[at])):
            if away and away[0][0] <= starts[place] + SAME_MINUTE:
                units[place] = heapq.heappop(away)[1]
            else:
                units[place] = numbered[row] = numbered[row] + 1
            heapq.heappush(away, (ends[place], units[place]))
    return units


def tankers_used(problem: DispatchProblem, sequence: np.ndarray, units: Sequence[int]) -> np.ndarray:
    """By pool: how many different tankers those numbers name."""
    tankers = set(zip(problem.options.pool[sequence].tolist(), units, strict=True))
    return np.bincount(np.array([pool for pool, _ in tankers], np.int64), minlength=len(problem.pool_row))
