"""What steers the search's choice of departures: a goal's prices, and tactics that each move draws afresh."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, uniform

# Places in `Guide.tactics`.
PRICE_WEIGHT = 0  # Of the relaxation's prices.
NOISE = 1  # The width of the noise on a way's cost, as a share of it.
BLINK_RATE = 2  # The chance to overlook a departure: the blinks of SISR (Christiaens and Vanden Berghe, 2020).
DAY_PRICE = 3  # An extra price for a truck's day.
FROM_STOCK = 4  # Whether an origin must have the stock already.
LOOK_AHEAD = 5  # Whether a load is ranked with the further loads that its need will take.
NEAR_REFILL_SHARE = 6  # How far restocking is priced at `near_refill`, and not at `refill`.
EXCESS_LOST = 7  # The share of a batch's excess that counts as lost in a tank.
STOP_RATE = 8  # The chance to stop after a part of an order.
EXTRA_DRAW = 9  # How much more of its own supply a tank may count on than it drew before the move.
TACTICS = 10

# The columns of `Guide.offers`.
SCORE, WAY, DAY, QUANTITY = OFFER_COLUMNS = range(4)

# A draw below the first ignores the prices, one below the second takes them as they are, and the rest weigh them.
_PRICES_IGNORED_BELOW, _PRICES_TAKEN_BELOW, _MOST_PRICE_WEIGHT = 0.15, 0.7, 1.3
# A skew is the power of a uniform draw. The higher it is, the rarer are large values.
_MOST_NOISE, _NOISE_SKEW = 0.6, 4
_MOST_BLINK_RATE, _BLINK_SKEW = 0.6, 3
_DAY_PRICE_SKEW = 3
_FROM_STOCK_CHANCE = 0.1
_LOOK_AHEAD_CHANCE = 0.75
_STOPPING_CHANCE, _STOP_RATE = 0.2, 0.5
# These two are drawn from a range that starts below 0, and are then cut to between 0 and 1.
_NEAR_REFILL_START, _NEAR_REFILL_RANGE = -1, 3
_EXCESS_START, _EXCESS_RANGE, _EXCESS_SKEW = -0.5, 1.5, 3
# A draw below the first lets tanks count on all their supply, and one below the second on as much as before.
_ALL_SUPPLY_BELOW, _SAME_SUPPLY_BELOW = 0.45, 0.6


class Guide(NamedTuple):
    """One chain's own, with the arrays that it works in, since compiled code allocates none."""

    is_allowed: np.ndarray  # By carrier, like the next.
    truck_day: np.ndarray  # The price of one.
    sending: np.ndarray  # The price of a unit of each site's capacity.
    worth: np.ndarray  # Of a unit, by node, like the next two.
    refill: np.ndarray  # All the way from a source.
    near_refill: np.ndarray  # From the spare stock of the tier before.
    missed_price: float  # For a unit of the orders, up to `most_missed`.
    most_missed: float
    high_price: float  # For a unit beyond that. It is above the cost of any delivery.
    tactics: np.ndarray
    random: np.ndarray
    room: np.ndarray  # In the tank that is being served, by day of arrival.
    offers: np.ndarray  # By carrier: its best departure to that node.
    trial_pools: np.ndarray  # As the state's `pools` and `has_spare`, for a move that is not yet kept.
    trial_has_spare: np.ndarray


def greedy_tactics() -> np.ndarray:
    """For a first plan: the prices as they are, and no chance."""
    tactics = np.zeros(TACTICS)
    tactics[[PRICE_WEIGHT, LOOK_AHEAD]] = 1
    tactics[EXTRA_DRAW] = np.inf
    return tactics


@compiled
def draw_tactics(guide: Guide, most_day_price: float, has_short_orders: bool, draw_step: float) -> None:
    """Mostly near the greedy ones, and now and then far from them."""
    random, tactics = guide.random, guide.tactics
    draw = uniform(random)
    if draw < _PRICES_IGNORED_BELOW:
        tactics[PRICE_WEIGHT] = 0.0
    elif draw < _PRICES_TAKEN_BELOW:
        tactics[PRICE_WEIGHT] = 1.0
    else:
        tactics[PRICE_WEIGHT] = _MOST_PRICE_WEIGHT * uniform(random)
    tactics[NOISE] = _MOST_NOISE * uniform(random) ** _NOISE_SKEW
    tactics[BLINK_RATE] = _MOST_BLINK_RATE * uniform(random) ** _BLINK_SKEW
    tactics[DAY_PRICE] = most_day_price * uniform(random) ** _DAY_PRICE_SKEW
    tactics[FROM_STOCK] = uniform(random) < _FROM_STOCK_CHANCE
    tactics[LOOK_AHEAD] = uniform(random) < _LOOK_AHEAD_CHANCE
    tactics[STOP_RATE] = _STOP_RATE if has_short_orders and uniform(random) < _STOPPING_CHANCE else 0.0
    tactics[NEAR_REFILL_SHARE] = min(1.0, max(0.0, _NEAR_REFILL_RANGE * uniform(random) + _NEAR_REFILL_START))
    tactics[EXCESS_LOST] = max(0.0, _EXCESS_RANGE * uniform(random) + _EXCESS_START) ** _EXCESS_SKEW
    if draw_step:
        draw = uniform(random)
        if draw < _ALL_SUPPLY_BELOW:
            tactics[EXTRA_DRAW] = np.inf
        elif draw < _SAME_SUPPLY_BELOW:
            tactics[EXTRA_DRAW] = 0.0
        else:  # Mostly a load or two either way, and now and then very many.
            tactics[EXTRA_DRAW] = draw_step * (2 * uniform(random) - 1) / uniform(random) ** 2
