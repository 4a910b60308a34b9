"""Each order's choice of an option and a start, at given prices.

Times are in cells, within each of which a price is constant. `sums` is by [resource, cell]: the price of holding one
arm or tanker from midnight until that cell begins. `slopes` is laid out alike.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.dispatch.solve.search.state import FIRST, LAST, PAUSE_FROM, PAUSE_TO, SHUT_FROM, SHUT_TO

CELLS = 160
_REACH = 10.0  # In units of the softness: a dearer choice has no weight.
_LEAST_SHARE = 0.01  # Of its order, with which an option's mean start is to be trusted.

# An option's cost bends only where one of these meets the edge of a cell, and at the last start that is on time.
# Each limit of its hours is one more bend.
_START_AT_EDGE, _LOADED_AT_EDGE, _HOME_AT_EDGE, _JUST_ON_TIME = range(4)
_KINDS_OF_BEND, _LIMITS = 4, SHUT_TO + 1
MOST_STARTS = 3 * CELLS + 4 + _LIMITS  # That are listed for one option.

# The columns of a list of choices. A choice's weight in the soft minimum takes the place of its cost.
COST, START, OPTION = range(3)
_WEIGHT = COST
CHOICE_COLUMNS = 3


class Trips(NamedTuple):
    """The options, with times in cells."""

    first_option: np.ndarray  # By order. The others are by option.
    arms: np.ndarray  # Its rack's number as a resource.
    tankers: np.ndarray  # Its pool's.
    loading: np.ndarray
    latest: np.ndarray
    busy: np.ndarray
    weight: np.ndarray
    cost: np.ndarray
    hours: np.ndarray  # As the search has them.


class Advice(NamedTuple):
    """What the prices say of each option."""

    regret: np.ndarray  # What it costs above its order's best, with the prices.
    start: np.ndarray  # In minutes, once it leaves `Pricing`.
    share: np.ndarray  # Of its order, in the relaxation.


@compiled
def _paid_until(sums: np.ndarray, resource: int, time: float) -> float:
    cell = int(min(time, CELLS))
    if cell == CELLS:
        return sums[resource, cell]
    return sums[resource, cell] + (time - cell) * (sums[resource, cell + 1] - sums[resource, cell])


@compiled
def _add_slope(slopes: np.ndarray, resource: int, time: float, share: float) -> None:
    """That share of the derivative of `_paid_until` by the sums."""
    cell = int(min(time, CELLS))
    part = 0.0 if cell == CELLS else time - cell
    slopes[resource, cell] += share * (1 - part)
    slopes[resource, min(cell + 1, CELLS)] += share * part


@compiled
def _timely(trips: Trips, option: int, start: float) -> float:
    """The start that gives the same delivery with no wait at the station."""
    timely = max(start, trips.latest[option])
    if len(trips.hours) and trips.hours[option, SHUT_FROM] < timely < trips.hours[option, SHUT_TO]:
        return trips.hours[option, SHUT_TO]
    return timely


@compiled
def _may_start(hours: np.ndarray, option: int, start: float) -> bool:
    is_paused = hours[option, PAUSE_FROM] < start < hours[option, PAUSE_TO]
    return hours[option, FIRST] <= start <= hours[option, LAST] and start < np.inf and not is_paused


@compiled
def list_choices(
    trips: Trips, sums: np.ndarray, option: int, least: float, reach: float, choices: np.ndarray, count: int
) -> tuple[float, int]:
    """Add the option's starts that cost within `reach` of the least so far, after the first `count` choices.

    Returns the new least and count. Between the starts tried here, the cost is linear, but for a step up where
    the station closes for a while.
    """
    loading, latest, busy = trips.loading[option], trips.latest[option], trips.busy[option]
    arms, tankers = trips.arms[option], trips.tankers[option]
    has_hours = len(trips.hours) > 0
    for bend in range(_KINDS_OF_BEND + _LIMITS if has_hours else _KINDS_OF_BEND):
        offset, first, after = 0.0, 0, CELLS + 1
        if bend == _LOADED_AT_EDGE:
            offset = -loading % 1
        elif bend == _HOME_AT_EDGE:  # An early tanker is home at the same time, whenever it starts.
            offset, first = -busy % 1, int(max(0.0, min(latest, CELLS)))
        elif bend == _JUST_ON_TIME:
            offset, after = max(0.0, latest), 1
        elif bend >= _KINDS_OF_BEND:
            offset, after = trips.hours[option, bend - _KINDS_OF_BEND], 1
        for cell in range(first, after):
            start = cell + offset
            if has_hours and not _may_start(trips.hours, option, start):
                continue
            timely = _timely(trips, option, start)
            cost = trips.cost[option] + trips.weight[option] * (timely - latest)
            if cost > least + reach:
                break
            cost += _paid_until(sums, tankers, timely + busy) - _paid_until(sums, tankers, start)
            if cost > least + reach:
                continue
            cost += _paid_until(sums, arms, start + loading) - _paid_until(sums, arms, start)
            if cost <= least + reach:
                choices[count, COST], choices[count, START], choices[count, OPTION] = cost, start, option
                least, count = min(least, cost), count + 1
    return least, count


@compiled
def choose_softly(
    trips: Trips,
    sums: np.ndarray,
    softness: float,
    orders: np.ndarray,
    choices: np.ndarray,
    slopes: np.ndarray,
    advice: Advice,
) -> tuple[float, float]:
    """What the orders pay at least, and the same with a soft minimum (log-sum-exp), whose slopes it adds up.

    It leaves each option's share in `advice`, and as its start the sum of its starts times their shares.
    """
    total = soft_total = 0.0
    for order in orders:
        first, after = trips.first_option[order], trips.first_option[order + 1]
        likeliest, weights = first, 0.0  # Listed first, it puts most of the others' starts out of reach.
        for option in range(first, after):
            likeliest = option if advice.share[option] > advice.share[likeliest] else likeliest
        least, count = list_choices(trips, sums, likeliest, np.inf, _REACH * softness, choices, 0)
        for option in range(first, after):
            advice.share[option] = advice.start[option] = 0
            if option != likeliest:
                least, count = list_choices(trips, sums, option, least, _REACH * softness, choices, count)
        for choice in range(count):
            above = (choices[choice, COST] - least) / softness
            choices[choice, _WEIGHT] = np.exp(-above) if above < _REACH else 0.0
            weights += choices[choice, _WEIGHT]
        for choice in range(count):
            share = choices[choice, _WEIGHT] / weights
            if share > 0:
                start, option = choices[choice, START], int(choices[choice, OPTION])
                _add_slope(slopes, trips.arms[option], start + trips.loading[option], share)
                _add_slope(slopes, trips.arms[option], start, -share)
                _add_slope(slopes, trips.tankers[option], _timely(trips, option, start) + trips.busy[option], share)
                _add_slope(slopes, trips.tankers[option], start, -share)
                advice.share[option] += share
                advice.start[option] += share * start
        total, soft_total = total + least, soft_total + least - softness * np.log(weights)
    return total, soft_total


@compiled
def price_options(trips: Trips, sums: np.ndarray, choices: np.ndarray, advice: Advice) -> None:
    """After `choose_softly`: each option's least cost as its regret, and its mean start, or else its cheapest."""
    for option in range(len(trips.cost)):
        advice.regret[option], count = list_choices(trips, sums, option, np.inf, 0.0, choices, 0)
        share = advice.share[option]
        advice.start[option] = advice.start[option] / share if share > _LEAST_SHARE else choices[count - 1, START]
