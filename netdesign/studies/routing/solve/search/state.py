"""The search's compiled form of a set of routes, and its score. Every limit is soft here, at a price."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.routing.solve.search.stock_prices import StockTables

COST, IMBALANCE, CO2 = 0, 1, 2
# How far a layout is over each limit: those on the three objectives, and then these.
LOAD, DEPOT, RANGE, LATE, IDLE = 3, 4, 5, 6, 7
LIMITS = 8
NONE = -1


class Terrain(NamedTuple):
    """What no move changes. Limits include their slack for rounding."""

    quantity: np.ndarray
    km: np.ndarray
    km_to: np.ndarray  # The transpose, so that the legs into a node are also side by side in memory.
    neighbours: np.ndarray  # By delivery: the others, nearest first.
    has_windows: bool
    opens: np.ndarray
    closes: np.ndarray
    service: np.ndarray
    surcharge: np.ndarray  # By [vehicle, node, node]: what tariffs add to a leg. Empty without any.
    leg_minutes: np.ndarray
    capacity: np.ndarray  # By vehicle, like the next six.
    fleet_size: np.ndarray
    fixed_cost: np.ndarray
    cost_per_km: np.ndarray
    co2_per_km: np.ndarray
    max_km: np.ndarray
    pace: np.ndarray
    starts_at: np.ndarray
    barred: np.ndarray  # By [delivery, depot]: what pins forbid. Empty without any.
    depot_cost: np.ndarray
    depot_capacity: np.ndarray
    depot_exists: np.ndarray
    uses_all_depots: bool  # Of those allowed, because their number is fixed.


class Aim(NamedTuple):
    weights: np.ndarray  # By objective, like the next two.
    limits: np.ndarray
    guide: np.ndarray  # The weights by which stops are placed.
    stock: StockTables
    pricing: np.ndarray  # One number: the pricing of supply that bound last, by which stops are placed.
    depots: np.ndarray  # Those that routes may leave.
    prices: np.ndarray  # By limit. The search adjusts them.


class Layout(NamedTuple):
    top: np.ndarray  # One number: no route beyond it has stops.
    stops: np.ndarray  # By [route, place].
    size: np.ndarray
    depot: np.ndarray
    vehicle: np.ndarray
    load: np.ndarray
    km: np.ndarray
    surcharge: np.ndarray
    late: np.ndarray  # Minutes.
    route_of: np.ndarray
    depot_load: np.ndarray
    used: np.ndarray  # Routes, by vehicle.


@compiled
def lateness(terrain: Terrain, stops: np.ndarray, size: int, depot: int, vehicle: int, extra: int, place: int) -> float:
    """The minutes by which a route misses closing times, with `extra` put in at `place` unless that is NONE."""
    home = last = len(terrain.quantity) + depot
    time, late, count = terrain.opens[home], 0.0, size + (place != NONE)
    for step in range(count + 1):
        node = home if step == count else extra if step == place else stops[step - (0 <= place < step)]
        minutes = terrain.km[last, node] * terrain.pace[vehicle]
        if len(terrain.leg_minutes) and terrain.leg_minutes[vehicle, last, node] >= 0:
            minutes = terrain.leg_minutes[vehicle, last, node]
        time = max(time + terrain.service[last] + minutes, terrain.opens[node])
        if time > terrain.closes[node]:
            late, time = late + time - terrain.closes[node], terrain.closes[node]
        last = node
    return late


@compiled
def measure(terrain: Terrain, layout: Layout, route: int) -> None:
    """Bring a changed route's figures, and its depot's load, up to date."""
    size, stops, vehicle = layout.size[route], layout.stops[route], layout.vehicle[route]
    home = last = len(terrain.quantity) + layout.depot[route]
    load = km = surcharge = 0.0
    for step in range(size + 1 if size else 0):
        node = stops[step] if step < size else home
        km += terrain.km[last, node]
        if len(terrain.surcharge):
            surcharge += terrain.surcharge[vehicle, last, node]
        if step < size:
            load += terrain.quantity[node]
        last = node
    layout.depot_load[layout.depot[route]] += load - layout.load[route]
    layout.load[route], layout.km[route], layout.surcharge[route] = load, km, surcharge
    if terrain.has_windows:
        layout.late[route] = lateness(terrain, stops, size, layout.depot[route], vehicle, NONE, NONE) if size else 0


@compiled
def stock_step(aim: Aim, load: float) -> int:
    return min(int(load / aim.stock.step + 1 - 1e-6), aim.stock.values.shape[3] - 1)


@compiled
def depot_value(terrain: Terrain, aim: Aim, depot: int, load: float) -> float:
    over = max(0.0, load - terrain.depot_capacity[depot])
    return aim.stock.values[aim.pricing[0], 0, depot, stock_step(aim, load)] + aim.prices[DEPOT] * over


@compiled
def km_rate(terrain: Terrain, aim: Aim, vehicle: int) -> float:
    return aim.guide[COST] * terrain.cost_per_km[vehicle] + aim.guide[CO2] * terrain.co2_per_km[vehicle]


@compiled
def vehicle_value(terrain: Terrain, aim: Aim, vehicle: int, km: float, load: float) -> float:
    return (
        aim.guide[COST] * terrain.fixed_cost[vehicle]
        + km_rate(terrain, aim, vehicle) * km
        + aim.prices[LOAD] * max(0.0, load - terrain.capacity[vehicle])
        + aim.prices[RANGE] * max(0.0, km - terrain.max_km[vehicle])
    )


@compiled
def _stocking(aim: Aim, layout: Layout) -> float:
    most = -np.inf
    for pricing in range(len(aim.stock.worth)):
        value = -aim.stock.worth[pricing]
        for depot in aim.depots:
            value += aim.stock.values[pricing, 0, depot, stock_step(aim, layout.depot_load[depot])]
        if value > most:
            most, aim.pricing[0] = value, pricing
    return most


@compiled
def score(terrain: Terrain, aim: Aim, layout: Layout, excess: np.ndarray) -> float:
    """The goal's value. `excess` gets how far the layout is over each limit, and after those its objectives."""
    cost = co2 = longest = over_load = over_range = late = 0.0
    shortest = np.inf
    for route in range(layout.top[0]):
        if layout.size[route]:
            vehicle, km = layout.vehicle[route], layout.km[route]
            cost += terrain.fixed_cost[vehicle] + terrain.cost_per_km[vehicle] * km + layout.surcharge[route]
            co2 += terrain.co2_per_km[vehicle] * km
            longest, shortest = max(longest, km), min(shortest, km)
            over_load += max(0.0, layout.load[route] - terrain.capacity[vehicle])
            over_range += max(0.0, km - terrain.max_km[vehicle])
            late += layout.late[route]
    excess[LOAD], excess[RANGE], excess[LATE], excess[DEPOT], excess[IDLE] = over_load, over_range, late, 0, 0
    stock, stock_cost, stock_co2 = _stocking(aim, layout), 0.0, 0.0
    for depot in aim.depots:
        load = layout.depot_load[depot]
        step = stock_step(aim, load)
        if load > 1e-6 * terrain.quantity[0] or terrain.depot_exists[depot]:
            cost += terrain.depot_cost[depot]
        elif terrain.uses_all_depots:
            excess[IDLE] += 1
        excess[DEPOT] += max(0.0, load - terrain.depot_capacity[depot])
        stock_cost += aim.stock.values[aim.pricing[0], 1, depot, step]
        stock_co2 += aim.stock.values[aim.pricing[0], 2, depot, step]
    for objective, value in enumerate((cost + stock_cost, longest - shortest, co2 + stock_co2)):
        excess[objective], excess[LIMITS + objective] = max(0.0, value - aim.limits[objective]), value
    return aim.weights[COST] * cost + aim.weights[CO2] * co2 + aim.weights[IMBALANCE] * (longest - shortest) + stock


@compiled
def copy_route(source: Layout, target: Layout, route: int) -> None:
    for place in range(source.size[route]):
        stop = target.stops[route, place] = source.stops[route, place]
        target.route_of[stop] = route
    target.size[route], target.depot[route] = source.size[route], source.depot[route]
    target.vehicle[route], target.load[route] = source.vehicle[route], source.load[route]
    target.km[route], target.surcharge[route] = source.km[route], source.surcharge[route]
    target.late[route] = source.late[route]


@compiled
def copy_totals(source: Layout, target: Layout) -> None:
    target.top[0] = source.top[0]
    for depot in range(len(source.depot_load)):
        target.depot_load[depot] = source.depot_load[depot]
    for vehicle in range(len(source.used)):
        target.used[vehicle] = source.used[vehicle]


@compiled
def copy_layout(source: Layout, target: Layout) -> None:
    for route in range(max(source.top[0], target.top[0])):
        copy_route(source, target, route)
    copy_totals(source, target)
