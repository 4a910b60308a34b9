"""What a set of routes is worth to the search. Every limit is soft here, at a penalty."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, inlined
from netdesign.studies.routing.solve.search.state import Instance, State
from netdesign.studies.routing.solve.search.stock_prices import STOCK_CO2, STOCK_COST, WEIGHTED, StockTables

COST, IMBALANCE, CO2 = 0, 1, 2  # The objectives, in the study's order.
# The limits: the goal's on the three objectives, and then these.
VEHICLE_LOAD, DEPOT_LOAD, RANGE, LATE, IDLE_DEPOTS = 3, 4, 5, 6, 7
LIMITS = 8
OBJECTIVES_AT = LIMITS  # An array of excesses goes on with the objectives' own values.

_ROUNDING = 1e-6  # Loads are running sums, and drift by less than this share of a step or of a delivery.


class Scoring(NamedTuple):
    """One chain's goal and penalties."""

    weights: np.ndarray  # By objective, like the next two.
    limits: np.ndarray
    guide: np.ndarray  # The weights by which stops are placed.
    stock: StockTables
    pricing: np.ndarray  # One number: the pricing of supply that bound last, by which stops are placed.
    depots: np.ndarray  # Those that routes may leave.
    penalties: np.ndarray  # By limit, for a unit of excess. The search adjusts them.


@compiled
def _stock_step(scoring: Scoring, load: float) -> int:
    return min(int(load / scoring.stock.step + 1 - _ROUNDING), scoring.stock.values.shape[-1] - 1)


@compiled
def depot_value(instance: Instance, scoring: Scoring, depot: int, load: float) -> float:
    """What stocking the depot with that load adds, with the penalty on any overload."""
    over = max(0.0, load - instance.depot_capacity[depot])
    stocking = scoring.stock.values[scoring.pricing[0], WEIGHTED, depot, _stock_step(scoring, load)]
    return stocking + scoring.penalties[DEPOT_LOAD] * over


@compiled
def km_rate(instance: Instance, scoring: Scoring, vehicle: int) -> float:
    """What a km in that vehicle adds, by the guiding weights."""
    return scoring.guide[COST] * instance.cost_per_km[vehicle] + scoring.guide[CO2] * instance.co2_per_km[vehicle]


@compiled
def vehicle_value(instance: Instance, scoring: Scoring, vehicle: int, km: float, load: float) -> float:
    """What a route of that length and load adds in that vehicle, with penalties but without tariffs."""
    return (
        scoring.guide[COST] * instance.fixed_cost[vehicle]
        + km_rate(instance, scoring, vehicle) * km
        + scoring.penalties[VEHICLE_LOAD] * max(0.0, load - instance.capacity[vehicle])
        + scoring.penalties[RANGE] * max(0.0, km - instance.max_km[vehicle])
    )


@compiled
def _stocking(scoring: Scoring, state: State) -> float:
    """The highest estimate over the pricings of supply. The pricing that gives it is noted."""
    most = -np.inf
    for pricing in range(len(scoring.stock.worth)):
        value = -scoring.stock.worth[pricing]
        for depot in scoring.depots:
            value += scoring.stock.values[pricing, WEIGHTED, depot, _stock_step(scoring, state.depot_load[depot])]
        if value > most:
            most, scoring.pricing[0] = value, pricing
    return most


@inlined
def score(instance: Instance, scoring: Scoring, state: State, excess: np.ndarray) -> float:
    """The goal's value, without penalties. `excess` gets how far the state is over each limit, and its objectives."""
    co2 = longest = over_load = over_range = late = 0.0
    cost, shortest = instance.closing_cost, np.inf
    for route in range(state.routes_end[0]):
        if state.size[route]:
            vehicle, km = state.vehicle[route], state.km[route]
            cost += instance.fixed_cost[vehicle] + instance.cost_per_km[vehicle] * km + state.surcharge[route]
            co2 += instance.co2_per_km[vehicle] * km
            longest, shortest = max(longest, km), min(shortest, km)
            over_load += max(0.0, state.load[route] - instance.capacity[vehicle])
            over_range += max(0.0, km - instance.max_km[vehicle])
            late += state.late[route]
    excess[VEHICLE_LOAD], excess[RANGE], excess[LATE] = over_load, over_range, late
    excess[DEPOT_LOAD] = excess[IDLE_DEPOTS] = 0
    stock, stock_cost, stock_co2 = _stocking(scoring, state), 0.0, 0.0
    for depot in scoring.depots:
        load = state.depot_load[depot]
        step = _stock_step(scoring, load)
        if load > _ROUNDING * instance.quantity[0] or instance.stays_open[depot]:
            cost += instance.depot_cost[depot]
        elif instance.uses_all_depots:
            excess[IDLE_DEPOTS] += 1
        excess[DEPOT_LOAD] += max(0.0, load - instance.depot_capacity[depot])
        stock_cost += scoring.stock.values[scoring.pricing[0], STOCK_COST, depot, step]
        stock_co2 += scoring.stock.values[scoring.pricing[0], STOCK_CO2, depot, step]
    imbalance, weights = longest - shortest, scoring.weights
    for objective, value in enumerate((cost + stock_cost, imbalance, co2 + stock_co2)):
        excess[objective], excess[OBJECTIVES_AT + objective] = max(0.0, value - scoring.limits[objective]), value
    return weights[COST] * cost + weights[CO2] * co2 + weights[IMBALANCE] * imbalance + stock


@compiled
def penalty(scoring: Scoring, excess: np.ndarray) -> float:
    """What those excesses add to the score. It is 0 just if the state keeps every limit."""
    total = 0.0
    for limit in range(LIMITS):
        total += scoring.penalties[limit] * excess[limit]
    return total
